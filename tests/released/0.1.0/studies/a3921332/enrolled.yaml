# yaml-language-server: $schema=schema.json
# The part of ADSL that the dosing dates need.
dataset: ENROLLED
internal: true
use: library/adsl

steps:
  - use: library/steps/disposition
  - lookup:
      from: DS
      where: disposition
      last: [latest(DSSTDTC), DSDECOD != "COMPLETED", DSSEQ]
      _left: DSSTDTC
  - aggregate: {from: DS, where: DSDECOD == "DEATH", _died: max(DSSTDTC)}
  - date: {of: "coalesce(DTHDTC, _died)", into: DTH, impute: day, to: middle}
    sap: "7"
  - date:
      of: when(EOSSTT != "ONGOING", _left)
      into: EOS
      impute: day
      to: middle
      not_before: when(DCSREAS == "DEATH", DTHDT)
      not_after: when(holds(DCSREAS == "DEATH"), DTHDT, day_before(DTHDT, _left))
    sap: "7"
  - aggregate:
      from: DS
      where: DSDECOD == "INFORMED CONSENT OBTAINED"
      RFICDT: coalesce(min(midpoint(DSSTDTC)), midpoint(RFICDTC))
      CONSFL: yn(count() > 0 or present(RFICDTC))
  - aggregate: {from: IE, IEFL: flag(count() > 0)}
  - compute: {ENRLFL: yn(CONSFL == "Y" and missing(IEFL))}
    sap: 5.3.1, 8.2.3.1
  - aggregate: {from: QS, _qs: max(date(QSDTC))}
  - aggregate: {from: MK, _mk: max(date(MKDTC))}
  - aggregate: {from: RS, _rs: max(date(RSDTC))}
  - aggregate: {from: LB, _lb: max(date(LBDTC))}
  - aggregate: {from: VS, _vs: max(date(VSDTC))}
  - aggregate: {from: FA, _fa: max(date(FADTC))}
  - compute: {LSTVISDT: "max(_qs, _mk, _rs, _lb, _vs, _fa)"}
  - aggregate: {by: [], DCUTDT: "coalesce(DATA_CUT, max(LSTVISDT))"}
    sap: "7"
