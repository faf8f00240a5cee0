# yaml-language-server: $schema=schema.json
# Body size, which ADSL and ADVS both read.
dataset: BODY
internal: true
subjects: SUBJECTS

steps:
  - findings: {from: VS, impute: month, to: middle, parameters: [HEIGHT, WEIGHT, WSTCIR], time: true}
    sap: 11.1
  - window: visits
    sap: 11.2
  - aggregate: {where: ANL01FL == "Y" and AVISITN == 0, _height: result_of("HEIGHT")}
  - parameter:
      code: BMI
      label: Body Mass Index (kg/m2)
      value: WEIGHT / (coalesce(HEIGHT, WEIGHT._height) / 100) ** 2
    sap: 11.1
  - compute:
      where: PARAMCD == "BMI"
      AVALCAT1: when(AVAL < 18.5, "<18.5", AVAL < 25, "18.5-<25", AVAL < 30, "25-<30", ">=30")
    sap: 8.2.7
  - compute: # not AVALCAT1, which may depend on AVAL alone
      where: PARAMCD == "WSTCIR"
      MCRIT1: text("Waist against the limit for the sex")
      MCRIT1ML: when(SEX == "M", when(AVAL <= 94, "<=94 cm", ">94 cm"), SEX == "F", when(AVAL <= 80, "<=80 cm", ">80 cm"))
    sap: 8.2.7
