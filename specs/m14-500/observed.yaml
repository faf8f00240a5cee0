# Every efficacy result, before windowing.
dataset: OBSERVED
internal: true
subjects: DOSING

steps:
  - findings: {from: QS, parameters: [PTGA, PHGA, PAIN, SLEEP, STIFFDUR, STIFFSEV, FLAREPH, FLAREPT], time: true}
    sap: 10.2.3, 10.2.4, 10.2.8
  - findings: {from: LB, parameters: [ESR, CRP], time: true, limits: true}
    sap: 10.2.5, 10.2.6
  - score: {instrument: [joints, ramris, ultrasound], time: true}
    sap: 10.2.1, 10.2.2, Appendix A
  - score: {instrument: [haq, sf36, tsqm, wpai, facit_fatigue], time: true}
    sap: 10.2.11 to 10.2.16, Appendices B to D
  - score: {instrument: rapid3, by: QSSCAT, time: true}
    sap: Appendix E
  - categorize:
      into: _kind
      cases:
        FACIT or TSQM: starts_with(PARAMCD, "FACIT", "TSQM")
        SF-36: starts_with(PARAMCD, "SF36")
        WPAI: starts_with(PARAMCD, "WPAI")
        MRI: starts_with(PARAMCD, "RAM")
        ultrasound: starts_with(PARAMCD, "US")
        flare severity: PARAMCD in ["FLAREPH", "FLAREPT"]
        RAPID3 at home: PARAMCD == "RAPID3" and holds(QSSCAT == "AT HOME")
      otherwise: other
