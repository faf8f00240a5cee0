dataset: {structure: BDS, keys: [USUBJID]}
step:
  code: TTAE
  label: Time to Event
  start: TRTSDT
  events: [{from: AE, date: date(DTC), description: Adverse event}]
  censors: [{from: SV, date: date(DTC), description: Last visit}]
  ACAT1: text("Safety")
data:
  AE: |
    USUBJID,AESEQ,SERIOUS,DTC
    A,1,N,2021-03-05
    A,2,Y,2021-03-09
  CE: |
    USUBJID,CESEQ,DTC
    B,1,2021-03-03
  SV: |
    USUBJID,SVSEQ,VISIT,DTC
    A,1,WEEK 1,2021-03-08
    B,1,WEEK 1,2021-03-08
    B,2,PHONE,2021-03-15
sets: [PARAMCD, PARAM, STARTDT, ADT, AVAL, CNSR, EVNTDESC, SRCDOM, SRCSEQ, ACAT1]
follows: {AVAL: [ADT, STARTDT], CNSR: [ADT], EVNTDESC: [ADT, CNSR], SRCDOM: [ADT], SRCSEQ: [ADT]}
edits:
  - code: TTEVENT
  - label: Time to First Event
  - {where: AGE < 65, only_records: true}
  - start: TRTSDT - 1
  - events.0.from: CE
  - events.0.where: SERIOUS == "Y"
  - events.0.date: date(DTC) + 1
  - events.0.description: Any event
  - censors.0.from: CE
  - censors.0.where: VISIT != "PHONE"
  - censors.0.date: date(DTC) + 1
  - censors.0.description: Last contact
  - ACAT1: text("Efficacy")
