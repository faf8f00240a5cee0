# yaml-language-server: $schema=schema.json
use: library/adeg
steps:
  - window: ecg
    sap: 6.7.5
  - compute: {where: AVISITN == 48, CLSCHGFL: yn(EGCLSIG == "Y" and not holds(_significant_before == "Y"))}
    sap: 6.7.5

variables:
  CLSCHGFL: Clinically Significant Change Flag
