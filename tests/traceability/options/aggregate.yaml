dataset: {from: DM, keys: [USUBJID]}
step: {from: EX, AVAL: sum(EXDOSE)}
data:
  EX: |
    USUBJID,EXDOSE,SEX
    A,20,M
    A,10,F
  EC: |
    USUBJID,EXDOSE
    A,5
sets: [AVAL]
edits:
  - from: EC
  - by: SEX
  - by: []
  - where: EXDOSE < this.AGE / 2
  - AVAL: mean(EXDOSE)
  - {AVAL: count_distinct(USUBJID), given: {AVAL: count(USUBJID)}}
