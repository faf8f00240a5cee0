# One record per row of EX, and one per scheduled dose that has no row of its own.
# Compliance at a visit is the share of Y under ANL02FL.
dataset: ADEX
label: Exposure Analysis Dataset
use: library/bds
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [EXSEQ, EXDOSE, EXDOSU]

definitions:
  drug_day(moment): day(moment, when(EXTRT == "ADALIMUMAB", ADASDT, MTXSDT))

steps:
  - records:
      from: EX
      where: EXTRT in ["ADALIMUMAB", "METHOTREXATE"] and dosed
      PARAMCD: when(EXTRT == "ADALIMUMAB", "ADADOSE", "MTXDOSE")
      PARAM: when(EXTRT == "ADALIMUMAB", "Adalimumab Injection Received", "Methotrexate Dose Received")
      AVAL: 1
      AVALC: text("Y")
  - date: {of: EXSTDTC, into: A}
  - window: [adalimumab, methotrexate]
    sap: 6.4, Tables 5 and 6
  - non_responder: &missed
      parameters: ADADOSE
      table: adalimumab
      where: SAFFL == "Y" and not holds(AWTARGET > day(DUEDT))
      DTYPE: text("PHANTOM")
    sap: 9.0
  - non_responder: {<<: *missed, parameters: MTXDOSE, table: methotrexate}
    sap: 9.0
  # A row for an interval is windowed by its start, but stands for a dose in every window that it reaches.
  - compute: {_drug: 'when(PARAMCD == "ADADOSE", "ADALIMUMAB", "METHOTREXATE")'}
  - aggregate:
      from: EX
      where: EXTRT == this._drug and dosed and dose_end > dose_start
      _within_interval: any(drug_day(dose_start) <= this.AWHI and drug_day(dose_end) >= this.AWLO)
  - compute: {where: DTYPE == "PHANTOM" and _within_interval, AVAL: 1, AVALC: text("Y")}
    sap: 9.0
  - compute: {where: AVISITN == 0 and SAFFL == "Y", ANL02FL: ANL01FL}
  - compute: {where: missing(ADY), AWTDIFF: None} # a subject who took only one drug has no study day
  - sequence: {order: [PARAMCD, AVISITN, ADT, EXSEQ]}

expect:
  - rule: DOSEDATE
    that: missing(EXSEQ) or (present(dose_start) and present(dose_end))
    severity: warning
    message: A dosing date is incomplete, so it gives no first or last dose date.
