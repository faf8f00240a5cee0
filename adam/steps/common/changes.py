"""Change from baseline, and which records come before the baseline."""

from functools import partial

from adam.expr.formulas import applied, formula, reading, typed, variable
from adam.expr.internal.moments import known_hour, known_moment, known_time
from adam.expr.sentences import Words, say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Need, Set
from adam.operations.average import SPANS
from adam.operations.base import Where
from adam.steps.common.step import Operations

_KNOWN = formula("coalesce(ADT?, #last_ADT?)"), formula("coalesce(ADTM?, #last_ADTM?)"), formula("#dtc?")
# An average is as late as the latest of its sources.
_FROM, _UNTIL = (applied(partial(known_moment, is_end), *_KNOWN) for is_end in (False, True))

# `OWN_TIME` is set first, and `BASELINE_TIME` taken from the baseline record.
OWN_TIME = Assignment("$start", _FROM), Assignment("$end", _UNTIL)
BASELINE_TIME = (
    Assignment("$from", formula("$start")),
    Assignment("$until", formula('when(holds(DTYPE? == "AVERAGE"), $end)')),
)
IS_EARLIER = formula("holds($end < $from) or holds(#averaged? and $end <= $until)")
IS_LATER = formula("holds($start > $from)")
_OWN = formula("ADT?"), formula("ADTM"), variable("#dtc?", "text")
TIME_OF_DAY, HOUR = applied(known_time, *_OWN), applied(known_hour, *_OWN)


def throughout(condition: Expr) -> Expr:
    """An average of several days has no date. It meets a condition on the date if its first and its last day do."""
    if SPANS.keys().isdisjoint(condition.names):
        return typed(condition, "condition")
    ends = []
    for end in (0, 1):
        own = condition
        for name, span in SPANS.items():
            instead = formula("coalesce(own, end)", own=variable(name), end=variable(f"{span[end]}?"))
            own = reading(own, name, instead)
        ends.append(typed(own, "condition"))
    return formula("first and last", first=ends[0], last=ends[1])


def percent_change(on: str, where: Where = (), needs: tuple[Need, ...] = (), which: Words = None) -> Operations:
    method = say("{}100 * CHG / BASE; missing if BASE is 0.", which and say("{}: ", which))
    percent = Assignment("PCHG", formula("when(BASE != 0, CHG / BASE * 100)"), method)
    yield Set(on=on, where=where, assignments=[percent], needs=needs)
