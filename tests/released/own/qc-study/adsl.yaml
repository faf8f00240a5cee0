use: ../study/adsl
drop: [AGERANK]
steps:
  - compute: {where: USUBJID == "S-2", TRTSDT: TRTSDT + 1}
  - compute: {HEIGHTBL: text(HEIGHTBL), DOSEN: DOSE}
variables:
  INVNAM: {label: Investigator, length: 30}
  DOSE: {format: "8.2"}
  HEIGHTBL: {label: Baseline Height (cm), type: text}
  DOSEN: Dose
