# The observed endpoints, which ADSL and ADEFF both read.
dataset: EFFICACY
internal: true
subjects: SUBJECTS

steps:
  - findings: {from: QS, parameters: [PGA, BSA, SATINV, SATSUB], time: true}
  - findings: {from: LB, parameters: CRP, time: true, limits: true}
  - score: {instrument: [pasi, dlqi], time: true}
  - window: [visits, crp]
    sap: 6.4
  - baseline
