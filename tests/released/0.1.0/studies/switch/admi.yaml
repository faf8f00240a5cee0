# yaml-language-server: $schema=schema.json
dataset: ADMI
label: Multiple Imputation Analysis Dataset
use: library/bds
keys: [IMPMODEL, IMPNUM, USUBJID, PARAMCD, AVISITN]
keep: [STUDYID, USUBJID, SITEID, IMPMODEL, IMPNUM, ITTFL, PPROTFL, TRT01P, TRT01A, DURGR1, SEROSTAT, NRESP, PRTNFTYP,
       AVISIT, AVISITN, RANDWK, PARAM, PARAMCD, AVAL, AVALC, AVALCAT1, BASE, CHG, PCHG, IMPROVE, CRIT1, CRIT1FL,
       MARKER, DTYPE, ABLFL, SRCDOM, SRCSEQ]

steps:
  - impute: &model
      name: DAS28
      from: ADEFF
      parameters: [TJC28, SJC28, ESR, PTGA]
      table: visits
      visits: [Baseline, Week 12, Week 24, Week 36, Week 48]
      where: ITTFL == "Y"
      by: TRT01P
      predictors: [DURGR1, SEROSTAT, NRESP]
      imputations: percent_missing
      donors: 3
      seed: 20151902
      too_few: warn
    sap: 2.6, 2.6.1, 2.6.3, 5.1.12
  - impute:
      <<: *model
      name: ACR
      parameters: [TJC28, SJC28, ESR, CRP, PTGA, PHGA, PAIN, HAQDI]
      visits: [Baseline, Week 12, Week 24]
    sap: 2.6, 2.6.2, 2.6.3, 5.1.12
  - parameter: {codes: DAS28ESR, where: IMPMODEL == "DAS28"}
    sap: 2.3
  - use: change
  - parameter: [DASRESP]
    sap: 2.4.1
  - use: acr
  # The DAS28 model lacks half of ACR's components.
  - filter: IMPMODEL == "ACR" or not starts_with(PARAMCD, "ACR")
  - compute: {RANDWK: "coalesce((ADT - RANDDT) / 7, AVISITN)"}
    sap: 5.1.13
