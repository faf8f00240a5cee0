# yaml-language-server: $schema=schema.json
use: library/items
steps:
  - findings: QS
  - findings: RS
