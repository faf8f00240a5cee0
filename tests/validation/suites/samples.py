"""A small study that breaks no rule, and ways to spoil it."""

from dataclasses import replace

import numpy as np
import pandas as pd

from adam.data.columns import text_of
from adam.data.table import Table, Variable
from adam.spec.variables import standard
from adam.validation.suites import Target, run_checks

STRUCTURES = {"ADSL": "ADSL", "ADLB": "BDS", "ADTTE": "BDS", "ADAE": "OCCDS"}


def dates(*days):
    return np.array(days, "datetime64[s]")


def table(name="ADXX", variables=None, /, **values):
    """A list that holds any str is text, any other list is numbers, and an array is taken as it is."""

    def column(cells):
        if not isinstance(cells, list):
            return cells
        return text_of(cells) if any(isinstance(cell, str) for cell in cells) else np.array(cells, float)

    frame = pd.DataFrame({key: column(cells) for key, cells in values.items() if cells is not None})
    labels = {key: Variable(known.label) for key in frame if (known := standard("adam").find(key))}
    return Table(name, frame, "Subject-Level Analysis Dataset" if name == "ADSL" else "", labels | (variables or {}))


CLEAN = {
    "ADSL": {
        "STUDYID": ["S"] * 3,
        "USUBJID": ["S-1", "S-2", "S-3"],
        "SUBJID": ["1", "2", "3"],
        "SITEID": ["10"] * 3,
        "AGE": [50, 60, 70],
        "AGEU": ["YEARS"] * 3,
        "AGEGR1": ["<65", "<65", ">=65"],
        "AGEGR1N": [1, 1, 2],
        "SEX": ["F", "M", "F"],
        "RACE": ["ASIAN"] * 3,
        "ARM": ["A", "A", "B"],
        "TRT01P": ["A", "A", "B"],
        "TRT01PN": [1, 1, 2],
        "TRT01A": ["A", "A", None],
        "SAFFL": ["Y", "Y", "N"],
        "TRTSDT": dates("2024-01-10", "2024-02-01", None),
        "TRTEDT": dates("2024-03-01", "2024-02-01", None),
    },
    "ADLB": {
        "STUDYID": ["S"] * 5,
        "USUBJID": ["S-1", "S-1", "S-1", "S-2", "S-2"],
        "AGE": [50, 50, 50, 60, 60],
        "TRTP": ["A"] * 5,
        "TRTPN": [1] * 5,
        "TRTA": ["A"] * 5,
        "TRTAN": [1] * 5,
        "PARAMCD": ["ALT"] * 5,
        "PARAM": ["Alanine"] * 5,
        "AVISIT": ["Baseline", "Week 1", "Week 2", "Baseline", "Week 1"],
        "AVISITN": [0, 1, 2, 0, 1],
        "ADY": [-1, 8, 15, 1, 8],
        "AVAL": [10, 15, 5, 0, 10],
        "AVALC": ["10", "15", "5", "0", "10"],
        "BASE": [10, 10, 10, 0, 0],
        "CHG": [None, 5, -5, None, 10],
        "PCHG": [None, 50, -50, None, None],
        "A1HI": [20] * 5,
        "R2A1HI": [0.5, 0.75, 0.25, 0, 0.5],
        "ABLFL": ["Y", None, None, "Y", None],
        "ANL01FL": ["Y", "Y", None, "Y", "Y"],
    },
    "ADTTE": {
        "STUDYID": ["S"] * 2,
        "USUBJID": ["S-1", "S-2"],
        "TRTP": ["A"] * 2,
        "PARAMCD": ["OS"] * 2,
        "PARAM": ["Survival"] * 2,
        "AVAL": [2, 3],
        "CNSR": [0, 2],
        "STARTDT": dates("2024-01-10", "2024-02-01"),
        "ADT": dates("2024-01-11", "2024-02-03"),
    },
    "ADAE": {
        "STUDYID": ["S"] * 2,
        "USUBJID": ["S-1", "S-2"],
        "AESEQ": [1, 1],
        **{name: ["X"] * 2 for name in ("AETERM", "AEDECOD", "AEBODSYS")},
        "AESER": ["N"] * 2,
        "ASTDT": dates("2024-01-15", "2024-02-01"),
        "ASTDTF": [None, "D"],
        "AENDT": dates("2024-01-15", None),
        "TRTEMFL": ["Y", None],
        "AOCCFL": ["Y", None],
    },
}


def clean(name, variables=None, /, **changes):
    """A dataset of the clean study, with some columns replaced, or dropped by None."""
    return table(name, variables, **{**CLEAN[name], **changes})


def check(dataset, **spec):
    return run_checks([Target(dataset, STRUCTURES.get(dataset.name, "OTHER"), **spec)], adsl=clean("ADSL"))


def offenders(report):
    """The positions of the offending records, by rule."""
    found = {}
    for finding in report.findings:
        found[finding.rule] = sorted({*found.get(finding.rule, ()), *finding.records.index})
    return found


def emptied(dataset):
    return replace(dataset, frame=dataset.frame.iloc[:0])


EMPTY = {"SD0001": []}  # all that an emptied dataset is found to break
