# yaml-language-server: $schema=schema.json
# The part of ADSL that the windows need. ADSL adds the subgroups, which need the windows.
dataset: SUBJECTS
internal: true
use: library/adsl
from: ENROLLED

steps:
  - aggregate: {from: DOSING, where: dosed, SAFFL: yn(count() > 0)}
    sap: 5.2
  - lookup: {from: DOSING, where: dosed and present(ASTDT), first: [ASTDT, EXSEQ], TRTSDT: ASTDT, TRTSDTF: ASTDTF}
  - lookup: {from: DOSING, where: dosed, last: [AENDT, EXSEQ], TRTEDT: AENDT, TRTEDTF: AENDTF}
    sap: "7"
  - compute:
      FASFL: yn(ENRLFL == "Y" and SAFFL == "Y")
      TRT01P: when(SAFFL == "Y", "Tofacitinib")
      TRT01A: TRT01P
      DISCDT: when(EOSSTT == "DISCONTINUED", coalesce(EOSDT, TRTEDT))
    sap: 5.1, 7
  - compute: {TR01SDT: TRTSDT, TR01EDT: TRTEDT} # the one period, which APERIOD refers to
