"""Opaque: a function that the user wrote."""

import traceback
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from adam.data.columns import Kind
from adam.data.frames import from_series, to_frame
from adam.data.issues import Concern
from adam.data.records import Records
from adam.data.values import NOTHING, Misuse, Value
from adam.errors import DataError, hint
from adam.operations.base import Assignment, Operation, Output, Task, reading
from adam.operations.trace import own


@dataclass(frozen=True, eq=False, kw_only=True)
class Opaque(Operation):
    function: str
    given: Sequence[str]
    assignments: Sequence[Assignment]
    kinds: Mapping[str, Kind | None]
    by: Sequence[str]

    @property
    def partition(self) -> Sequence[str]:
        return self.by

    def assigns(self) -> Iterator[Output]:
        return (Output(each, reading(self.on, *self.given)) for each in self.assignments)

    def run(self, task: Task) -> Records:
        records = task[self.on]
        frame, evidence = to_frame(records, self.given), own(records, self.given)
        returned = self._called(task, frame) if records.size else None
        for each in self.assignments:
            kind = self.kinds[each.name]
            value = NOTHING.to(kind) if kind else NOTHING
            if returned is not None:
                value = Value.of(pd.Series(from_series(returned[each.name], kind)))
                if not records.anywhere(each.name, not value.missing.all()):
                    cause = f"{self.function} left {each.name} missing on every record."
                    records.report(Concern("plugin_gave_nothing", cause, variables=(each.name,)))
            records = task.write(records, each, value, evidence)
        return records

    def _called(self, task: Task, frame: pd.DataFrame) -> pd.DataFrame:
        if self.function not in task.functions:
            advice = hint(self.function, task.functions) or " Name its file with --plugin; a spec cannot load code."
            raise Misuse(f"there is no function {self.function}.{advice}")
        # An index that no sort or merge can make anew, so that rows which have moved are never misplaced.
        frame.index = index = pd.RangeIndex(len(frame), 2 * len(frame))
        try:
            returned = task.functions[self.function](frame)
        except MemoryError:
            raise
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)[1:]
            theirs = [each for each in frames if each.filename == frames[0].filename]
            place = f" ({theirs[-1].filename}:{theirs[-1].lineno})" if theirs else ""
            raise DataError(f"{self.function} raised {type(error).__name__}{place}: {error}") from error
        if not isinstance(returned, pd.DataFrame):
            raise DataError(f"{self.function} must return a DataFrame, not {type(returned).__name__}.")
        if len(returned) != len(index) or not index.isin(returned.index).all():
            raise DataError(
                f"{self.function} must return every row under the index that it came with. "
                "`merge` and `reset_index` lose the index; `join` and `assign` keep it."
            )
        if absent := [name for name in self.kinds if list(returned.columns).count(name) != 1]:
            raise DataError(f"{self.function} must return one column named {absent[0]}.")
        return returned.reindex(index)
