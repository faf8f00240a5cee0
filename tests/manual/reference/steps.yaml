# What each option means, and an example whose result was worked out from the step's rule, not taken from the engine.
# `data` is the dataset before the step; a name in capitals is another dataset or domain.
records:
  options:
    from: The domain or dataset
    where: Which of its records
  steps: |
    - records: {from: AE, where: AESER == "Y", ACAT1: text("Serious")}
  AE: |
    USUBJID,AESEQ,AESER
    A,1,N
    A,2,Y
    B,1,Y
  result: |
    USUBJID,ACAT1
    A,Serious
    B,Serious
filter:
  options: {where: The condition}
  steps: |
    - filter: AGE < 65
  data: |
    USUBJID,AGE
    A,64
    B,65
    C,
  result: |
    USUBJID,AGE
    A,64
compute:
  steps: |
    - compute:
        BMIBL: WEIGHTBL / (HEIGHTBL / 100) ** 2
        OBESEFL: yn(BMIBL >= 30)
  data: |
    USUBJID,WEIGHTBL,HEIGHTBL
    A,64,160
    B,120,200
    C,70,
  result: |
    USUBJID,BMIBL,OBESEFL
    A,25,N
    B,30,Y
    C,,
categorize:
  options:
    number: A variable for the category's position, from 1
    cases: A condition per category
    otherwise: The category where every condition is false
  steps: |
    - categorize:
        into: AGEGR1
        number: AGEGR1N
        cases: {"<65": AGE < 65, 65-80: AGE <= 80}
        otherwise: ">80"
  data: |
    USUBJID,AGE
    A,64
    B,80
    C,81
    D,
  result: |
    USUBJID,AGEGR1,AGEGR1N
    A,<65,1
    B,65-80,2
    C,>80,3
    D,,
recode:
  options:
    of: What to translate
    values: The new value for each old one
    unlisted: What becomes of any other value
  steps: |
    - recode: {of: AESEV, into: ASEVN, values: {MILD: 1, MODERATE: 2, SEVERE: 3}}
  data: |
    USUBJID,AESEV
    A,SEVERE
    B,MILD
    C,
  result: |
    USUBJID,ASEVN
    A,3
    B,1
    C,
date:
  options:
    of: ISO 8601 text
    into: The start of the new variables' names, such as AST
    impute: The highest part that may be imputed
    to: Which of the possible dates; the middle is the 15th, or 1 July
    not_before: Dates that an imputed date should not precede
    not_after: Dates that it should not follow
    time: Also derive a datetime, with a missing time imputed or only where it is `known`
    day: Whether to derive the study day; by default for A, AST and AEN
  steps: |
    - date: {of: AESTDTC, into: AST, impute: month, not_before: TRTSDT}
  data: |
    USUBJID,TRTSDT,AESTDTC
    A,2021-03-10,2021-03-09
    B,2021-03-10,2021-03
    C,2021-03-10,2021-04
    D,2021-03-10,2021
  result: |
    USUBJID,ASTDT,ASTDTF,ASTDY
    A,2021-03-09,,-1
    B,2021-03-10,D,1
    C,2021-04-01,D,23
    D,2021-03-10,M,1
lookup:
  options:
    from: The other dataset or domain; this one if not given
    by: The variables that must be equal; USUBJID if not given
    where: A condition on the match, in which `this.X` is the current record's X
    each: Repeat the record for every match
  steps: |
    - lookup:
        from: EX
        where: date(EXSTDTC) <= ASTDT
        last: EXSTDTC
        DOSEON: EXDOSE
  data: |
    USUBJID,ASTDT
    A,2021-02-20
    A,2021-03-05
    A,2021-03-15
  EX: |
    USUBJID,EXSTDTC,EXDOSE
    A,2021-03-01,10
    A,2021-03-15,20
  result: |
    ASTDT,DOSEON
    2021-02-20,
    2021-03-05,10
    2021-03-15,20
