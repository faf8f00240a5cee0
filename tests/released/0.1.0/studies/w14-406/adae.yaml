# yaml-language-server: $schema=schema.json
use: library/adae

steps:
  - emergence: {onset: AESTDTC, resolved: AEENDTC, end: ADAEDT, lag: LAG}
    sap: 11.2.1
  - compute: {PREFL: "flag(missing(TRTEMFL) and min(latest(AESTDTC), latest(AEENDTC)) < ADASDT)"}
    sap: 11.2
  - period: {number: 1, where: TRTEMFL == "Y"}
  - use: library/steps/occurrences
