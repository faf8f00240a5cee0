# Every option of every step of 0.1.0; `plugin` is in study/adsl.yaml.
# A case runs its step `with` a few options, `on` some records and `after` other steps.
# A variant adds options, the last of which changes the result, so that a changed default shows.
# With the options under `stops`, the step refuses the data by default.
records:
  ADSL: |
    USUBJID,ARM,AGE,TRTSDT,TRTEDT,TRTSDTM,RANDDT,EOSDT,TR01SDT,TRT01P,TR02SDT,TRT02P
    A,X,64,2021-03-01,2021-03-20,2021-03-01T08:00,2021-02-25,2021-03-31,2021-03-01,X,2021-03-15,Y
    B,Y,81,2021-03-01,2021-03-06,2021-03-01T08:00,2021-02-27,2021-03-07,2021-03-01,Y,,
    C,Y,,2021-03-10,2021-04-10,2021-03-10T08:00,2021-03-10,2021-04-15,2021-03-10,Y,,
  AE: |
    USUBJID,AESEQ,AEDECOD,SEVN,AESTDTC,ASTDT,AENDT
    A,1,RASH,2,2021-02,2021-02-01,2021-02-10
    A,2,RASH,1,2021-02-20T10:30,2021-02-20,
    A,3,RASH,2,2021-03,2021-03-01,
    A,4,RASH,3,2021-03-15,2021-03-15,
    A,5,RASH,1,2021-03-18,2021-03-18,
    A,6,COUGH,1,2021,2021-03-28,
    B,1,COUGH,1,,,
    B,2,NAUSEA,1,2021-04-20,2021-04-20,
    C,1,NAUSEA,1,2021-03,2021-03-01,2021-03-04
  SUPPAE: |
    USUBJID,IDVAR,IDVARVAL,QNAM,QVAL
    A,AESEQ,2,AESI,Y
    B,AESEQ,1,AESOSP,N
  EX: |
    USUBJID,EXSEQ,EXSTDTC,EXDOSE
    A,1,2021-03-01,10
    A,2,2021-03-15,20
    B,1,2021-03-01,5
  LB: |
    USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBSTRESC,LBSTRESU,LBDTC
    A,1,CRP,12,12,mg/L,2021-02-28T09:00
    A,2,CRP,0.5,0.5,mg/dL,2021-03
    A,3,CRP,,<2,mg/L,2021
    A,4,ESR,30,30,mm/h,
    B,1,CRP,7,7,g/L,2021-03-02
  QS: |
    USUBJID,QSTESTCD,QSSTRESN,QSSCAT,QSDTC
    A,DAYTIME,3,HOME,2021-03-08T09:00
    A,DARK,6,SITE,2021-03-08T09:00
    B,DAYTIME,1,HOME,2021-03
    B,DARK,2,HOME,2021-03
    C,DAYTIME,5,HOME,2021
  FT: |
    USUBJID,FTTESTCD,FTSTRESN,FTDTC
    A,DAYTIME,9,2021-03-08
  BDS: |
    USUBJID,PARAMCD,SRCSEQ,VISIT,ADT,ADTM,ADY,AVAL,ANRLO,ANRHI,OTHERFL
    A,ALT,1,SCREENING,2021-02-22,2021-02-22T09:00,-7,80,10,40,Y
    A,ALT,2,DAY 1,2021-03-01,2021-03-01T09:00,1,60,10,40,
    A,ALT,3,WEEK 1,2021-03-07,2021-03-07T09:00,7,130,10,40,
    A,ALT,4,EXTRA,2021-03-09,2021-03-09T09:00,9,9,10,40,Y
    A,ALT,5,WEEK 2,2021-03-15,2021-03-15T09:00,15,,10,40,
    A,AST,6,DAY 1,2021-03-01,2021-03-01T09:00,1,20,10,30,Y
    A,AST,7,WEEK 1,2021-03-09,2021-03-09T09:00,9,35,10,30,Y
    A,AST,8,EXTRA,2021-03-05,2021-03-05T09:00,5,25,10,30,
    A,AST,9,EXTRA,2021-03-06,2021-03-06T09:00,6,15,10,30,
    B,ALT,1,SCREENING,2021-02-27,2021-02-27T09:00,-2,30,10,40,Y
    B,ALT,2,DAY 1,2021-03-01,2021-03-01T07:00,1,,10,40,
  RESPONSES: |
    USUBJID,PARAMCD,ADT,AVAL,AVALC,OTHERFL
    A,RESP,2021-03-08,1,Y,Y
    A,RESP,2021-03-22,1,Y,
    B,RESP,2021-03-08,1,Y,Y
    B,RESP,2021-03-15,1,Y,Y

