# yaml-language-server: $schema=schema.json
dataset: ADLB
label: Laboratory Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM, LBCLSIG]
drop: LBDTC

steps:
  - findings:
      from: LB
      impute: month
      to: middle
      test: laboratory_test
      time: true
      unknown_unit: missing
      PARCAT1: LBCAT
    sap: 8.2.1.3
  - window: visits
    sap: 11.2
  - ranges
  - baseline: {percent: false, BASEC: AVALC, BNRIND: ANRIND}
    sap: 8.1.1
  - sequence: {order: [PARAMCD, AVISITN, ADT, SRCSEQ]}
