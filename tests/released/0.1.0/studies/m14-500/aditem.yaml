# yaml-language-server: $schema=schema.json
use: library/items
copy: [MKLOC, MKLAT, MKEVALID]
steps:
  - findings: QS
  - findings: MK
