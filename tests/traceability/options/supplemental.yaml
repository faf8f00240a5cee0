dataset: {from: AE, keys: [USUBJID, AESEQ]}
step: {from: SUPPAE, qualifiers: AESI}
data:
  AE: |
    USUBJID,AESEQ
    A,1
    A,2
  SUPPAE: |
    USUBJID,RDOMAIN,IDVAR,IDVARVAL,QNAM,QLABEL,QVAL
    A,AE,AESEQ,2,AESI,Special Interest,Y
    A,AE,AESEQ,1,AEDLT,Dose Limiting,Y
  SUPPDM: |
    USUBJID,RDOMAIN,IDVAR,IDVARVAL,QNAM,QLABEL,QVAL
    A,DM,,,AESI,Special Interest,N
sets: [AESI, AEDLT]
edits:
  - from: SUPPDM
  - qualifiers: [AESI, AEDLT]
