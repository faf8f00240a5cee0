# yaml-language-server: $schema=schema.json
dataset: ADEFF
label: Efficacy Analysis Dataset
use: library/bds
from: EFFICACY
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [VISIT, VISITNUM, SITEID, CCFL, RAQOLFL, HAQFL, HADSFL, DURGR1, SEROSTAT, NRESP, PRTNFTYP]
drop: [QSSTRESN, ANRLO, ANRHI, AWRANGE, AWTARGET, AWTDIFF, AWLO, AWHI, AWU]

steps:
  - parameter: [DASRESP, DASELDA, DASEREM, EULAR, BOOLREM, SDAILDA, SDAIREM, CDAILDA, CDAIREM]
    sap: 2.4.1 to 2.4.4, 2.4.6 to 2.4.8
  - use: acr
  # Later visits collect only questionnaires, which can show a failure but never a success.
  - aggregate: {by: [USUBJID, AVISITN], _examined: 'any(PARAMCD in ["TJC28", "SJC28"])'}
  - filter: not holds(AVISITN > 48 and not _examined and PARAMCD in ["ACR20", "ACR50", "ACR70", "BOOLREM"])
    sap: 2.2
  - compute: {RANDWK: (ADT - RANDDT) / 7}
    sap: 5.1.13
  - sequence: {order: [PARAMCD, AVISITN, ADT, _sequence]}
