# yaml-language-server: $schema=schema.json
# The part of ADSL that the windows need. ADSL adds the baseline scores, which need the windows.
dataset: SUBJECTS
internal: true
use: library/adsl

steps:
  - use: library/steps/disposition
  - aggregate:
      from: EX
      where: EXTRT == "ADALIMUMAB" and not holds(EXDOSE == 0)
      ADASDT: min(dose_start)
      ADAEDT: max(dose_end)
      NADADOS: sum(doses(14))
  - aggregate:
      from: EX
      where: EXTRT == "METHOTREXATE" and not holds(EXDOSE == 0)
      MTXSDT: min(dose_start)
      MTXEDT: max(dose_end)
      NMTXDOS: sum(doses(7))
  - compute:
      ITTFL: yn(present(ADASDT, MTXSDT))
      SAFFL: ITTFL
    sap: 5.1
  - compute:
      TRTSDT: when(ITTFL == "Y", max(ADASDT, MTXSDT))
      TRTEDT: max(ADAEDT, MTXEDT)
      TRT01P: when(ITTFL == "Y", "ADA/MTX")
      TRT01A: TRT01P
    sap: 6.3
  - compute: {TR01SDT: TRTSDT, TR01EDT: TRTEDT} # the one period, which APERIOD refers to
