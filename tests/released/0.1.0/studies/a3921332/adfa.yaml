# yaml-language-server: $schema=schema.json
# Comorbidities, extra-articular disease, nail psoriasis and smoking: one parameter per test of FA.
dataset: ADFA
label: Disease Findings Analysis Dataset
use: library/bds
from: ANSWERS
keys: [USUBJID, PARAMCD, AVISITN, ADT, SRCSEQ]
copy: [VISIT, VISITNUM]
drop: [BASE, CHG, FADTC]

steps:
  - baseline: {percent: false, BASEC: AVALC}
    sap: 8.2.5-8.2.7
