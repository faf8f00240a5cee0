format: 1
study: A3921332
title: Tofacitinib in psoriatic arthritis, a non-interventional study
use:
  - library/trial
  - library/parameters/psoriatic_arthritis
  - library/instruments/joint_groups
  - library/instruments/haq_categories
  - library/instruments/pasi_regions
  - library/instruments/psaid

periods: Treatment
core: [ENRLFL, FASFL, SAFFL, TRT01P, TRT01A, TRTLINE, TRTSDT]

optional:
  [FA, RS, DM.RFICDTC, DM.DTHDTC, EX.EXDOSFRQ, EX.EXACN, EX.EXADJ, LB.LBCLSIG, MK.MKSTRESN, CM.CMCLAS, CM.CMENRTPT,
   MH.MHENRTPT, MH.MHCONTRT, FA.FASTRESN, FA.VISIT, FA.VISITNUM, VS.VISIT, VS.VISITNUM, LB.LBSTNRLO, LB.LBSTNRHI]

definitions:
  DATA_CUT: None  # such as date("2024-10-31"); without it, the study's latest assessment
  unknown_severity: None
  unknown_relationship: None
  dosed: not holds(EXDOSE == 0 or EXOCCUR == "N")
  # Section 7. `midpoint` is what a partial date gives before any correction.
  july(dtc): when(contains(dtc, "---"), date(replace(dtc, "---", "-07-")))
  midpoint(dtc): >
    coalesce(date(dtc), july(dtc),
    when(month(earliest(dtc)) == month(latest(dtc)), earliest(dtc) + 14, latest(dtc) - 183))
  day_before(limit, dtc): when(midpoint(dtc) > limit, max(limit - 1, earliest(dtc)))
  day_after(limit, dtc): when(midpoint(dtc) < limit, min(limit + 1, latest(dtc)))
  left_by_month_6: day(DISCDT) <= 274

instruments:
  joints:
    scores:  # 11.1 gives these another size than the rest of their group
      _TJTHUMB: sum(when(MKLOC == "INTERPHALANGEAL THUMB JOINT", TNDRIND))
      _SJTHUMB: sum(when(MKLOC == "INTERPHALANGEAL THUMB JOINT", SWLLIND))
      _TJMTP1: sum(when(MKLOC == "METATARSOPHALANGEAL JOINT 1", TNDRIND))
      _SJMTP1: sum(when(MKLOC == "METATARSOPHALANGEAL JOINT 1", SWLLIND))

parameters:
  DACTNT: {label: Digits without Tenderness, range: [0, 20]}
  BSAHAND: {label: Hand Areas Affected, range: [0, 100]}
  HAQPAIN: {label: HAQ Pain (mm), range: [0, 100]}
  SF36HT: {label: SF-36 Health Transition, test_code: SF36302, range: [1, 5]}
  SHARPERO: Modified Sharp Erosion Score
  SHARPJSN: Modified Sharp Joint Space Narrowing Score
  SHARPTOT: Modified Sharp Total Score
  WSTCIR: {label: Waist Circumference (cm), unit: cm, convert: {in: value * 2.54}}

windows:
  visits:
    sap: 11.2
    pick: [closest, nominal, later, later_time, {last: _sequence}]
    visits:
      - {visit: Baseline, target: 1, to: 8}
      - {visit: Month 3, target: 91, from: 9, to: 137}
      - {visit: Month 6, target: 183, from: 138, to: 274}
      - {visit: Month 12, target: 365, from: 275}

variables:
  TRTLINE: Treatment Line at Enrollment
  DOSEDAY: Daily Dose (mg)
  DOSEFRQ: Dosing Frequency
  EXACN: Action Taken with Treatment
  INITFL: Initial Treatment Flag
  MHCONTRT: Condition Under Control
