"""What changes on a record when it is copied or given another value."""

import re

import numpy as np

from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.records import COPY, Records
from adam.errors import plural

ANALYSIS_FLAG = re.compile(r"ANL\d\dFL")


def blanked(records: Records, *names: str) -> Records:
    return records.assign({name: records.get(name).only(np.zeros(1, bool)) for name in names if name in records.stored})


def without_analysis_flags(records: Records) -> Records:
    return blanked(records, *filter(ANALYSIS_FLAG.fullmatch, records.stored))


def as_copies(records: Records, dtype: str | None, keep_flags: bool = False) -> Records:
    """Marked as derived, and neither baseline nor in any analysis."""
    marks = {COPY: Value.constant(True)} | ({"DTYPE": Value.constant(dtype)} if dtype else {})
    return blanked(records if keep_flags else without_analysis_flags(records), "ABLFL").assign(marks)


def changes(records: Records, where: Array, percent: bool) -> dict[str, Value]:
    base = records.get("BASE", "number").data
    change = np.where(where, records.get("AVAL", "number").data - base, np.nan)
    if not percent:
        return {"CHG": Value("number", change)}
    if len(zero := np.flatnonzero((base == 0) & ~np.isnan(change))):
        records.warn(f"BASE is 0, so {plural(len(zero), 'record')} got no PCHG: {records.describe(zero)}")
    ratio = change / np.where(base == 0, np.nan, base)
    return {"CHG": Value("number", change), "PCHG": Value("number", ratio * 100 + 0.0)}


def with_changes(records: Records) -> Records:
    """For a copy that now stands at a later visit, or has another value."""
    if "CHG" not in records.stored or "BASE" not in records.stored:
        return records
    return records.assign(changes(records, np.ones(records.size, bool), "PCHG" in records.stored))
