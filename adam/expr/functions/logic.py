"""Conditions, missing values, choices and sort orders."""

from functools import reduce

import numpy as np

from adam.data import groups
from adam.data.values import Value, alike
from adam.expr import iso
from adam.expr.functions.registry import Call, function, stacked


@function("at_least", 2, None)
def _at_least(call: Call, needed: Value, *conditions: Value) -> Value:
    """Whether that many of the conditions hold; decided as soon as the known ones decide it."""
    matrix, enough = stacked([each.to("condition") for each in conditions]), needed.to("number").data
    met, possible = (matrix == 1).sum(axis=0) >= enough, (matrix != 0).sum(axis=0) >= enough
    return Value.condition(met, (possible & ~met) | np.isnan(enough))


@function("missing")
def _missing(call: Call, x: Value) -> Value:
    """Whether the value is missing. Never unknown."""
    return Value.condition(x.missing)


@function("present", 1, None)
def _present(call: Call, *values: Value) -> Value:
    """Whether every argument has a value. Never unknown."""
    return Value.condition(reduce(np.logical_and, (~value.missing for value in values)))


@function("holds")
def _holds(call: Call, condition: Value) -> Value:
    """The condition, with unknown counted as false."""
    return Value.condition(condition.to("condition").true)


@function("coalesce", 1, None)
def _coalesce(call: Call, *values: Value) -> Value:
    """The first argument that is present."""
    return reduce(lambda found, other: found.like(np.where(found.missing, other.data, found.data)), alike(values))


@function("when", 2, None)
def _when(call: Call, *arguments: Value) -> Value:
    """The value of the first true condition; `otherwise`, if given, only where every condition is known to be false."""
    conditions = [each.to("condition") for each in arguments[:-1:2]]
    *values, otherwise = alike([*arguments[1::2], arguments[-1] if len(arguments) % 2 else Value.constant(None)])
    result = otherwise.only(reduce(np.logical_and, (each.data == 0 for each in conditions))).data
    for condition, value in zip(reversed(conditions), reversed(values), strict=True):
        result = np.where(condition.true, value.data, result)
    return otherwise.like(result)


@function("flag")
def _flag(call: Call, condition: Value) -> Value:
    """Y if the condition is true, else missing."""
    return Value.flag(condition.to("condition").true)


@function("yn")
def _yn(call: Call, condition: Value) -> Value:
    """Y if the condition is true, N if false, missing if unknown."""
    return yes_no(condition.to("condition"))


def yes_no(condition: Value) -> Value:
    return Value.text(iso.filled(condition.data, -1).astype(np.int8), ["N", "Y"])


@function("desc")
def _desc(call: Call, x: Value) -> Value:
    """For a sort order: largest first, missing last."""
    return Value("number", -groups.ranks(x)[0].astype(float))


@function("missing_last")
def _missing_last(call: Call, x: Value) -> Value:
    """For a sort order: a missing value counts as the largest."""
    rank, bound = groups.ranks(x)
    return Value("number", np.where(rank == 0, bound, rank).astype(float))
