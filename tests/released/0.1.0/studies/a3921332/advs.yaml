# yaml-language-server: $schema=schema.json
dataset: ADVS
label: Vital Signs Analysis Dataset
use: library/bds
from: BODY
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [SEX, VISIT, VISITNUM]
drop: [AVALC, VSDTC]

steps:
  - baseline: {percent: false, BASECAT1: AVALCAT1, BMCRIT1: MCRIT1ML}
  - sequence: {order: [PARAMCD, AVISITN, ADT, SRCSEQ]}
