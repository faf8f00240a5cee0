# yaml-language-server: $schema=schema.json
dataset: ADAE
label: Adverse Events Analysis Dataset
use: library/occds
from: AE
keys: [USUBJID, AESEQ]
copy: [SITEID, SAFFL, AETERM, AELLT, AELLTCD, AEDECOD, AEPTCD, AEHLT, AEHLTCD, AEHLGT, AEHLGTCD, AEBODSYS, AESOC,
       AESOCCD, AESEV, AESER, AESCAN, AESCONG, AESDISAB, AESDTH, AESHOSP, AESLIFE, AESOD, AEREL, AEACN, AEOUT]

definitions:
  dermatologic: >
    contains(AEDECOD, "APPLICATION", "DERMATITIS", "ERYTHEMA", "BLISTER")
    or AEBODSYS == "SKIN AND SUBCUTANEOUS TISSUE DISORDERS"
    and AEDECOD not in ["COLD SWEAT", "HYPERHIDROSIS", "ALOPECIA"]

steps:
  - date: {of: AESTDTC, into: AST, impute: day}
  - date: {of: AEENDTC, into: AEN}
  - compute:
      TRTA: TRT01A
      TRTAN: TRT01AN
      ADURN: when(missing(ASTDTF), AENDT - ASTDT + 1)
      ADURU: when(present(ADURN), "DAY")
      CQ01NAM: when(dermatologic, "DERMATOLOGIC EVENTS")
  - emergence: {undated: false}
  - flag:
      where: TRTEMFL == "Y"
      first: [ASTDT, AESEQ]
      AOCCFL: [USUBJID]
      AOCCSFL: [USUBJID, AEBODSYS]
      AOCCPFL: [USUBJID, AEBODSYS, AEDECOD]
  - flag:
      where: TRTEMFL == "Y" and AESER == "Y"
      first: [ASTDT, AESEQ]
      AOCC02FL: [USUBJID]
      AOCC03FL: [USUBJID, AEBODSYS]
      AOCC04FL: [USUBJID, AEBODSYS, AEDECOD]
  - flag: {where: TRTEMFL == "Y" and present(CQ01NAM), first: [ASTDT, AESEQ], AOCC01FL: [USUBJID]}

variables:
  AOCC01FL: 1st Occurrence 01 Flag for CQ01
  AOCC02FL: 1st Occurrence 02 Flag for Serious
  AOCC03FL: 1st Occurrence 03 Flag for Serious SOC
  AOCC04FL: 1st Occurrence 04 Flag for Serious PT
