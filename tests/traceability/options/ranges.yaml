dataset: {from: DM, keys: [USUBJID]}
step: {of: AGE, low: 18, high: 65}
sets: [ANRIND]
edits:
  - into: BNRIND
  - of: AGE - 10
  - low: 50
  - high: 70
  - labels: [L, N, H]
