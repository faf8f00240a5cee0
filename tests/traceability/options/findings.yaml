study:
  parameters:
    GLUC: {label: Glucose, number: 1, category: Chemistry, unit: mmol/L, convert: {mg/dL: value / 18}, range: [1, 40]}
dataset: {structure: BDS, keys: [USUBJID, SRCSEQ]}
step: {from: LB, impute: day, unknown_unit: missing, ACAT1: LBSPEC}
data:
  LB: |
    USUBJID,LBSEQ,LBTESTCD,LBTEST,LBSPEC,LBSTRESC,LBSTRESN,LBSTRESU,LBDTC
    A,1,GLUC,Glucose,SERUM,30,30,mmol/L,2021-03-01T08:00
    A,2,GLUC,Glucose,SERUM,90,90,mg/dL,2021-03
    A,3,GLUC,Glucose,SERUM,<2,,mmol/L,2021
    A,4,GLU,Sugar,PLASMA,6,6,mmol/L,2021-03-08
  XB: |
    USUBJID,XBSEQ,XBTESTCD,XBTEST,XBSTRESN,XBSTRESU,XBDTC
    A,1,GLUC,Glucose,7,mmol/L,2021-03-02
sets: [PARAMCD, PARAM, PARAMN, PARCAT1, AVAL, AVALC, ADT, ADTF, ADTM, ADY, DTYPE, SRCDOM, SRCSEQ, ACAT1]
follows: {PARAM: [PARAMCD], PARAMN: [PARAMCD], PARCAT1: [PARAMCD], AVALC: [AVAL], ADY: [ADT], ADTF: [ADT]}
edits:
  - {from: XB, given: {ACAT1: ~}}
  - {where: LBSPEC == "SERUM", only_records: true}
  - {parameters: GLUC, only_records: true}
  - test: text("GLUC")
  - time: true
  - impute: month
  - to: last
  - limits: true
  - ACAT1: lower(LBSPEC)
  - study.parameters.GLUC.label: Blood Glucose
  - study.parameters.GLUC.number: 2
  - study.parameters.GLUC.category: Metabolism
  - study.parameters.GLUC.test_code: [GLUC, GLU]
  - study.parameters.GLUC.unit: umol/L
  - study.parameters.GLUC.convert.mg/dL: value / 20
  - study.parameters.GLUC.range: [1, 20]
exempt:
  findings.unknown_unit: It decides whether the build stops. Where both choices give a dataset, it is the same one.
  parameters.sap: It cites the plan.
