# yaml-language-server: $schema=schema.json
use: library/adcm
steps:
  - compute:
      ONTR01FL: flag(present(TR01SDT) and not holds(AENDT < TR01SDT or ASTDT > TR01EDT))
      ONTR02FL: flag(present(TR02SDT) and not holds(AENDT < TR02SDT or ASTDT > TR02EDT))
    sap: 6.6.4
