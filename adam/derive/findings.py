"""From an SDTM findings domain to parameter records."""

import ast
from collections.abc import Iterator, Mapping
from typing import Literal

import numpy as np
from pydantic import Field

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Misuse, Value, significant
from adam.derive.records import NOTHING, Records, merged, spread
from adam.derive.results import described
from adam.derive.sources import fetched
from adam.derive.step import MEASURED, SEQUENCE, UNIT, Context, Effect, clause
from adam.derive.timing import Timed, warn_undated
from adam.errors import DataError, listing
from adam.expr.aggregates import AGGREGATES
from adam.expr.evaluate import compare, evaluate
from adam.expr.functions import numbers_in
from adam.spec.model import Expression, Many, Name
from adam.spec.parameters import Parameter

NO_UNIT = "none"


def _usual_units(code: Value, unit: Value, topic: str, context: Context) -> Value:
    """For each record, the unit that its parameter has elsewhere; of several, the first in the alphabet."""
    present = np.flatnonzero(~unit.missing)
    lowest = AGGREGATES["min"].run(unit.take(present), code.data[present], len(code.labels))
    offers = lowest.per_label(lowest.labels.tolist(), None)
    agreed: list[str | None] = [None] * len(code.labels)
    for at in code.used():
        agreed[at] = context.agree(f"{topic} {code.labels[at]}", offers[at])
    return Value.text(code.data, agreed)


def _warn_mixed_units(records: Records, context: Context) -> None:
    code, unit = records.get("PARAMCD"), records.get(UNIT)
    unit = Value.text(unit.data, [label.strip().lower() for label in unit.labels])
    rows = np.flatnonzero(~records.get("AVAL").missing & ~unit.missing)
    rows = rows[groups.first_rows(*groups.group([code.take(rows), unit.take(rows)], len(rows)))]
    code, unit = code.take(rows), unit.take(rows)
    differs = compare(ast.NotEq, unit, _usual_units(code, unit, "unit of the results of", context)).true
    if len(mixed := rows[np.isin(code.data, code.data[differs])]):
        advice = "Give the parameter a `unit` and `convert`."
        records.warn(f"results of one parameter are in different units: {records.describe(mixed)}. {advice}")


