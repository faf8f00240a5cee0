# yaml-language-server: $schema=schema.json
# ANL01FL marks the events counted per 100 patient-years.
use: library/adae

steps:
  # An event that gets worse is recorded anew, so it has an onset of its own.
  - emergence: {onset: AESTDTC, resolved: AEENDTC, lag: LAG}
    sap: 11.2.1
  - period: {date: "coalesce(ASTDT, TRTSDT)", where: TRTEMFL == "Y"}
    sap: 11.2.1
  - compute: {PREFL: flag(missing(TRTEMFL) and not holds(ASTDT >= TRTSDT or latest(AESTDTC) < RFICDT))}
    sap: 11.2
  - use: library/steps/occurrences
  - compute: {_term: "coalesce(AEDECOD, AETERM)"}  # uncoded events are not all one term
  - flag: {where: counted, first: AESEQ, ANL01FL: [USUBJID, _term, ASTDT]}
    sap: 11.2.1.9