aggregate:
  options:
    from: The other dataset or domain; this one if not given
    by: The variables that must be equal; USUBJID if not given
    where: A condition on the matches, in which `this.X` is the current record's X
  steps: |
    - aggregate: {from: EX, TRTSDT: min(date(EXSTDTC)), CUMDOSE: sum(EXDOSE), NDOSES: count()}
  data: |
    USUBJID
    A
    B
  EX: |
    USUBJID,EXSTDTC,EXDOSE
    A,2021-03-15,20
    A,2021-03-01,10
  result: |
    USUBJID,TRTSDT,CUMDOSE,NDOSES
    A,2021-03-01,30,2
    B,,,0
supplemental:
  options:
    from: The SUPP-- dataset
    qualifiers: The values of QNAM to merge
  steps: |
    - records: AE
    - supplemental: {from: SUPPAE, qualifiers: AESI}
  AE: |
    USUBJID,AESEQ
    A,1
    A,2
  SUPPAE: |
    USUBJID,IDVAR,IDVARVAL,QNAM,QVAL
    A,AESEQ,2,AESI,Y
  result: |
    USUBJID,AESI
    A,
    A,Y
flag:
  options: {where: The records that can be flagged}
  steps: |
    - flag: {first: ASTDT, AOCCFL: [USUBJID], AOCCPFL: [USUBJID, AEDECOD]}
  data: |
    USUBJID,AEDECOD,ASTDT
    A,RASH,2021-03-02
    A,RASH,2021-03-09
    A,NAUSEA,2021-03-05
  result: |
    AEDECOD,ASTDT,AOCCFL,AOCCPFL
    RASH,2021-03-02,Y,Y
    RASH,2021-03-09,,
    NAUSEA,2021-03-05,,Y
sequence:
  options: {order: The sort order}
  steps: |
    - sequence: {order: ADY, ASEQ: [USUBJID]}
  data: |
    USUBJID,ADY
    A,29
    A,8
    B,15
  result: |
    USUBJID,ADY,ASEQ
    A,8,1
    A,29,2
    B,15,1
period:
  options:
    date: The date that places the record
    number: The period's number, instead of a date
    first_day: The period of a record on a period's first day
  study: |
    periods: [Blinded, Open Label]
  steps: |
    - period: ADT
  data: |
    USUBJID,ADT
    A,2021-03-05
    A,2021-04-01
  ADSL: |
    USUBJID,TR01SDT,TRT01P,TR02SDT,TRT02P
    A,2021-03-01,Placebo,2021-04-01,Drug
  result: |
    ADT,APERIOD,APERIODC,APERDY,TRTP
    2021-03-05,1,Blinded,5,Placebo
    2021-04-01,2,Open Label,1,Drug
plugin:
  options:
    function: Its name in the [plug-in file](../../python.md)
    reads: The variables that it gets
    writes: The variables that it returns
    method: The rule in words, for `adam explain` and the documents
    per_subject: Whether a subject's results depend on that subject's records alone
  python: |
    def ranked(frame):
        return frame.assign(AGERANK=frame["AGE"].rank())
  steps: |
    - plugin: {function: ranked, reads: AGE, writes: AGERANK, method: The rank of AGE; ties share the mean.}
  data: |
    USUBJID,AGE
    A,70
    B,30
    C,70
  result: |
    USUBJID,AGERANK
    A,2.5
    B,1
    C,2.5
findings:
  options:
    from: The findings domain
    where: Which of its records
    test: What to use in place of --TESTCD
    parameters: Only these PARAMCDs
    time: Also derive ADTM
    limits: A result such as <5 takes its limit as AVAL, with DTYPE LLOQ or ULOQ
    unknown_unit: What becomes of a result in a unit that its [parameter](../../parameters.md) does not convert
  study: |
    parameters:
      CRP: {label: CRP (mg/L), unit: mg/L, convert: {mg/dL: value * 10}}
  steps: |
    - findings: LB
  LB: |
    USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBSTRESU,LBDTC
    A,1,CRP,12,mg/L,2021-02-28
    A,2,CRP,0.5,mg/dL,2021-03-08
  ADSL: &dosed |
    USUBJID,TRTSDT
    A,2021-03-01
  result: |
    PARAMCD,PARAM,AVAL,ADT,ADY,SRCSEQ
    CRP,CRP (mg/L),12,2021-02-28,-1,1
    CRP,CRP (mg/L),5,2021-03-08,8,2
