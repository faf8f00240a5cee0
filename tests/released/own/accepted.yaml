format: 1
accepted:
  - {dataset: ADAE, variable: AETERM, base: RASH, compare: Rash, reason: The tables print either}
  - {dataset: ADAE, variable: AETERM, difference: value, where: {USUBJID: [S-2, S-3]}, reason: Letter case}
  - {dataset: ADAE, difference: only_in_base, where: {USUBJID: S-1}, count: 1, reason: QC keeps first events}
  - {dataset: ADSL, variable: TRTSDT, count: 2, reason: The count is wrong and so this does not apply}
  - {dataset: ADSL, variable: HEIGHTBL, difference: type, reason: Text in QC}
  - {dataset: ADSL, variable: INVNAM, difference: label, reason: A shorter label}
  - {dataset: ADSL, variable: INVNAM, difference: length, reason: QC does not trim lengths}
  - {dataset: ADSL, variable: DOSE, difference: format, reason: Two decimals}
  - {dataset: ADSL, variable: AGERANK, difference: only_in_base, reason: Not programmed twice}
  - {dataset: ADSL, variable: DOSEN, difference: only_in_compare, reason: A working variable}
  - {dataset: ADLB, difference: order, reason: QC lists PARAMCD first}
  - {dataset: ADSITE, difference: only_in_base, reason: Not programmed twice}
