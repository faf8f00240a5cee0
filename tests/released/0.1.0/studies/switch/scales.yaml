# yaml-language-server: $schema=schema.json
# The visual analogue scales on a line of 100 mm. This comes before their range is checked, as a line may be longer.
dataset: QSSCALES
internal: true
subjects: SUBJECTS

steps:
  - records: {from: QS, where: QSTESTCD in SCALES}
  - lookup:
      from: QS
      by: [USUBJID, VISITNUM, QSDTC]
      where: QSTESTCD == concat(this.QSTESTCD, "LEN") and present(QSSTRESN)
      last: QSSEQ
      _length: QSSTRESN
  - compute: {where: present(_length), QSSTRESN: 100 * QSSTRESN / _length}
    sap: 5.1.14
