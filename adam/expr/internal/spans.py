"""The first and the last moment that a date allows, given all that is known of it, and the period that it lies in."""

from collections.abc import Sequence
from functools import partial
from typing import Literal

import numpy as np

from adam.data.columns import Array
from adam.data.scope import Scope
from adam.data.values import NOTHING, NOUNS, SECONDS_PER_DAY, Value
from adam.expr import iso
from adam.expr.evaluate import parse_dates, report_absurd_years
from adam.expr.formulas import Formula, applied, variable
from adam.expr.syntax import Expr

Fill = Literal["none", "date", "source"]  # what may stand in for a missing value: its date, or its source too
_DAY = SECONDS_PER_DAY
_UNKNOWN_SECONDS = {"S": 60, "M": 3600, "H": _DAY}  # by the flag of an imputed time


def moment(of: Expr, is_last: bool, stem: str = "", sources: Sequence[str] = (), fills: Fill = "source") -> Formula:
    """`of` is a date, a datetime or ISO 8601 text. The variables of its `stem`, such as ASTDT and ASTDTM, and the
    `sources` that it was made from give a date its time."""
    names = [*(stem + end for end in ("DT", "DTF", "DTM", "TMF")), *sources]
    others = [variable(f"{name}?") if stem or at > 3 else None for at, name in enumerate(names)]
    return applied(partial(_moment, of, is_last, fills), of, *others)


def _moment(of: Expr, is_last: bool, fills: Fill, scope: Scope, value: Value, *others: Value) -> Value:
    if value.kind == "text":
        parts = parse_dates(value, scope, of.text)
        report_absurd_years(value, scope, of.names, of.texts)
        return Value("datetime", (parts.last if is_last else parts.first)[parts.codes])
    if value.kind not in ("date", "datetime", "unknown"):
        raise of.error(f"found {NOUNS[value.kind]} where a date is needed")
    date, date_flag, timed, time_flag, *sources = others
    days = value.data if value.kind != "datetime" else _of_kind(NOTHING if fills == "none" else date, "date", scope)
    found = days * _DAY + is_last * (_DAY - iso.TICK)
    # The time of day says nothing of a day that is only imputed.
    for each, flag in ((timed.only(date_flag.missing), time_flag), *((each, NOTHING) for each in sources)):
        if each.kind == "datetime":
            found = np.where(np.floor(each.data / _DAY) == days, _known_part(each.data, flag, is_last), found)
        elif each.kind == "text":
            parts = iso.parse(each)
            complete = parts.complete()
            lost = np.isnan(complete + (parts.seconds() if value.kind == "datetime" else 0))[parts.codes]
            fits = (complete[parts.codes] == days) | (np.isnan(days) & lost & (fills == "source"))
            fits &= ~(parts.invalid | np.isnan(parts.first))[parts.codes]
            found = np.where(fits, (parts.last if is_last else parts.first)[parts.codes], found)
    return Value("datetime", iso.filled(value.data, found) if value.kind == "datetime" else found)


def _of_kind(value: Value, kind: str, scope: Scope) -> Array:
    return value.data if value.kind == kind else np.full(scope.size, np.nan)


def _known_part(seconds: Array, flag: Value, is_last: bool) -> Array:
    for letter, length in _UNKNOWN_SECONDS.items() if flag.kind == "text" else ():
        start = np.floor(seconds / length) * length
        seconds = np.where(flag.is_in([letter]), start + is_last * (length - iso.TICK), seconds)
    return seconds


def collected(name: str, is_last: bool) -> Formula:
    """A moment of a variable that the spec did not name, so it may be absent or hold anything. Imputed, it is none."""
    flags = [variable(f"{name.removesuffix('M')}F?")] if name.endswith(("DT", "DTM")) else []
    return applied(partial(_collected, name, is_last), variable(f"{name}?"), *flags)


def _collected(name: str, is_last: bool, scope: Scope, value: Value, flag: Value = NOTHING) -> Value:
    if value.kind == "text":
        parts = iso.parse(value)
        report_absurd_years(value, scope, [name])
        return Value("datetime", np.where(parts.invalid, np.nan, parts.last if is_last else parts.first)[parts.codes])
    seconds = _of_kind(value, "date", scope) * _DAY + is_last * (_DAY - iso.TICK)
    return Value("datetime", seconds).only(flag.missing)


def day_of(scope: Scope, value: Value) -> Value:
    """The date of a date, a datetime or complete text."""
    if value.kind == "text":
        parts = iso.parse(value)
        return Value("date", parts.complete()[parts.codes])
    return Value("date", np.floor(value.data / _DAY) if value.kind == "datetime" else value.data)


def has_time(scope: Scope, value: Value) -> Value:
    """Whether it is of a kind that can hold a time."""
    return Value.constant(value.kind in ("datetime", "text"))


def surely_reached(scope: Scope, first: Value, dose_first: Value, dose_last: Value) -> Value:
    """Whether no moment from `first` on is before the dose. A dose that is timed to the minute is at its start."""
    dose = np.where(dose_last.data - dose_first.data < 60, dose_first.data, dose_last.data)
    return Value.condition(first.data >= dose)
