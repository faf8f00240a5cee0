# Each medication beside the subject's others, for the per-protocol set.
dataset: REGIMEN
internal: true
subjects: SUBJECTS
from: CM

steps:
  - filter: not holds(CMOCCUR == "N")
  # Where a dose level has a partial date, the next takes over as soon as it may, so that no day counts twice.
  - aggregate:
      where: CMDECOD == this.CMDECOD and earliest(CMSTDTC) > earliest(this.CMSTDTC)
      _next: min(earliest(CMSTDTC))
      _next_exact: min(date(CMSTDTC))
  - compute:
      UNTILDT: min(latest(CMENDTC), when(not holds(present(date(CMENDTC)) and _next == _next_exact), _next - 1))
    sap: Table B.1
  - aggregate:
      where: >
        oral_steroid and CMSEQ != this.CMSEQ and not holds(latest(CMSTDTC) > earliest(this.CMSTDTC))
        and not holds(earliest(CMENDTC) <= latest(this.CMSTDTC))
      TOTDOSE: CMDOSE + coalesce(sum(CMDOSE), 0)
    sap: Table B.1

variables:
  UNTILDT: Last Day at This Dose Level
  TOTDOSE: Oral Steroid Dose with Those Ongoing
