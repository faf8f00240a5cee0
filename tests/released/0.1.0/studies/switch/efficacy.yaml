# yaml-language-server: $schema=schema.json
# The continuous endpoints, which ADSL and ADEFF both read.
dataset: EFFICACY
internal: true
subjects: SUBJECTS

steps:
  - findings: {from: QSSCALES, parameters: [PTGA, PHGA, PAIN, GHVAS], time: true, SRCDOM: text("QS")}
  - findings: {from: LB, parameters: [ESR, CRP], time: true, limits: true}
    sap: 5.1.1
  - findings: {from: MK, test: bone_density_test, parameters: [SPINET, SPINEZ, FEMURT, FEMURZ], time: true}
    sap: 5.2.4.12
  - score: {instrument: joints, parameters: [TJC28, SJC28], time: true}
    sap: 2.3
  - score: {instrument: [raqol, haq, hads], time: true}
    sap: Appendices C to E
  - window: visits
    sap: 2.2
  - parameter: [DAS28ESR, SDAI, CDAI]
    sap: 2.3, 2.4.7, 2.4.8
  - use: change
