# yaml-language-server: $schema=schema.json
# ANL01FL marks the events that the safety summaries count.
dataset: ADAE
label: Adverse Events Analysis Dataset
use: library/occds
from: EVENTS
keys: [USUBJID, AESEQ]
copy: [AETERM, AEDECOD, AEBODSYS, AESEV, AESER, AEREL, AEACN, AEOUT, AESTDTC, AEENDTC, TRTDRUG]
drop: AESIFL

steps:
  - emergence: {into: _since_randomized, onset: AESTDTC, resolved: AEENDTC, start: RANDDT}
  - compute:
      ANL01FL: >
        flag(SAFFL == "Y" and coalesce(TRTEMFL, when(missing(TRTSDT), _since_randomized)) == "Y"
        and not holds(ASTDT > RANDDT + 364))
    sap: 2.2, 3.3
  - supplemental: {from: SUPPAE, qualifiers: AEUNEXP}
  - compute:
      SARFL: flag(AESER == "Y" and RELFL == "Y")
      SUSARFL: flag(SARFL == "Y" and AEUNEXP == "Y")
    sap: 5.2.4.11
  - period: {number: 'when(ANL01FL == "Y" or TRTEMFL == "Y", 1)'}
  - use: library/steps/occurrences

variables:
  AEUNEXP: Unexpected Event
  SARFL: Serious Adverse Reaction Flag
  SUSARFL: Unexpected Serious Adverse Reaction Flag
