use: library/adsl
from: SUBJECTS
copy: [ETHNIC, COUNTRY, ACTARM]
drop: [DCSREASO, SCRFFL]

definitions:
  at_enrollment: ANL01FL == "Y" and AVISITN == 0
  answer(test): max(when(PARAMCD == test, upper(AVALC)))
  found(status): when(status in ["PRESENT", "Y"], "Y", status in ["ABSENT", "N"], "N")
  with_initial_treatment: >
    not holds(ASTDT > this.INITEDT) and (AENDT >= this._initial or missing(AENDT) and CURFL == "Y")
  by_age(young, middle, old): when(AGE < 51, young, AGE < 86, middle, old)
  esr_limit: when(SEX == "M", by_age(15, 20, 30), SEX == "F", by_age(20, 30, 42))
  beyond(code, limit): >
    when(any(PARAMCD == code and DTYPE == "ULOQ") and result_of(code) >= limit, true,
    any(PARAMCD == code and DTYPE == "LLOQ") and result_of(code) <= limit, false)
  joints(code): coalesce(result_of(code), 0)
  arthritic(tender, swollen): max(joints(tender), joints(swollen))
  examined(condition): when(present(TJCBL, SJCBL), yn(condition))

steps:
  - lookup:
      from: DOSING
      where: INITFL == "Y"
      _initial: ASTDT
      INITEDT: AENDT
      INITDOSE: DOSEDAY
      INITFRQ: DOSEFRQ
      INITDURM: (AENDT - ASTDT + 1) / 30.44
    sap: 8.2.1.1
  - compute:
      INITDGR1: when(INITDOSE in [5, 10, 11, 20, 22], concat(INITDOSE, " mg"), "Other")
      TRTDURM: (TRTEDT - TRTSDT + 1) / 30.44
      ENRTODOS: TRTSDT - RFICDT + 1
    sap: 8.2.1.1, 11.1
  - lookup:
      from: MH
      where: MHCAT == "PRIMARY DIAGNOSIS" and present(MHSTDTC) and not holds(MHOCCUR == "N")
      first: [MHSTDTC, MHSEQ]
      _dx: MHSTDTC
  - date: {of: _dx, into: DIAG, impute: month, to: middle, not_after: RFICDT}
    sap: "7"
  - compute: {DISDURY: "years(DIAGDT, RFICDT)"}
    sap: 11.1

  # Where CM gives no category or no indication at all, a medication is not known to be of another kind.
  - aggregate: {from: CM, by: [], _categorized: any(present(CMCAT)), _indicated: any(present(CMINDC))}
  - aggregate:
      from: MEDICATION
      where: with_initial_treatment
      TRTLINE: >
        when(missing(_initial), None, any(upper(_drug) == "METHOTREXATE"), "Combination with MTX",
        any(CMCAT == "CSDMARD"), "Combination with other csDMARD", _categorized or count() == 0, "Monotherapy")
    sap: 11.1
  - aggregate:
      from: MEDICATION
      _known: _indicated or count() == 0
      NPRTHER: when(_known, count_distinct(when(ACAT1 == "PSA TREATMENT" and PREFL == "Y", _drug)))
      PRTHGR1: when(NPRTHER >= 4, "4+", NPRTHER >= 1, text(NPRTHER))
      CURPSAFL: when(_known, yn(any(ACAT1 == "PSA TREATMENT" and CURFL == "Y")))
    sap: 8.2.8

  - aggregate:
      from: BODY
      where: at_enrollment
      HEIGHTBL: result_of("HEIGHT")
      WEIGHTBL: result_of("WEIGHT")
      BMIBL: result_of("BMI")
  - categorize:
      into: BMIGR1
      number: BMIGR1N
      cases: {"<18.5": BMIBL < 18.5, "18.5-<25": BMIBL < 25, "25-<30": BMIBL < 30, ">=30": BMIBL >= 30}
    sap: 5.4
  - aggregate:
      from: ANSWERS
      where: at_enrollment
      SYMPDUR: result_of("SYMPDUR")
      SYMPGR1: when(SYMPDUR < 6, "<6 weeks", ">=6 weeks")
      NODULES: answer("NODULES")
      NODULFL: found(NODULES)
      DECALCIF: answer("DECALC")
      DECALFL: found(DECALCIF)
      SYMARTFL: found(answer("SYMARTH"))
      PRPSAFL: found(answer("PRPSATRT"))
      SMOKSTAT: answer("SMOKSTAT")
    sap: 5.4, 8.2.3.2
  - lookup: {from: ANSWERS, where: PARAMCD == "COMPPROT", last: [ADT, SRCSEQ], COMPPPFL: found(AVALC)}
    sap: 8.2.3.1

  - aggregate:
      from: MARKERS
      where: at_enrollment
      _high_esr: beyond("ESR", esr_limit)
      _high_crp: beyond("CRP", 10)
    sap: 11.1
  - aggregate:
      from: EFFICACY
      where: at_enrollment
      PASDASBL: result_of("PASDAS")
      DAPSABL: result_of("DAPSA")
      LDABLFL: yn(PASDASBL <= 3.2)
      MDABLFL: yn(result_of("MDA") == 1)
      ESRBL: result_of("ESR")
      CRPBL: result_of("CRP")
      TJCBL: result_of("TJC68")
      SJCBL: result_of("SJC66")
      ESRABNFL: yn(coalesce(ESRBL >= esr_limit, _high_esr))
      CRPABNFL: yn(coalesce(CRPBL > 10, _high_crp))
      EROSFL: yn(result_of("SHARPERO") > 0)
      _tmj: arthritic("TJTMJ", "SJTMJ")
      _sc: arthritic("TJSC", "SJSC")
      _ac: arthritic("TJAC", "SJAC")
      _shoulder: arthritic("TJSHOUL", "SJSHOUL")
      _elbow: arthritic("TJELBOW", "SJELBOW")
      _wrist: arthritic("TJWRIST", "SJWRIST")
      _mcp: arthritic("TJMCP", "SJMCP")
      _pip: arthritic("TJPIP", "SJPIP")
      _dip: arthritic("TJDIP", "SJDIP")
      _hip: joints("TJHIP")
      _knee: arthritic("TJKNEE", "SJKNEE")
      _ankle: arthritic("TJANKLE", "SJANKLE")
      _tarsus: arthritic("TJTARS", "SJTARS")
      _mtp: arthritic("TJMTP", "SJMTP")
      _toe: arthritic("TJTOE", "SJTOE")
      _thumb: arthritic("_TJTHUMB", "_SJTHUMB")
      _pip_2_to_5: max(joints("TJPIP") - joints("_TJTHUMB"), joints("SJPIP") - joints("_SJTHUMB"))
      _mtp_2_to_5: max(joints("TJMTP") - joints("_TJMTP1"), joints("SJMTP") - joints("_SJMTP1"))
    sap: 5.4, 11.1
  - compute:
      _whole_groups: _tmj + _sc + _ac + _shoulder + _elbow + _hip + _knee + _ankle + _tarsus + _dip
      _larger: _whole_groups + _pip_2_to_5
      _small: _wrist + _mcp + _thumb + _mtp_2_to_5 + _toe
      _all: _whole_groups + _wrist + _mcp + _pip + _mtp + _toe
      ARTH3FL: >
        examined(at_least(3, _tmj > 0, _sc > 0, _ac > 0, _shoulder > 0, _elbow > 0, _wrist > 0, _mcp > 0, _pip > 0,
        _dip > 0, _hip > 0, _knee > 0, _ankle > 0, _tarsus > 0, _mtp > 0, _toe > 0))
      ARTHHFL: examined(_mcp + _pip + _dip > 0)
      ARTH1FL: examined(_all == 1 and _larger == 1)
      ARTH2FL: examined(2 <= _larger <= 10 or 1 <= _small <= 3)
      ARTH4FL: examined(4 <= _small <= 10)
      ARTH10FL: examined(_all > 10 and _small >= 1)
    sap: 5.4, 11.1

