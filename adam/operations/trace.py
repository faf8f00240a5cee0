"""What operations record when they are traced.

Each variable gets a companion column that points to the event which set it, and each record one that points to the
event which made it. The pointers travel with the records, so nothing is worked out again afterwards.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np

from adam.data.columns import Array
from adam.data.issues import Issue
from adam.data.records import BIRTH, Records
from adam.data.values import NOTHING, Value
from adam.expr.sentences import Words

if TYPE_CHECKING:
    from adam.operations.base import Assignment


class Use(NamedTuple):
    """Some records, as they were when an operation read these variables of them."""

    records: Records
    rows: Sequence[int] | Array
    names: Sequence[str]
    # The record's own variables; the one other record that gave the value; those that count towards it; or candidates.
    kind: Literal["own", "taken", "counted", "candidate"] = "own"
    note: Words = None  # what became of them; with no rows, it says why there are none
    tested: Sequence[str] = ()  # what only conditions read of them


Evidence = Callable[[int], Iterable[Use]]  # for a row of the result


def own(records: Records, names: Sequence[str], tested: Sequence[str] = ()) -> Evidence:
    return lambda row: [Use(records, [row], names, tested=tested)]


def both(first: Evidence, second: Evidence) -> Evidence:
    return lambda row: [*first(row), *second(row)]


@dataclass(frozen=True, eq=False)
class Event:
    first: int  # its pointers count from here, one for each row
    step: Any
    operation: Any
    assignment: "Assignment | None"  # None where records were made
    evidence: Evidence
    earlier: Value  # the pointers that it replaced
    applies: bool = True  # false where a rule left the record alone


class Recorder:
    def __init__(self) -> None:
        self.step: Any = None
        self.operation: Any = None
        self.issues: list[tuple[Any, Issue, Array]] = []  # each with its step, and its records' births
        self._events: list[Event] = []
        self._next = 0

    def _pointers(
        self, records: Records, name: str, assignment: "Assignment | None", evidence: Evidence, applies: bool = True
    ) -> Value:
        earlier = records.own(name) or NOTHING.sized(records.size)
        self._events.append(Event(self._next, self.step, self.operation, assignment, evidence, earlier, applies))
        self._next += records.size
        return Value("number", np.arange(self._next - records.size, self._next, dtype=float))

    def wrote(self, records: Records, assignment: "Assignment", evidence: Evidence, where: Array | None) -> Records:
        return self._point(records, assignment, evidence, where, True)

    def passed_over(self, records: Records, assignment: "Assignment", evidence: Evidence, where: Array) -> Records:
        """For records that a rule left without a value."""
        return self._point(records, assignment, evidence, where, False)

    def _point(
        self, records: Records, assignment: "Assignment", evidence: Evidence, where: Array | None, applies: bool
    ) -> Records:
        if where is not None and not where.any():
            return records
        name = f"@{assignment.name}"
        new = self._pointers(records, name, assignment, evidence, applies)
        if where is not None:
            new = new.like(np.where(where, new.data, self._events[-1].earlier.data))
        return records.assign({name: new})

    def made(self, records: Records, evidence: Evidence) -> Records:
        return records.assign({BIRTH: self._pointers(records, BIRTH, None, evidence)})

    def read(self, records: Records) -> Records:
        """An input's records, which no operation made."""
        doing, self.step, self.operation = (self.step, self.operation), None, None
        records = self.made(records, lambda _: [])
        self.step, self.operation = doing
        return records

    def event(self, pointer: float) -> tuple[Event, int]:
        """The event, and the row that the record had in it."""
        event = self._events[bisect_right(self._events, pointer, key=lambda each: each.first) - 1]
        return event, int(pointer) - event.first
