# yaml-language-server: $schema=schema.json
use: library/admh
copy: [MHENRTPT, MHCONTRT]

steps:
  - date:
      of: MHSTDTC
      into: AST
      impute: month
      to: middle
      not_after: when(MHCAT == "PRIMARY DIAGNOSIS", RFICDT)
    sap: "7"
  - flag:
      where: MHENRTPT == "ONGOING"
      first: [ASTDT, MHSEQ]
      AOCC01FL: [USUBJID, MHCONTRT]
      AOCC02FL: [USUBJID, MHCONTRT, MHBODSYS]
      AOCC03FL: [USUBJID, MHCONTRT, MHBODSYS, _condition]
    sap: 8.2.4

variables:
  AOCC01FL: 1st Ongoing by Control Status Flag
  AOCC02FL: 1st Ongoing by Control within SOC Flag
  AOCC03FL: 1st Ongoing by Control within PT Flag
