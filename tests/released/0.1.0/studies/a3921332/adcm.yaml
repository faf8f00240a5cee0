# yaml-language-server: $schema=schema.json
dataset: ADCM
label: Medications Analysis Dataset
use: library/occds
from: MEDICATION
keys: [USUBJID, CMSEQ]
copy: [CMTRT, CMDECOD, CMCLAS, CMCAT, CMINDC, CMSTDTC, CMENDTC, CMENRTPT]

steps:
  - flag:
      where: PREFL == "Y"
      first: [ASTDT, CMSEQ]
      AOCC01FL: [USUBJID, ACAT1, CMCLAS]
      AOCC02FL: [USUBJID, ACAT1, CMCLAS, _drug]
    sap: 8.2.8
  - flag:
      where: CURFL == "Y"
      first: [ASTDT, CMSEQ]
      AOCC03FL: [USUBJID, ACAT1, CMCLAS]
      AOCC04FL: [USUBJID, ACAT1, CMCLAS, _drug]
    sap: 8.2.8

variables:
  CURFL: Current Medication Flag
  CMTIMING: Timing Relative to Enrollment
  AOCC01FL: 1st Prior Occurrence of Class
  AOCC02FL: 1st Prior Occurrence of Medication
  AOCC03FL: 1st Current Occurrence of Class
  AOCC04FL: 1st Current Occurrence of Medication
