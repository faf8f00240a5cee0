dataset: {from: AE, keys: [USUBJID, AESEQ]}
step: {first: AESEQ, AOCCFL: [USUBJID]}
data:
  AE: |
    USUBJID,AESEQ,AETERM
    A,1,RASH
    A,2,FALL
sets: [AOCCFL]
edits:
  - first: AETERM
  - {last: AETERM, given: {first: ~, last: AESEQ}}
  - where: AETERM == "FALL"
  - AOCCFL: [USUBJID, AETERM]
