# yaml-language-server: $schema=schema.json
use: library/adsl
copy: DM.*
drop: DOMAIN

steps:
  - compute: {TRT01P: ARM, TRT01A: ACTARM}
  - aggregate:
      from: EX
      where: dose
      _first_dose: min(when(present(date(EXSTDTC)), EXSTDTC))
      _last_dose: max(when(present(date(EXENDTC)), EXENDTC))
      SAFFL: yn(count() > 0)
  - date: {of: _first_dose, into: TRTS, time: first}
  - date: {of: _last_dose, into: TRTE, time: last}
  - lookup:
      from: DS
      where: DSCAT == "DISPOSITION EVENT"
      _outcome: DSDECOD
      SCRFDT: when(DSDECOD == "SCREEN FAILURE", date(DSSTDTC))
      EOSDT: when(DSDECOD != "SCREEN FAILURE", date(DSSTDTC))
  - lookup: {from: DS, where: DSDECOD == "RANDOMIZED", RANDDT: date(DSSTDTC)}
  - lookup: {from: DS, where: DSDECOD == "FINAL RETRIEVAL VISIT", FRVDT: date(DSSTDTC)}
  - categorize:
      into: EOSSTT
      cases: {ONGOING: missing(_outcome), COMPLETED: _outcome == "COMPLETED", DISCONTINUED: _outcome != "SCREEN FAILURE"}

  # Death
  - date: {of: DTHDTC, into: DTH, impute: month}
  - lookup: {from: DS, where: 'DSDECOD == "DEATH" and contains(DSTERM, "DEATH DUE TO")', _cause_in_ds: DSTERM}
  - lookup: {from: AE, where: AEOUT == "FATAL", first: [AESTDTC, AESEQ], _cause_in_ae: AEDECOD}
  - compute:
      TRTDURD: TRTEDT - TRTSDT + 1
      DTHADY: DTHDT - TRTSDT + 1
      LDDTHELD: DTHDT - TRTEDT
      DTHCAUS: coalesce(_cause_in_ae, _cause_in_ds)
      DTHDOM: when(present(_cause_in_ae), "AE", present(_cause_in_ds), "DS")
      DTHCGR1: >
        when(DTHDOM == "AE", "ADVERSE EVENT", contains(DTHCAUS, "PROGRESSIVE DISEASE", "DISEASE RELAPSE"),
        "PROGRESSIVE DISEASE", "OTHER")
      DTH30FL: flag(LDDTHELD <= 30)
      DTHA30FL: flag(LDDTHELD > 30)
      DTHB30FL: flag(DTHDT <= TRTSDT + 30)
  - categorize: {into: LDDTHGR1, cases: {"<= 30": LDDTHELD <= 30, "> 30": LDDTHELD > 30}}
  - aggregate: {from: AE, _last_event: "max(max(earliest(AESTDTC)), max(earliest(AEENDTC)))"}
  - aggregate: {from: LB, LSTALVDT: "max(max(earliest(LBDTC)), _last_event, TRTEDT)"}

  - categorize: {into: AGEGR1, cases: {"<18": AGE < 18, 18-64: AGE <= 64, ">64": AGE > 64}}
  - categorize: {into: RACEGR1, cases: {White: RACE == "WHITE"}, otherwise: Non-white}
  - categorize: {into: REGION1, cases: {NA: 'COUNTRY in ["USA", "CAN"]'}, otherwise: RoW}

variables:
  SCRFDT: Screen Failure Date
  FRVDT: Final Retrieval Visit Date
  DTHADY: Relative Day of Death
  LDDTHELD: Elapsed Days from Last Dose to Death
  LDDTHGR1: Last Dose to Death - Days Elapsed Grp 1
  DTH30FL: Death Within 30 Days of Last Trt Flag
  DTHA30FL: Death After 30 Days from Last Trt Flag
  DTHB30FL: Death Within 30 Days of First Trt Flag
  DTHDOM: Domain for Date of Death Collection
