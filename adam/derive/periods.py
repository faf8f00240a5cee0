"""The period that a record belongs to, with its treatments and its own day 1."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from adam.data.values import Value
from adam.derive.records import NOTHING, Records, merged
from adam.derive.step import Context, Effect, Step, clause
from adam.errors import DataError
from adam.expr.evaluate import evaluate, holds
from adam.expr.functions import study_day
from adam.spec.model import Expression, Known


def _of_study(_: object, info: ValidationInfo) -> Any:
    return (info.context or Known()).tables.get("periods", ())


class Period(Step):
    """Derive APERIOD, APERIODC, TRTP and TRTA from the study's `periods` and ADSL's TRxxSDT, TRTxxP and TRTxxA.

    A `date` belongs to the last period that has started, and APERDY is its day there. With `first_day: previous`, a
    record on a period's first day stays in the period before, unless ADTM has reached TRxxSDTM. `number` gives the
    period directly. Records that fail `where` have no period."""

    key = "period"
    short_form = "date"

    date: Expression | None = None
    number: Expression | None = None
    first_day: Literal["current", "previous"] = "current"
    where: Expression | None = None
    periods: Annotated[tuple[str, ...], BeforeValidator(_of_study)] = Field((), alias="#periods", validate_default=True)

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if (self.date is None) == (self.number is None):
            raise self.error("give either `date` or `number`.")
        if not self.periods:
            raise self.error("list the names of the `periods` in study.yaml.")
        return self

    def _each(self, pattern: str) -> list[str]:
        return [pattern.replace("xx", f"{number:02}") for number in range(1, len(self.periods) + 1)]

    def effects(self) -> Iterator[Effect]:
        if self.date is None:
            yield Effect(("APERIOD",), f"{self.number}{clause(self.where)}.", [self.number, self.where])
        else:
            reads = [self.date, self.where, *self._each("TRxxSDT")]
            when = "on or before" if self.first_day == "current" else "before (by time, if both are timed)"
            method = f"The last period whose first dose is {when} {self.date.in_full}{clause(self.where)}."
            timed = ["ADTM", *self._each("TRxxSDTM")] if self.first_day == "previous" else []
            yield Effect(("APERIOD",), method, reads + timed)
            yield Effect(("APERDY",), f"The day of {self.date}; the period's first dose is day 1.", ["APERIOD", *reads])
        yield Effect(("APERIODC",), "The name of APERIOD.", ["APERIOD"], codelist=self.periods)
        for name in ("TRTP", "TRTA"):
            pattern = f"TRTxx{name[-1]}"
            yield Effect((name,), f"{pattern} of the record's period.", ["APERIOD", *self._each(pattern)])

    def run(self, records: Records, context: Context) -> Records:
        number = evaluate(self.number, records, "number") if self.number else self._dated(records)
        number = number.only(holds(self.where, records))
        if len(bad := np.flatnonzero(~number.missing & ~np.isin(number.data, np.arange(len(self.periods)) + 1))):
            raise DataError(f"{self.number} is not the number of a period: {records.describe(bad)}")

        def of_period(pattern: str) -> Value:
            found = NOTHING
            for at, name in enumerate(self._each(pattern), 1):
                found = merged(pattern, found, records.get(name), number.data == at)
            return found

        position = np.nan_to_num(number.data, nan=0).astype(int) - 1
        values = {"APERIOD": number, "APERIODC": Value.text(position, self.periods), "TRTP": of_period("TRTxxP")}
        if records.find("TRT01A"):
            values["TRTA"] = of_period("TRTxxA")
        if self.date:
            date = evaluate(self.date, records, "date").data
            values["APERDY"] = Value("number", study_day(date, of_period("TRxxSDT").data))
        return records.assign(values)

    def _dated(self, records: Records) -> Value:
        assert self.date is not None
        date, number = evaluate(self.date, records, "date").data, np.full(records.size, np.nan)
        for at, name in enumerate(self._each("TRxxSDT"), 1):
            start = records.get(name, "date").data
            started = self.first_day == "current" or (
                records.optional("ADTM", "datetime").data >= records.optional(f"{name}M", "datetime").data
            )
            number[(date > start) | ((date == start) & started)] = at
        return Value("number", number)
