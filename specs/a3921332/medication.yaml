# Medications with their timing, which ADSL and ADCM both read.
dataset: MEDICATION
internal: true
subjects: SUBJECTS
from: CM

steps:
  - filter: not holds(CMOCCUR == "N")
  - date: {of: CMSTDTC, into: AST, impute: month, to: middle}
    sap: "7"
  - date: {of: CMENDTC, into: AEN, impute: month, to: middle}
    sap: "7"
  - compute:
      PREFL: flag(min(ASTDT, AENDT) < RFICDT)
      CURFL: flag(max(ASTDT, AENDT) >= RFICDT or CMENRTPT == "ONGOING")
      CMTIMING: >
        when(present(PREFL, CURFL), "PRIOR AND CURRENT", present(PREFL), "PRIOR", present(CURFL), "CURRENT", "MISSING")
    sap: 11.1
  - categorize:
      into: ACAT1
      cases:
        PSA TREATMENT: CMINDC == "PSORIATIC ARTHRITIS"
        HORMONAL: CMCAT in ["HORMONAL CONTRACEPTIVE", "HORMONE REPLACEMENT"]
        FOR ADVERSE EVENT: CMINDC == "ADVERSE EVENT"
    sap: 8.2.8
  - compute: {_drug: "coalesce(CMDECOD, CMTRT)"}
