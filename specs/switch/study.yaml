format: 1
study: SWITCH
title: SWITCH, second-line biologics in rheumatoid arthritis
use:
  - library/trial
  - library/open_dosing
  - library/parameters/arthritis
  - library/parameters/bone_density
  - library/instruments/raqol
  - library/instruments/hads

periods: Treatment
core: [ITTFL, PPROTFL, SAFFL, TRT01P, TRT01A, RANDDT, TRTSDT]
optional: [RP, SUPPAE, DM.DTHDTC, IE.IETESTCD, MK.MKSTRESN, RP.RPDTC]

definitions:
  DAS28_PARTS: [TJC28, SJC28, ESR, PTGA]
  SCALES: [PTGA, PHGA, PAIN, GHVAS]
  unknown_severity: None
  counted: ANL01FL == "Y"  # 2.2
  baseline_date: coalesce(TRTSDT, RANDDT)
  concomitant_until: when(present(EOTDT), max(TRTEDT, EOTDT))  # rituximab acts long after its last infusion
  study_dose: >
    EXTRT in ["RITUXIMAB", "ABATACEPT", "ETANERCEPT", "ADALIMUMAB", "CERTOLIZUMAB PEGOL", "GOLIMUMAB", "INFLIXIMAB"]
    and not holds(EXDOSE == 0 or EXOCCUR == "N")
  oral_steroid: CMCAT == "CORTICOSTEROID" and CMROUTE == "ORAL"
  state(remission, low, moderate): >
    when(AVAL <= remission, "REMISSION", AVAL <= low, "LOW", AVAL <= moderate, "MODERATE", AVAL > moderate, "HIGH")
  # 5.1.4: from a baseline of 0, a rise is no response and no change is unknown.
  fell(base, change, percent): when(base > 0, 100 * change / base <= -percent, change > 0, false)
  acr_with(percent, marker): >
    fell(TJC28.BASE, TJC28.CHG, percent) and fell(SJC28.BASE, SJC28.CHG, percent) and at_least(3, marker == 1,
    fell(PTGA.BASE, PTGA.CHG, percent), fell(PHGA.BASE, PHGA.CHG, percent), fell(PAIN.BASE, PAIN.CHG, percent),
    fell(HAQDI.BASE, HAQDI.CHG, percent))
  # Last appendix: a response outranks none, which outranks an unknown. The first marker to outrank the other is kept.
  marker_record: PARAMCD in ["ESR", "CRP"] and ANL01FL == "Y"
  rank(response): when(missing(response), 0, response == "N", 1, 2)
  leads(response): rank(response) > min(rank(response)) or present(response) and count() == 1
  first_lead(code, leading): min(when(PARAMCD == code and leading, AVISITN))
  kept(esr, crp): when(not holds(min(esr, crp) <= AVISITN), "BOTH", holds(esr == min(esr, crp)), "ESR", "CRP")
  met(response, marker): when(marker == "BOTH" or marker == PARAMCD, number(response == "Y"))

parameters:
  GHVAS: {sap: 2.2, label: Patient's General Health (mm), range: [0, 100]}
  DASRESP: {sap: 2.4.1, label: DAS28 (ESR) Response, test: DAS28ESR.CHG <= -1.2}
  DASELDA: {sap: 2.4.2, test: 2.6 < DAS28ESR <= 3.2}
  DASEREM: {sap: 2.4.3, test: DAS28ESR <= 2.6}
  SDAILDA: {sap: 2.4.7, test: 3.3 < SDAI <= 11}
  CDAILDA: {sap: 2.4.8, test: 2.8 < CDAI <= 10}
  EULAR:
    sap: 2.4.4
    label: EULAR Response
    cases:
      GOOD: DAS28ESR.CHG < -1.2 and DAS28ESR <= 3.2
      MODERATE: DAS28ESR.CHG < -1.2 or DAS28ESR.CHG <= -0.6 and DAS28ESR <= 5.1
      NONE: present(DAS28ESR.CHG)
  ACRLAB20: {sap: Last appendix, label: ACR20 Laboratory Criterion, test: "max(ESR._met20, CRP._met20) == 1"}
  ACRLAB50: {sap: Last appendix, label: ACR50 Laboratory Criterion, test: "max(ESR._met50, CRP._met50) == 1"}
  ACRLAB70: {sap: Last appendix, label: ACR70 Laboratory Criterion, test: "max(ESR._met70, CRP._met70) == 1"}
  ACR20: {sap: 2.4.5, test: "acr_with(20, ACRLAB20)"}
  ACR50: {sap: 2.4.5, test: "acr_with(50, ACRLAB50)"}
  ACR70: {sap: 2.4.5, test: "acr_with(70, ACRLAB70)"}

windows:
  visits:
    sap: 2.2
    pick: &latest [{last: ADT}, later_time, {last: _sequence}]
    visits:
      - &baseline {visit: Baseline, when: upper(VISIT) == "BASELINE"}
      - &weeks {visit: Week K, repeat: {from: 12, to: 96, by: 12}, when: 'upper(VISIT) == concat("WEEK ", text(K))'}
  laboratory:
    sap: 2.2, 5.2.1
    pick: *latest
    visits:
      - {visit: Screening, number: -1, when: upper(VISIT) == "SCREENING"}
      - *baseline
      - *weeks

variables:
  IMPROVE: Improvement from Baseline
  MARKER: Inflammatory Marker That Counts
  RANDWK: Weeks since Randomization
  TRTDRUG: Study Drug Received
