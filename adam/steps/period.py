"""The `period` step."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from adam.data.issues import Concern
from adam.expr.formulas import formula, typed, variable
from adam.expr.internal.tables import by_position
from adam.expr.sentences import Phrase, in_turn, say
from adam.expr.syntax import Expr
from adam.operations import Assignment, Need, Report, Set
from adam.spec.model import Expression, Known
from adam.steps.common.step import Context, Operations, Step


def _of_study(_: object, info: ValidationInfo) -> Any:
    return (info.context or Known()).tables.get("periods", ())


class PeriodStep(Step):
    """Derives APERIOD, APERIODC, TRTP and TRTA from the study's `periods` and ADSL's TRxxSDT, TRTxxP and TRTxxA.

    A `date` belongs to the last period that has started, and APERDY is its day there. With `first_day: previous`, a
    record on a period's first day stays in the period before, unless ADTM has reached TRxxSDTM. `number` gives the
    period directly. Records that fail `where` have no period."""

    key = "period"
    short_form = "date"
    meanings: ClassVar = {
        "date": "The date that places the record",
        "number": "The period's number, instead of a date",
        "first_day": "The period of a record on a period's first day",
    }
    example = """
        study: |
          periods: [Blinded, Open Label]
        steps: |
          - period: ADT
        data: |
          USUBJID,ADT
          A,2021-03-05
          A,2021-04-01
        ADSL: |
          USUBJID,TR01SDT,TRT01P,TR02SDT,TRT02P
          A,2021-03-01,Placebo,2021-04-01,Drug
        result: |
          ADT,APERIOD,APERIODC,APERDY,TRTP
          2021-03-05,1,Blinded,5,Placebo
          2021-04-01,2,Open Label,1,Drug
    """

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

    def _each(self, pattern: str) -> dict[int, str]:
        return {number: pattern.replace("xx", f"{number:02}") for number in range(1, len(self.periods) + 1)}

    def _of_period(self, pattern: str) -> tuple[Expr, Phrase]:
        names = self._each(pattern)
        cases = [each for at, name in names.items() for each in (formula("APERIOD == at", at=at), variable(name))]
        return formula("when(cases)", cases=cases), in_turn(f"{name} in period {at}" for at, name in names.items())

    def _dated(self, date: Expr) -> tuple[Expr, Phrase]:
        rule = "date >= start" if self.first_day == "current" else "date > start or (date == start and ADTM? >= moment)"
        cases = [
            each
            for at, name in reversed(self._each("TRxxSDT").items())
            for each in (
                formula(rule, date=typed(date, "date"), start=variable(name, "date"), moment=variable(f"{name}M?")),
                at,
            )
        ]
        starts, when = (
            in_turn(self._each("TRxxSDT").values()),
            "on or before" if self.first_day == "current" else "before",
        )
        words = say("the last period whose first dose ({}) is {} {}", starts, when, date)
        if self.first_day == "previous":
            words = say("{}, or on that day and not after ADTM if both are timed", words)
        return formula("when(cases)", cases=cases), words

    def expand(self, context: Context) -> Operations:
        number, words = self._dated(self.date) if self.date else (typed(self.number, "number"), self.number)  # type: ignore[arg-type]
        if self.where:
            number, words = (
                formula("when(met, number)", met=self.where, number=number),
                say("Where {}: {}", self.where, words),
            )
        yield Set(assignments=[Assignment("APERIOD", number, say("{}.", words))])
        if self.number:
            concern = Concern("unknown_period", f"{self.number} is not the number of a period")
            yield Report(concern=concern, where=[formula("APERIOD not in known", known=self._each(""))], stops=True)
        names = in_turn(f'"{name}" for {at}' for at, name in enumerate(self.periods, 1))
        named = by_position(formula("APERIOD - 1"), self.periods, "text")
        assignments = [Assignment("APERIODC", named, say("By APERIOD: {}.", names), self.periods)]
        for name, needs in (("TRTP", ()), ("TRTA", (Need("TRT01A", "any"),))):
            value, listed = self._of_period(f"TRTxx{name[-1]}")
            assignments.append(Assignment(name, value, say("{}.", listed), needs=needs))
        if self.date:
            start, listed = self._of_period("TRxxSDT")
            method = say("The day of {}, with the period's first dose as day 1: {}.", self.date, listed)
            assignments.append(Assignment("APERDY", formula("day(date, start)", date=self.date, start=start), method))
        yield Set(assignments=assignments)