class Findings(Timed):
    """Add a record per result of a findings domain, with its parameter, value, range, date and source. The study's
    `parameters` rename tests, convert units and state the possible values."""

    key = "findings"
    short_form = "from"

    source: Name = Field(alias="from")
    where: Expression | None = None
    test: Expression | None = None
    parameters: Many[Name] = ()
    limits: bool = False
    unknown_unit: Literal["error", "missing"] = "error"

    def _name(self, suffix: str) -> str:
        return self.source[:2] + suffix

    def effects(self) -> Iterator[Effect]:
        name = self._name

        def effect(writes: tuple[str, ...], method: str, *suffixes: str) -> Effect:
            return Effect(writes, method, (), self.source, [name(suffix) for suffix in suffixes], self.parameters)

        tests = f" for {', '.join(self.parameters)}" if self.parameters else ""
        method = f"One record per record of {self.source}{tests}{clause(self.where)}."
        yield Effect((), method, [self.where], self.source, ["USUBJID", self.where, name("TESTCD")])
        method = f"{self.test.in_full if self.test else name('TESTCD')}, or the study's code for that test."
        yield Effect(("PARAMCD",), method, (), self.source, [self.test or name("TESTCD")], self.parameters)
        method = f"The study's label for the parameter, else {name('TEST')} with its unit."
        yield effect(("PARAM", UNIT), method, "TESTCD", "TEST", "STRESU")
        yield Effect(("PARAMN", "PARCAT1"), "As the study's parameters give it for PARAMCD.", ["PARAMCD"])
        limit = f" A result such as <5 in {name('STRESC')} takes its limit." if self.limits else ""
        yield effect(("AVAL",), f"{name('STRESN')}, in the parameter's unit.{limit}", "STRESN", "STRESU", "STRESC")
        if self.limits:
            yield effect(("DTYPE",), "LLOQ or ULOQ where AVAL is the limit of quantification.", "STRESC")
        yield effect(("AVALC",), f"{name('STRESC')} where there is no numeric result.", "STRESC", "STRESN")
        yield effect(("ANRLO",), f"{name('STNRLO')}, in the parameter's unit.", "STNRLO", "STRESU")
        yield effect(("ANRHI",), f"{name('STNRHI')}, in the parameter's unit.", "STNRHI", "STRESU")
        yield from self.timing_effects(self.source, name("DTC"), self.parameters)
        yield effect(("SRCDOM", "SRCSEQ", SEQUENCE), f"{self.source} and the record's {name('SEQ')}.", "SEQ")
        yield from self.set_effects(f" on the records from {self.source}", self.parameters)

    def run(self, records: Records, context: Context) -> Records:
        new = fetched(records, context, self.source, self.where)
        test = evaluate(self.test, new, "text") if self.test else new.get(self._name("TESTCD"), "text")
        codes = self._codes(context.parameters)
        code = Value.text(test.data, [*(codes.get(label, label) for label in test.labels), *self.parameters])
        new = new.assign({"PARAMCD": code})
        if self.parameters:
            new = new.take(code.is_in(self.parameters))
        new = self._with_results(new)
        if len(blank := np.flatnonzero(new.get("PARAMCD").missing)):
            raise DataError(f"{self._name('TESTCD')} is missing: {new.describe(blank)}")
        for label in new.get("PARAMCD").labels:
            if label in context.parameters:
                new = self._standardized(new, context.parameters[label])
        _warn_mixed_units(new, context)
        values = described(new.get("PARAMCD"), context.parameters, context.anywhere)
        values["PARAM"] = merged("PARAM", self._labels(new, context), values["PARAM"], ~values["PARAM"].missing)
        values |= self.timing(new, self._name("DTC"))
        values |= {"SRCDOM": Value.constant(self.source), "SRCSEQ": new.optional(self._name("SEQ"), "number")}
        ranged = [code for code, parameter in context.parameters.items() if parameter.range]
        measured = ~new.get(UNIT).missing | new.get("PARAMCD").is_in(ranged) | ~new.optional("ANRHI", "number").missing
        new = new.assign(values | {SEQUENCE: values["SRCSEQ"], MEASURED: Value.condition(measured)})
        warn_undated(new, self._name("DTC"), ~new.get("AVAL").missing)
        return records.append(new.compute(self.sets))

    def _codes(self, parameters: Mapping[str, Parameter]) -> dict[str, str]:
        codes: dict[str, str] = {}
        for parameter in parameters.values():
            for test in parameter.test_code if parameter.code in (self.parameters or parameters) else ():
                if codes.setdefault(test, parameter.code) != parameter.code:
                    raise Misuse(f"test code {test} belongs to both {codes[test]} and {parameter.code}.")
        return codes

    def _with_results(self, new: Records) -> Records:
        number = new.get(self._name("STRESN"), "number")
        values = {"AVAL": number, UNIT: new.optional(self._name("STRESU"), "text")}
        if new.find(self._name("STRESC")):
            text = new.get(self._name("STRESC"), "text").only(number.missing)
            if self.limits:
                signs = [label.lstrip()[0] for label in text.labels]
                dtype = Value.text(text.data, [{"<": "LLOQ", ">": "ULOQ"}.get(sign) for sign in signs])
                limit = numbers_in(Value.text(text.data, [label.lstrip(" <>=") for label in text.labels]))
                taken = ~dtype.missing & ~limit.missing
                values |= {"AVAL": merged("AVAL", number, limit, taken), "DTYPE": dtype.only(taken)}
                text = text.only(~taken)
            values["AVALC"] = text
            if len(lost := np.flatnonzero(~numbers_in(text).missing)):
                names = f"{self._name('STRESC')} is a number but {self._name('STRESN')} is missing"
                new.warn(f"{names}, so there is no AVAL: {new.describe(lost)}")
        for name, suffix in (("ANRLO", "STNRLO"), ("ANRHI", "STNRHI")):
            if new.find(self._name(suffix)):
                values[name] = new.get(self._name(suffix), "number")
        return new.assign(values)

    def _standardized(self, new: Records, parameter: Parameter) -> Records:
        if parameter.unit is None and parameter.range is None:
            return new
        mine = new.get("PARAMCD").is_in([parameter.code])
        if parameter.unit is not None:
            new = self._converted(new, mine, parameter, parameter.unit)
        if parameter.range is not None:
            value = significant(new.get("AVAL").data)
            outside = mine & ((value < parameter.range[0]) | (value > parameter.range[1]))
            if outside.any():
                limits = f"{parameter.range[0]:g} to {parameter.range[1]:g}"
                new.warn(f"results outside {limits} are set to missing: {new.describe(np.flatnonzero(outside))}")
                new = new.assign({"AVAL": NOTHING}, outside)
        return new

    def _converted(self, new: Records, mine: Array, parameter: Parameter, wanted: str) -> Records:
        unit, measures = new.get(UNIT), [name for name in ("AVAL", "ANRLO", "ANRHI") if name in new.stored]
        # Letter case is ignored, as laboratories differ in it.
        formulas = {name.lower(): formula for name, formula in parameter.convert.items()}
        for at in np.unique(unit.data[mine]):
            given = unit.labels[at].strip() if at >= 0 else NO_UNIT
            if given.lower() == wanted.lower():
                continue
            rows = mine & (unit.data == at)
            some, formula = new.take(rows), formulas.get(given.lower())
            if formula is None and len(bad := np.flatnonzero(~some.get("AVAL").missing)):
                cause = f'{parameter.code} is in {wanted}, and the unit "{given}" is not in its `convert`'
                known = listing([wanted, *parameter.convert], limit=12, separator=", ")
                if self.unknown_unit == "error":
                    raise DataError(f"{cause} (known: {known}): {some.describe(bad)}")
                new.warn(f"{cause}, so AVAL is missing: {some.describe(bad)}")
            for name in measures:
                value = evaluate(formula, some.assign({"value": some.get(name)}), "number") if formula else None
                new = new.assign({name: spread(value, rows) if value else NOTHING}, rows)
        return new if new.get(UNIT).is_in([wanted])[mine].all() else new.assign({UNIT: Value.constant(wanted)}, mine)

    def _labels(self, new: Records, context: Context) -> Value:
        """A record with no result often has no unit; it takes its test's, so that the test keeps one label."""
        code, unit = new.get("PARAMCD"), new.get(UNIT)
        unit = merged(UNIT, unit, _usual_units(code, unit, "unit of", context), unit.missing & new.get("AVAL").missing)
        test = new.optional(self._name("TEST"), "text")
        test = merged("PARAM", test, code, test.missing)
        codes, count = groups.group([test, unit], new.size)
        first = groups.first_rows(codes, count)
        pairs = zip(test.data[first], unit.data[first], strict=True)
        return Value.text(codes, [test.labels[t] + (f" ({unit.labels[u]})" if u >= 0 else "") for t, u in pairs])
