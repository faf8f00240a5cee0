"""Steps that order records within groups: flag and sequence. A tie is an error, never settled by file order."""

from collections.abc import Iterator, Sequence
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.scope import Scope
from adam.data.values import Value
from adam.derive.records import Records, spread
from adam.derive.step import Context, Effect, Step, apart, clause
from adam.errors import DataError
from adam.expr.evaluate import evaluate, holds
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Many, Name


def order_key(order: Sequence[Expr], scope: Scope) -> Array:
    return groups.sort_key([evaluate(each, scope) for each in order], scope.size)


def refuse_ties(scope: Scope, codes: Array, count: int, among: Array, advice: str, verb: str = "tie for") -> None:
    rows = np.flatnonzero(among)
    tied = rows[groups.repeated(codes[rows], count)]
    if len(tied):
        first, others = tied[codes[tied] == codes[tied[0]]], len(np.unique(codes[tied])) - 1
        more = f", as do records in {others:,} more group{'s' if others > 1 else ''}" if others else ""
        raise DataError(f"{len(first)} records {verb} {scope.describe(first)}{more}. {advice}")


class Ordered(Step):
    """A step that takes the first or the last record of a group."""

    first: Many[Expression] = ()
    last: Many[Expression] = ()

    @model_validator(mode="after")
    def _one_end(self) -> Self:
        if self.first and self.last:
            raise self.error("give `first` or `last`, not both.")
        return self

    @property
    def order(self) -> tuple[Expr, ...]:
        return self.first or self.last

    @property
    def which(self) -> str:
        if not self.order:
            return "the only record"
        return f"the {'first' if self.first else 'last'} record by {', '.join(each.in_full for each in self.order)}"

    def key_of(self, scope: Scope) -> Array:
        """Lowest for the record to take."""
        return order_key(self.order, scope) * (-1 if self.last else 1)

    def winners(self, scope: Scope, key: Array, codes: Array, count: int) -> Array:
        won = groups.lowest(codes, count, key)
        if self.order:
            end = "first" if self.first else "last"
            refuse_ties(scope, codes, count, won, f"Add a variable to `{end}`, such as the sequence number.")
        else:
            advice = "Narrow them down with `where` or `by`, or choose one with `first` or `last`."
            refuse_ties(scope, codes, count, won, advice, "have the same keys:")
        return won


class Flag(Ordered):
    """Put Y on the first or last record of each group. Each flag lists the variables that make its groups."""

    key = "flag"

    where: Expression | None = None
    sets: dict[Name, Many[Name]] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error("`flag` needs a flag and its groups, such as `AOCCFL: [USUBJID]`.")
        return self

    @property
    def by_subject(self) -> bool:
        return all("USUBJID" in by for by in self.sets.values())

    def effects(self) -> Iterator[Effect]:
        for name, by in self.sets.items():
            method = f"Y on {self.which}, per {', '.join(by) or 'dataset'}{clause(self.where, 'among those where')}."
            yield Effect((name,), method, [*by, *self.order, self.where], codelist=("Y",))

    def run(self, records: Records, context: Context) -> Records:
        where = holds(self.where, records)
        some = records.take(where)
        key = self.key_of(some)
        flags = {name: self.winners(some, key, *some.groups(apart(by, some))) for name, by in self.sets.items()}
        return records.assign({name: spread(Value.flag(won), where) for name, won in flags.items()})


class Number(Step):
    """Number the records of each group from 1. Each variable lists those that make its groups."""

    key = "sequence"

    order: Many[Expression]
    where: Expression | None = None
    sets: dict[Name, Many[Name]] = Field(default={"ASEQ": ("USUBJID",)})

    @property
    def by_subject(self) -> bool:
        return all("USUBJID" in by for by in self.sets.values())

    def effects(self) -> Iterator[Effect]:
        order = ", ".join(each.in_full for each in self.order)
        for name, by in self.sets.items():
            method = f"Records{clause(self.where)} numbered from 1 per {', '.join(by) or 'dataset'}, by {order}."
            yield Effect((name,), method, [*by, *self.order, self.where])

    def run(self, records: Records, context: Context) -> Records:
        where = holds(self.where, records)
        some = records.take(where)
        order = [evaluate(each, some) for each in self.order]
        numbers = {}
        for name, by in self.sets.items():
            codes, count = some.groups(apart(by, some))
            key = groups.sort_key([Value("number", codes.astype(float)), *order], some.size)
            rows = np.argsort(key, kind="stable")
            if (np.diff(key[rows]) == 0).any():
                distinct, ties = np.unique(key, return_inverse=True)
                refuse_ties(some, ties, len(distinct), np.ones(some.size, bool), "Add a variable to `order`.")
            sizes, number = np.bincount(codes, minlength=count), np.empty(some.size)
            number[rows] = np.arange(some.size) - np.repeat(np.cumsum(sizes) - sizes, sizes) + 1
            numbers[name] = spread(Value("number", number), where)
        return records.assign(numbers)
