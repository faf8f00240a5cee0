"""When a finding was made."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np

from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.dates import Date
from adam.derive.records import Records
from adam.derive.step import Effect, Setting
from adam.errors import plural
from adam.expr.syntax import Expr


class Timed(Setting):
    """A step that takes ADT and ADY from --DTC, and with `time` ADTM. `impute` and `to` are as in the `date` step."""

    time: bool = False
    impute: Literal["none", "day", "month"] = "none"
    to: Literal["first", "middle", "last"] = "first"

    def _date(self, name: str, day: bool) -> Date:
        time: Literal["known"] | None = "known" if self.time else None
        return Date.model_construct(of=Expr.parse(name), into="A", impute=self.impute, to=self.to, time=time, day=day)

    def timing_effects(self, source: str, name: str, parameters: tuple[str, ...]) -> Iterator[Effect]:
        for effect in self._date(name, day=True).effects():
            if effect.writes == ("ADT",):
                yield replace(effect, reads=(), source=source, source_reads=[name], parameters=parameters)
            else:
                yield effect if effect.writes == ("ADY",) else replace(effect, parameters=parameters)

    def timing(self, records: Records, name: str) -> dict[str, Value]:
        records.get(name, "text")
        return self._date(name, day=records.find("TRTSDT") is not None).values(records)


def warn_undated(records: Records, name: str, has_value: Array, noun: str = "result") -> None:
    if len(undated := np.flatnonzero(records.get("ADT").missing & has_value)):
        count = plural(len(undated), noun)
        records.warn(f"{count} with no complete date in {name}, so no ADT: {records.describe(undated)}")
