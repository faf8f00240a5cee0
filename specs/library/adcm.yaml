# Medications. The study defines concomitant_until, the last day on which a concomitant one may start.
# A partial or missing date counts wherever it could.
dataset: ADCM
label: Medications Analysis Dataset
use: library/occds
from: CM
optional: CM.CMOCCUR
keys: [USUBJID, CMSEQ]
copy: [CMTRT, CMDECOD, CMCAT, CMSCAT, CMINDC, CMDOSE, CMDOSU, CMROUTE, CMRSDISC, CMSTDTC, CMENDTC]
definitions:
  stopped_before: AENDT < TRTSDT
variables:
  AOCC01FL: 1st Prior Occurrence of Medication
  AOCC02FL: 1st Concomitant Occurrence of Medication

steps:
  - filter: not holds(CMOCCUR == "N")
  - date: {of: CMSTDTC, into: AST, impute: month}
  - date: {of: CMENDTC, into: AEN, impute: month, to: last}
  - compute:
      PREFL: flag(present(TRTSDT) and taken_before(TRTSDT))
      ONTRTFL: flag(present(TRTSDT) and not holds(stopped_before or ASTDT > concomitant_until))
  - flag: {where: PREFL == "Y", first: [ASTDT, CMSEQ], AOCC01FL: [USUBJID, CMDECOD]}
  - flag: {where: ONTRTFL == "Y", first: [ASTDT, CMSEQ], AOCC02FL: [USUBJID, CMDECOD]}
