"""Single records and their values, in words."""

from collections.abc import Iterator, Sequence

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.derive.records import Records
from adam.expr.functions.texts import as_text, spelled

_TELLING = ("PARAMCD", "AVISIT", "IMPNUM", "BASETYPE", "DTYPE", "ADTM", "ADT", "AWDY", "ADY")


def cell(record: Records, name: str) -> str | None:
    """A single record's value as text; None if it is missing or there is no such variable."""
    value = record.find(name)
    if value is None or value.missing[0]:
        return None
    if value.kind not in ("text", "condition"):
        return spelled(value.like(value.data[:1]))[0]
    text = as_text(value)
    return str(text.labels[text.data[0]])


def stated(record: Records, name: str) -> str:
    return f"{name} = {text}" if (text := cell(record, name)) is not None else f"{name} is missing"


def origin(record: Records) -> str | None:
    """The input record behind a single record, such as "LB record LBSEQ 4"."""
    for name, domain in record.domains.items():
        if (row := record.input_rows[name][0]) >= 0:
            number = domain.sequence and cell(record, f"{name}.{domain.sequence}")
            return f"{domain.sequence} {number}" if number else "DM" if name == "DM" else f"{name} row {row + 1}"
    return None


def label(record: Records) -> str:
    """What tells a single record from its subject's others."""
    own = {name: cell(record, name) for name in _TELLING if name in record.stored}
    head = " at ".join(filter(None, (own.get("PARAMCD"), own.get("AVISIT"))))
    details = [f"{name} {own[name]}" for name in ("IMPNUM", "BASETYPE", "DTYPE") if own.get(name)]
    if date := own.get("ADTM") or own.get("ADT"):
        day = own.get("AWDY") or own.get("ADY")
        details.append(f"{date}, day {day}" if day else date)
    detail = "; ".join(filter(None, [*details, origin(record)]))
    return f"{head} ({detail})" if head and detail else head or detail or "the subject's record"


def each(records: Records) -> Iterator[Records]:
    return (records.take(np.array([row])) for row in range(records.size))


def alike(records: Records, record: Records, names: Sequence[str]) -> Array:
    """Which records agree with a single one on those of the names that both have."""
    names = [name for name in names if records.find(name) and record.find(name)]
    theirs, ours, _ = groups.joint_groups([*map(records.get, names)], [*map(record.get, names)], (records.size, 1))
    return np.asarray(theirs == ours[0])
