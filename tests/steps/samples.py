"""Small domains for subject A, whose day 1 is 10 January 2020."""

WINDOWS = """
parameters: {ALT: {worst: low}}
windows:
  main:
    pick: [%s]
    visits:
      - {visit: Baseline, target: 1, to: 1}
      - {visit: Week 1, target: 8, from: 2, to: 11}
      - {visit: Week 2, target: 15, from: 12, to: 18}
"""


def domain(name, columns, *records):
    numbered = [f"A,{at},{record}" for at, record in enumerate(records, 1)]
    return "\n".join([f"USUBJID,{name}SEQ,{columns}", *numbered])


def alt(*results):
    """Each result is its day of January, with any time, and its value: "17,4.5"."""
    return domain("LB", "LBTESTCD,LBDTC,LBSTRESN", *(f"ALT,2020-01-{result}" for result in results))
