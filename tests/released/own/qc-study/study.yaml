# A second programming, which differs in each way that an accepted-differences file can name.
format: 1
use: ../study/study
date_order: mdy
decimal: point
inputs:
  DM: {decimal: comma}
  EX: {date_order: dmy, decimal: comma}
