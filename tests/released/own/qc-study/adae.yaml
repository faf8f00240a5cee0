use: ../study/adae
steps:
  - filter: AESEQ == 1
  - compute: {AETERM: title(AETERM)}
