# yaml-language-server: $schema=schema.json
# ANL01FL marks the events counted in their phase.
use: library/adae
copy: AECAT

steps:
  # The lag also runs in a break of treatment.
  - aggregate:
      from: EX
      where: dosed and not holds(dose_start > latest(this.AESTDTC))
      _dosed_until: when(all(present(EXENDTC)), max(latest(EXENDTC)))
    sap: 3.6.1
  # An unknown severity may exceed any earlier one but the highest.
  - compute:
      _at_most: coalesce(ASEVN, when(not holds(min(latest(AESTDTC), latest(AEENDTC)) < TRTSDT), 3))
  - emergence:
      onset: AESTDTC
      resolved: AEENDTC
      end: _dosed_until
      lag: LAG
      worsening: {by: AEDECOD, severity: _at_most}
    sap: 3.6.1
  - period: {date: "coalesce(ASTDT, TRTSDT)", where: TRTEMFL == "Y"}
    sap: 6.7.1
  # An open-label event that goes on into the blinded phase counts there only if it gets worse.
  - aggregate:
      by: [USUBJID, AEDECOD]
      where: APERIOD == 1 and this.APERIOD == 2 and not holds(latest(AEENDTC) < this.ASTDT - 1)
      ANL01FL: flag(TRTEMFL == "Y" and not holds(present(AEDECOD) and ASEVN <= max(ASEVN)))
    sap: 6.7.1
  - use: library/steps/occurrences
