"""Over: a value along an ordered series."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from adam.data import groups
from adam.data.records import Records
from adam.data.values import Value
from adam.expr.evaluate import evaluate
from adam.expr.syntax import Expr
from adam.operations.base import (
    Assignment,
    Operation,
    Output,
    Task,
    Where,
    names_in,
    present_keys,
    reading,
    refuse_ties,
    selected,
)
from adam.operations.trace import Use


@dataclass(frozen=True, eq=False, kw_only=True)
class Over(Operation):
    """Each record's place in its series, from 1. Records that fail `where` have none."""

    by: Sequence[str]
    order: Sequence[Expr]
    number: str  # a hidden column
    where: Where = ()
    advice: str  # for a tie

    @property
    def partition(self) -> Sequence[str]:
        return self.by

    def assigns(self) -> Iterator[Output]:
        yield Output(Assignment(self.number), reading(self.on, *self.by, *self.order, *self.where))

    def run(self, task: Task) -> Records:
        records = task[self.on]
        chosen = selected(records, self.where)
        some = records.take(chosen)
        codes, count = some.groups(present_keys(self.by, some))
        order = [evaluate(each, some) for each in self.order]
        key = groups.sort_key([Value("number", codes.astype(float)), *order], some.size)
        rows = np.argsort(key, kind="stable")
        if (np.diff(key[rows]) == 0).any():
            refuse_ties(some, np.arange(some.size), np.unique(key, return_inverse=True)[1], self.advice)
        sizes, number = np.bincount(codes, minlength=count), np.empty(some.size)
        number[rows] = np.arange(some.size) - np.repeat(np.cumsum(sizes) - sizes, sizes) + 1

        def uses(row: int) -> Iterator[Use]:
            yield Use(records, [row], (), tested=names_in(*self.where))
            if chosen[row]:
                at = int(np.count_nonzero(chosen[:row]))
                until = rows[(codes[rows] == codes[at]) & (number[rows] <= number[at])]
                yield Use(some, until, names_in(*self.order), "counted", "In order up to this one,")

        return task.write(records, self.outputs[0].assignment, Value("number", number).spread(chosen), uses)
