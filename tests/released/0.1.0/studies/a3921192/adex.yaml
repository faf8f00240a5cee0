# yaml-language-server: $schema=schema.json
use: library/adex
steps:
  - period: {number: "when(EPOCH == OPEN_LABEL, 1, EPOCH == BLINDED, 2)"}
