use: library/adex
steps:
  - period: {number: "when(EPOCH == LEAD_IN, 1, EPOCH == BLINDED, 2, EPOCH == RESCUE, 3)"}
expect:
  - rule: DOSEHOUR
    that: not holds(contains(EXSTDTC, "T") and missing(datetime(EXSTDTC)) and ASTDT in [TR01SDT, TR02SDT, TR03SDT])
    severity: warning
    message: A period's first dose has an hour but no minutes, so that day's results all count as before it.
