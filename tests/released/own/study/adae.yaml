dataset: ADAE
label: Adverse Events Analysis Dataset
use: library/occds
from: AE
keys: [USUBJID, AESEQ]
copy: [AETERM, AEDECOD, AEBODSYS, AESER]
optional: AE.AESDTH
steps:
  - date: {of: AESTDTC, into: AST}
  - compute: {FATALFL: flag(AESDTH == "Y")}
  - emergence
variables:
  FATALFL: Led to Death Flag
