"""A scope over a small frame, and short ways to evaluate text on it."""

import datetime as dt

import numpy as np
import pandas as pd

from adam.data import columns, groups
from adam.data.scope import DAY_ONE, Scope
from adam.data.values import Value
from adam.expr.evaluate import evaluate
from adam.expr.members import Groups
from adam.expr.syntax import Definition, Expr, read

KINDS = {bool: "condition", dt.date: "date", dt.datetime: "datetime", dt.timedelta: "time"}


def column(values):
    """The first value that is present decides the kind."""
    sample = next((value for value in values if value is not None), 0)
    if isinstance(sample, str):
        return pd.Series(columns.text_of(values))
    return pd.Series(values, dtype=columns.DTYPES[KINDS.get(type(sample), "number")])


class Records(Scope):
    def __init__(self, frame):
        self.frame, self.size, self.warnings = frame, len(frame), []

    @classmethod
    def of(cls, **data):
        return cls(pd.DataFrame({name: column(values) for name, values in (data or {"ONE": [1]}).items()}))

    def emptied(self):
        return Records(self.frame.iloc[:0])

    def by(self, name):
        """Let aggregates run over the records that share a value."""
        codes, count = groups.group([self.find(name)], self.size)
        self.members = Groups(Records(self.frame), codes, count, codes)
        return self

    def find(self, name):
        name = "TRTSDT" if name == DAY_ONE else name
        return Value.of(self.frame[name]) if name in self.frame else None

    def names(self):
        return self.frame.columns

    def describe(self, rows):
        return "records " + ", ".join(map(str, np.asarray(rows) + 1))

    def report(self, concern, rows=None):
        self.warnings.append(concern.cause if rows is None else f"{concern.cause}: {self.describe(rows)}")

    def run(self, text, definitions=None):
        return cells(evaluate(parse(text, definitions), self), self.size)


def parse(text, definitions=None):
    """Definitions are given as {"name" or "name a b": body}."""
    known = {}
    for head, body in (definitions or {}).items():
        name, *arguments = head.split()
        known[name] = Definition(tuple(arguments), read(body), declared=True)
    return Expr.parse(text, None, known)


def cells(value, size):
    """Plain Python values, None for missing."""
    found = [None if pd.isna(cell) else cell for cell in pd.Series(value.array(size)).tolist()]
    return [cell.date() if value.kind == "date" and cell is not None else cell for cell in found]


def run(text, **data):
    return Records.of(**data).run(text)


def one(text, **data):
    """The result on a single record."""
    [result] = run(text, **{name: [value] for name, value in data.items()})
    return result


def every_kind():
    """Three records with a variable of each kind; the last has only missing values."""
    return Records.of(
        N=[2.5, 0, None],
        T=["2020-02-03T04:05", "2019", None],
        W=["a b", "12", None],
        C=[True, False, None],
        TRTSDT=[dt.date(2020, 1, 1), dt.date(1959, 12, 31), None],
        DTM=[dt.datetime(2020, 1, 1, 8, 30), dt.datetime(1959, 12, 31, 23), None],
        TM=[dt.timedelta(hours=8), dt.timedelta(0), None],
    )
