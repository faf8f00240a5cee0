"""Append: several sets of records as one."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from adam.data.records import Records
from adam.operations.base import Operation, Task


@dataclass(frozen=True, eq=False, kw_only=True)
class Append(Operation):
    """A variable that only some sets have stored is, in the others, that of their input or else missing. A set that
    was never made, for want of something that it needs, is passed over."""

    others: tuple[str, ...]

    effect: ClassVar = "adds"

    @property
    def sets(self) -> tuple[str, ...]:
        return self.on, *self.others

    def records_made(self, sets: Mapping[str, Records]) -> int:
        return sum(each.size for each in sets.values())

    def run(self, task: Task) -> Records:
        first, others = task[self.on], [task[name] for name in self.others if name in task.sets]
        # What a step worked out on the way to its new records is of no use among the others.
        others = [each.without(n for n in each.stored if n[0] == "$" and n not in first.stored) for each in others]
        return first.append(*others) if others else first
