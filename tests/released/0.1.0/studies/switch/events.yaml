# yaml-language-server: $schema=schema.json
# Adverse events up to their emergence, which ADSL and ADAE both read.
use: library/adae
dataset: EVENTS
internal: true
subjects: SUBJECTS

steps:
  - aggregate: {from: EX, where: study_dose, _first_dose: min(EXSTDTC)}  # as recorded: timed, or partial
  - emergence: {onset: AESTDTC, resolved: AEENDTC, start: _first_dose}
    sap: 5.2.4.11
