# yaml-language-server: $schema=schema.json
dataset: ADEFF
label: Efficacy Analysis Dataset
use: library/bds
from: EFFICACY
keys: [USUBJID, PARAMCD, AVISITN, ADT, ASEQ]
copy: [SUBOPT, PRADA]
drop: [ANRLO, ANRHI]

steps:
  - locf: {flag: ANL03FL}
    sap: 10.1
  - parameter:
      codes: &responses [SATINVR, SATSUBR, PASI50, PASI75, PASI90, PASI100, PGARESP, DLQI01]
      per: record
    sap: 10.2
  - non_responder: {parameters: *responses, table: visits, where: ITTFL == "Y", neighbours: true}
    sap: 6.4, 10.1
  - sequence: {order: [PARAMCD, AVISITN, ADT, DTYPE, _sequence]}
