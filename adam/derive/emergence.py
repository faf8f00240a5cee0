"""Whether an event is treatment-emergent."""

from collections.abc import Iterator
from typing import Literal

import numpy as np
import pandas as pd

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import NOUNS, SECONDS_PER_DAY, Value
from adam.derive.records import Records
from adam.derive.step import Context, Effect, Step
from adam.expr import iso
from adam.expr.evaluate import evaluate, parse_dates
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Many, Model, Name

_TICK = 0.001  # seconds: a day or a minute ends this long before the next starts


def span(expression: Expr, records: Records) -> tuple[Array, Array]:
    """The first and last moment, in seconds, that a date, a datetime or ISO 8601 text allows; NaN if it is missing."""
    value = evaluate(expression, records)
    if value.kind == "text":
        parts = parse_dates(value, records, expression.text)
        time = np.where(np.isnan(parts.complete()), np.nan, parts.seconds())
        length = np.where(np.isnan(parts.second), 60 - _TICK, 0)
        first = parts.earliest() * SECONDS_PER_DAY + iso.filled(time, 0)
        last = parts.latest() * SECONDS_PER_DAY + iso.filled(time + length, SECONDS_PER_DAY - _TICK)
        return first[parts.codes], last[parts.codes]
    if value.kind in ("date", "unknown"):
        return value.data * SECONDS_PER_DAY, (value.data + 1) * SECONDS_PER_DAY - _TICK
    if value.kind != "datetime":
        raise expression.error(f"found {NOUNS[value.kind]} where a date is needed")
    return value.data, value.data


class Worsening(Model):
    """Records with the same `by` are one event. If it began before treatment, only a higher severity emerges."""

    by: Many[Name]
    severity: Expression
    than: Literal["worst", "last"] = "worst"
    stays: bool = False


class Emergence(Step):
    """Flag events that start from `start` up to `lag` days after `end`. With no `end` date, or no `lag`, the window
    stays open. A partial `onset`, given as text, is emergent unless it or `resolved` shows otherwise."""

    key = "emergence"

    into: Name = "TRTEMFL"
    onset: Expression = Expr.parse("ASTDT")
    resolved: Expression | None = None
    start: Expression = Expr.parse("TRTSDT")
    end: Expression = Expr.parse("TRTEDT")
    lag: Expression | None = None
    undated: bool = True
    worsening: Worsening | None = None

    def effects(self) -> Iterator[Effect]:
        method = f"Y if {self.onset} is on or after {self.start}"
        method += f" and at most {self.lag.in_full} days after {self.end}, if there is one." if self.lag else "."
        method += f" An event with no onset is {'' if self.undated else 'not '}emergent."
        reads: list[str | Expr | None] = [self.onset, self.start, self.resolved, self.lag, self.lag and self.end]
        if self.resolved:
            method += f" An uncertain onset is not emergent if {self.resolved} is before {self.start}."
        if rule := self.worsening:
            method += (
                f" If the same {', '.join(rule.by)} began before then, {rule.severity} must exceed the {rule.than}"
            )
            method += " such value" + ("; later records stay emergent." if rule.stays else ".")
            reads += [*rule.by, rule.severity]
        yield Effect((self.into,), method, reads, codelist=("Y",))

    def run(self, records: Records, context: Context) -> Records:
        first, last = span(self.onset, records)
        start = span(self.start, records)[0]
        before = last < start
        if self.resolved:
            before |= ~(first >= start) & (span(self.resolved, records)[1] < start)
        emergent = ~np.isnan(start) & ~before & (self.undated | ~np.isnan(first))
        if self.lag:
            lag = evaluate(self.lag, records, "number").data * SECONDS_PER_DAY
            emergent &= ~(first > span(self.end, records)[1] + lag)
        if self.worsening:
            emergent = _worse(self.worsening, records, emergent, before, iso.filled(first, np.inf))
        return records.assign({self.into: Value.flag(emergent)})


def _worse(rule: Worsening, records: Records, in_window: Array, before: Array, onset: Array) -> Array:
    codes, count = records.groups(["USUBJID", *rule.by])
    # Records that lack a grouping value, such as an uncoded term, are not known to be one event.
    grouped = ~np.logical_or.reduce([records.get(name).missing for name in rule.by])
    severity, prior = evaluate(rule.severity, records, "number").data, before & grouped
    if rule.than == "last":
        prior[prior] = groups.lowest(codes[prior], count, -groups.ranks(Value("date", onset[prior]))[0])
    to_exceed = pd.Series(np.where(prior, severity, np.nan)).groupby(codes).transform("max").to_numpy()
    emergent = in_window & ~(severity <= to_exceed)  # an unknown severity on either side cannot rule it out
    if rule.stays:
        since = pd.Series(np.where(emergent & grouped, onset, np.nan)).groupby(codes).transform("min").to_numpy()
        emergent |= in_window & (onset >= since)
    return np.asarray(emergent)
