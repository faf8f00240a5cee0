"""A two-arm trial with a known truth, and values missing at random."""

import numpy as np
import pandas as pd

STUDY = """
parameters:
  X: Measure X
  Z: Measure Z
  SUMXZ: {label: X plus Z, value: X + Z}
windows:
  visits:
    visits:
      - {visit: Baseline, to: 1}
      - {visit: Week 4, from: 2, to: 40}
      - {visit: Week 8, from: 41}
"""
ADSL = """
use: library/adsl
steps:
  - compute: {TRTSDT: date(RFSTDTC), TRT01P: ARM, SAFFL: text("Y")}
"""
ADEFF = """
dataset: ADEFF
use: library/bds
keys: [USUBJID, PARAMCD, ADT]
copy: TRT01P
steps:
  - findings: QS
  - window: visits
  - sequence: {order: [PARAMCD, ADT]}
"""
ADMI = """
dataset: ADMI
label: Imputations
use: library/bds
keys: [IMPNUM, USUBJID, PARAMCD, AVISITN]
copy: TRT01P
steps:
  - impute: {{from: ADEFF, parameters: [X, Z], table: visits, {options}}}
  - parameter: SUMXZ
  - baseline
"""
DATES = {"Baseline": "2020-01-01", "Week 4": "2020-01-29", "Week 8": "2020-02-26"}
TRUE_MEAN = 12.0  # of X at Week 8, over both arms


def invent(random, subjects, selection=0.7):
    """Those who are worse at Week 4 miss Week 8 more often, so the complete cases look too good.

    `selection` is the rise in the log odds of missing for each point at Week 4, whose SD is 2."""
    names = [f"S{number:04}" for number in range(subjects)]
    arm = np.arange(subjects) % 2
    dm = pd.DataFrame({"STUDYID": "TEST", "USUBJID": names, "SUBJID": names, "SITEID": "1", "AGEU": "YEARS"})
    dm["ARM"], dm["RFSTDTC"], dm["AGE"] = np.where(arm, "A", "B"), DATES["Baseline"], random.integers(20, 80, subjects)
    dm["SEX"], dm["RACE"] = random.choice(["F", "M"], subjects), random.choice(["ASIAN", "WHITE", "OTHER"], subjects)
    start = random.normal(10, 2, subjects)
    middle = 11 + 0.7 * (start - 10) + random.normal(0, 1.5, subjects)
    end = 11.5 + arm + 0.8 * (middle - 11) + random.normal(0, 1.2, subjects)
    end[random.random(subjects) < 1 / (1 + np.exp(1 - selection * (middle - 11)))] = np.nan
    parts = []
    for date, x in zip(DATES.values(), (start, middle, end), strict=True):
        z = np.where(random.random(subjects) < 0.08, np.nan, random.poisson(3, subjects))
        for code, values in (("X", x), ("Z", z)):
            parts.append(pd.DataFrame({"USUBJID": names, "QSTESTCD": code, "QSSTRESN": values, "QSDTC": date}))
    qs = pd.concat(parts, ignore_index=True).dropna().assign(STUDYID="TEST")
    return dm, qs.assign(QSSEQ=qs.groupby("USUBJID").cumcount() + 1)


def prepare(workshop, dm, qs, options):
    workshop.spec(STUDY, adsl=ADSL, adeff=ADEFF, admi=ADMI.format(options=options))
    dm.to_csv(workshop.sdtm / "dm.csv", index=False)
    qs.to_csv(workshop.sdtm / "qs.csv", index=False)
    return workshop
