# yaml-language-server: $schema=schema.json
use: library/items
copy: [MKLOC, MKLAT]
optional: MK.MKSTRESN
steps:
  - findings: QS
  - findings: MK
