# Subjects and their periods. The order of derivation is DOSING, OBSERVED, DAILY, SUBJECTS, EFFICACY, ADSL.
dataset: DOSING
internal: true
use: library/adsl

definitions:
  injections(every): coalesce(doses(every), 1)

steps:
  - use: library/steps/disposition
  - use: library/steps/randomization
  - aggregate: {from: EX, where: dosed, TRTSDT: min(dose_start), TRTEDT: "when(not still_dosing, max(dose_end))"}
    sap: 6.3
  - lookup:
      from: EX
      where: EPOCH == LEAD_IN and present(dose_start)
      first: [EXSTDTC, EXSEQ]
      TR01SDT: dose_start
      TR01SDTM: datetime(EXSTDTC)
  - lookup:
      from: EX
      where: EPOCH == BLINDED and present(dose_start)
      first: [EXSTDTC, EXSEQ]
      TR02SDT: dose_start
      TR02SDTM: datetime(EXSTDTC)
  - lookup:
      from: EX
      where: EPOCH == RESCUE and present(dose_start)
      first: [EXSTDTC, EXSEQ]
      TR03SDT: dose_start
      TR03SDTM: datetime(EXSTDTC)
  - aggregate: {from: EX, where: dosed and EPOCH == LEAD_IN, TR01EDT: max(dose_end), NINJ01: sum(injections(14))}
  - aggregate: {from: EX, where: dosed and EPOCH == RESCUE, TR03EDT: max(dose_end), NINJ03: sum(injections(14))}
  - aggregate:
      from: EX
      where: dosed and EPOCH == BLINDED
      TR02EDT: max(dose_end)
      NINJ02: sum(injections(21))
      _on_placebo: count() > 0 and all(EXTRT == "PLACEBO")
  - lookup: {from: DS, where: disposition and EPOCH == LEAD_IN, _lead_in: DSDECOD}
  - lookup: {from: DS, where: disposition and EPOCH == BLINDED, _blinded: DSDECOD, _left_blinded: date(DSSTDTC)}
  - lookup: {from: DS, where: disposition and EPOCH == RESCUE, _rescue: DSDECOD}
  - compute:
      SAFFL: yn(present(TR01SDT))
      SAFDBFL: yn(present(TR02SDT))
      SAFRESFL: yn(present(TR03SDT))
      TRT01P: when(present(TR01SDT), "Adalimumab 40 mg eow")
      TRT01A: TRT01P
      TRT02P: when(RANDFL == "Y", ARM)
      TRT02A: when(present(TR02SDT), ACTARM)
      TRT03P: when(present(TR03SDT), "Adalimumab 40 mg eow")
      TRT03A: TRT03P
    sap: 5.1
