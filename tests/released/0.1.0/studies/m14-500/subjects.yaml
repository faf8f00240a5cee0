# yaml-language-server: $schema=schema.json
# Subjects with their flare, which decides the records that are analysed.
dataset: SUBJECTS
internal: true
use: library/adsl
from: DOSING

steps:
  - lookup: {from: DAILY, where: ANL01FL == "Y" and MEETSFL == "Y", first: ADT, FLAREDT: ADT, FLAREDAS: AVAL}
    sap: 10.2.8
  - compute:
      where: SAFDBFL == "Y"
      FLAREFL: yn(present(FLAREDT))
      FLSRESFL: yn(missing(FLAREDT) and present(TR03SDT))
      FLSREMFL: >
        yn(present(FLAREDT) and (TR02EDT > FLAREDT or missing(TR03SDT) and not holds(_left_blinded <= FLAREDT)))
    sap: 6.5
  - lookup:
      from: OBSERVED
      where: PARAMCD in ["TJC28", "SJC28", "PTGA", "PHGA", "ESR"] and present(AVAL) and 93 <= day(ADT, TR03SDT) <= 133
      first: ["abs(day(ADT, TR03SDT) - 113)", desc(ADT), PARAMCD, _sequence]
      _flare_week_16: ADT
    sap: 6.4, Table 16
