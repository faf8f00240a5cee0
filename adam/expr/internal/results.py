"""Results, their units and their grades."""

import ast
from collections.abc import Mapping, Sequence

import numpy as np

from adam.data import groups
from adam.data.scope import Scope
from adam.data.values import NOTHING, NOUNS, Misuse, Value
from adam.expr.aggregates import AGGREGATES
from adam.expr.evaluate import compare
from adam.expr.functions import numbers_in


def number_in(scope: Scope, text: Value) -> Value:
    """Missing, with no warning, where the text is no number."""
    return numbers_in(text.to("text"))


def limit_in(scope: Scope, text: Value) -> Value:
    """5 for <5 or >=5."""
    beyond = [label.lstrip(" <>=") if label.lstrip()[0] in "<>" else None for label in text.labels]
    return numbers_in(Value.text(text.data, beyond))


def usual_unit(topic: str, scope: Scope, code: Value, unit: Value) -> Value:
    """The unit that a record's parameter has elsewhere; of several, the first in the alphabet."""
    present = np.flatnonzero(~unit.missing & ~code.missing)
    present = present[groups.first_rows(*groups.group([code.take(present), unit.take(present)], len(present)))]
    lowest = AGGREGATES["min"].run(unit.take(present), code.data[present], len(code.labels))
    offers = lowest.per_label(lowest.labels.tolist(), None)
    agreed: list[str | None] = [None] * len(code.labels)
    for at in code.used():
        agreed[at] = scope.agree(f"{topic} {code.labels[at]}", offers[at])
    return Value.text(code.data, agreed)


def shows_mixed_units(scope: Scope, code: Value, unit: Value) -> Value:
    """True for the first record of each unit of a parameter that has several."""
    shown = np.zeros(scope.size, bool)
    rows = np.flatnonzero(~unit.missing)
    rows = rows[groups.first_rows(*groups.group([code.take(rows), unit.take(rows)], len(rows)))]
    code, unit = code.take(rows), unit.take(rows)
    differs = compare(ast.NotEq, unit, usual_unit("unit of the results of", scope, code, unit)).true
    shown[rows[np.isin(code.data, code.data[differs])]] = True
    return Value.condition(shown)


def with_unit(scope: Scope, test: Value, unit: Value) -> Value:
    codes, count = groups.group([test, unit], scope.size)
    first = groups.first_rows(codes, count)
    pairs = zip(test.data[first], unit.data[first], strict=True)
    return Value.text(codes, [test.labels[t] + (f" ({unit.labels[u]})" if u >= 0 else "") for t, u in pairs])


def numeric_result(scope: Scope, value: Value) -> Value:
    """AVAL of a derived value: a number, or 1 and 0 for a condition. Text gives none."""
    if value.kind not in ("number", "text", "condition", "unknown"):
        raise Misuse(f"a parameter's value cannot be {NOUNS[value.kind]}.")
    return NOTHING if value.kind == "text" else Value("number", value.data)


def text_result(scope: Scope, value: Value) -> Value:
    """AVALC of a derived value: text, or Y and N for a condition. A number gives none."""
    return value.as_text() if value.kind in ("text", "condition") else NOTHING


def recoded(codes: Mapping[float, float], scope: Scope, given: Value) -> Value:
    return Value("number", np.select([given.data == old for old in codes], list(codes.values()), np.nan))


def graded(levels: Sequence[int], is_low: bool, scope: Scope, value: Value, *limits: Value) -> Value:
    """The worst level whose limit the value is beyond, or whose condition holds; missing if a worse one is unknown."""
    grade = np.zeros(scope.size)
    for level, limit in zip(levels, limits, strict=True):
        passed = limit if limit.kind == "condition" else compare(ast.Lt if is_low else ast.Gt, value, limit)
        grade = np.where(passed.true, level, np.where(passed.missing, np.nan, grade))
    return Value("number", np.where(value.missing, np.nan, grade))


def badness(signs: Mapping[str, int], scope: Scope, code: Value, value: Value, low: Value, high: Value) -> Value:
    """Highest for the worst value. Where neither way is said to be worse, it is the farthest from mid-range."""
    sign = code.per_label([signs.get(label, 0) for label in code.labels], 0)
    if len(unsaid := np.flatnonzero(sign == 0)) and high.kind == "unknown":
        name = code.labels[code.data[unsaid[0]]]
        raise Misuse(f"`worst` needs to know which way is worse: give {name} `worst: high` or `low` in `parameters`.")
    outside = np.fmax(value.data - high.to("number").data, low.to("number").data - value.data)
    return Value("number", np.where(sign == 0, outside, sign * value.data))
