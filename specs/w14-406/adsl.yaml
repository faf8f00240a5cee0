use: library/adsl
from: SUBJECTS
copy: [ETHNIC, COUNTRY, ACTARM, DTHFL]
drop: [RFSTAT, CCPSTAT, TBTEST]

definitions:
  # The scheduled doses, up to `most`, that fall within the subject's participation.
  planned(first, every, most): when(present(first), max(1, min(most, floor((DUEDT - first) / every) + 1)))
  answer(test): max(when(SCTESTCD == test, SCSTRESC))

steps:
  - aggregate: {from: VS, _last_vitals: max(date(VSDTC))}
  - compute:
      _left: max(coalesce(_last_vitals, EOSDT), TRTEDT)  # dosing can go on after the last vital signs
      DUEDT: when(EOSSTT == "DISCONTINUED", _left, EOSSTT == "ONGOING", _last_recorded)
      ADADURD: ADAEDT - ADASDT + 14
      MTXDURD: MTXEDT - MTXSDT + 7
      ADADURY: ADADURD / 365.25
      ADACMP: round(100 * NADADOS / planned(ADASDT, 14, 12), 1)
      MTXCMP: round(100 * NMTXDOS / planned(MTXSDT, 7, 24), 1)
    sap: 9.0, 11.2.1.8
  - use: library/steps/characteristics
  - aggregate: {from: SV, where: VISIT == "SCREENING", _screened: min(date(SVSTDTC))}
  - compute: {SCRNDT: "coalesce(_screened, RFICDT)"}
  - aggregate:
      from: MH
      where: not holds(MHOCCUR == "N")
      PSAFL: yn(any(MHTERM == "PSORIATIC ARTHRITIS"))
      PSADURY: years(min(when(MHTERM == "PSORIATIC ARTHRITIS", earliest(MHSTDTC))), SCRNDT)
      DISDURY: years(_onset, SCRNDT)
    sap: 7.1
  - aggregate:
      from: SC
      FAMHISFL: answer("FAMHIST")
      SUBOPT: answer("SUBOPT")
      PRADA: answer("PRADA")
      POSTTRT: answer("POSTTRT")
    sap: 5.1, 7.1, 8.0, 10.4
  - categorize: {into: AGEGR1, number: AGEGR1N, cases: {"<40": AGE < 40, 40-64: AGE < 65, ">=65": AGE >= 65}}
    sap: 7.1
  - categorize: {into: BMIGR1, number: BMIGR1N, cases: {"<25": BMIBL < 25, "25-<30": BMIBL < 30, ">=30": BMIBL >= 30}}
    sap: 7.1
  - aggregate:
      from: EFFICACY
      where: ABLFL == "Y"
      PASIBL: result_of("PASI")
      PGABL: result_of("PGA")
      DLQIBL: result_of("DLQI")
      BSABL: result_of("BSA")
      SATINVBL: result_of("SATINV")
      SATSUBBL: result_of("SATSUB")
      CRPBL: result_of("CRP")
    sap: 7.1

variables:
  ADASDT: Date of First Adalimumab Dose
  ADAEDT: Date of Last Adalimumab Dose
  NADADOS: Adalimumab Injections Received
  ADADURD: Adalimumab Exposure (Days)
  ADADURY: Adalimumab Exposure (Years)
  ADACMP: Adalimumab Compliance (%)
  MTXSDT: Date of First Methotrexate Dose
  MTXEDT: Date of Last Methotrexate Dose
  NMTXDOS: Methotrexate Doses Received
  MTXDURD: Methotrexate Exposure (Days)
  MTXCMP: Methotrexate Compliance (%)
  DUEDT: Last Date Doses Were Due, if Early
  SCRNDT: Date of Screening
  PSAFL: Psoriatic Arthritis Flag
  PSADURY: Duration of Psoriatic Arthritis (Years)
  FAMHISFL: Family History of Psoriasis Flag
  SUBOPT: Type of Sub-Optimal Responder
  PRADA: Earlier Adalimumab Regimen
  POSTTRT: Treatment after the Study
  BMIGR1: Pooled BMI Group 1
  BMIGR1N: Pooled BMI Group 1 (N)
  PASIBL: Baseline PASI
  PGABL: Baseline PGA
  DLQIBL: Baseline DLQI
  BSABL: Baseline Body Surface Area (%)
  SATINVBL: Baseline Investigator's Satisfaction
  SATSUBBL: Baseline Subject's Satisfaction
  CRPBL: Baseline hs-CRP (mg/L)
