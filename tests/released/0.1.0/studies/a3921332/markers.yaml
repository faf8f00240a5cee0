# yaml-language-server: $schema=schema.json
# ESR and CRP beyond quantification, for ADSL: "<5" is no value, but it shows that CRP is not above 10.
dataset: MARKERS
internal: true
subjects: SUBJECTS

steps:
  - findings: {from: LB, impute: month, to: middle, parameters: [ESR, CRP], time: true, limits: true}
  - window: visits
    sap: 11.2
