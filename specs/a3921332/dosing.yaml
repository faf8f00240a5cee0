# The dosing intervals with their imputed dates, which ADSL and ADEX both read.
dataset: DOSING
internal: true
subjects: ENROLLED
from: EX

steps:
  - filter: not holds(EXOCCUR == "N")
  - date: {of: EXSTDTC, into: AST, impute: month, to: middle, day: false}
    sap: "7"
  - aggregate:
      _next: min(when(ASTDT > this.ASTDT, ASTDT))
      _stopped: EOSSTT == "DISCONTINUED" or any(EXACN == "DRUG WITHDRAWN")
      _limit: min(DTHDT, EOSDT, _next)
  - date:
      of: EXENDTC
      into: AEN
      impute: month
      to: middle
      not_before: day_after(ASTDT, EXENDTC)
      not_after: ["day_before(_limit, EXENDTC)", _limit]  # the limit itself, for an interval that starts on it
      day: false
    sap: "7"
  - compute:
      where: missing(AENDT) and present(ASTDT)
      AENDT: max(ASTDT, coalesce(_next - 1, min(DTHDT, EOSDT), when(_stopped, LSTVISDT), DCUTDT))
      AENDTF: text("Y")
    sap: "7"
  - compute:
      DOSEDAY: when(missing(EXDOSFRQ) or EXDOSFRQ == "QD" or EXDOSE == 0, EXDOSE, EXDOSFRQ == "BID", 2 * EXDOSE)
      DOSEFRQ: when(EXDOSFRQ == "QD", "Daily", EXDOSFRQ == "BID", "Twice a day", "Other")
    sap: 8.2.1.1
  - flag: {where: dosed, first: EXSEQ, INITFL: [USUBJID]}
    sap: 11.1