score:
  options:
    instrument: "[Instruments](../instruments.md) of the study"
    from: The domain, if not the instrument's own
    where: Which of its records
    by: Further variables that tell assessments apart
    parameters: Only these scores
    time: Also derive ADTM
  study: |
    parameters: {ITCH: Itch Score}
    instruments:
      itch:
        from: QS
        items:
          questions: {codes: [DAYTIME, NIGHT], range: [0, 10]}
        scores: {ITCH: mean(questions)}
  steps: |
    - score: itch
  QS: |
    USUBJID,QSTESTCD,QSSTRESN,QSDTC
    A,DAYTIME,3,2021-03-08
    A,NIGHT,6,2021-03-08
  ADSL: *dosed
  result: |
    PARAMCD,AVAL,ADY
    ITCH,4.5,8
window:
  options:
    table: "[Window tables](../../windows.md) of the study"
    flag: The flag of the analysis record; `~` for none
    where: The records that can be flagged
    pick: The rules for tables that have none
    include_missing: Let a record with no result stand for a visit
  study: &weekly |
    windows:
      weekly:
        pick: [closest, later]
        visits:
          - {visit: Baseline, target: 1, to: 1}
          - {visit: Week 1, target: 8, from: 2, to: 11}
          - {visit: Week 2, target: 15, from: 12, to: 18}
  steps: |
    - window: weekly
  data: |
    USUBJID,PARAMCD,ADT,AVAL
    A,PAIN,2021-03-01,60
    A,PAIN,2021-03-07,50
    A,PAIN,2021-03-09,45
    A,PAIN,2021-03-25,30
  ADSL: *dosed
  result: |
    ADT,AVISIT,AWTDIFF,ANL01FL
    2021-03-01,Baseline,0,Y
    2021-03-07,Week 1,1,
    2021-03-09,Week 1,1,Y
    2021-03-25,,,
baseline:
  options:
    last: The baseline is the latest record that meets this
    flagged: The baseline is the record that meets this
    include_missing: Let a record with no result be the baseline
    change: The records that get CHG; those after baseline if not given
    percent: Also derive PCHG
  steps: |
    - baseline: {last: ADY <= 1}
  data: |
    USUBJID,PARAMCD,ADT,ADY,AVAL
    A,PAIN,2021-02-22,-7,80
    A,PAIN,2021-03-01,1,
    A,PAIN,2021-03-08,8,60
  result: |
    ADY,AVAL,ABLFL,BASE,CHG,PCHG
    -7,80,Y,80,,
    1,,,80,,
    8,60,,80,-20,-25
parameter:
  options:
    codes: "[Derived parameters](../../parameters.md#derived-parameters) of the study; or give `code` and its definition here"
    per: "`visit`, `record`, or the variables that components share"
    where: The records that can be components
    using: The flag that components have; ANL01FL per visit
    flag: The flag that new records get; that of `using` if not given
  study: |
    parameters:
      MAP: {label: Mean Arterial Pressure, value: (SYSBP + 2 * DIABP) / 3}
  steps: |
    - parameter: {codes: MAP, per: ADT}
  data: |
    USUBJID,PARAMCD,ADT,AVAL
    A,SYSBP,2021-03-01,120
    A,DIABP,2021-03-01,75
    A,SYSBP,2021-03-08,130
  result: |
    PARAMCD,ADT,AVAL
    SYSBP,2021-03-01,120
    DIABP,2021-03-01,75
    SYSBP,2021-03-08,130
    MAP,2021-03-01,90
