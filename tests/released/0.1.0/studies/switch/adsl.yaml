# yaml-language-server: $schema=schema.json
use: library/adsl
from: SUBJECTS
copy: [ETHNIC, COUNTRY, ACTARM, DTHFL]
drop: [TOBACCO, ALCOHOL, PPDCAT, TBQFT, TBTEST]

definitions:
  answer(code): max(when(SCTESTCD == code, upper(SCSTRESC)))
  visit_date(week): >
    coalesce(max(when(AVISITN == week and PARAMCD in DAS28_PARTS, ADT)), max(when(AVISITN == week, ADT)))
  days_taken(since, until): min(latest(CMENDTC), until) - max(earliest(CMSTDTC), since) + 1
  starts_by_week_48(dtc): any(RANDDT <= earliest(dtc) <= RANDDT + 336)
  just_before(visit): present(visit) and days_taken(visit - 42, visit - 1) > 0

steps:
  - lookup:
      from: DS
      where: disposition and EPOCH == "TREATMENT"
      last: [latest(DSSTDTC), DSSEQ]
      EOTDT: date(DSSTDTC)
      _outcome: DSDECOD
  - compute:
      EOTSTT: period_status(_outcome, RANDFL == "Y")
      DCTREAS: period_reason(_outcome)
      TRTDURD: TRTEDT - TRTSDT + 1
    sap: 5.4
  - use: library/steps/characteristics

  - aggregate:
      from: SC
      RANDDUR: answer("RANDDUR")
      RANDSERO: answer("RANDSERO")
      RANDNRSP: answer("RANDNRSP")
      NRESP: coalesce(answer("NRESP"), RANDNRSP)
    sap: 1.5, 5.2.1
  - compute:
      DISDURY: years(_onset, RANDDT)
      DURGR1: coalesce(when(DISDURY < 5, "<5 YEARS", DISDURY >= 5, ">=5 YEARS"), RANDDUR)
      SEROSTAT: >
        coalesce(when(RFSTAT == "POSITIVE" or CCPSTAT == "POSITIVE", "SEROPOSITIVE",
        RFSTAT == "NEGATIVE" and CCPSTAT == "NEGATIVE", "SERONEGATIVE"), RANDSERO)
      STRDIFFL: flag(DURGR1 != RANDDUR or SEROSTAT != RANDSERO or NRESP != RANDNRSP)
    sap: 1.5, 5.1.7
  - lookup:
      from: CM
      where: CMSCAT == "TNFI" and taken_before(RANDDT)
      first: [earliest(CMSTDTC), CMSEQ]
      PRTNF: CMDECOD
      PRTNFTYP: '"FUSION PROTEIN" if CMDECOD == "ETANERCEPT" else "MONOCLONAL ANTIBODY"'
    sap: 5.3.1

  - aggregate:
      from: EFFICACY
      where: ABLFL == "Y"
      DASEBL: result_of("DAS28ESR")
      RAQOLFL: yn(ITTFL == "Y" and any(PARAMCD == "RAQOL"))
      HAQFL: yn(ITTFL == "Y" and any(PARAMCD == "HAQDI"))
      HADSFL: yn(ITTFL == "Y" and any(PARAMCD in ["HADSA", "HADSD"]))
    sap: 3.4
  - aggregate:
      from: EFFICACY
      where: ANL01FL == "Y"
      CCFL: yn(ITTFL == "Y" and count(AVISITN in [0, 24] and PARAMCD in DAS28_PARTS) == 8)
      BLDT: coalesce(visit_date(0), RANDDT)
      W24DT: visit_date(24)
      _week12: visit_date(12)
      _week36: visit_date(36)
      _week48: visit_date(48)
    sap: 3.5, Appendix B
  - aggregate: {from: EFFICACY, where: present(AVAL), LSTASDT: max(ADT)}
    sap: 5.4
  - use: protocol

  - aggregate:
      from: EVENTS
      where: TRTEMFL == "Y" and DISCFL == "Y"
      TOXFL: when(SAFFL == "Y", yn(count() > 0))
      TOXDT: when(TOXFL == "Y", coalesce(when(present(DCTREAS), EOTDT), min(ASTDT)))
    sap: 2.4.13
  - categorize:
      into: TOXVISIT
      cases:
        Week 12: TOXDT <= RANDDT + 84
        Week 24: TOXDT <= RANDDT + 168
        Week 36: TOXDT <= RANDDT + 252
        Week 48: TOXDT <= RANDDT + 336
      otherwise: After Week 48
    sap: 5.2.4.10
  - aggregate:
      from: RP
      where: RPTESTCD == "PREGIND" and RPSTRESC == "Y"
      PREGFL: flag(count() > 0)
      PREGDT: min(date(RPDTC))
    sap: 5.2.4.11
  - compute: {DTHDT: date(DTHDTC)}
    sap: 5.2.4.11

variables:
  EOTDT: End of Treatment Date
  RANDDUR: Disease Duration as Randomized
  RANDSERO: Serology as Randomized
  RANDNRSP: Non-Response as Randomized
  NRESP: Pattern of Non-Response to First TNFi
  DURGR1: Disease Duration Group
  SEROSTAT: Rheumatoid Factor or Anti-CCP Status
  STRDIFFL: Factor Differs from Randomization Flag
  PRTNF: First TNF Inhibitor
  PRTNFTYP: Type of First TNF Inhibitor
  DASEBL: Baseline DAS28 (ESR)
  RAQOLFL: RAQoL Population Flag
  HAQFL: HAQ-DI Population Flag
  HADSFL: HADS Population Flag
  CCFL: Complete Case Population Flag
  BLDT: Date of Baseline Visit
  W24DT: Date of Week 24 Visit
  LSTASDT: Date of Last Assessment
  MTXCOMP: Methotrexate Compliance to Week 24 (%)
  DOSEN24: {label: Doses in the First 24 Weeks, type: integer}
  PPEX1FL: "PP Exclusion: Ineligible"
  PPEX2FL: "PP Exclusion: Methotrexate Compliance"
  PPEX3FL: "PP Exclusion: Too Few Doses"
  PPEX4FL: "PP Exclusion: Late Week 24"
  PPEX5FL: "PP Exclusion: Incorrect Dose"
  PPEX6FL: "PP Exclusion: Interruption"
  PPEX7FL: "PP Exclusion: Contraindicated Treatment"
  PPEX8FL: "PP Exclusion: Additional Steroid"
  PPEX9FL: "PP Exclusion: Other Major Deviation"
  PPREAS: First Reason for Per-Protocol Exclusion
  TOXFL: Toxicity Flag
  TOXDT: Date Treatment Stopped for Toxicity
  TOXVISIT: Visit by Which Toxicity Stopped Drug
  PREGFL: Pregnancy Flag
  PREGDT: Date Pregnancy Was Reported
