# yaml-language-server: $schema=schema.json
use: library/adaesi

definitions:
  NAMED_CANCERS: [LYMPHOMA, HSTCL, LEUKEMIA, NMSC, MELANOMA]
  TUBERCULOSIS: [ACTIVE TUBERCULOSIS, LATENT TUBERCULOSIS]

steps:
  - aggregate:
      by: [USUBJID, AESEQ]
      _named_cancer: any(ACAT1 in NAMED_CANCERS)
      _cutaneous: any(ACAT1 == "CUTANEOUS VASCULITIS")
      _tuberculosis: when(not any(ACAT1 == "TUBERCULOSIS"), min(when(ACAT1 in TUBERCULOSIS, ACAT1)))
  - records: {where: ACAT1 == _tuberculosis, ACAT1: text("TUBERCULOSIS")}
    sap: 11.2.1.8
  - records: {where: ACAT1 == "MALIGNANCY" and not _named_cancer, ACAT1: text("OTHER MALIGNANCY")}
    sap: 11.2.1.8
  - records: {where: ACAT1 == "VASCULITIS" and not _cutaneous, ACAT1: text("NON-CUTANEOUS VASCULITIS")}
    sap: 11.2.1.8
  - use: library/steps/categories_counted
