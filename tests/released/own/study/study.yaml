# The keys of 0.1.0 that its bundled studies do not use.
format: 1
study: OWN
title: Every other key
core: [TRT01P, TRTSDT]
optional: DM.HEIGHT
encoding: latin-1
date_order: dmy
decimal: comma
inputs:
  DM: {files: subjects.csv, rename: {YEARS: AGE}}
  AE: {encoding: utf-8, date_order: mdy, decimal: point}
  LB: {files: results.xlsx, sheet: Blood}
parameters:
  ALT: {label: ALT (U/L), number: 1, category: Liver}
