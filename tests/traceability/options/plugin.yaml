dataset: {from: DM, keys: [USUBJID]}
step: {function: total, reads: AGE, writes: AVAL, method: The rule of the plan.}
before: [compute: {BASE: 1}]
python: |
  def total(frame):
      return frame.assign(AVAL=frame.sum(axis=1), CHG=0)

  def doubled(frame):
      return frame.assign(AVAL=frame.sum(axis=1) * 2)
sets: [AVAL, CHG]
edits:
  - function: doubled
  - reads: [AGE, BASE]
  - writes: [AVAL, CHG]
exempt:
  plugin.method: It is the description itself.
  plugin.per_subject: It promises that the values are the same however the subjects are divided.
