use: library/adsl
copy: [INVNAM]
steps:
  - aggregate: {from: EX, TRTSDT: min(date(EXSTDTC)), TRTEDT: max(date(EXSTDTC)), DOSE: sum(EXDOSE)}
  - compute:
      TRT01P: ARM
      SAFFL: yn(present(TRTSDT))
      HEIGHTBL: HEIGHT
      TRTSDTM: datetime(concat(TRTSDT, "T08:30"))
      TRTSTM: time("08:30")
  - plugin: {function: ranked, reads: AGE, writes: AGERANK, method: The rank of AGE.}
  - plugin: {function: in_months, reads: AGE, writes: AGEMTH, method: AGE in months., per_subject: true}
variables:
  INVNAM: {label: Investigator Name, type: text, length: 20}
  TRT01P: {codelist: [Drug, Placebo]}
  DOSE: {label: Total Dose (mg), type: number, format: "8.1"}
  HEIGHTBL: Baseline Height (cm)
  AGERANK: {label: Rank of Age, type: number}
  AGEMTH: {label: Age in Months, type: integer}
  TRTSDT: {type: date}
  TRTSDTM: {type: datetime}
  TRTSTM: {type: time}
expect:
  - {rule: ST001, that: AGE <= 80, message: the subject is over 80, severity: warning}
  - {rule: ST002, type: expect_column_values_to_be_between, kwargs: {column: AGE, min_value: 18}, severity: error}
