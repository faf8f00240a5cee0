"""Results in their parameter's unit, and within its possible values."""

from collections.abc import Mapping
from functools import cache

from adam.data.issues import Concern
from adam.errors import listing
from adam.expr.formulas import constant, formula, reading, typed, variable
from adam.expr.internal.tables import by_label
from adam.expr.sentences import in_turn, say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Need, Report, Set, SetByCase
from adam.spec.parameters import Parameter
from adam.steps.common.results import UNIT
from adam.steps.common.step import NEW, Operations

NO_UNIT = "none"
_PARAMCD = formula("PARAMCD")


def converted(parameters: Mapping[str, Parameter], source: str, stops: bool) -> Operations:
    """Letter case is ignored, as laboratories differ in it. `stops` refuses a result in a unit that is not listed."""
    units = {code: each.unit for code, each in parameters.items() if each.unit is not None}
    if not units:
        return
    given, wanted = formula("trim(coalesce(_unit, none))", none=NO_UNIT), by_label(_PARAMCD, units, "text")
    differs = formula("lower(given) != lower(wanted)", given=given, wanted=wanted)
    yield Set(on=NEW, assignments=[Assignment("$other_unit", differs)])

    listed = {f"{code} {unit.lower()}": 1.0 for code in units for unit in parameters[code].convert}
    known = by_label(formula('concat(PARAMCD, " ", lower(given))', given=given), listed, "number")
    ends = {code: listing([unit, *parameters[code].convert], limit=12, separator=", ") for code, unit in units.items()}
    ends = {code: f" (known: {each})" if stops else ", so AVAL is missing" for code, each in ends.items()}
    words = " is in ", wanted, ', and the unit "', given, '" is not in its `convert`', by_label(_PARAMCD, ends, "text")
    yield Report(
        on=NEW,
        concern=Concern("unknown_unit", "", variables=("AVAL",)),
        where=[formula("$other_unit and present(AVAL)"), formula("missing(known)", known=known)],
        cause=formula("concat(PARAMCD, words)", words=words),
        stops=stops,
    )
    cases = {code: _conversions(parameters[code], source, stops) for code in units}
    yield SetByCase(on=NEW, key="PARAMCD", cases=cases, where=[formula("$other_unit")], lazy=True)
    unit = formula("coalesce(wanted, _unit)", wanted=wanted)
    yield Set(on=NEW, assignments=[Assignment(UNIT, unit, by_parameter={c: say('"{}".', u) for c, u in units.items()})])


@cache
def _is_in(unit: str) -> Expr:
    return formula("lower(trim(coalesce(_unit, none))) == unit", none=NO_UNIT, unit=unit)


def _conversions(parameter: Parameter, source: str, stops: bool) -> list[Assignment]:
    ways = [say("from {} as {}", unit, each) for unit, each in parameter.convert.items()]
    ways += [] if stops else [say("missing in any other unit")]
    by_unit = say(", by the unit in {}: {}", source, in_turn(ways, "; ")) if ways else None
    method = say("In {}{}.", parameter.unit, by_unit)
    formulas = {unit.lower(): each for unit, each in parameter.convert.items()}
    assignments = []
    for name in ("AVAL", "ANRLO", "ANRHI"):
        own = (typed(reading(each, "value", variable(name)), "number") for each in formulas.values())
        cases = [part for pair in zip(map(_is_in, formulas), own, strict=True) for part in pair]
        value = formula("when(cases)", cases=cases) if cases else constant(None)
        assignments.append(Assignment(name, value, method, needs=(Need(name),)))
    return assignments


def within_range(parameters: Mapping[str, Parameter]) -> Operations:
    ranges = {code: each.range for code, each in parameters.items() if each.range}
    if not ranges:
        return
    low, high = (by_label(_PARAMCD, {code: each[end] for code, each in ranges.items()}, "number") for end in (0, 1))
    yield Set(on=NEW, assignments=[Assignment("$outside", formula("AVAL < low or AVAL > high", low=low, high=high))])
    words = {code: f"{low:g} to {high:g}" for code, (low, high) in ranges.items()}
    causes = by_label(
        _PARAMCD, {code: f"results outside {each} are set to missing" for code, each in words.items()}, "text"
    )
    outside = [formula("$outside")]
    yield Report(on=NEW, concern=Concern("result_out_of_range", "", variables=("AVAL",)), where=outside, cause=causes)
    cases = {
        code: [Assignment("AVAL", constant(None), say("Set to missing if outside the range {}.", each))]
        for code, each in words.items()
    }
    yield SetByCase(on=NEW, key="PARAMCD", cases=cases, where=outside, lazy=True)