locf:
  options:
    where: The records that can be carried
    flag: The flag of the observed and the carried records
    baseline: Carry the baseline too
    fill: A condition on the new record
  study: *weekly
  steps: |
    - window: weekly
    - locf: {flag: ANL02FL}
  data: |
    USUBJID,PARAMCD,ADT,AVAL
    A,PAIN,2021-03-01,60
    A,PAIN,2021-03-08,50
  ADSL: *dosed
  result: |
    AVISIT,ADT,AVAL,DTYPE,ANL01FL,ANL02FL
    Baseline,2021-03-01,60,,Y,Y
    Week 1,2021-03-08,50,,Y,Y
    Week 2,2021-03-08,50,LOCF,,Y
non_responder:
  options:
    parameters: The yes/no parameters
    table: The window table whose visits are due
    flag: The flag of the observed and the imputed records
    where: The subjects and visits that are due
    withdrawal: The date from which a subject does not respond
    replace: Set aside a response that is observed from then on
    missing: Impute every empty visit, not only those after withdrawal
    neighbours: Fill an empty visit from the assessments on each side
  study: |
    parameters: {RESP: Response}
    windows:
      weekly:
        visits:
          - {visit: Week 1, from: 2, to: 11}
          - {visit: Week 2, from: 12, to: 18}
  steps: |
    - window: weekly
    - non_responder: {parameters: RESP, table: weekly}
  data: |
    USUBJID,PARAMCD,ADT,AVAL,AVALC
    A,RESP,2021-03-08,1,Y
  ADSL: *dosed
  result: |
    AVISIT,AVALC,DTYPE,ANL02FL
    Week 1,Y,,Y
    Week 2,N,NRI,Y
impute:
  options:
    from: The dataset with the observed values
    parameters: The parameters to [impute](../../imputation.md)
    table: The window table
    visits: Only these of its visits
    where: The subjects
    by: The groups that are imputed apart
    predictors: Subject-level variables
    methods: Per parameter or predictor, where the default does not suit
    chained: Predict from the other parameters and visits too
    change: Model the change from baseline
    imputations: How many copies
    donors: Candidates for predictive mean matching
    rounds: Rounds of the chain
    seed: The same seed gives the same draws
    name: IMPMODEL, for several models in one dataset
    too_few: What becomes of a model with too few subjects for its terms
  note: Matching draws an observed value, and here every donor has 40.
  study: |
    parameters: {PAIN: Pain}
    windows:
      weekly:
        visits: [{visit: Week 1, from: 2, to: 11}]
  steps: |
    - impute: {from: ADEFF, parameters: PAIN, table: weekly, imputations: 2, seed: 1}
    - filter: USUBJID in ["A", "F"]
  ADEFF: |
    USUBJID,PARAMCD,AVISIT,AVAL,ANL01FL
    A,PAIN,Week 1,40,Y
    B,PAIN,Week 1,40,Y
    C,PAIN,Week 1,40,Y
    D,PAIN,Week 1,40,Y
    E,PAIN,Week 1,40,Y
  ADSL: |
    USUBJID
    A
    B
    C
    D
    E
    F
  result: |
    IMPNUM,USUBJID,AVAL,DTYPE
    1,A,40,
    1,F,40,MI
    2,A,40,
    2,F,40,MI
summary:
  options:
    where: The records to choose among
    pick: "[Rules](../../windows.md) that choose the record"
    visit: AVISIT of the copy
    number: Its AVISITN
    dtype: Its DTYPE
    by: Further variables to make a copy for
    include_missing: Let a record with no result be chosen
    keep_flags: Keep the analysis flags on the copy
  steps: |
    - summary: {where: ADY > 1, pick: highest, visit: Maximum, number: 98, dtype: MAXIMUM}
  data: |
    USUBJID,PARAMCD,ADY,AVAL
    A,ALT,1,70
    A,ALT,8,55
    A,ALT,15,40
  result: |
    ADY,AVAL,AVISIT,DTYPE
    1,70,,
    8,55,,
    15,40,,
    8,55,Maximum,MAXIMUM
