# yaml-language-server: $schema=schema.json
# One record per dosing interval, placed at the visit whose window holds its start. Totals are in ADSL.
dataset: ADEX
label: Exposure Analysis Dataset
use: library/occds
from: DOSING
keys: [USUBJID, EXSEQ]
copy: [EXTRT, EXDOSE, EXDOSU, EXDOSFRQ, EXACN, EXADJ, EXSTDTC, EXENDTC]
drop: [ADT, ADY, AWRANGE, AWTARGET, AWTDIFF, AWLO, AWHI, AWU]

steps:
  - compute: {ASTDY: day(ASTDT), AENDY: day(AENDT), ADT: ASTDT, ADY: ASTDY}
  - window: {table: visits, flag: ~}
    sap: 8.2.1.1