variables:
  CONSFL: Informed Consent Flag
  EOSDTF: End of Study Date Imputation Flag
  DISCDT: Date of Discontinuation
  LSTVISDT: Date of Last Assessment
  DCUTDT: Date of Data Cut
  COMPPPFL: Completed per Protocol Flag
  INITEDT: End Date of Initial Treatment
  INITDOSE: Initial Daily Dose (mg)
  INITDGR1: Initial Daily Dose Group
  INITFRQ: Initial Dosing Frequency
  INITDURM: Duration of Initial Treatment (Months)
  ENRTODOS: Enrollment to First Dose (Days)
  DIAGDT: Date of Diagnosis
  DIAGDTF: Date of Diagnosis Imputation Flag
  PRPSAFL: History of PsA Treatment Flag
  NPRTHER: Number of Prior PsA Therapies
  PRTHGR1: Prior PsA Therapies Group
  CURPSAFL: Current PsA Medication Flag
  BMIGR1: Pooled BMI Group 1
  BMIGR1N: Pooled BMI Group 1 (N)
  SYMPDUR: Duration of Current Episode (Weeks)
  SYMPGR1: Duration of Current Episode Group
  NODULES: Rheumatoid Nodules
  NODULFL: Rheumatoid Nodules Flag
  DECALCIF: Bony Decalcification of Hand or Wrist
  DECALFL: Bony Decalcification Flag
  SYMARTFL: Symmetric Arthritis Flag
  SMOKSTAT: Smoking Status
  PASDASBL: Baseline PASDAS
  DAPSABL: Baseline DAPSA
  LDABLFL: Low Disease Activity at Baseline Flag
  MDABLFL: Minimal Activity at Baseline Flag
  ESRBL: Baseline ESR (mm/h)
  CRPBL: Baseline CRP (mg/L)
  TJCBL: Baseline Tender Joint Count (68)
  SJCBL: Baseline Swollen Joint Count (66)
  ESRABNFL: Abnormal ESR Flag
  CRPABNFL: Abnormal CRP Flag
  EROSFL: Radiological Erosion Flag
  ARTH3FL: Arthritis of 3 or More Areas Flag
  ARTHHFL: Arthritis of Hand Joints Flag
  ARTH1FL: Only 1 Medium-Large Joint Flag
  ARTH2FL: 2-10 Medium-Large or 1-3 Small Flag
  ARTH4FL: 4-10 Small Joints Flag
  ARTH10FL: Over 10 Joints with a Small One Flag