ranges:
  options:
    of: The value
    low: The lower limit
    high: The upper limit
    labels: For below, within and above
  steps: |
    - ranges
  data: |
    AVAL,ANRLO,ANRHI
    9,10,40
    40,10,40
    41,,40
    41,,
  result: |
    AVAL,ANRIND
    9,LOW
    40,NORMAL
    41,HIGH
    41,
grade:
  options:
    table: A [grading table](../../parameters.md#grading-tables) of the study
    test: What names the table's entry
  note: >-
    The library has `ctcae_4` and `ctcae_5`. Version 5 grades liver tests against a baseline that is high, here 130, so
    it needs BNRIND. The baseline record and earlier ones are graded against the normal range, which keeps BTOXGR
    meaningful; admiral gives a high baseline grade 0. For that, define `CTCAE_AFTER_BASELINE: true`.
  study: |
    use: library/grades/ctcae_5
  steps: |
    - ranges
    - baseline: {last: ADY <= 1, BNRIND: ANRIND}
    - grade: ctcae_5
  data: |
    USUBJID,PARAMCD,ADT,ADY,AVAL,ANRLO,ANRHI
    A,ALT,2021-03-01,1,130,10,40
    A,ALT,2021-03-08,8,150,10,40
    A,ALT,2021-03-15,15,195,10,40
  result: |
    AVAL,ATOXGR,BTOXGR
    130,2,2
    150,0,2
    195,1,2
criterion:
  options: {into: CRIT1 to CRIT99}
  steps: |
    - criterion: {ALT: AVAL > 3 * ANRHI}
  data: |
    PARAMCD,AVAL,ANRHI
    ALT,120,40
    ALT,121,40
    AST,121,40
  result: |
    PARAMCD,AVAL,CRIT1,CRIT1FL
    ALT,120,AVAL > 3 * ANRHI,N
    ALT,121,AVAL > 3 * ANRHI,Y
    AST,121,,
emergence:
  options:
    onset: A date, a datetime or ISO 8601 text
    resolved: The event's end, which can show that an uncertain onset was before treatment
    start: The start of treatment
    end: Its end
    lag: Days after the end
    undated: Whether an event with no onset is emergent
    worsening: >-
      `by` names an event whose records differ in `severity`. If it began before treatment, it emerges when worse
      `than` the `worst` or `last` severity until then; with `stays`, later records do too.
  steps: |
    - emergence: {lag: 7}
  data: |
    USUBJID,ASTDT
    A,2021-02-28
    A,2021-03-01
    A,2021-03-27
    A,2021-03-28
  ADSL: |
    USUBJID,TRTSDT,TRTEDT
    A,2021-03-01,2021-03-20
  result: |
    ASTDT,TRTEMFL
    2021-02-28,
    2021-03-01,Y
    2021-03-27,Y
    2021-03-28,
time_to_event:
  options:
    code: PARAMCD
    label: PARAM
    where: The subjects
    start: STARTDT
    events: Each has a `date` and a `description`, and may have `from` and `where`
    censors: As for `events`
  steps: |
    - time_to_event:
        code: TTAE
        label: Time to First Adverse Event
        start: TRTSDT
        events: {from: AE, date: date(AESTDTC), description: Adverse event}
        censors: {date: EOSDT, description: End of study}
  ADSL: |
    USUBJID,TRTSDT,EOSDT
    A,2021-03-01,2021-03-31
    B,2021-03-01,2021-03-31
  AE: |
    USUBJID,AESEQ,AESTDTC
    A,1,2021-03-20
    A,2,2021-03-10
  result: |
    USUBJID,AVAL,CNSR,EVNTDESC,SRCSEQ
    A,10,0,Adverse event,2
    B,31,1,End of study,
