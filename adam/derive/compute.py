"""Steps that work record by record: compute, categorize, recode, filter."""

import re
from collections.abc import Iterator
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from adam.data.values import Misuse, Value
from adam.derive.records import Records, merged, spread
from adam.derive.step import Context, Effect, Setting, Step, clause
from adam.errors import DataError, listing
from adam.expr.evaluate import evaluate, holds
from adam.expr.functions import as_text, numbers_in
from adam.spec.model import Expression, Name


class Compute(Setting):
    """Set variables from expressions, in order. With `where`, other records keep what they had."""

    key = "compute"

    where: Expression | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error("`compute` needs a variable in capitals and its expression.")
        return self

    def effects(self) -> Iterator[Effect]:
        for name, expression in self.sets.items():
            reads = [expression, self.where, name if self.where else None]
            yield Effect((name,), f"{expression.in_full}{clause(self.where)}.", reads)

    def run(self, records: Records, context: Context) -> Records:
        return records.compute(self.sets, holds(self.where, records))


class Filter(Step):
    """Keep the records that meet a condition."""

    key = "filter"
    short_form = "where"

    where: Expression

    def effects(self) -> Iterator[Effect]:
        yield Effect((), f"Only records{clause(self.where)}.", [self.where])

    def run(self, records: Records, context: Context) -> Records:
        return records.take(holds(self.where, records))


def first_case(cases: dict[str, Value], otherwise: str | None, size: int) -> Value:
    """The position of the first true case; that of `otherwise` only where every case is known to be false."""
    position = np.full(size, [*cases, otherwise].index(otherwise) if otherwise else np.nan, float)
    for condition in cases.values():
        position[condition.missing] = np.nan
    for at, condition in reversed(list(enumerate(cases.values()))):
        position[condition.true] = at
    return Value("number", position)


def case_labels(position: Value, labels: list[str | None]) -> Value:
    return Value.text(np.nan_to_num(position.data, nan=-1).astype(int), labels)


class Categorize(Step):
    """Name the first case that is true. A record with no true case, or an unknown one, is in no category."""

    key = "categorize"

    into: Name
    number: Name | None = None
    cases: dict[str, Expression] = Field(min_length=1)
    otherwise: str | None = None

    def effects(self) -> Iterator[Effect]:
        labels = tuple(dict.fromkeys([*self.cases, *filter(None, [self.otherwise])]))
        cases = [f'"{label}" if {condition.in_full}' for label, condition in self.cases.items()]
        method = "; ".join(cases) + (f'; otherwise "{self.otherwise}".' if self.otherwise else ".")
        yield Effect((self.into,), method, list(self.cases.values()), codelist=labels)
        if self.number:
            numbers = ", ".join(f'{at} for "{label}"' for at, label in enumerate(labels, 1))
            yield Effect((self.number,), f"From {self.into}: {numbers}.", [self.into])

    def run(self, records: Records, context: Context) -> Records:
        cases = {label: evaluate(condition, records, "condition") for label, condition in self.cases.items()}
        position = first_case(cases, self.otherwise, records.size)
        values = {self.into: case_labels(position, [*self.cases, self.otherwise])}
        return records.assign(values | ({self.number: position.like(position.data + 1)} if self.number else {}))


class Recode(Step):
    """Translate values through a list. A value that is not listed is an error, unless `unlisted` says otherwise."""

    key = "recode"

    of: Expression
    into: Name
    values: dict[str, str | None] = Field(min_length=1)
    unlisted: Literal["error", "keep", "missing"] = "error"
    where: Expression | None = None

    def effects(self) -> Iterator[Effect]:
        pairs = "; ".join(f"{old} gives {new or 'missing'}" for old, new in self.values.items())
        rest = {"error": "", "keep": "; other values are kept", "missing": "; other values give missing"}
        method = f"From {self.of.in_full}{clause(self.where)}: {pairs}{rest[self.unlisted]}."
        yield Effect((self.into,), method, [self.of, self.where, self.into if self.where else None])

    def run(self, records: Records, context: Context) -> Records:
        where = holds(self.where, records)
        given = spread(evaluate(self.of, records.take(where)), where)
        old, listed = as_text(given), Value.text(np.arange(len(self.values)), list(self.values))
        if given.kind == "number":
            listed = as_text(numbers_in(listed))
        if listed.missing.any() or len(listed.labels) < len(self.values):
            raise Misuse(f"`values` must list distinct values of the kind that {self.of} has.")
        position = old.per_label(listed.labels.get_indexer(old.labels), -1).astype(int)
        position = np.append(np.argsort(listed.data), -1)[position]
        unlisted = (position < 0) & ~old.missing
        if self.unlisted == "error" and unlisted.any():
            found = listing([f'"{label}"' for label in old.labels[np.unique(old.data[unlisted])]], separator=", ")
            raise DataError(
                f"{self.of} has values that `values` does not list ({found}): "
                f"{records.describe(np.flatnonzero(unlisted))}. List them, or set `unlisted` to keep or missing."
            )
        new = self._typed(context, given).take(position)
        new = merged(self.into, new, given, unlisted) if self.unlisted == "keep" else new
        return records.assign({self.into: new}, where if self.where else None)

    def _typed(self, context: Context, given: Value) -> Value:
        """Numbers if the variable is declared numeric, or is undeclared and every value reads back as typed."""
        texts = Value.text(np.arange(len(self.values)), list(self.values.values()))
        numbers, kind = numbers_in(texts), context.attributes(self.into).kind
        if kind is None and self.unlisted == "keep":
            kind = "number" if given.kind == "number" else "text"
        if kind is None:
            typed = [new for new in self.values.values() if new]
            kind = "number" if all(_is_plain_number(new) for new in typed) else "text"
        if kind == "number" and (numbers.missing != texts.missing).any():
            raise Misuse(f"{self.into} is a number, but `values` gives it text.")
        return numbers if kind == "number" else texts


def _is_plain_number(text: str) -> bool:
    return re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text, re.ASCII) is not None
