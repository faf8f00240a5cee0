# yaml-language-server: $schema=schema.json
use: library/adae

steps:
  - date:
      of: AESTDTC
      into: AST
      impute: day
      to: middle
      not_after: day_before(min(date(AEENDTC), DTHDT), AESTDTC)
    sap: "7"
  - date: {of: AEENDTC, into: AEN, impute: day, to: middle, not_after: ["day_before(DTHDT, AEENDTC)", DTHDT]}
    sap: "7"
  # An undated first dose follows consent, as nobody had the drug before.
  - aggregate: {from: EX, where: dosed, _first_dose: 'coalesce(min(EXSTDTC), when(SAFFL == "Y", text(RFICDT)))'}
  - emergence: {onset: AESTDTC, resolved: AEENDTC, start: _first_dose}
    sap: 8.2.1.2
  - period: {number: 1, where: TRTEMFL == "Y"}
  - use: library/steps/occurrences
  - aggregate: {from: ADSL, by: [], _at_risk: count(SAFFL == "Y")}
  - aggregate:
      by: AEDECOD
      where: non_serious
      NSAE2FL: flag(non_serious and present(AEDECOD) and 50 * count_distinct(USUBJID) >= _at_risk)
    sap: 8.2.1.2

definitions:
  non_serious: TRTEMFL == "Y" and AESER == "N"

variables:
  NSAE2FL: Non-Serious Event in 2% or More Flag
