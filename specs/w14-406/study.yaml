format: 1
study: W14-406
title: CLEAR, adalimumab with methotrexate in psoriasis
use:
  - library/trial
  - library/open_dosing
  - library/parameters/positions
  - library/instruments/pasi
  - library/instruments/dlqi
  - library/grades/ctcae_4

periods: Treatment
core: [ITTFL, SAFFL, TRT01P, TRT01A, TRTSDT]

definitions:
  LAG: 70
  OTHER_POSITIONS: [STANDING]
  dosed: not holds(EXDOSE == 0 or EXOCCUR == "N")
  # 7.3: the last injection limits only starts from day 1 on
  concomitant_until: when(present(ADAEDT), max(ADAEDT, TRTSDT - 1))
  on_treatment: ADY > 1 and not holds(ADT > ADAEDT + LAG)  # 6.2
  cap: day(ADAEDT + LAG)

parameters:
  PGA: {label: Physician's Global Assessment of Psoriasis, range: [0, 5], worst: high}
  BSA: {label: Body Surface Area Affected (%), range: [0, 100], worst: high}
  SATINV: {label: Investigator's Satisfaction, range: [1, 5], worst: low}
  SATSUB: {label: Subject's Satisfaction, range: [1, 5], worst: low}
  PGARESP: {sap: 10.2.2, label: PGA Clear or Minimal, test: PGA <= 1}
  SATINVR: {sap: 10.2.1, label: Investigator Highly or Completely Satisfied, test: SATINV >= 4}
  SATSUBR: {sap: 10.2.1, label: Subject Highly or Completely Satisfied, test: SATSUB >= 4}
  SYSBP: {worst: high}
  DIABP: {worst: high}
  PULSE: {worst: high}
  RESP: {worst: high}
  TEMP: {worst: high}
  WEIGHT: {worst: high}
  HEIGHT: {worst: high}
  SYSBPST: {worst: high}
  DIABPST: {worst: high}
  PULSEST: {worst: high}
  ADADOSE: Adalimumab Injection Received
  MTXDOSE: Methotrexate Dose Received

windows:
  crp:
    sap: 6.4, Table 3
    parameters: CRP
    pick: &closest [closest, later, worst, later_time, {last: _sequence}]
    visits:
      - {visit: Baseline, target: 1, to: 1}
      - {visit: Week 24, target: 169, from: 2, to: "min(337, cap)"}
  visits: &visits
    sap: 6.4, Table 4
    exclude: CRP
    pick: *closest
    visits:
      - {visit: Baseline, target: 1, to: 1}
      - {visit: Week 8, target: 57, from: 2, to: 85}
      - {visit: Week 16, target: 113, from: 86, to: 141}
      - {visit: Week 24, target: 169, from: 142, to: "min(197, cap)"}
  laboratory:  # the worst is the higher, whatever the library says of a test
    <<: *visits
    pick: [closest, later, highest, later_time, {last: _sequence}]
  adalimumab:
    sap: 6.4, Table 5
    parameters: ADADOSE
    anchor: ADASDT
    pick: [closest, later, {last: EXSEQ}]
    visits:
      - {visit: Baseline, target: 1, to: 1}
      - {visit: Week 2, target: 15, from: 2, to: 22}
      - {visit: Week K, repeat: {from: 4, to: 22, by: 2}, target: K * 7 + 1, from: K * 7 - 5, to: K * 7 + 8}
  methotrexate:
    sap: 6.4, Table 6
    parameters: MTXDOSE
    anchor: MTXSDT
    pick: [closest, later, {last: EXSEQ}]
    visits:
      - {visit: Baseline, target: 1, to: 1}
      - {visit: Week 1, target: 8, from: 2, to: 11}
      - {visit: Week K, repeat: {from: 2, to: 23}, target: K * 7 + 1, from: K * 7 - 2, to: K * 7 + 4}
