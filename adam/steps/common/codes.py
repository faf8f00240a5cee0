"""The records that a step misses because their test code is not spelt as in the spec."""

from collections.abc import Sequence

from adam.data.issues import Concern
from adam.expr.formulas import formula
from adam.expr.syntax import Expr
from adam.operations import Report


def near_misses(on: str, test: Expr, wanted: Sequence[str]) -> Report:
    rule = formula(
        "upper(trim(test)) in capitals and test not in wanted",
        test=test,
        wanted=wanted,
        capitals=map(str.upper, wanted),
    )
    words = 'left out, as the test code "', test, '" differs from that of the spec in letter case or spaces'
    concern = Concern("misspelt_test_code", "", "record", left_out=True)
    return Report(on=on, concern=concern, where=[rule], cause=formula("concat(words)", words=words))
