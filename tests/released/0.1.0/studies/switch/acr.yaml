# yaml-language-server: $schema=schema.json
# For ADEFF and ADMI: ACR response, with the inflammatory marker that is settled over time.
steps:
  - compute:
      where: PARAMCD in ["TJC28", "SJC28", "PTGA", "PHGA", "PAIN", "HAQDI", "ESR", "CRP"]
      CRIT1FL: yn(fell(BASE, CHG, 20))
      CRIT2FL: yn(fell(BASE, CHG, 50))
      CRIT3FL: yn(fell(BASE, CHG, 70))
      CRIT1: when(present(CRIT1FL), "Improved by 20% or more")
      CRIT2: when(present(CRIT2FL), "Improved by 50% or more")
      CRIT3: when(present(CRIT3FL), "Improved by 70% or more")
    sap: 5.1.4, 5.2.3.3
  - aggregate:
      by: &visit [USUBJID, AVISITN]
      where: marker_record
      _leads20: leads(CRIT1FL)
      _leads50: leads(CRIT2FL)
      _leads70: leads(CRIT3FL)
    sap: Last appendix
  - aggregate:
      where: marker_record
      _marker20: kept(first_lead("ESR", _leads20), first_lead("CRP", _leads20))
      _marker50: kept(first_lead("ESR", _leads50), first_lead("CRP", _leads50))
      _marker70: kept(first_lead("ESR", _leads70), first_lead("CRP", _leads70))
    sap: Last appendix
  - compute:
      where: marker_record
      _met20: met(CRIT1FL, _marker20)
      _met50: met(CRIT2FL, _marker50)
      _met70: met(CRIT3FL, _marker70)
  - parameter: [ACRLAB20, ACRLAB50, ACRLAB70, ACR20, ACR50, ACR70]
    sap: 2.4.5
  - aggregate:
      by: *visit
      where: marker_record
      MARKER: >
        when(PARAMCD == "ACRLAB20", max(_marker20), PARAMCD == "ACRLAB50", max(_marker50),
        PARAMCD == "ACRLAB70", max(_marker70))
    sap: Last appendix
