# Results that differ from those of 0.1.0 on purpose. A failing test prints the lines to add.
#
#   A heading of docs/upgrading.md:
#     switch:                            # a study, or `steps` for the cases of own/steps.yaml
#       ADEFF.CHG: number 1f0c9a2e 52.1  # the new digest
#       ADEFF.CHG.label: Change          # also ADEFF.label, ADEFF.records, ADEFF.order and ADEFF.CHG.format
#       ADMI.*: exempt                   # not compared; only an exemption may have a *
#
# Where two headings name the same result, the later one holds.

Averages:
  m14-500:
    ADLB.VISIT: text 22bdc851
    ADLB.VISITNUM: number 83020d45 24230.31790486
  steps:
    window(pick average).AWTDIFF: number 0406acc1 15.56725753