study: |
  periods: [Blinded, Open Label]
  parameters:
    ALT: {label: ALT, worst: high}
    AST: {label: AST, worst: low}
    CRP: {label: CRP (mg/L), unit: mg/L, convert: {mg/dL: value * 10}}
    RATIO: {label: AST to ALT, value: AST / ALT}
    TWICE: {label: Twice ALT, value: 2 * ALT}
    LEVEL: {label: Level of ALT, cases: {LOW: ALT < 50}, otherwise: HIGH}
    RESP: Response
    ITCH: Itch Score
    WORST: Worst Itch
  instruments:
    itch:
      from: QS
      items:
        questions: {codes: [DAYTIME, NIGHT], range: [0, 10]}
      codes: {NIGHT: DARK}
      scores: {ITCH: mean(questions), WORST: max(questions)}
  grades:
    local:
      ALT: {low: ALT decreased, below: [ANRLO], high: ALT increased, above: [ANRHI, None, 3 * ANRHI]}
  windows:
    weekly:
      visits:
        - {visit: Baseline, target: 1, to: 1}
        - {visit: Week K, repeat: {from: 1, to: 3}, target: K * 7 + 1, from: K * 7 - 5, to: K * 7 + 1}
    visits:
      visits: &visits
        - {visit: Baseline, target: 1, to: 1}
        - {visit: Week 1, target: 8, from: 2, to: 11}
        - {visit: Week 2, target: 15, from: 12, to: 18}
        - {visit: Week 3, target: 22, from: 19, to: 25}
    anchored: {anchor: RANDDT, basetype: RANDOMIZATION, parameters: ALT, visits: *visits}
    timed: {anchor_time: TRTSDTM, exclude: AST, visits: *visits}

