"""Filter: some of the records."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from adam.data.records import Records
from adam.operations.base import Name, Operation, Task, Where, reading, selected


@dataclass(frozen=True, eq=False, kw_only=True)
class Filter(Operation):
    where: Where = ()
    without: Sequence[str] = ()  # variables that have served their turn

    effect: ClassVar = "drops"

    @property
    def limits(self) -> Where:
        return self.where

    def selects(self) -> Sequence[Name]:
        return reading(self.on, *self.where)

    def run(self, task: Task) -> Records:
        records = task[self.on]
        return records.take(selected(records, self.where)).without(self.without)
