# yaml-language-server: $schema=schema.json
# The part of ADSL that the windows need. ADSL adds the baseline scores, which need the windows.
dataset: SUBJECTS
internal: true
use: library/adsl

steps:
  - use: library/steps/disposition
  - use: library/steps/randomization
  - lookup: {from: DS, where: disposition and EPOCH == OPEN_LABEL, EOP01DT: date(DSSTDTC), _run_in: DSDECOD}
  - lookup: {from: DS, where: disposition and EPOCH == BLINDED, EOP02DT: date(DSSTDTC), _blinded: DSDECOD}
  - aggregate:
      from: EX
      where: dosed
      TRTSDT: min(dose_start)
      TRTEDT: last_dose
      SAFFL: yn(count() > 0)
  - aggregate:
      from: EX
      where: dosed and EPOCH == OPEN_LABEL
      TR01SDT: min(dose_start)
      TR01EDT: last_dose
      FASOLFL: yn(any(EXTRT == "TOFACITINIB") and any(EXTRT == "METHOTREXATE"))
    sap: 4.1
  - aggregate:
      from: EX
      where: dosed and EPOCH == BLINDED
      TR02SDT: min(dose_start)
      TR02EDT: last_dose
      SAFDBFL: yn(count() > 0)
    sap: 4.3
  - aggregate:
      from: DS
      where: disposition and DSDECOD != "COMPLETED" and EPOCH in [OPEN_LABEL, BLINDED]
      DROPDT: min(min(latest(DSSTDTC), max(earliest(DSSTDTC), this.TRTSDT, this.RANDDT, this.TRTEDT)))
    sap: 5.3.3
  - aggregate: {from: DV, _deviated: any(DVCAT == "AFFECTS EFFICACY")}
    sap: 4.2
  - compute:
      SAFOLFL: FASOLFL
      FASDBFL: yn(FASOLFL == "Y" and RANDFL == "Y" and SAFDBFL == "Y")
      PPROTFL: yn(FASDBFL == "Y" and not holds(_deviated))
      TRT01P: when(present(TR01SDT), "Tofacitinib + methotrexate")
      TRT01A: TRT01P
      TRT02P: when(RANDFL == "Y", ARM)
      TRT02A: when(SAFDBFL == "Y", ACTARM)
    sap: "4"
