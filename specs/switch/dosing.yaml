# The rows of EX against the schedule of the subject's drug, which ADSL and ADEX both read.
dataset: DOSING
internal: true
subjects: SUBJECTS
from: EX

definitions:
  own_dose: study_dose and EXTRT == TRTDRUG
  spacing: >
    when(EXTRT in ["ABATACEPT", "ETANERCEPT"], 7, EXTRT == "GOLIMUMAB", 28, EXTRT == "INFLIXIMAB", 56, 14)

steps:
  - filter: not holds(EXOCCUR == "N")
  - date: {of: EXSTDTC, into: AST}
  - date: {of: EXENDTC, into: AEN}
  - compute:  # a partial date is taken in the subject's favour
      _first: earliest(EXSTDTC)
      _last: latest(coalesce(EXENDTC, EXSTDTC))
      _day168: coalesce(TRTSDT, _first) + 167
  - compute:
      where: own_dose and not holds(_first > _day168)
      NDOSES: when(holds(EXENDTC != EXSTDTC), floor((min(_last, _day168) - _first) / spacing) + 1, 1)
    sap: Table B.1
  - aggregate:
      where: own_dose and _first < this._first
      _earlier: count_distinct(_first)
      _previous: max(_last)
  - compute:  # a second course of rituximab has no due date
      where: own_dose and not (EXTRT == "RITUXIMAB" and _earlier > 1)
      DUEDT: _previous + when(EXTRT == "INFLIXIMAB" and _earlier <= 2, 14 * _earlier, spacing)
      DELAYD: _first - DUEDT
    sap: Table B.1
