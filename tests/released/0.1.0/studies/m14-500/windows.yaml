# yaml-language-server: $schema=schema.json
# Section 6.4. Each dataset gives its records a _kind, which chooses their tables, and its own rules for ties.
definitions:
  after_rescue_dose: holds(ADT > TR03SDT or ADTM >= TR03SDTM)
  after_blinded_dose: holds(ADT > TR02SDT or ADTM >= TR02SDTM)
  blinded(kinds): _kind in kinds and present(TR02SDT) and not after_rescue_dose
  rescued(kinds): _kind in kinds and present(TR03SDT)
  last_blinded_dose: coalesce(day(TR02EDT), -999)

windows:
  table_2:
    sap: 6.4, Table 2
    basetype: LEAD-IN
    anchor: TR01SDT
    anchor_time: TR01SDTM
    where: ADT <= TR01SDT and _kind != "RAPID3 at home"
    exclude: [WPAIEMP, WPAIMISS]
    pick: &last [later, later_time, average, {last: _sequence}]  # 6.1
    visits:
      - {visit: Week 0, baseline: true, from: -999, target: 1, to: 1}

  # The double-blind period
  table_3: &blinded
    basetype: DOUBLE-BLIND
    anchor: TR02SDT
    anchor_time: TR02SDTM
    sap: 6.4, Table 3
    where: blinded(["other", "flare severity"])
    visits:
      - &week_4 {visit: Week 4, baseline: true, from: -999, target: 1, to: 1, pick: *last}
      - {visit: Week 10, from: 2, target: 43, to: 64}
      - {visit: Week 16, from: 65, target: 85, to: 106}
      - {visit: Week 22, from: 107, target: 127, to: 148}
      - {visit: Week 28, from: 149, target: 169, to: 190}
      - {visit: Week 34, from: 191, target: 211, to: 232}
      - {visit: Week 40, from: 233, target: 253, to: 273}
  table_5:
    <<: *blinded
    sap: 6.4, Table 5
    where: blinded(["FACIT or TSQM", "urinalysis"])
    visits:
      - *week_4
      - {visit: Week 16, from: 2, target: 85, to: 127}
      - {visit: Week 28, from: 128, target: 169, to: 211}
      - {visit: Week 40, from: 212, target: 253, to: 294}
  table_6:
    <<: *blinded
    sap: 6.4, Table 6
    where: blinded(["WPAI", "SF-36"])
    visits:
      - *week_4
      - {visit: Week 28, from: 2, target: 169, to: 211}
      - {visit: Week 40, from: 212, target: 253, to: 294}
  table_7:
    <<: *blinded
    sap: 6.4, Table 7
    where: blinded(["chemistry or hematology"])
    visits:
      - *week_4
      - {visit: Week 10, from: 2, target: 43, to: 64}
      - {visit: Week 16, from: 65, target: 85, to: 127}
      - {visit: Week 28, from: 128, target: 169, to: 211}
      - {visit: Week 40, from: 212, target: 253, to: 294}
  table_8:
    <<: *blinded
    sap: 6.4, Table 8
    where: blinded(["MRI"])
    visits:
      - *week_4
      - {visit: Week 40, from: 2, target: 253, to: 504}
  table_9:
    <<: *blinded
    sap: 6.4, Table 9
    where: blinded(["ANA or anti-dsDNA"])
    visits:
      - *week_4
      - {visit: Week 40, from: 2, target: 253, to: 506}
  table_10:
    <<: *blinded
    sap: 6.4, Table 10
    where: blinded(["ultrasound"])
    visits:
      - *week_4
  table_11:
    <<: *blinded
    sap: 6.4, Table 11
    where: blinded(["RF or ACPA"])
    visits:
      - *week_4
      - {visit: Week 40, from: 2, target: 253, to: 504}

  # The rescue period, with change from the double-blind baseline
  table_4: &rescue
    basetype: DOUBLE-BLIND
    anchor: TR03SDT
    anchor_time: TR03SDTM
    sap: 6.4, Table 4
    where: rescued(["other", "FACIT or TSQM", "SF-36"])
    visits:
      - &flare_week_0 {visit: Flare Week 0, number: 100, from: last_blinded_dose, target: 1, to: 1}
      - {visit: Flare Week 4, number: 104, from: 2, target: 29, to: 50}
      - {visit: Flare Week 10, number: 110, from: 51, target: 71, to: 92}
      - {visit: Flare Week 16, number: 116, from: 93, target: 113, to: 133}
  table_12:
    <<: *rescue
    sap: 6.4, Table 12
    where: rescued(["WPAI", "chemistry or hematology"])
    visits:
      - *flare_week_0
      - {visit: Flare Week 10, number: 110, from: 2, target: 71, to: 92}
      - {visit: Flare Week 16, number: 116, from: 93, target: 113, to: 133}
  table_13:
    <<: *rescue
    sap: 6.4, Table 13
    where: rescued(["RF or ACPA", "MRI", "ANA or anti-dsDNA"])
    visits:
      - *flare_week_0
      - {visit: Flare Week 16, number: 116, from: 2, target: 113, to: 226}
  table_14:
    <<: *rescue
    sap: 6.4, Table 14
    where: rescued(["urinalysis"])
    visits:
      - *flare_week_0
      - {visit: Flare Week 16, number: 116, from: 2, target: 113, to: 224}
  table_15:
    <<: *rescue
    sap: 6.4, Table 15
    where: rescued(["ultrasound", "flare severity"])
    visits:
      - *flare_week_0

  # RAPID3 at home, with change from Flare Week 0
  table_16:
    <<: *rescue
    sap: 6.4, Table 16
    basetype: RESCUE
    parameters: RAPID3
    where: day(ADT) >= last_blinded_dose and not holds(QSSCAT == when(after_rescue_dose, "AT SITE", "AT HOME"))
    visits:
      - {<<: *flare_week_0, baseline: true}
      - {visit: Flare Week 1, number: 101, from: 2, target: 8, to: 11}
      - {visit: Flare Week 2, number: 102, from: 12, target: 15, to: 18}
      - {visit: Flare Week 3, number: 103, from: 19, target: 22, to: 29}
      - {visit: Flare Week 5, number: 105, from: 30, target: 36, to: 39}
      - {visit: Flare Week 6, number: 106, from: 40, target: 43, to: 46}
      - {visit: Flare Week 7, number: 107, from: 47, target: 50, to: 53}
      - {visit: Flare Week 8, number: 108, from: 54, target: 57, to: 60}
      - {visit: Flare Week 9, number: 109, from: 61, target: 64, to: 71}
      - {visit: Flare Week 11, number: 111, from: 72, target: 78, to: 81}
      - {visit: Flare Week 12, number: 112, from: 82, target: 85, to: 88}
      - {visit: Flare Week 13, number: 113, from: 89, target: 92, to: 95}
      - {visit: Flare Week 14, number: 114, from: 96, target: 99, to: 101}
      - {visit: Flare Week 15, number: 115, from: 102, target: 106, to: "max(110, day(_flare_week_16) - 1)"}
