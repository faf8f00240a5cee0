study:
  definitions: {ELDERLY: 65}
dataset: {from: DM, keys: [USUBJID]}
step: {where: AGE < ELDERLY}
sets: []
edits:
  - {where: AGE >= ELDERLY, only_records: true}
  - {study.definitions.ELDERLY: 75, only_records: true}
