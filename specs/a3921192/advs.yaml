dataset: ADVS
label: Vital Signs Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, BASETYPE, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM]
drop: AVALC
optional: [VS.VISIT, VS.VISITNUM]

steps:
  - findings: {from: VS, test: vital_sign_test, time: true, unknown_unit: missing}
  - window: [day_1, randomization]
    sap: 6.7.3, Appendix 1.2
  - period: {date: ADT, first_day: previous}
  - compute: {ONTRTFL: flag(on_treatment)}
  - baseline: {percent: false}
  - use: library/steps/extremes
  - sequence: {order: [PARAMCD, BASETYPE, AVISITN, ADT, SRCSEQ]}
