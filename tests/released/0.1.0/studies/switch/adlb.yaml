# yaml-language-server: $schema=schema.json
dataset: ADLB
label: Laboratory Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM, LBSTRESC]
drop: [AWRANGE, AWTARGET, AWTDIFF, AWLO, AWHI, AWU]

steps:
  - findings: {from: LB, test: laboratory_test, time: true, limits: true, unknown_unit: missing, PARCAT1: LBCAT}
    sap: 5.1.1
  - window: laboratory
    sap: 2.2, 5.2.1
  - compute: {ONTRTFL: flag(ADY > 1 and not holds(AVISITN <= 0))}
  - use: library/steps/laboratory
  - sequence: {order: [PARAMCD, AVISITN, ADT, SRCSEQ]}
