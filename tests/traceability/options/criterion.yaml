dataset: {structure: BDS, keys: [USUBJID, SRCSEQ]}
before: [findings: LB]
step: {ALT: AVAL > 40}
data:
  LB: |
    USUBJID,LBSEQ,LBTESTCD,LBTEST,LBSTRESN,LBDTC
    A,1,ALT,ALT,30,2021-03-01
    A,2,ALT,ALT,50,2021-03-08
    A,3,AST,AST,50,2021-03-08
sets: [CRIT1, CRIT1FL]
follows: {CRIT1FL: [CRIT1]}
edits:
  - into: CRIT2
  - where: ADY > 1
  - ALT: AVAL >= 30
  - AST: AVAL > 40
