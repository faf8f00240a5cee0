"""Results in their parameter's unit, and within its possible values."""

from collections.abc import Mapping
from functools import cache, partial

from adam.data.issues import Concern
from adam.errors import listing
from adam.expr.formulas import applied, constant, formula, reading, typed, variable
from adam.expr.internal.tables import by_label
from adam.expr.internal.units import as_listed, folded
from adam.expr.sentences import in_turn, say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Need, Report, Set, SetByCase
from adam.spec.parameters import Parameter
from adam.steps.common.results import UNIT
from adam.steps.common.step import NEW, Operations

NO_UNIT = "none"
_PARAMCD, _LISTED = formula("PARAMCD"), variable("$listed", "text")
# A limit may name a unit of its own, which is then not that of the normal range.
_UNIT_OF = {"AVAL": "$listed", "$limit": "$listed", "ANRLO": "$range_listed", "ANRHI": "$range_listed"}


def listed_unit(parameters: Mapping[str, Parameter], unit: Expr) -> Expr:
    """The unit as its parameter spells it; missing if that neither has nor converts it."""
    listed = {
        code: {each.unit: "value"} | {old: way.text for old, way in each.convert.items() if old != each.unit}
        for code, each in parameters.items()
        if each.unit is not None
    }
    return applied(partial(as_listed, listed), _PARAMCD, unit)


def converted(parameters: Mapping[str, Parameter], source: str, stops: bool) -> Operations:
    """`stops` refuses a result in a unit that is not listed."""
    units = {code: each.unit for code, each in parameters.items() if each.unit is not None}
    if not units:
        return
    given, wanted = formula("trim(coalesce(_unit, none))", none=NO_UNIT), by_label(_PARAMCD, units, "text")
    differs = formula("given != wanted or holds($range_unit? != wanted)", given=given, wanted=wanted)
    yield Set(on=NEW, assignments=[Assignment("$other_unit", differs)])
    other = formula("$other_unit")
    of_range = listed_unit(parameters, formula("coalesce($range_unit?, given)", given=given))
    spellings = [Assignment("$listed", listed_unit(parameters, given)), Assignment("$range_listed", of_range)]
    yield Set(on=NEW, where=[other], assignments=spellings)

    ends = {code: listing([unit, *parameters[code].convert], limit=12, separator=", ") for code, unit in units.items()}
    ends = {code: f" (known: {each})" if stops else ", so AVAL is missing" for code, each in ends.items()}
    words = " is in ", wanted, ', and the unit "', given, '" is not in its `convert`'
    unknown = [other, formula("missing($listed)")]
    yield Report(
        on=NEW,
        concern=Concern("unknown_unit", "", variables=("AVAL",)),
        where=[*unknown, formula("present(AVAL)")],
        cause=formula("concat(PARAMCD, words)", words=[*words, by_label(_PARAMCD, ends, "text")]),
        stops=stops,
    )
    yield Report(
        on=NEW,
        concern=Concern("unknown_unit", "", variables=("AVALC",)),
        where=[*unknown, formula("missing(AVAL) and present($limit?, _unit)")],
        cause=formula("concat(PARAMCD, words)", words=[*words, ", so the limit in AVALC is not converted"]),
    )
    advice = "If that is right, list the spelling in `convert`."
    yield Report(
        on=NEW,
        concern=Concern("milli_or_mega", "", advice=advice, variables=("AVAL",)),
        where=[other, formula("present(AVAL) and a != b", a=applied(folded, given), b=applied(folded, _LISTED))],
        cause=formula("concat(PARAMCD, words)", words=[' has the unit "', given, '", which is taken as ', _LISTED]),
    )
    cases = {code: _conversions(parameters[code], source, stops) for code in units}
    yield SetByCase(on=NEW, key="PARAMCD", cases=cases, where=[other], lazy=True)
    unit = formula("coalesce(wanted, _unit)", wanted=wanted)
    yield Set(on=NEW, assignments=[Assignment(UNIT, unit, by_parameter={c: say('"{}".', u) for c, u in units.items()})])


@cache
def _is_in(column: str, unit: str) -> Expr:
    return formula("listed == unit", listed=variable(column, "text"), unit=unit)


def _conversions(parameter: Parameter, source: str, stops: bool) -> list[Assignment]:
    ways = [say("from {} as {}", unit, each) for unit, each in parameter.convert.items()]
    ways += [] if stops else [say("missing in any other unit")]
    by_unit = say(", by the unit in {}: {}", source, in_turn(ways, "; ")) if ways else None
    method = say("In {}{}.", parameter.unit, by_unit)
    assignments = []
    for name, column in _UNIT_OF.items():
        cases = [_is_in(column, parameter.unit or ""), variable(name)]
        for unit, each in parameter.convert.items():
            cases += [_is_in(column, unit), typed(reading(each, "value", variable(name)), "number")]
        value = formula("when(cases)", cases=cases)
        assignments.append(Assignment(name, value, None if name[0] == "$" else method, needs=(Need(name),)))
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
