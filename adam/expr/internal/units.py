"""Units as laboratories spell them."""

import ast
import re
from collections.abc import Mapping

import numpy as np

from adam.data import groups
from adam.data.scope import Scope
from adam.data.values import Value
from adam.expr.aggregates import AGGREGATES
from adam.expr.evaluate import compare

_MEGA = re.compile(r"M(?=(?i:i?u)\b)")


def folded(scope: Scope, unit: Value) -> Value:
    """Without letter case, except for the M that tells mega-units from milli-units."""
    units = (label.strip() for label in unit.labels)
    return Value.text(
        unit.data, ["M" + each[1:].casefold() if _MEGA.match(each) else each.casefold() for each in units]
    )


def as_listed(listed: Mapping[str, Mapping[str, str]], scope: Scope, code: Value, unit: Value) -> Value:
    """The unit in its parameter's spelling. `listed` has each parameter's units, and the formula for each. Letter case
    counts only where it would change the formula."""

    def spelling(units: Mapping[str, str], given: str) -> str | None:
        alike = [each for each in units if each.casefold() == given.casefold()]
        return given if given in units else alike[0] if len({units[each] for each in alike}) == 1 else None

    codes, count = groups.group([code, unit], scope.size)
    first = groups.first_rows(codes, count)
    found = [
        spelling(listed.get(code.labels[c], {}), unit.labels[u].strip()) if min(c, u) >= 0 else None
        for c, u in zip(code.sized(scope.size).data[first], unit.sized(scope.size).data[first], strict=True)
    ]
    return Value.text(codes, found)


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
