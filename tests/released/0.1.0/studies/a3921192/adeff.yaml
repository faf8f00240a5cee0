# yaml-language-server: $schema=schema.json
dataset: ADEFF
label: Efficacy Analysis Dataset
use: library/bds
from: EFFICACY
keys: [USUBJID, PARAMCD, BASETYPE, AVISITN, ADT, ASEQ]
copy: [AGEGR1, REGION1, RACEGR1, PRBIOFL, DASEGR1]
drop: [ANRLO, ANRHI]

steps:
  - parameter:
      codes: &thresholds [DASELDA, DASEREM, DASCLDA, DASCREM, CDAILDA, CDAIREM, SDAILDA, SDAIREM, BOOLREM, HAQRESP]
      where: BASETYPE == "DAY 1"
    sap: Appendix 1.1
  - non_responder: &non_response
      parameters: *thresholds
      table: day_1
      where: FASOLFL == "Y" and (AVISITN <= 24 or SAFDBFL == "Y" and RANDFL == "Y")
      withdrawal: DROPDT
    sap: 5.3.3, 5.3.5

  # ACR: as observed; else from a mix of observed and carried components; else non-response.
  - parameter: {codes: &acr [ACR20, ACR50, ACR70], where: BASETYPE == "DAY 1"}
    sap: Appendix 1.1
  - locf:
      parameters: [TJC28, SJC28, PTGA, PHGA, PAIN, HAQDI, CRP]
      where: BASETYPE == "DAY 1"
      fill: (AVISITN <= 24 or SAFDBFL == "Y" and RANDFL == "Y") and not holds(day(DROPDT) < AWLO)
      flag: ANL03FL
    sap: 5.3.4
  - parameter: {codes: *acr, using: ANL03FL}
    sap: 5.3.4
  - non_responder: {<<: *non_response, parameters: *acr, using: ANL03FL}
    sap: 5.3.4

  - period: {number: 'when(BASETYPE == "RANDOMIZATION" or AVISITN > 24, 2, present(AVISITN), 1)'}
  - sequence: {order: [PARAMCD, BASETYPE, AVISITN, ADT, DTYPE, _sequence]}
