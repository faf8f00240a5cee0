dataset: {from: AE, keys: [USUBJID, AESEQ]}
step: {onset: AESTDTC, lag: 7, worsening: {by: AETERM, severity: GRADE}}
data:
  AE: |
    USUBJID,AESEQ,AETERM,AEGRPID,GRADE,AESTDTC,AEENDTC
    A,1,RASH,1,3,2021-02-01,2021-02-09
    A,2,RASH,1,1,2021-02-10,2021-03-04
    A,3,RASH,2,2,2021-03-05,2021-03-06
    A,4,COUGH,3,1,2021-02-10,2021-03-04
    A,5,COUGH,3,2,2021-03-05,2021-03-06
    A,6,COUGH,3,1,2021-03-07,2021-03-08
    A,7,FALL,4,1,2021-03-25,2021-03-26
    A,8,PAIN,5,1,,
    A,9,FEVER,6,1,2021,2021-02-01
sets: [TRTEMFL]
edits:
  - into: ANL01FL
  - onset: AEENDTC
  - resolved: TRTEDT
  - start: TRTSDT + 5
  - end: TRTEDT - 5
  - lag: 2
  - undated: false
  - worsening: ~
  - worsening.by: AEGRPID
  - worsening.severity: -GRADE
  - worsening.than: last
  - worsening.stays: true
