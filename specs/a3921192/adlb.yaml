dataset: ADLB
label: Laboratory Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, BASETYPE, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM]

steps:
  - findings: {from: LB, test: laboratory_test, time: true, limits: true, unknown_unit: missing, PARCAT1: LBCAT}
  - window: [laboratory_day_1, randomization]
    sap: Appendix 1.2
  - period: {date: ADT, first_day: previous}
  - compute: {ONTRTFL: flag(on_treatment)}
  - use: library/steps/laboratory
  - grade: ctcae_4
    sap: 3.6.2
  - use: library/steps/severe_grades
  - use: library/steps/extremes
  - sequence: {order: [PARAMCD, BASETYPE, AVISITN, ADT, SRCSEQ]}
