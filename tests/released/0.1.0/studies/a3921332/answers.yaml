# yaml-language-server: $schema=schema.json
# The answers of FA by visit, which ADSL and ADFA both read.
dataset: ANSWERS
internal: true
subjects: SUBJECTS

steps:
  - findings: {from: FA, impute: month, to: middle, time: true}
  - window: visits
    sap: 11.2
