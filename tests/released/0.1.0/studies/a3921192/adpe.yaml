# yaml-language-server: $schema=schema.json
dataset: ADPE
label: Physical Examination Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, ADT, SRCSEQ]
optional: PE.VISITNUM
drop: [BASETYPE, BASE, CHG]

steps:
  - findings: {from: PE, time: true}
  - window: day_1
    sap: 6.7.4
  - baseline: {percent: false, BASEC: AVALC}
  - period: {date: ADT, first_day: previous}
