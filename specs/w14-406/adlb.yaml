dataset: ADLB
label: Laboratory Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM]

steps:
  - findings: {from: LB, test: laboratory_test, time: true, limits: true, unknown_unit: missing, PARCAT1: LBCAT}
  - window: [laboratory, crp]
    sap: 6.4
  - compute: {ONTRTFL: flag(on_treatment)}
    sap: 6.2
  - period: {number: 1, where: ONTRTFL == "Y"}
  - use: library/steps/laboratory
  - compute:
      BLONRFL: flag(BNRIND in ["LOW", "NORMAL"])
      BHINRFL: flag(BNRIND in ["HIGH", "NORMAL"])
    sap: 11.3.2.2
  - grade: ctcae_4
    sap: 11.3.2.3
  - use: library/steps/liver_criteria
  - use: library/steps/extremes
  - sequence: {order: [PARAMCD, AVISITN, ADT, SRCSEQ]}

variables:
  BLONRFL: Low or Normal at Baseline Flag
  BHINRFL: High or Normal at Baseline Flag
