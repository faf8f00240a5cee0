"""Parameters that are derived from other parameters."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field, ValidationInfo

from adam.data import groups
from adam.data.columns import Array
from adam.data.scope import Scope
from adam.data.values import Misuse, Value
from adam.derive.compute import case_labels, first_case
from adam.derive.marks import ANALYSIS_FLAG
from adam.derive.picking import choose, pick_reads
from adam.derive.records import COPY, Records
from adam.derive.results import DESCRIBED, identity, result
from adam.derive.step import COURSE, SEQUENCE, Context, Effect, Setting, clause, has_result, names_in, narrowed
from adam.derive.windows import IS_BASELINE, TABLE, VISIT, WINDOW_VARIABLES
from adam.expr.evaluate import evaluate
from adam.spec.model import Expression, Many, Name, entry
from adam.spec.parameters import Parameter
from adam.spec.windows import Pick

_PER_VISIT = "#composite"
_WHEN = (
    *("USUBJID", *COURSE, "VISIT", "VISITNUM", "ADT", "ADTF", "ADTM", "ADY", "APERIOD", "APERIODC"),
    *("TRTP", "TRTPN", "TRTA", "TRTAN", TABLE, VISIT, IS_BASELINE, *WINDOW_VARIABLES),
)


def _defined(given: Any, info: ValidationInfo) -> Any:
    """A parameter is named, or defined on the spot with its `code`."""
    parameter = entry(given, info, "parameters", "parameter") if isinstance(given, str) else given
    parameter = parameter if isinstance(parameter, Parameter) else Parameter.read(parameter, info.context)
    if not parameter.code or not parameter.formulas:
        raise parameter.error(f"{parameter.code or 'a parameter'} needs a `code`, and `value`, `test` or `cases`.")
    return parameter


@dataclass(frozen=True, eq=False)
class Components(Scope):
    """A PARAMCD stands for its AVAL, and PARAMCD.X for any variable of its record."""

    new: Records
    size: int
    parts: Mapping[str, Records]
    known: Sequence[str]

    def find(self, name: str) -> Value | None:
        code, _, variable = name.partition(".")
        return self.parts[code].find(variable or "AVAL") if code in self.parts else self.new.find(name)

    def names(self) -> Iterable[str]:
        qualified = (f"{code}.{name}" for code, part in self.parts.items() for name in part.stored)
        return [*self.known, *qualified, *self.new.names()]

    def describe(self, rows: Array) -> str:
        return self.new.describe(rows)

    def warn(self, message: str) -> None:
        self.new.warn(message)


class Derived(Setting):
    """Add parameters that the study defines by `value`, `test` or `cases`, or one defined on the spot.

    They are derived `per` visit from the records flagged by `using`, `per` record of a single component, or `per` any
    variables, such as ADT. A new record takes its date from its latest component, and its DTYPE from an imputed one.
    Where the parameter already has a record for the visit, that record gets the `flag` instead."""

    key = "parameter"
    short_form = "codes"

    codes: Many[Annotated[Parameter, BeforeValidator(_defined)]] = Field(min_length=1)
    per: Many[str] = ("visit",)
    where: Expression | None = None
    using: Name | None = None
    flag: Name | None = None
    pick: Many[Pick] = ()

    @classmethod
    def rewritten(cls, data: Any) -> Any:
        if isinstance(data, dict) and "code" in data:
            own = {key: value for key, value in data.items() if key in Parameter.model_fields}
            return {"codes": [own], **{key: value for key, value in data.items() if key not in own}}
        return data

    @property
    def component_flag(self) -> str | None:
        return self.using or ("ANL01FL" if self.per == ("visit",) else None)

    def defined_parameters(self) -> Iterable[Parameter]:
        return self.codes

    def effects(self) -> Iterator[Effect]:
        flag = self.flag or self.component_flag
        for parameter in self.codes:
            only = (parameter.code,)
            flagged = f" with {self.component_flag}" if self.component_flag else ""
            among = f"per subject and {', '.join(self.per)}, from the records{flagged}{clause(self.where)}"
            reads = ["PARAMCD", self.component_flag, self.where, *pick_reads(self.pick)]
            reads += ["AVISIT", *COURSE] if self.per == ("visit",) else self.per
            names = [name.partition(".")[2] or name for name in names_in(parameter.formulas)]
            yield Effect((), f"One record of {parameter.code} {among}.", reads, parameters=only)
            yield Effect(DESCRIBED, f"As the spec gives it for {parameter.code}.", parameters=only)
            yield Effect(("AVAL", "AVALC"), f"{parameter.method}, {among}.", [*reads, "AVAL", *names], parameters=only)
            for name in ("VISIT", "VISITNUM", "ADT", "ADY"):
                yield Effect((name,), "That of the latest component.", [name], parameters=only)
            if flag:
                yield Effect((flag,), f"Y on the record derived {among}.", reads, parameters=only, codelist=("Y",))
            yield from self.set_effects(f" for {parameter.code}", only)

    def run(self, records: Records, context: Context) -> Records:
        added: dict[str, Records] = {}
        flag = self.flag or self.component_flag
        for parameter in self.codes:
            if added.keys() & {name.partition(".")[0] for name in names_in(parameter.formulas)}:
                records, added = records.append(*added.values()), {}
            new = self._derived(records, parameter, context)
            if flag:
                new = new.assign({flag: Value.constant("Y")})
            if flag and self.per == ("visit",):
                records, new = _flag_existing(records, new.assign({_PER_VISIT: Value.constant(True)}), flag)
            added[parameter.code] = new.compute(self.sets)
        return records.append(*added.values())

    def _derived(self, records: Records, parameter: Parameter, context: Context) -> Records:
        code = records.get("PARAMCD", "text")
        known = [*code.labels, *context.parameters]
        owners = dict.fromkeys(name.partition(".")[0] for name in names_in(parameter.formulas))
        components = [owner for owner in owners if context.anywhere(f"{owner} of {parameter.code}", owner in known)]
        chosen = code.is_in(components) & (
            records.flagged(self.component_flag) if self.component_flag else has_result(records)
        )
        some, codes, count = self._grouped(records.take(narrowed(records, chosen, self.where)), components, context)
        parts = {}
        for component in components:
            rows = np.flatnonzero(some.get("PARAMCD").is_in([component]))
            parts[component] = some.take(groups.first_of(rows, codes, count))
        new = self._carriers(some, codes, count)
        new = new.assign(identity(parameter.code, {parameter.code: parameter}))
        scope = Components(new, count, parts, known)
        if parameter.cases:
            cases = {label: evaluate(test, scope, "condition") for label, test in parameter.cases.items()}
            value = case_labels(first_case(cases, parameter.otherwise, count), [*cases, parameter.otherwise])
        else:
            value = evaluate(parameter.formulas[0], scope, "condition" if parameter.test else None)
        if not components:
            raise Misuse(f"{parameter.code} names no parameter to be derived from.")
        return new.assign(result(value)).take(~value.missing)

    def _grouped(self, some: Records, components: list[str], context: Context) -> tuple[Records, Array, int]:
        if self.per == ("record",):
            if len(components) > 1:
                raise Misuse(f"`per: record` takes one component, not {' and '.join(components)}.")
            return some, np.arange(some.size), some.size
        keys = visit_keys(some) if self.per == ("visit",) else ["USUBJID", *self.per]
        some = some.take(~some.get(keys[-1]).missing)
        choice = choose(some, [*keys, "PARAMCD"], self.pick, context, "this step")
        some = some.take(np.sort(choice.won))
        some = some.append(choice.averages) if choice.averages.size else some
        return some, *some.groups(keys)

    def _carriers(self, some: Records, codes: Array, count: int) -> Records:
        """The new records, with what they take from their components."""
        key = groups.sort_key([some.optional("ADT", "date"), some.optional("ADTM", "datetime")], some.size)
        latest = np.flatnonzero(groups.lowest(codes, count, -key))
        kept = [name for name in (*_WHEN, *self.per) if some.holds_locally(name)]
        if self.per == ("record",):
            kept += ["SRCDOM", "SRCSEQ", SEQUENCE, *filter(ANALYSIS_FLAG.fullmatch, some.stored)]
        new = some.take(latest[groups.first_rows(codes[latest], count)]).only(kept)
        if COPY in some.stored:
            copies = np.flatnonzero(some.get(COPY).true)
            imputed = some.take(groups.first_of(copies, codes, count))
            new = new.assign({name: imputed.get(name) for name in (COPY, "DTYPE") if name in some.stored})
        return new


def visit_keys(records: Records) -> list[str]:
    return ["USUBJID", *(name for name in COURSE if records.holds_locally(name)), "AVISIT"]


def _flag_existing(records: Records, new: Records, flag: str) -> tuple[Records, Records]:
    """An observed composite needs no imputed twin."""
    same = records.get("PARAMCD").is_in(list(new.get("PARAMCD").labels))
    rows = np.flatnonzero(same & records.optional(_PER_VISIT, "condition").true)
    if not len(rows):
        return records, new
    old, keys = records.take(rows), visit_keys(records)
    theirs, ours, _ = groups.joint_groups([*map(old.get, keys)], [*map(new.get, keys)], (old.size, new.size))
    stands = np.zeros(records.size, bool)
    stands[rows[np.isin(theirs, ours)]] = True
    return records.assign({flag: Value.constant("Y")}, stands), new.take(~np.isin(ours, theirs))
