# yaml-language-server: $schema=schema.json
dataset: ADAE
label: Adverse Events Analysis Dataset
use: library/occds
from: AE
keys: [USUBJID, AESEQ]
copy: [AE.*, ADSL.*]
drop: [BRTHDTC, ARMNRS, ACTARMUD]

steps:
  - date: {of: AESTDTC, into: AST, impute: month, time: first, not_before: TRTSDT}
  - date: {of: AEENDTC, into: AEN, impute: month, to: last, time: last, not_after: [DTHDT, EOSDT]}
  - compute:
      ADURN: AENDT - ASTDT + 1
      ADURU: when(present(ADURN), "days")
      ASEV: AESEV
      AREL: AEREL
  - recode: {of: ASEV, into: ASEVN, values: {MILD: 1, MODERATE: 2, SEVERE: 3}}
  - aggregate:  # doses are daily
      from: EX
      where: dose and present(EXENDTC) and date(EXSTDTC) <= this.ASTDT
      LDOSEDTM: when(count() > 0, datetime(min(max(date(EXENDTC)), ASTDT)))
  - lookup:
      from: EX
      where: dose and date(EXSTDTC) <= this.ASTDT and not holds(date(EXENDTC) < this.ASTDT)
      last: [EXSTDTC, EXSEQ]
      DOSEON: EXDOSE
      DOSEU: EXDOSU
  - emergence: {onset: ASTDTM, resolved: AENDTM, start: TRTSDTM, lag: 30}
  - flag: {where: TRTEMFL == "Y", first: [desc(ASEVN), ASTDTM, AESEQ], AOCCIFL: [USUBJID]}

variables:
  LDOSEDTM: End Date/Time of Last Dose
