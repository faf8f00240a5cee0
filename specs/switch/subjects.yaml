# The part of ADSL that the findings need. ADSL adds what depends on them.
dataset: SUBJECTS
internal: true
use: library/adsl

steps:
  - use: library/steps/disposition
  - use: library/steps/randomization
  - aggregate:
      from: DS
      ITTFL: >
        yn(RANDFL == "Y" and any(DSDECOD == "INFORMED CONSENT OBTAINED")
        and not any(DSDECOD == "DATA CONSENT WITHDRAWN"))
    sap: 3.1
  - aggregate:  # another dose does not stand in for a first or last one whose date is partial
      from: EX
      where: study_dose
      TRTSDT: when(min(dose_start) <= min(latest(EXSTDTC)), min(dose_start))
      TRTEDT: when(not still_dosing and max(dose_end) >= max(earliest(coalesce(EXENDTC, EXSTDTC))), max(dose_end))
      _open_since: when(still_dosing, max(earliest(EXSTDTC)))
  - lookup: {from: EX, where: study_dose, first: [missing_last(dose_start), EXSEQ], TRTDRUG: EXTRT}
  - compute:
      SAFFL: ITTFL
      TRT01P: when(RANDFL == "Y", ARM)
      TRT01A: >
        when(missing(TRTDRUG), when(RANDFL == "Y", "Not received IMP"),
        TRTDRUG in ["RITUXIMAB", "ABATACEPT"], title(TRTDRUG), "Alternative TNFi")
    sap: 3.2, 3.3
  - compute: {TR01SDT: TRTSDT, TR01EDT: TRTEDT} # the one period, which APERIOD refers to
