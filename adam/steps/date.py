"""The `date` step."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from adam.expr.formulas import applied, formula, typed, variable
from adam.expr.internal.dates import LEVELS, Bound, date_flag, imputed_date, time_flag, with_time
from adam.expr.sentences import Mention, Phrase, Words, in_turn, say
from adam.operations import Assignment, Need, Set
from adam.spec.model import Expression, Many, Name
from adam.steps.common.step import Context, Operations, Step

_WITH_DAY = ("A", "AST", "AEN")
_POINTS = {"first": "the first possible", "middle": "the middle (the 15th; 1 July)", "last": "the last possible"}


def study_day(stem: str, needs: tuple[Need, ...] = ()) -> Assignment:
    method = say("The study day of {}: TRTSDT is day 1, and there is no day 0.", Mention(f"{stem}DT"))
    return Assignment(f"{stem}DY", formula("day(date, TRTSDT)", date=variable(f"{stem}DT")), method, needs=needs)


class DateStep(Step):
    """Turns ISO 8601 text into a date named `into` + DT, with its flag (DTF), datetime (DTM, TMF) and study day (DY).

    A bound moves an imputed date only within the range that the partial date allows, and never a complete date. An
    imputed --STDTC never passes its --ENDTC, nor the reverse."""

    key = "date"
    meanings: ClassVar = {
        "of": "ISO 8601 text",
        "into": "The start of the new variables' names, such as AST",
        "impute": "The highest part that may be imputed",
        "to": "Which of the possible dates; the middle is the 15th, or 1 July",
        "not_before": "Dates that an imputed date should not precede",
        "not_after": "Dates that it should not follow",
        "time": "Also derive a datetime, with a missing time imputed or only where it is `known`",
        "day": "Whether to derive the study day; by default for A, AST and AEN",
    }
    example = """
        steps: |
          - date: {of: AESTDTC, into: AST, impute: month, not_before: TRTSDT}
        data: |
          USUBJID,TRTSDT,AESTDTC
          A,2021-03-10,2021-03-09
          B,2021-03-10,2021-03
          C,2021-03-10,2021-04
          D,2021-03-10,2021
        result: |
          USUBJID,ASTDT,ASTDTF,ASTDY
          A,2021-03-09,,-1
          B,2021-03-10,D,1
          C,2021-04-01,D,23
          D,2021-03-10,M,1
    """

    of: Expression
    into: Name
    impute: Literal["none", "day", "month", "year"] = "none"
    to: Literal["first", "middle", "last"] = "first"
    not_before: Many[Expression] = ()
    not_after: Many[Expression] = ()
    time: Literal["first", "last", "known"] | None = None
    day: bool | None = None
    where: Expression | None = None

    def expand(self, context: Context) -> Operations:
        has_day = self.into in _WITH_DAY if self.day is None else self.day
        yield Set(where=[self.where], assignments=[*self.moments(self.of), *[study_day(self.into)] * has_day])

    def moments(self, text: Words) -> Iterator[Assignment]:
        """`text` is what the methods call the ISO 8601 text."""
        name, of = f"{self.into}DT", typed(self.of, "text")
        date, start = variable(name), say("Where {}: the", self.where) if self.where else "The"
        bounds, limits = self._bounds("DT")
        if self.impute == "none":
            yield Assignment(
                name, imputed_date(of, "none", self.to, bounds), say("{} date of {}, if it is complete.", start, text)
            )
        else:
            parts = ["day", "day or month", "day, month or year"][LEVELS[self.impute] - 1]
            method = say(
                "{} date of {}. A missing {} is imputed as {}{}.", start, text, parts, _POINTS[self.to], limits
            )
            yield Assignment(name, imputed_date(of, self.impute, self.to, bounds), method)
            method = say("D, M or Y: the highest part of {} that is imputed.", date)
            yield Assignment(f"{name}F", applied(date_flag, of, date), method)
        if self.time:
            bounds, limits = self._bounds("DTM")
            method = say("{} with the time of {}, if its hour and minute are known.", date, text)
            if self.time != "known":
                filled = f"A missing part of the time is imputed as the {self.time} possible"
                method = say("{} with the time of {}. {}{}.", date, text, filled, limits)
            yield Assignment(f"{name}M", with_time(of, date, self.time, bounds), method)
        if self.time in ("first", "last"):
            method = say("H, M or S: the highest part of the time of {} that is imputed.", Mention(f"{name}M"))
            yield Assignment(f"{self.into}TMF", applied(time_flag, of, date), method)

    def _bounds(self, suffix: str) -> tuple[list[Bound], Phrase]:
        """The other end of the same event comes first, so that it wins any conflict."""
        bounds: list[Bound] = []
        stem, end = self.of.text[:-5], self.of.text[-5:]
        imputes = self.impute != "none" or (suffix == "DTM" and self.time != "known")
        if imputes and end in ("STDTC", "ENDTC") and self.of.text.replace(".", "_").isidentifier():
            other = f"{stem}{'STDTC' if end == 'ENDTC' else 'ENDTC'}?"
            bounds.append(Bound(variable(other, "text"), end == "ENDTC", is_text=True))
        if self.into.endswith("EN") and self.impute != "none":
            bounds.append(Bound(variable(f"{self.into[:-2]}ST{suffix}?"), True))
        bounds += [*(Bound(each, False) for each in self.not_after), *(Bound(each, True) for each in self.not_before)]
        words = in_turn(
            (say("not {} {}", "before" if each.is_lower else "after", each.of) for each in bounds), last=" and "
        )
        return bounds, words and say(", but {}, where what is known of it allows", words)
