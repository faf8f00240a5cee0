study: {periods: [Blinded, Open]}
adsl: {TR01SDT: TRTSDT, TR02SDT: TRTSDT + 9, TRT01P: text("Placebo"), TRT02P: text("Drug")}
dataset: {from: AE, keys: [USUBJID, AESEQ]}
step: {date: date(AESTDTC)}
data:
  AE: |
    USUBJID,AESEQ,AESTDTC
    A,1,2021-03-05
    A,2,2021-03-10
sets: [APERIOD, APERIODC, APERDY, TRTP]
follows: {APERIODC: [APERIOD], APERDY: [APERIOD], TRTP: [APERIOD]}
edits:
  - date: date(AESTDTC) - 1
  - {number: 3 - AESEQ, given: {date: ~, number: AESEQ}}
  - first_day: previous
  - where: AESEQ == 1
  - study.periods: [Blinded, Extension]
  - study.periods: [Blinded]
