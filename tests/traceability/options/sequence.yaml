dataset: {from: AE, keys: [USUBJID, AESEQ]}
step: {order: AESEQ}
data:
  AE: |
    USUBJID,AESEQ,AETERM
    A,1,RASH
    A,2,FALL
    A,3,
sets: [ASEQ]
edits:
  - order: AETERM
  - {order: missing_last(AETERM), given: {order: AETERM}}
  - where: AETERM == "FALL"
  - ASEQ: [USUBJID, AETERM]
