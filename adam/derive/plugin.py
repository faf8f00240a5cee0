"""The step for a rule that no other step covers."""

import traceback
from collections.abc import Iterator

import pandas as pd
from pydantic import Field

from adam.data.values import Misuse, Value
from adam.derive.frames import from_series, to_frame
from adam.derive.records import NOTHING, Records
from adam.derive.step import Context, Effect, Step
from adam.errors import DataError, hint
from adam.spec.model import Many, Name


class Plugin(Step):
    """Call a Python `function` of the file given by --plugin. It gets a DataFrame of the variables in `reads`, and
    returns one with the same index and the variables in `writes`. `method` says in words what it does. It sees all
    subjects at once, unless `per_subject` says that any share of them will do."""

    key = "plugin"

    function: str
    reads: Many[Name] = Field(min_length=1)
    writes: Many[Name] = Field(min_length=1)
    method: str
    per_subject: bool = False

    @property
    def by_subject(self) -> bool:
        return self.per_subject

    def effects(self) -> Iterator[Effect]:
        yield Effect(self.writes, self.method, self.reads)

    def run(self, records: Records, context: Context) -> Records:
        given, kinds = to_frame(records, self.reads), {name: context.attributes(name).kind for name in self.writes}
        if not records.size:
            return records.assign({name: NOTHING.to(kind) if kind else NOTHING for name, kind in kinds.items()})
        if self.function not in context.functions:
            advice = hint(self.function, context.functions) or " Name its file with --plugin; a spec cannot load code."
            raise Misuse(f"there is no function {self.function}.{advice}")
        # An index that no sort or merge can make anew, so that rows which have moved are never misplaced.
        given.index = index = pd.RangeIndex(records.size, 2 * records.size)
        try:
            returned = context.functions[self.function](given)
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)[1:]
            own = [frame for frame in frames if frame.filename == frames[0].filename]
            place = f" ({own[-1].filename}:{own[-1].lineno})" if own else ""
            raise DataError(f"{self.function} raised {type(error).__name__}{place}: {error}") from error
        if not isinstance(returned, pd.DataFrame):
            raise DataError(f"{self.function} must return a DataFrame, not {type(returned).__name__}.")
        if len(returned) != len(index) or not index.isin(returned.index).all():
            raise DataError(
                f"{self.function} must return every row under the index that it came with. "
                "`merge` and `reset_index` lose the index; `join` and `assign` keep it."
            )
        if absent := [name for name in self.writes if list(returned.columns).count(name) != 1]:
            raise DataError(f"{self.function} must return one column named {absent[0]}.")
        returned = returned.reindex(index)
        values = {name: Value.of(pd.Series(from_series(returned[name], kind))) for name, kind in kinds.items()}
        for name, value in values.items():
            if not context.anywhere(name, not value.missing.all()):
                records.warn(f"{self.function} left {name} missing on every record.")
        return records.assign(values)
