# yaml-language-server: $schema=schema.json
use: library/adex
steps:
  - period: {number: "when(EPOCH == LEAD_IN, 1, EPOCH == BLINDED, 2, EPOCH == RESCUE, 3)"}
