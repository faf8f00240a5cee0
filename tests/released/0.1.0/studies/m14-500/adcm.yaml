# yaml-language-server: $schema=schema.json
use: library/adcm
# ACAT1 is the class of the medication, and ANL01FL marks those taken at dbBaseline.

steps:
  - categorize:
      into: ACAT1
      cases:
        DMARD: holds(other_dmard)
        NSAID: holds(CMCAT == "NSAID")
        Systemic corticosteroid: holds(systemic_steroid)
        Adalimumab: holds(CMDECOD == "ADALIMUMAB")
      otherwise: Other
    sap: 7.4.1
  - compute: {ANL01FL: flag(present(TR02SDT) and taken_on(TR02SDT))}
    sap: 7.4.1
