"""The `ranges` step."""

from typing import ClassVar

from adam.expr.formulas import formula, typed
from adam.expr.sentences import say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Set
from adam.spec.model import Expression, Name
from adam.steps.common.step import Context, Operations, Step

_RULE = "when(value < low, below, value > high, above, present(value) and (present(low) or present(high)), within)"


class RangesStep(Step):
    """Says whether a value is below, within or above its range. A value on a limit is within. One limit is enough;
    with no value or no limit the result is missing."""

    key = "ranges"
    short_form = "into"
    meanings: ClassVar = {
        "of": "The value",
        "low": "The lower limit",
        "high": "The upper limit",
        "labels": "For below, within and above",
    }
    example = """
        steps: |
          - ranges
        data: |
          AVAL,ANRLO,ANRHI
          9,10,40
          40,10,40
          41,,40
          41,,
        result: |
          AVAL,ANRIND
          9,LOW
          40,NORMAL
          41,HIGH
          41,
    """

    into: Name = "ANRIND"
    of: Expression = Expr.parse("AVAL")
    low: Expression = Expr.parse("ANRLO")
    high: Expression = Expr.parse("ANRHI")
    labels: tuple[str, str, str] = ("LOW", "NORMAL", "HIGH")

    def expand(self, context: Context) -> Operations:
        below, within, above = self.labels
        value, low, high = (typed(each, "number") for each in (self.of, self.low, self.high))
        rule = formula(_RULE, value=value, low=low, high=high, below=below, within=within, above=above)
        sentence = '"{}" if {} is below {}, "{}" if it is above {}, otherwise "{}". Missing with no value, or no limit.'
        method = say(sentence, below, self.of, self.low, above, self.high, within)
        yield Set(assignments=[Assignment(self.into, rule, method, self.labels)])
