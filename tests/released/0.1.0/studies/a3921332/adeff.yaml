# yaml-language-server: $schema=schema.json
dataset: ADEFF
label: Efficacy Analysis Dataset
use: library/bds
from: EFFICACY
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [AGE, BMIGR1, SYMPGR1, ESRABNFL, CRPABNFL, NODULFL, EROSFL, DECALFL, SYMARTFL, ARTH3FL, ARTHHFL, ARTH1FL, ARTH2FL,
       ARTH4FL, ARTH10FL]
drop: [ANRLO, ANRHI, QSDTC, MKDTC, LBDTC]
definitions:
  YES_NO: [PASDLDA, PASDREM, DAPSAREM, MDA]

steps:
  - non_responder: {parameters: [PASDREM, DAPSAREM, MDA], table: visits, where: FASFL == "Y"}
    sap: "7"
  - non_responder: {parameters: PASDLDA, table: visits, where: FASFL == "Y" and AVISITN != 6}
    sap: "7"
  # The primary endpoint's other gaps are for ADMI.
  - non_responder:
      parameters: PASDLDA
      table: visits
      where: FASFL == "Y" and AVISITN == 6
      withdrawal: DISCDT
      replace: false
      missing: false
    sap: "7"
  - compute:
      AVALCAT1: >
        when(PARAMCD in ["TJC68", "SJC66"], when(AVAL == 0, "0", AVAL <= 4, "1-4", ">4"),
        PARAMCD == "DACTYL", when(AVAL == 0, "0", AVAL <= 5, "1-5", AVAL <= 10, "6-10", AVAL <= 15, "11-15", "16-20"),
        PARAMCD == "BSA", when(AVAL <= 5, "Mild", AVAL <= 10, "Moderate", AVAL <= 15, "Severe", "Very severe"),
        PARAMCD == "PASDAS", when(AVAL <= 3.2, "<=3.2", ">3.2"))
    sap: 6.1.1, 8.2.2.4
  - baseline:
      change: AVISITN > 0 and PARAMCD not in [YES_NO, "SF36HT"]
      percent: false
      BASEC: AVALC
      BASECAT1: AVALCAT1
    sap: 8.1.1, 8.2.9
  - sequence: {order: [PARAMCD, AVISITN, ADT, DTYPE, SRCDOM, _sequence]}
