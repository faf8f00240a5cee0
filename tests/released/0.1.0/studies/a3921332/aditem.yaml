# yaml-language-server: $schema=schema.json
use: library/items
drop: [AVALC, QSDTC, RSDTC]
definitions:
  pasi_area: PARAMCD in ["PASI0204", "PASI0208", "PASI0212", "PASI0216"]

steps:
  # PSAID12 is the name of the total.
  - findings: {from: QS, impute: month, to: middle, test: 'when(QSTESTCD == "PSAID12", "PSAIDQ12", QSTESTCD)', time: true}
  - findings: {from: RS, impute: month, to: middle, time: true}
  - window: visits
    sap: 11.2
  - compute:
      AVALCAT1: >
        when(starts_with(PARAMCD, "LEI"), when(AVAL == 1, "Present", AVAL == 0, "Absent"),
        starts_with(PARAMCD, "SPARCC"), when(AVAL == 1, "Tender", AVAL == 0, "Non-tender"),
        pasi_area, when(AVAL == 0, "0%", AVAL == 1, "1-9%", AVAL == 2, "10-29%", AVAL == 3, "30-49%",
        AVAL == 4, "50-69%", AVAL == 5, "70-89%", AVAL == 6, "90-100%"),
        starts_with(PARAMCD, "PASI02"), when(AVAL == 0, "None", AVAL == 1, "Slight", AVAL == 2, "Moderate",
        AVAL == 3, "Severe", AVAL == 4, "Very severe"))
    sap: 8.2.2.4
