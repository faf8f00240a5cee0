# The part of ADSL that the windows need. ADSL adds the baseline scores, which need the windows.
dataset: SUBJECTS
internal: true
use: library/adsl

steps:
  - use: library/steps/disposition
  - aggregate:
      from: EX
      where: EXTRT == "ADALIMUMAB" and dosed
      ADASDT: min(dose_start)
      ADAEDT: when(not still_dosing, max(dose_end))
      NADADOS: sum(coalesce(doses(14), 1))
      _on_adalimumab: still_dosing
      _last_adalimumab: max(dose_end)
  - aggregate:
      from: EX
      where: EXTRT == "METHOTREXATE" and dosed
      MTXSDT: min(dose_start)
      MTXEDT: when(not still_dosing, max(dose_end))
      NMTXDOS: sum(coalesce(doses(7), 1))
      _on_methotrexate: still_dosing
      _last_recorded: max(max(dose_end), this._last_adalimumab)
  - compute:
      ITTFL: yn(present(ADASDT, MTXSDT))
      SAFFL: ITTFL
    sap: 5.1
  - compute:
      TRTSDT: when(ITTFL == "Y", max(ADASDT, MTXSDT))
      TRTEDT: when(not (_on_adalimumab or _on_methotrexate), _last_recorded)
      TRT01P: when(ITTFL == "Y", "ADA/MTX")
      TRT01A: TRT01P
    sap: 6.3
  - compute: {TR01SDT: TRTSDT, TR01EDT: TRTEDT} # the one period, which APERIOD refers to