cases:
  records:
    with: {from: AE, ACAT1: AEDECOD}
    variants: [{where: SEVN > 1}]
  filter:
    on: ADSL
    with: {where: AGE < 65}
    variants: [{where: not holds(AGE < 65)}]
  compute:
    on: ADSL
    with:
      SUM: -AGE + 2 * 3 - 10 / 4 + 2 ** 3 + AGE % 7
      BETWEEN: yn(60 < AGE <= 80 or ARM != "Y" and true)
      LISTED: yn(ARM in ["X"] and AGE not in [1, 2] and not false)
      CHOSEN: ADSL.AGE if AGE >= 65 else None
      ROUNDED: round(AGE / 128)
      REST: substr("Skin rash", 6)
      DAY: day(TRTEDT + 1, RANDDT)
    variants: [{where: ARM == "X"}]
  categorize:
    on: ADSL
    with: {into: AGEGR1, cases: {"<65": AGE < 65}}
    variants: [{number: AGEGR1N}, {otherwise: older}]
  recode:
    on: AE
    with: {of: AEDECOD, into: ACAT1, values: {RASH: SKIN}, where: AEDECOD == "RASH"}
    variants: [{where: "true", unlisted: keep}, {where: AESEQ < 3, unlisted: missing}]
    stops: {where: "true"}
  date:
    on: AE
    with: {of: AESTDTC, into: AEN}
    variants:
      - {impute: day}
      - {impute: month}
      - {impute: year, not_before: TRTSDT}
      - {impute: month, to: middle}
      - {impute: month, to: last}
      - {impute: month, to: last, not_after: TRTEDT}
      - {time: first}
      - {time: last}
      - {time: known}
      - {day: "false"}
      - {where: AESEQ > 2}
  lookup:
    on: AE
    with: {from: EX, where: date(EXSTDTC) <= this.ASTDT, DOSEON: EXDOSE, last: [EXSTDTC, EXDOSE]}
    variants: [{last: [], first: EXSTDTC}, {last: [], each: "true"}, {by: []}]
  aggregate:
    on: AE
    with: {EVENTS: count()}
    variants: [{from: EX}, {by: [USUBJID, AEDECOD]}, {where: SEVN > this.SEVN}]
  supplemental:
    after: [{records: AE}]
    with: {from: SUPPAE, qualifiers: AESI}
    variants: [{qualifiers: [AESI, AESOSP]}]
  flag:
    on: AE
    with: {first: AESEQ, AOCCFL: [USUBJID]}
    variants: [{first: [], last: AESEQ}, {where: SEVN == 1}]
  sequence:
    on: AE
    with: {order: desc(AESEQ)}
    variants: [{where: SEVN == 1}, {TERMSEQ: [USUBJID, AEDECOD]}]
  period:
    on: AE
    with: {date: ASTDT}
    variants: [{date: ~, number: "1"}, {first_day: previous}, {where: SEVN == 1}]
  findings:
    with: {from: LB, where: USUBJID == "A"}
    variants:
      - {time: "true"}
      - {impute: day}
      - {impute: month, to: middle}
      - {impute: month, to: last}
      - {test: 'concat("X", LBTESTCD)'}
      - {parameters: ESR}
      - {limits: "true"}
      - {where: "true", unknown_unit: missing}
    stops: {where: "true"}
  score:
    with: {instrument: itch}
    variants:
      - {time: "true"}
      - {impute: day}
      - {impute: month, to: middle}
      - {impute: month, to: last}
      - {from: FT}
      - {where: QSSCAT == "HOME"}
      - {by: QSSCAT}
      - {parameters: WORST}
  window:
    on: BDS
    with: {table: visits, pick: [closest, later]}
    variants:
      - {flag: ANL02FL}
      - {flag: ~}
      - {where: OTHERFL == "Y"}
      - {include_missing: "true"}
      - {table: weekly}
      - {table: anchored}
      - {table: timed}
      - {pick: earlier}
      - {pick: earlier_time}
      - {pick: highest}
      - {pick: lowest}
      - {pick: worst}
      - {pick: average}
      - {pick: [nominal, later_time]}
      - {pick: {first: SRCSEQ}}
  baseline:
    on: BDS
    after: &windowed [{window: {table: visits, pick: [closest, later]}}]
    with: {}
    variants:
      - {parameters: ALT}
      - {where: USUBJID == "A"}
      - {last: ADY < 1}
      - {last: ADY <= 1, include_missing: "true"}
      - {flagged: VISIT == "SCREENING"}
      - {flagged: ADY <= 1, pick: highest}
      - {using: OTHERFL}
      - {change: "true"}
      - {percent: "false"}
      - {BASEVIS: VISIT}
  parameter:
    on: BDS
    after: *windowed
    with: {codes: RATIO}
    variants:
      - {codes: LEVEL}
      - {per: ADT}
      - {per: record, codes: TWICE}
      - {where: ADY > 1}
      - {using: OTHERFL}
      - {flag: ANL02FL}
      - {per: USUBJID, pick: highest}
  parameter in place:
    on: BDS
    after: *windowed
    with: {code: TOTAL, label: ALT and AST, value: ALT + AST}
    variants: []
  locf:
    on: BDS
    after: *windowed
    with: {flag: ANL02FL}
    variants: [{parameters: ALT}, {where: AVAL > 10}, {using: OTHERFL}, {baseline: "true"}, {fill: AVISITN < 3}]
  non_responder:
    on: RESPONSES
    after: *windowed
    with: {parameters: RESP, table: visits}
    variants:
      - {flag: ANL03FL}
      - {using: OTHERFL}
      - {where: ARM == "X"}
      - {withdrawal: EOSDT}
      - {withdrawal: EOSDT, replace: "false"}
      - {withdrawal: EOSDT, missing: "false"}
      - {neighbours: "true"}
  summary:
    on: BDS
    after: *windowed
    with: {pick: later, visit: Last, number: "99"}
    variants:
      - {parameters: ALT}
      - {where: ADY > 1}
      - {dtype: LOV}
      - {by: OTHERFL}
      - {include_missing: "true"}
      - {keep_flags: "true"}
  ranges:
    on: BDS
    with: {}
    variants: [{into: LEVEL}, {of: AVAL / 2}, {low: "25"}, {high: 2 * ANRHI}, {labels: [L, N, H]}]
  grade:
    on: BDS
    with: {table: local}
    variants: [{test: text("ALT")}]
  criterion:
    on: BDS
    with: {ALT: AVAL > 3 * ANRHI}
    variants: [{into: CRIT2}, {where: ADY > 1}]
  emergence:
    on: AE
    with: {}
    variants:
      - {into: ONTRTFL}
      - {onset: AESTDTC}
      - {onset: AESTDTC, resolved: AENDT}
      - {start: TRTSDT + 1}
      - {lag: "7"}
      - {lag: "7", end: EOSDT}
      - {undated: "false"}
      - {worsening: {by: AEDECOD, severity: SEVN}}
      - {worsening: {by: AEDECOD, severity: SEVN, than: last}}
      - {worsening: {by: AEDECOD, severity: SEVN, than: worst, stays: "true"}}
  time_to_event:
    with:
      code: TTAE
      label: Time to Rash
      start: TRTSDT
      events: {from: AE, where: SEVN == 3, date: ASTDT, description: Rash}
      censors: {date: EOSDT, description: End of study}
    variants: [{where: ARM == "X"}]
  impute:
    with: {from: ADEFF, parameters: ALT, table: visits, visits: [Baseline, Week 1], imputations: "2", seed: "1"}
    variants:
      - {using: OTHERFL}
      - {where: AGE > 42}
      - {by: ARM}
      - {predictors: AGE}
      - {parameters: [ALT, AST], chained: "false"}
      - {methods: {ALT: normal}}
      - {methods: {ALT: matching}, donors: "2"}
      - {methods: {ALT: normal}, change: "true"}
      - {donors: "1"}
      - {rounds: "2"}
      - {name: MAIN}
      - {by: USUBJID, too_few: warn}
    stops: {by: USUBJID}
