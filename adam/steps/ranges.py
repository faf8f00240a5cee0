"""The `ranges` step."""

from typing import ClassVar

from adam.data.issues import Concern
from adam.expr.formulas import Part, formula, typed, variable
from adam.expr.sentences import say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Need, Report, Set
from adam.spec.model import Expression, Name
from adam.steps.common.limits import SIDE
from adam.steps.common.step import Context, Operations, Step

_RULE = "when(value < low, below, value > high, above, present(value) and (present(low) or present(high)), within)"
# A range that starts at 0 is of something that cannot be less.
_BY_SIDE = """when(
    side == "<" and value <= low or side == "<=" and value < low, below,
    side == ">" and value >= high or side == ">=" and value > high, above,
    starts_with(side, "<") and (value <= high and missing(low) or low == 0 and not holds(value > high)), within,
    starts_with(side, ">") and value >= low and missing(high), within)"""
_IN_ORDER = "when(not holds(low > high), rule)"


class RangesStep(Step):
    """Says whether a value is below, within or above its range. A value on a limit is within. One limit is enough;
    with no value or no limit the result is missing. Where AVAL is the limit of a result such as <2, all that the
    result can be must lie in one class. If it does not, or if the range is upside down, that is reported."""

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
        side = variable(SIDE, "text")
        parts: dict[str, Part] = {
            "value": value,
            "low": low,
            "high": high,
            "below": below,
            "within": within,
            "above": above,
        }
        rule, by_side = (
            formula(_IN_ORDER, low=low, high=high, rule=formula(each, side=side, **parts)) for each in (_RULE, _BY_SIDE)
        )
        names = tuple(dict.fromkeys(name for each in (self.of, self.low, self.high) for name in each.names))
        left = f"{self.into} is missing."
        concern = Concern(
            "inverted_range", f"with {self.low.text} above {self.high.text}", "result", left, (*names, self.into)
        )
        yield Report(concern=concern, where=[formula("low > high and present(value)", **parts)])
        sentence = (
            '"{}" if {} is below {}, "{}" if it is above {}, otherwise "{}". '
            "Missing with no value, no limit, or limits in the wrong order."
        )
        method = say(sentence, below, self.of, self.low, above, self.high, within)
        yield Set(assignments=[Assignment(self.into, rule, method, self.labels)])
        if self.of.text != "AVAL":
            return
        beyond, needs = formula("present(side)", side=side), (Need(SIDE),)
        method = say("For a result such as <2, the class of all that it can be; missing if that is not one class.")
        yield Set(where=[beyond], assignments=[Assignment(self.into, by_side, method, self.labels)], needs=needs)
        undecided = "missing(found) and present(value) and (present(low) or present(high)) and not holds(low > high)"
        cause = "beyond a limit that leaves open whether the normal range is met"
        yield Report(
            concern=Concern("undecided_range", cause, "result", left, (*names, "DTYPE", self.into)),
            where=[beyond, formula(undecided, found=variable(self.into), **parts)],
            needs=needs,
        )
