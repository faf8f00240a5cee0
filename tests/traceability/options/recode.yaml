dataset: {from: DM, keys: [USUBJID]}
step: {of: SEX, into: AVALC, values: {F: Female, f: Girl}, unlisted: keep}
sets: [AVALC]
edits:
  - of: lower(SEX)
  - into: ACAT1
  - values.F: Woman
  - unlisted: missing
  - where: AGE > 65
