# For ADSL: consent, randomization, and how the subject left the study.
steps:
  - aggregate:
      from: DS
      RFICDT: min(when(DSDECOD == "INFORMED CONSENT OBTAINED", date(DSSTDTC)))
      SCRFFL: >
        yn(any(DSCAT == "DISPOSITION EVENT"
        and (EPOCH == "SCREENING" and DSDECOD != "COMPLETED" or missing(EPOCH) and DSDECOD == "SCREEN FAILURE")))
  - lookup:  # a discontinuation is the last of several on one day, and the last of all if it has no date
      from: DS
      where: DSCAT == "DISPOSITION EVENT"
      last: [missing(latest(DSSTDTC)) and DSDECOD != "COMPLETED", latest(DSSTDTC), DSDECOD != "COMPLETED", DSSEQ]
      _last_outcome: DSDECOD
      _last_epoch: EPOCH
      _last_left: date(DSSTDTC)
      _left_by: latest(DSSTDTC)
  - aggregate:
      from: EX
      where: not holds(EXOCCUR == "N")
      _dosed_since: any(EPOCH != _last_epoch and earliest(EXSTDTC) >= _left_by)
  - compute:
      _ongoing: >
        missing(_last_outcome) or _last_outcome == "COMPLETED" and (_dosed_since or holds(_last_epoch == "SCREENING"))
      EOSSTT: when(_ongoing, "ONGOING", _last_outcome == "COMPLETED", "COMPLETED", "DISCONTINUED")
      EOSDT: when(not _ongoing, _last_left)
      DCSREAS: when(EOSSTT == "DISCONTINUED", _last_outcome)
  - aggregate:
      from: DS
      where: DSSCAT == "SECONDARY REASON"
      DCSREASO: join(DSDECOD)
