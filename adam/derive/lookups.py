"""Steps that read other records: lookup takes values from one, aggregate summarises many."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.scope import Members, Scope
from adam.data.values import Value
from adam.derive.matching import Matches, Pairs, match
from adam.derive.ordering import Ordered
from adam.derive.records import Records, spread
from adam.derive.step import Context, Effect, Setting, apart, clause, names_in
from adam.expr.evaluate import evaluate
from adam.spec.model import Expression, Many, Name


class Joining(Setting):
    source: Name | None = Field(default=None, alias="from")
    by: Many[Name] | None = None
    where: Expression | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error(f"`{self.key}` needs a variable in capitals and its expression.")
        return self

    @property
    def by_subject(self) -> bool:
        return self.by is None or "USUBJID" in self.by

    @property
    def _keys(self) -> tuple[str, ...]:
        return ("USUBJID",) if self.by is None else self.by

    @property
    def _among(self) -> str:
        same = f" with the same {', '.join(self._keys)}" if self._keys else ""
        return f"of {self.source or 'this dataset'}{same}{clause(self.where)}"

    def other(self, records: Records, context: Context) -> Records:
        return context.source(self.source) if self.source else records

    def matches(self, records: Records, other: Records, reads: Iterable[str]) -> Matches:
        # A list of terms has no subjects to match on.
        by = () if self.by is None and not other.holds_locally("USUBJID") else self._keys
        return match(records, other, apart(by, records, other), self.where, reads)


class Lookup(Joining, Ordered):
    """Take values from the one matching record of another dataset, or from the first or last. With no match they are
    missing. With `each`, the record is repeated for every match instead, and dropped if it has none."""

    key = "lookup"

    each: bool = False

    @model_validator(mode="after")
    def _all_or_one(self) -> Self:
        if self.each and self.order:
            raise self.error("`each` takes every match, so it goes with neither `first` nor `last`.")
        return self

    def effects(self) -> Iterator[Effect]:
        if self.each:
            yield Effect((), f"One record per record {self._among}.", self._keys, self.source, [self.where])
        for name, expression in self.sets.items():
            method = f"{expression.in_full}, from {'each record' if self.each else self.which} {self._among}."
            reads = [expression, self.where, *self._keys, *self.order]
            yield Effect((name,), method, self._keys if self.source else reads, self.source, reads)

    def run(self, records: Records, context: Context) -> Records:
        matches = self.matches(records, self.other(records, context), names_in(self.order))
        if self.each:
            ours, rows = groups.pairs(matches.of_this, matches.codes, matches.count)
            records = records.take(ours)
        else:
            won = np.flatnonzero(self.winners(matches.pairs, self.key_of(matches.pairs), matches.codes, matches.count))
            rows = groups.first_of(won, matches.codes, matches.count)[matches.of_this]
        found = rows >= 0
        other = matches.pairs.other.take(rows[found])
        for name, expression in self.sets.items():
            value = evaluate(expression, Pairs(other, records.take(found), other.size))
            records = records.assign({name: spread(value, found)})
        return records


@dataclass(frozen=True, eq=False)
class Grouped(Scope):
    """Records, each with the group that its aggregates run over."""

    records: Records
    size: int
    members: Members

    def find(self, name: str) -> Value | None:
        return self.records.find(name)

    def names(self) -> Iterable[str]:
        return self.records.names()

    def describe(self, rows: Array) -> str:
        return self.records.describe(rows)

    def warn(self, message: str) -> None:
        self.records.warn(message)


class Aggregate(Joining):
    """Summarise the matching records of another dataset, or of this one. Inside sum(), min(), any() and the like a
    name is the matching record's; outside, it is this record's."""

    key = "aggregate"

    def effects(self) -> Iterator[Effect]:
        for name, expression in self.sets.items():
            method = f"{expression.in_full}, over the records {self._among}."
            theirs = [*expression.aggregated_names, self.where, *self._keys]
            ours = [*expression.names, *self._keys, *([] if self.source else theirs)]
            yield Effect((name,), method, ours, self.source, theirs)

    def run(self, records: Records, context: Context) -> Records:
        other, matches = self.other(records, context), None
        # With no domain at all, "no record" would claim more than is known.
        absent = bool(self.source) and bool(other.domains) and all(each.absent for each in other.domains.values())
        reads = [name for expression in self.sets.values() for name in expression.aggregated_names]
        for name, expression in self.sets.items():
            if matches is None or set(expression.aggregated_names) & {*self.sets, *(f"this.{n}" for n in self.sets)}:
                matches = self.matches(records, other if self.source else records, reads)
            value = evaluate(expression, Grouped(records, records.size, matches.members))
            records = records.assign({name: value.only(np.zeros(1, bool)) if absent else value})
        return records
