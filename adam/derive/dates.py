"""Dates and times from ISO 8601 text, imputed where the spec says so and flagged where they are."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

from adam.data.columns import Array
from adam.data.values import NOUNS, SECONDS_PER_DAY, Value
from adam.derive.records import Records, spread
from adam.derive.step import Context, Effect, Step, clause
from adam.expr import iso
from adam.expr.evaluate import evaluate, holds, parse_dates
from adam.expr.functions import study_day
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Many, Name

_LEVELS = {"none": 0, "day": 1, "month": 2, "year": 3}
_WITH_DAY = ("A", "AST", "AEN")
_POINTS = {"first": "the first", "middle": "the middle (15th; 1 July)", "last": "the last"}


class Date(Step):
    """Turn ISO 8601 text into a date named `into` + DT, with its flag (DTF), datetime (DTM, TMF) and study day (DY).

    A bound moves an imputed date only within the range that the partial date allows, and never a complete date. An
    imputed --STDTC never passes its --ENDTC, nor the reverse."""

    key = "date"

    of: Expression
    into: Name
    impute: Literal["none", "day", "month", "year"] = "none"
    to: Literal["first", "middle", "last"] = "first"
    not_before: Many[Expression] = ()
    not_after: Many[Expression] = ()
    time: Literal["first", "last", "known"] | None = None
    day: bool | None = None
    where: Expression | None = None

    @property
    def _has_day(self) -> bool:
        return self.into in _WITH_DAY if self.day is None else self.day

    @property
    def _other_end(self) -> tuple[str | None, str | None]:
        """The start that bounds this end, or the end that bounds this start."""
        stem, suffix = self.of.text[:-5], self.of.text[-5:]
        imputes = self.impute != "none" or self.time in ("first", "last")
        if not imputes or not self.of.text.replace(".", "_").isidentifier():
            return None, None
        return (f"{stem}STDTC" if suffix == "ENDTC" else None), (f"{stem}ENDTC" if suffix == "STDTC" else None)

    @property
    def _imputed_start(self) -> str | None:
        return f"{self.into[:-2]}STDT" if self.into.endswith("EN") and self.impute != "none" else None

    def effects(self) -> Iterator[Effect]:
        method = f"The date of {self.of.in_full}{clause(self.where)}"
        if self.impute == "none":
            method += ", if it is complete."
        else:
            parts = ["day", "day or month", "day, month or year"][_LEVELS[self.impute] - 1]
            method += f". A missing {parts} is imputed as {_POINTS[self.to]} possible"
            method += "".join(f", not before {each.in_full}" for each in self.not_before)
            method += "".join(f", not after {each.in_full}" for each in self.not_after) + "."
        date = f"{self.into}DT"
        reads = [*self.expressions(), *self._other_end, self._imputed_start, date if self.where else None]
        yield Effect((date,), method, reads)
        if self.impute != "none":
            yield Effect((f"{date}F",), f"D, M or Y: the highest part of {date} that is imputed.", [self.of, date])
        if self.time:
            filled = "if it is known" if self.time == "known" else f"imputed as the {self.time} possible"
            yield Effect((f"{date}M",), f"{date} with the time of {self.of.in_full}, {filled}.", [self.of, date])
        if self.time in ("first", "last"):
            method = f"H, M or S: the highest part of the time of {date}M that is imputed."
            yield Effect((f"{self.into}TMF",), method, [self.of, date])
        if self._has_day:
            method = f"The study day of {date}; TRTSDT is day 1, and there is no day 0."
            yield Effect((f"{self.into}DY",), method, [date, "TRTSDT"])

    def run(self, records: Records, context: Context) -> Records:
        where = holds(self.where, records)
        values = self.values(records.take(where))
        if self.where is None:
            return records.assign(values)
        return records.assign({name: spread(value, where) for name, value in values.items()}, where)

    def values(self, some: Records) -> dict[str, Value]:
        parts = parse_dates(evaluate(self.of, some, "text"), some, self.of.text)
        unknown = np.isnan([parts.year, parts.month, parts.day])
        level = np.select(list(unknown), [3, 2, 1], 0)[parts.codes]
        date = parts.complete()[parts.codes]
        before, after = _bounds(self.not_before, some), _bounds(self.not_after, some)
        values = {f"{self.into}DT": Value("date", date)}
        if self.impute != "none":
            imputed = self._imputed(some, parts, before, after)
            date = np.where(level == 0, date, np.where(level <= _LEVELS[self.impute], imputed, np.nan))
            flag = Value.text(np.where(np.isnan(date), -1, level - 1), ["D", "M", "Y"])
            values = {f"{self.into}DT": Value("date", date), f"{self.into}DTF": flag}
        if self.time:
            values |= self._with_time(some, date, parts, before, after)
        if self._has_day:
            values[f"{self.into}DY"] = Value("number", study_day(date, some.get("TRTSDT", "date").data))
        return values

    def _other_ends(self, records: Records) -> Iterator[tuple[iso.Parts, bool]]:
        """The other end of the event, if the records have it, and whether it is the start."""
        for name, is_lower in zip(self._other_end, (True, False), strict=True):
            if name and records.find(name):
                yield parse_dates(records.get(name, "text"), records, name), is_lower

    def _imputed(self, records: Records, parts: iso.Parts, before: list[Value], after: list[Value]) -> Array:
        low = iso.filled(parts.earliest(), -np.inf)[parts.codes]
        high = iso.filled(parts.latest(), np.inf)[parts.codes]
        middle_day = iso.filled(parts.day, np.where(np.isnan(parts.month), 1, 15))
        middle = iso.days_of(parts.year, iso.filled(parts.month, 7), middle_day)
        date = {"first": low, "last": high, "middle": middle[parts.codes]}[self.to]
        # The other end of the same event comes first, so that it wins any conflict.
        bounds = [
            ((other.earliest() if is_lower else other.latest())[other.codes], is_lower)
            for other, is_lower in self._other_ends(records)
        ]
        if self._imputed_start and self._imputed_start in records.stored:
            bounds.append((records.get(self._imputed_start, "date").data, True))
        bounds += [(_days(bound), False) for bound in after] + [(_days(bound), True) for bound in before]
        low, high = _within(low, high, bounds)
        date = np.clip(date, low, high)
        rows = np.flatnonzero((np.isnan(parts.month) & ~np.isnan(parts.day + parts.year))[parts.codes])
        if len(rows):
            year, day = parts.year[parts.codes[rows], None], parts.day[parts.codes[rows], None]
            date[rows] = _nearest_with_day(year, day, date[rows, None], low[rows, None], high[rows, None])
        return np.where(np.isfinite(date), date, np.nan)

    def _with_time(
        self, records: Records, date: Array, parts: iso.Parts, before: list[Value], after: list[Value]
    ) -> dict[str, Value]:
        midnight = date * SECONDS_PER_DAY
        if self.time == "known":
            return {f"{self.into}DTM": Value("datetime", midnight + parts.seconds()[parts.codes])}
        clock = [part[parts.codes] for part in (parts.hour, parts.minute, parts.second)]
        level = np.select(list(np.isnan(clock)), [2, 1, 0], -1)
        low, high = (midnight + _time_of_day(parts, earliest)[parts.codes] for earliest in (True, False))
        bounds = [
            ((other.complete() * SECONDS_PER_DAY + _time_of_day(other, is_lower))[other.codes], is_lower)
            for other, is_lower in self._other_ends(records)
        ]
        if self._imputed_start and f"{self._imputed_start}M" in records.stored:
            bounds.append((records.get(f"{self._imputed_start}M", "datetime").data, True))
        bounds += [(bound.data, False) for bound in after if bound.kind == "datetime"]
        bounds += [(bound.data, True) for bound in before if bound.kind == "datetime"]
        low, high = _within(low, high, bounds)
        return {
            f"{self.into}DTM": Value("datetime", low if self.time == "first" else high),
            f"{self.into}TMF": Value.text(np.where(np.isnan(date), -1, level), ["S", "M", "H"]),
        }


def _time_of_day(parts: iso.Parts, earliest: bool) -> Array:
    hour, rest = (0, 0) if earliest else (23, 59)
    minutes = iso.filled(parts.hour, hour) * 60 + iso.filled(parts.minute, rest)
    return np.asarray(minutes * 60 + iso.filled(parts.second, rest))


def _within(low: Array, high: Array, bounds: Sequence[tuple[Array, bool]]) -> tuple[Array, Array]:
    """Each bound narrows the range; one that falls outside what is left of it is ignored."""
    for bound, is_lower in bounds:
        inside = (low <= bound) & (bound <= high)
        low, high = np.where(inside & is_lower, bound, low), np.where(inside & (not is_lower), bound, high)
    return low, high


def _bounds(expressions: Sequence[Expr], records: Records) -> list[Value]:
    bounds = [evaluate(expression, records) for expression in expressions]
    for expression, bound in zip(expressions, bounds, strict=True):
        if bound.kind not in ("date", "datetime", "unknown"):
            raise expression.error(f"found {NOUNS[bound.kind]} where a date is needed")
    return bounds


def _days(bound: Value) -> Array:
    return np.floor(bound.data / SECONDS_PER_DAY) if bound.kind == "datetime" else bound.data


def _nearest_with_day(year: Array, day: Array, date: Array, low: Array, high: Array) -> Array:
    """For 2019---07: the 7th nearest to `date`, of a month within the bounds if there is one."""
    months = np.arange(1.0, 13)
    options = iso.days_of(year, months, day)
    distance = np.abs(options - date) + 1000 * ((options < low) | (options > high))
    distance[day > iso.month_length(year, months)] = np.inf
    return np.asarray(options[np.arange(len(options)), distance.argmin(axis=1)])
