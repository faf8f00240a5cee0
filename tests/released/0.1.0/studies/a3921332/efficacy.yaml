# yaml-language-server: $schema=schema.json
# The observed endpoints, which ADSL and ADEFF both read.
dataset: EFFICACY
internal: true
subjects: SUBJECTS

steps:
  - findings:
      from: QS
      impute: month
      to: middle
      parameters: [PTGA, PHGA, PAIN, HAQPAIN, DACTYL, DACTNT, TENTH, BSA, BSAHAND, SF36HT]
      time: true
  - findings: {from: LB, impute: month, to: middle, parameters: [ESR, CRP], time: true}
  - findings: {from: MK, impute: month, to: middle, parameters: [SHARPERO, SHARPJSN, SHARPTOT], time: true}
  - score: {instrument: [haq, sf36, lei, sparcc, psaid], impute: month, to: middle, time: true}
    sap: 11.1
  - score: {instrument: joints, impute: month, to: middle, time: true}
    sap: 8.2.2.4
  - score: {instrument: pasi, impute: month, to: middle, time: true}
    sap: 11.1
  - filter: PARAMCD not in ["TJC28", "SJC28"]
  - window: visits
    sap: 11.2
  - parameter: [PASDAS, DAPSA, MDA, PASDLDA, PASDREM, DAPSAREM]
    sap: 6.1, 11.1
