dataset: ADLB
label: Laboratory Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, ADT]
steps:
  - findings: LB
  - baseline: {last: ADY <= 1}
  - compute: {PCHG: "round(PCHG, 2)"}
waive:
  - {rule: AD0225, variables: [PCHG], reason: The plan rounds to two decimals.}
