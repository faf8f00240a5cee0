# yaml-language-server: $schema=schema.json
# For ADEFF and ADMI: change from baseline, and the states of disease activity.
steps:
  - baseline: {percent: false}
    sap: 5.1.3
  - compute: {PCHG: percent_change}
    sap: 5.1.4, 5.1.5
  - compute: {where: PARAMCD == "DAS28ESR", IMPROVE: 0 - CHG}
    sap: Deviation log
  - compute:
      AVALCAT1: >
        when(PARAMCD == "DAS28ESR", state(2.6, 3.2, 5.1), PARAMCD == "SDAI", state(3.3, 11, 26),
        PARAMCD == "CDAI", state(2.8, 10, 22))
    sap: Boxes 2, 4 and 5
