# yaml-language-server: $schema=schema.json
# Section 8.0's listing, and the source of ADTTE.
dataset: ADFLARE
label: DAS28 by Date and Flare Criteria
use: library/bds
from: DAILY
keys: [USUBJID, PARAMCD, ADT]
keep: [STUDYID, USUBJID, ASEQ, SAFDBFL, TRT02P, FLAREFL, FLSRESFL, FLSREMFL, TR02SDT, TR03SDT, ADT, ADY, APERIOD,
       APERIODC, APERDY, PARAM, PARAMCD, AVAL, DASEBL, DASECHG, MEETSFL, ANL01FL]
variables:
  DASECHG: Change from Double-Blind Baseline
  MEETSFL: Meets the Flare Criteria Flag

steps:
  # ANL01FL marks the dates that are searched for a flare.
  - compute: {where: FLSREMFL == "Y" and ADT > FLAREDT, ANL01FL: None}
    sap: 6.5
  - period: {date: ADT, first_day: previous}
  - sequence: {order: ADT}
