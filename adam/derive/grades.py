"""Toxicity grades, and criteria of clinical significance."""

import ast
from collections.abc import Iterator, Sequence
from typing import Annotated

import numpy as np
from pydantic import Field

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.records import Records
from adam.derive.step import SERIES, UNIT, Context, Effect, Read, Step, clause, narrowed, series_names
from adam.errors import plural
from adam.expr.evaluate import compare, evaluate
from adam.expr.functions import as_text, yes_no
from adam.expr.syntax import Expr
from adam.spec.grades import Grading
from adam.spec.model import Expression, Name, named


class Grade(Step):
    """Grade results in both directions by a table of the study's `grades`: ATOXDSCL, ATOXGRL, ATOXDSCH, ATOXGRH, and
    ATOXGR, in which a low grade is negative. After a `baseline` step, BTOXGRL, BTOXGRH and BTOXGR too.

    The worst limit that a result is strictly beyond sets its grade; a limit may also be a condition. The grade is
    missing if a worse limit is unknown, or if the result is in another unit than the table, which is reported."""

    key = "grade"
    short_form = "table"

    table: Annotated[dict[str, Grading], named("grades", "grading table")]
    test: Expression = Expr.parse("PARAMCD")

    def effects(self) -> Iterator[Effect]:
        for side, word, part in (("L", "low", "below"), ("H", "high", "above")):
            limits = {test: getattr(each, part) for test, each in self.table.items() if getattr(each, word)}
            listed = (f"{test} {', '.join(map(str, own))}" for test, own in limits.items())
            method = f"The worst grade whose limit AVAL is {part}, else 0. From grade 1 up: {'; '.join(listed)}."
            reads: list[Read] = [self.test, "AVAL", UNIT, *(limit for own in limits.values() for limit in own)]
            yield Effect((f"ATOXDSC{side}",), f"The grading table's term for a {word} result.", [self.test])
            yield Effect((f"ATOXGR{side}",), method, reads)
        method = "Minus ATOXGRL if that is 1 or more, else ATOXGRH if that is; 0 if every graded direction is 0."
        yield Effect(("ATOXGR",), method, ["ATOXGRL", "ATOXGRH"])
        for name in ("TOXGRL", "TOXGRH", "TOXGR"):
            yield Effect((f"B{name}",), f"A{name} of the record with ABLFL.", [f"A{name}", "ABLFL", *SERIES])

    def run(self, records: Records, context: Context) -> Records:
        test = evaluate(self.test, records, "text")
        entries = [self.table.get(label) or Grading() for label in test.labels]
        low, high = np.full((2, records.size), np.nan)
        order = np.argsort(test.data, kind="stable")
        starts = np.searchsorted(test.data[order], np.arange(len(entries) + 1))
        for at, entry in enumerate(entries):
            if entry.low or entry.high:
                rows = _in_unit(records, order[starts[at] : starts[at + 1]], entry)
                some = records.take(rows)
                if entry.low:
                    low[rows] = _graded(some, entry.below, ast.Lt)
                if entry.high:
                    high[rows] = _graded(some, entry.above, ast.Gt)
        terms = [Value.text(test.data, [getattr(entry, side) for entry in entries]) for side in ("low", "high")]
        normal = ((low == 0) | terms[0].missing) & ((high == 0) | terms[1].missing) & ~np.isnan(np.fmin(low, high))
        both = np.select([low > 0, high > 0, normal], [-low, high, 0], np.nan)
        grades = {"TOXGRL": low, "TOXGRH": high, "TOXGR": both}
        values = {"ATOXDSCL": terms[0], "ATOXDSCH": terms[1]}
        values |= {f"A{name}": as_text(Value("number", grade)) for name, grade in grades.items()}
        if "ABLFL" in records.stored:
            codes, count = records.groups(series_names(records))
            baselines = np.flatnonzero(records.flagged("ABLFL"))
            own = groups.first_of(baselines, codes, count)[codes]
            values |= {f"B{name}": values[f"A{name}"].take(own) for name in grades}
        return records.assign(values)


def _in_unit(records: Records, rows: Array, entry: Grading) -> Array:
    if not entry.unit:
        return rows
    some, wanted = records.take(rows), [unit.lower() for unit in entry.unit]
    unit = some.get(UNIT, "text")
    fits = unit.per_label([label.strip().lower() in wanted for label in unit.labels], False)
    if len(bad := np.flatnonzero(~fits & ~some.get("AVAL").missing)):
        count = plural(len(bad), "result")
        some.warn(f"{count} not graded, as the limits are in {entry.unit[0]}: {some.describe(bad)}")
    return np.asarray(rows[fits])


def _graded(records: Records, limits: Sequence[Expr], beyond: type) -> Array:
    value, grade = records.get("AVAL", "number"), np.zeros(records.size)
    for level, limit in enumerate(limits, 1):
        if limit.text != "None":
            found = evaluate(limit, records)
            passed = found if found.kind == "condition" else compare(beyond, value, found)
            grade = np.where(passed.true, level, np.where(passed.missing, np.nan, grade))
    return np.where(value.missing, np.nan, grade)


class Criterion(Step):
    """Test a condition per parameter: `into` (CRITy) states it, and CRITyFL is Y or N. Both are missing where the
    condition is unknown or `where` fails."""

    key = "criterion"

    into: Annotated[Name, Field(pattern=r"^CRIT[1-9]\d?$")] = "CRIT1"
    where: Expression | None = None
    sets: dict[Name, Expression] = Field(min_length=1)

    def effects(self) -> Iterator[Effect]:
        for code, test in self.sets.items():
            method = f"Whether {test.in_full}{clause(self.where)}."
            yield Effect((self.into, f"{self.into}FL"), method, ["PARAMCD", test, self.where], parameters=(code,))

    def run(self, records: Records, context: Context) -> Records:
        code, met = records.get("PARAMCD", "text"), np.full(records.size, np.nan)
        mine = code.is_in(list(self.sets))
        chosen = narrowed(records, mine, self.where)
        for name, test in self.sets.items():
            rows = np.flatnonzero(chosen & code.is_in([name]))
            met[rows] = evaluate(test, records.take(rows), "condition").data
        texts = Value.text(
            code.data, [self.sets[label].in_full if label in self.sets else None for label in code.labels]
        )
        values = {self.into: texts.only(~np.isnan(met)), f"{self.into}FL": yes_no(Value("condition", met))}
        return records.assign(values, mine)
