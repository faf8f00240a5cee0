# For ADSL: the per-protocol set, with a flag per reason for exclusion.
steps:
  - aggregate:
      from: IE
      PPEX1FL: >
        flag(any(IETESTCD in ["INCL02", "INCL03", "INCL04", "INCL05", "INCL06",
        "EXCL02", "EXCL03", "EXCL04", "EXCL05", "EXCL06", "EXCL07"]))
    sap: Table B.2

  - lookup:
      from: CM
      where: CMDECOD == "METHOTREXATE" and present(BLDT) and taken_on(BLDT)
      last: [earliest(CMSTDTC), CMSEQ]
      _required: CMDOSE
  - aggregate:
      from: REGIMEN
      where: CMDECOD == "METHOTREXATE" and days_taken(BLDT, min(UNTILDT, BLDT + 167)) > 0
      MTXCOMP: >
        when(_required > 0 and all(present(CMDOSE)),
        100 * sum(CMDOSE * days_taken(BLDT, min(UNTILDT, BLDT + 167))) / (168 * _required))
      PPEX2FL: flag(MTXCOMP < 80 or MTXCOMP > 120)
    sap: Table B.1

  - recode:
      of: TRTDRUG
      into: _needed
      values: {RITUXIMAB: 2, INFLIXIMAB: 4, GOLIMUMAB: 5, ADALIMUMAB: 10, CERTOLIZUMAB PEGOL: 10, ETANERCEPT: 20,
               ABATACEPT: 20}
  - aggregate:
      from: DOSING
      DOSEN24: when(RANDFL == "Y" and not holds(this._open_since <= TRTSDT + 167), coalesce(sum(NDOSES), 0))
      PPEX3FL: flag(DOSEN24 == 0 or DOSEN24 < number(_needed))
      PPEX4FL: flag(W24DT - BLDT > 210)
    sap: Table B.1
  - aggregate: {from: DV, PPEX5FL: flag(any(DVDECOD == "INCORRECT DOSE"))}
    sap: Table B.1
  - aggregate: {from: DOSING, PPEX6FL: flag(any(DELAYD > 28 and earliest(EXSTDTC) <= TRTSDT + 336))}
    sap: Table B.1

  - aggregate: {from: EX, where: study_dose and EXTRT != TRTDRUG, _second_drug: starts_by_week_48(EXSTDTC)}
  - aggregate:
      from: CM
      where: >
        CMCAT in ["BDMARD", "TSDMARD", "CSDMARD"]
        and not holds(CMDECOD == "METHOTREXATE" or CMDECOD == TRTDRUG or CMOCCUR == "N")
      _other_dmard: starts_by_week_48(CMSTDTC)
  - compute: {PPEX7FL: flag(_second_drug or _other_dmard)}
    sap: Table B.1
  - aggregate:
      from: CM
      where: oral_steroid and taken_on(BLDT)
      _usual: sum(CMDOSE)
  - aggregate:
      from: REGIMEN
      where: >
        (systemic_steroid or CMCAT == "CORTICOSTEROID" and CMROUTE == "INTRA-ARTICULAR") and earliest(CMSTDTC) > BLDT
        and not holds(CMROUTE == "ORAL" and TOTDOSE <= _usual)
      PPEX8FL: flag(any(just_before(_week12) or just_before(W24DT) or just_before(_week36) or just_before(_week48)))
    sap: Table B.1
  - aggregate: {from: DV, PPEX9FL: flag(any(DVCAT == "AFFECTS EFFICACY" and not holds(DVDECOD == "INCORRECT DOSE")))}
    sap: 3.2

  - categorize:
      into: PPREAS
      cases:
        Not in the intention-to-treat set: ITTFL == "N"
        Ineligible: present(PPEX1FL)
        Methotrexate compliance: present(PPEX2FL)
        Too few doses: present(PPEX3FL)
        Late Week 24: present(PPEX4FL)
        Incorrect dose: present(PPEX5FL)
        Interruption: present(PPEX6FL)
        Contraindicated treatment: present(PPEX7FL)
        Additional steroid: present(PPEX8FL)
        Other major deviation: present(PPEX9FL)
    sap: Appendix B
  - compute: {PPROTFL: yn(missing(PPREAS))}
    sap: 3.2
