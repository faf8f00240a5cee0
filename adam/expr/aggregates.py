"""Functions over groups of records. They skip missing values."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Value
from adam.expr.phrases import records
from adam.expr.phrases.nouns import Wording


@dataclass(frozen=True)
class Aggregate:
    run: Callable[[Value, Array, int], Value]  # the values that are present, their groups, the number of groups
    doc: str
    wording: Wording  # from the argument in English to the call in English


AGGREGATES: dict[str, Aggregate] = {}
_Run = Callable[[Value, Array, int], Value]


def _aggregate(name: str, wording: Wording) -> Callable[[_Run], _Run]:
    def register(run: _Run) -> _Run:
        AGGREGATES[name] = Aggregate(run, run.__doc__ or "", wording)
        return run

    return register


def _sizes(codes: Array, count: int) -> Array:
    return np.bincount(codes, minlength=count).astype(float)


def _extreme(value: Value, codes: Array, count: int, sign: int) -> Value:
    if value.kind != "text":
        # Exact, because ranks tie on binary noise and the order of the records would then choose.
        lowest = np.full(count, np.nan)
        np.fmin.at(lowest, codes, sign * value.data)
        return value.like(sign * lowest)
    best = np.flatnonzero(groups.lowest(codes, count, sign * groups.ranks(value)[0]))
    return value.take(best).take(groups.first_rows(codes[best], count))


@_aggregate("min", records.extreme("smallest", "earliest"))
def _min(value: Value, codes: Array, count: int) -> Value:
    """The smallest value."""
    return _extreme(value, codes, count, 1)


@_aggregate("max", records.extreme("largest", "latest"))
def _max(value: Value, codes: Array, count: int) -> Value:
    """The largest value."""
    return _extreme(value, codes, count, -1)


@_aggregate("sum", records.summary("the sum of {} over the records", note="missing if there is no value"))
def _sum(value: Value, codes: Array, count: int) -> Value:
    """The total; missing if there is no value."""
    numbers = value.to("number").data
    order = np.argsort(numbers)  # floating-point addition depends on order, and the total must not
    total = np.bincount(codes[order], numbers[order], count).astype(float)
    return Value("number", total).only(_sizes(codes, count) > 0)


@_aggregate("mean", records.summary("the mean of {} over the records"))
def _mean(value: Value, codes: Array, count: int) -> Value:
    """The mean."""
    return Value("number", _sum(value, codes, count).data / np.maximum(_sizes(codes, count), 1))


@_aggregate("median", records.summary("the median of {} over the records"))
def _median(value: Value, codes: Array, count: int) -> Value:
    """The median."""
    medians = pd.Series(value.to("number").data).groupby(codes).median()
    return Value("number", medians.reindex(range(count)).to_numpy(dtype=float))


@_aggregate("count", records.count)
def _count(value: Value, codes: Array, count: int) -> Value:
    """How many records have a value, or meet a condition. count() counts all of them."""
    return Value("number", _sizes(codes[value.true] if value.kind == "condition" else codes, count))


def _distinct(value: Value, codes: Array) -> Array:
    """One record per group and value, in the order of the values."""
    key = groups.sort_key([Value("number", codes.astype(float)), value], len(codes))
    return np.unique(key, return_index=True)[1]


@_aggregate("count_distinct", records.summary("the number of different values of {} among the records", certain=True))
def _count_distinct(value: Value, codes: Array, count: int) -> Value:
    """How many different values there are."""
    return Value("number", _sizes(codes[_distinct(value, codes)], count))


@_aggregate("any", records.some)
def _any(value: Value, codes: Array, count: int) -> Value:
    """Whether some record meets the condition; false if there is no record."""
    return Value.condition(_sizes(codes[value.to("condition").true], count) > 0)


@_aggregate("all", records.every)
def _all(value: Value, codes: Array, count: int) -> Value:
    """Whether no record is known to fail the condition."""
    return Value.condition(_sizes(codes[~value.to("condition").true], count) == 0)


@_aggregate(
    "join", records.summary("the different values of {} among the records", "text", 'sorted and joined by "; "')
)
def _join(value: Value, codes: Array, count: int) -> Value:
    """The different texts in alphabetical order, separated by semicolons."""
    value = value.to("text")
    rows = _distinct(value, codes)
    texts, owners = value.labels.to_numpy()[value.data[rows]], codes[rows]
    starts = np.flatnonzero(np.diff(owners, prepend=-1))
    separated = np.where(np.diff(owners, append=-1) == 0, texts + "; ", texts)
    joined = np.add.reduceat(separated, starts) if len(rows) else separated
    return Value.text(groups.first_rows(owners[starts], count), joined)
