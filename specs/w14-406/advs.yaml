dataset: ADVS
label: Vital Signs Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM]
drop: AVALC
optional: [VS.VISIT, VS.VISITNUM]

steps:
  - findings: {from: VS, test: vital_sign_test, time: true, unknown_unit: missing}
  - window: visits
    sap: 6.4
  - compute: {ONTRTFL: flag(on_treatment)}
    sap: 6.2
  - period: {number: 1, where: ONTRTFL == "Y"}
  - baseline: {percent: false}
  - use: library/steps/vital_sign_criteria
  - aggregate: {by: [USUBJID, PARAMCD], COURSEFL: flag(any(CRIT1FL == "Y" or CRIT2FL == "Y"))}
    sap: 11.4.2
  - use: library/steps/extremes
  - sequence: {order: [PARAMCD, AVISITN, ADT, SRCSEQ]}
