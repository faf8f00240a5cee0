dataset: ADSITE
label: Subjects by Site
structure: OTHER
from: ADSL
keys: [USUBJID]
copy: [SITEID]
