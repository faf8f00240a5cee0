dataset: ADEFF
label: Efficacy Analysis Dataset
use: library/bds
from: EFFICACY
keys: [USUBJID, PARAMCD, BASETYPE, AVISITN, ADT, ASEQ]
copy: [SDAIRMFL, CDAIRMFL, BOOLRMFL, USFL]
drop: [ANRLO, ANRHI]

steps:
  - period: {number: 'when(AVISITN >= 100, 3, AVISITN >= 4, 2, AVISITN == 0, 1)'}
  - summary:
      parameters: [RAMSYN, RAMBME, RAMTENO, RAMERO, RAMCOMP, RAMINFL]
      where: ANL01FL == "Y" and AVISITN > 4 and after_blinded_dose
      pick: [later, {last: AVISITN}]
      visit: Final
      number: 999
      dtype: LOV
    sap: 10.2, 10.4
  - sequence: {order: [PARAMCD, BASETYPE, AVISITN, ADT, DTYPE, _sequence]}

expect:
  - rule: FLAREDAY
    that: not holds(PARAMCD == "FLARE" and ANL01FL == "Y" and AVALC == "Y" and FLAREFL == "N")
    severity: warning
    message: The components of a visit show a flare, but those of no single date do, so FLAREFL is N.
