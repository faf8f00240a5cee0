# yaml-language-server: $schema=schema.json
use: library/adcm
definitions:
  stopped_before: AENDT < TRTSDT or AENDT == TRTSDT and latest(CMSTDTC) < TRTSDT  # 7.3: it must go on after day 1
variables:
  PRSTOPFL: Psoriasis Therapy Stopped Before Study
steps:
  - compute: {PRSTOPFL: flag(CMINDC == "PSORIASIS" and AENDT < SCRNDT)}
    sap: 7.3
