format: 1
study: A3921192
title: Methotrexate withdrawal under tofacitinib in rheumatoid arthritis
use:
  - library/trial
  - library/parameters/arthritis
  - library/parameters/positions
  - library/instruments/sf36
  - library/instruments/wpai
  - library/instruments/eq5d
  - library/instruments/facit_fatigue
  - library/grades/ctcae_4

periods: [Open-label run-in, Double-blind withdrawal]
core: [FASOLFL, FASDBFL, SAFOLFL, SAFDBFL, PPROTFL, TRT02P, TRT02A, TRTSDT]

definitions:
  OPEN_LABEL: text("OPEN LABEL TREATMENT")
  BLINDED: text("BLINDED TREATMENT")
  OTHER_POSITIONS: [STANDING]
  LAG: 28  # 3.6.1
  dosed: not holds(EXOCCUR == "N") and (not holds(EXDOSE == 0) or contains(EXTRT, "PLACEBO"))
  last_dose: when(all(present(EXENDTC)) and max(date(EXENDTC)) == max(latest(EXENDTC)), max(date(EXENDTC)))
  unknown_severity: None  # 5.3: safety values are not imputed
  unknown_relationship: None
  concomitant_until: TRTEDT
  counted: ANL01FL == "Y"  # 6.7.1
  randomization_day: day(RANDDT)
  last_before_blinded: max(randomization_day, day(TR02SDT))
  after_run_in_windows: present(RANDDT) and (ADY >= 127 or ADT > RANDDT)
  on_drug: not holds(ADT > TRTEDT + 7)  # Appendix 1.2
  on_treatment: APERIOD >= when(BASETYPE == "DAY 1", 1, 2) and not holds(ADT > TRTEDT + LAG)

instruments:
  joints:
    definitions:
      joint_count(found, assessed, of): prorated(found, assessed, of, 20)  # 5.3.1

parameters:
  RAPID3:
    sap: Appendix 1.1
    label: RAPID3 Score (0-10)
    value: when(COUNTRY in ["USA", "CAN"], (HAQDI * 3.33 + PAIN / 10 + PTGA / 10) / 3)

windows:
  day_1: &day_1
    sap: Appendix 1.2
    basetype: DAY 1
    pick: &closest [closest, later, later_time, {last: _sequence}]
    visits:
      - &baseline {visit: Baseline, target: 1, from: -90, to: 1}
      - {visit: Week 12, target: 84, from: 2, to: "min(126, randomization_day)"}
      - &week_24 {visit: Week 24, target: 168, from: 127, to: "day(coalesce(RANDDT, EOP01DT))"}
      - &week_36
        visit: Week 36
        target: randomization_day + 84
        from: when(present(RANDDT), last_before_blinded + 1)
        to: randomization_day + 126
      - &week_48
        visit: Week 48
        target: randomization_day + 168
        from: when(present(RANDDT), max(randomization_day + 127, last_before_blinded + 1))
  randomization: &randomization
    sap: Appendix 1.2
    basetype: RANDOMIZATION
    where: after_run_in_windows
    pick: *closest
    visits:
      - visit: Randomization
        number: 25
        baseline: true
        target: randomization_day
        from: 127
        to: last_before_blinded
        pick: [later, later_time, {last: _sequence}]
      - *week_36
      - *week_48
  efficacy_day_1: {<<: *day_1, where: on_drug}
  efficacy_randomization: {<<: *randomization, where: on_drug and after_run_in_windows, exclude: [WPAIEMP, WPAIMISS]}
  laboratory_day_1:
    <<: *day_1
    visits:
      - *baseline
      - {visit: Week 6, target: 42, from: 2, to: "min(63, randomization_day)"}
      - {visit: Week 12, target: 84, from: 64, to: "min(126, randomization_day)"}
      - *week_24
      - *week_36
      - *week_48
  ecg:
    sap: 6.7.5
    pick: [later, later_time, {last: SRCSEQ}]
    visits:
      - {visit: Screening, number: 0, baseline: true, to: 1}
      - {visit: Week 48 or End of Study, from: "coalesce(last_before_blinded, 1) + 1"}
