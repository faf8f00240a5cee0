"""Where a value lies against its reference range."""

import ast
from collections.abc import Iterator

import numpy as np

from adam.data.values import Value
from adam.derive.records import Records
from adam.derive.step import Context, Effect, Step
from adam.expr.evaluate import compare, evaluate
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Name


class Ranges(Step):
    """Say whether a value is below, within or above its range. A value on a limit is within. One limit is enough;
    with no value or no limit the result is missing."""

    key = "ranges"
    short_form = "into"

    into: Name = "ANRIND"
    of: Expression = Expr.parse("AVAL")
    low: Expression = Expr.parse("ANRLO")
    high: Expression = Expr.parse("ANRHI")
    labels: tuple[str, str, str] = ("LOW", "NORMAL", "HIGH")

    def effects(self) -> Iterator[Effect]:
        below, within, above = self.labels
        method = (
            f"{below} if {self.of} is below {self.low.in_full}, {above} if above {self.high.in_full}, else {within}."
        )
        yield Effect((self.into,), method, [self.of, self.low, self.high], codelist=self.labels)

    def run(self, records: Records, context: Context) -> Records:
        value, low, high = (evaluate(each, records, "number") for each in (self.of, self.low, self.high))
        unknown = value.missing | (low.missing & high.missing)
        cases = [unknown, compare(ast.Lt, value, low).true, compare(ast.Gt, value, high).true]
        return records.assign({self.into: Value.text(np.select(cases, [-1, 0, 2], 1), self.labels)})
