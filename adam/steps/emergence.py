"""The `emergence` step."""

from typing import ClassVar, Literal

from adam.data.issues import Concern
from adam.expr.formulas import formula, typed, variable
from adam.expr.internal.spans import collected
from adam.expr.sentences import Phrase, in_turn, named, say
from adam.expr.syntax import Expr, name_of
from adam.operations import THIS, Aggregate, Assignment, Report, Set
from adam.spec.model import Expression, Many, Model, Name
from adam.steps.common.moments import Moment
from adam.steps.common.step import Context, Operations, Step


class Worsening(Model):
    """Records with the same `by` are one event. If it began before treatment, only a higher severity emerges."""

    by: Many[Name]
    severity: Expression
    than: Literal["worst", "last"] = "worst"
    stays: bool = False


class EmergenceStep(Step):
    """Flags events that start from `start` up to `lag` days after `end`. With no `end` date, or no `lag`, the window
    stays open. An uncertain `onset` is emergent unless it or the event's end shows otherwise.

    A date counts with its time where that was collected: ASTDT with that of its text or of ASTDTM, and TRTSDT with that
    of TRTSDTM. To go by dates alone, write `start: date(TRTSDT)`. A missing datetime counts as its date, and a date
    that was not imputed as the span of its text."""

    key = "emergence"
    meanings: ClassVar = {
        "onset": "A date, a datetime or ISO 8601 text",
        "resolved": "The event's end, which can rule out an uncertain onset; by default its --ENDTC or AENDT",
        "start": "The start of treatment",
        "end": "Its end",
        "lag": "Days after the end",
        "undated": "Whether an event with no onset is emergent",
        "worsening": (
            "`by` names an event whose records differ in `severity`. If it began before treatment, it emerges"
            " when worse `than` the `worst` or `last` severity until then; with `stays`, later records do "
            "too."
        ),
    }
    example = """
        steps: |
          - emergence: {lag: 7}
        data: |
          USUBJID,ASTDT
          A,2021-02-28
          A,2021-03-01
          A,2021-03-27
          A,2021-03-28
        ADSL: |
          USUBJID,TRTSDT,TRTEDT
          A,2021-03-01,2021-03-20
        result: |
          ASTDT,TRTEMFL
          2021-02-28,
          2021-03-01,Y
          2021-03-27,Y
          2021-03-28,
    """

    into: Name = "TRTEMFL"
    onset: Expression = Expr.parse("ASTDT")
    resolved: Expression | None = None
    start: Expression = Expr.parse("TRTSDT")
    end: Expression = Expr.parse("TRTEDT")
    lag: Expression | None = None
    undated: bool = True
    worsening: Worsening | None = None

    def expand(self, context: Context) -> Operations:
        onset = Moment.of_record(self.onset, context)
        ends = [] if self.resolved else onset.ends(context)
        columns = {"$onset": onset.first, "$start": Moment.of_dose(self.start, context).first}
        before = formula("holds(last < $start)", last=onset.last)
        if self.resolved or ends:
            resolved = formula("coalesce(ends, None)", ends=[collected(name, True) for name in ends])
            resolved = Moment.of_record(self.resolved, context).last if self.resolved else resolved
            columns["$over"] = formula("holds(resolved < $start)", resolved=resolved)
            rule = "before or ($over and not holds(first >= $start))"
            before = formula(rule, before=before, first=onset.first_collected)
        emergent = formula("present($start) and not $before and dated", dated=self.undated or onset.is_given)
        if self.lag:
            rule = "emergent and not holds($onset > last + when(last - first > 86399, floor(lag), lag) * 86400)"
            # From a date the lag is in whole days, whatever the time of the last dose.
            end = Moment(self.end) if name_of(self.end.tree).endswith("DT") else Moment.of_dose(self.end, context)
            emergent = formula(rule, emergent=emergent, first=end.first, last=end.last, lag=typed(self.lag, "number"))
        columns |= {"$before": before, "$in_window": emergent}
        yield Set(assignments=[Assignment(name, each) for name, each in columns.items()])
        if "$over" in columns:
            concern = Concern(
                "ended_before_onset",
                "with an end before the start of treatment, but an onset after it",
                "event",
                f"{self.into} goes by the onset.",
                (*self.onset.names, *(self.resolved.names if self.resolved else ends[:1])),
            )
            yield Report(concern=concern, where=[formula("$over and not $before")])
        flag = formula("flag($in_window)")
        if self.worsening:
            yield from self._worse(self.worsening)
            flag = formula(
                "flag($worse or ($in_window and $when >= $since))" if self.worsening.stays else "flag($worse)"
            )
        yield Set(assignments=[Assignment(self.into, flag, self._method(ends), ("Y",))])

    def _worse(self, rule: Worsening) -> Operations:
        def over_the_event(name: str, summary: str, condition: str, title: str = "") -> Aggregate:
            assignment = Assignment(name, formula(summary), title=title)
            return Aggregate(other=THIS, by=["USUBJID", *rule.by], match=[formula(condition)], assignments=[assignment])

        columns = {
            # Records that lack a grouping value, such as an uncoded term, are not known to be one event.
            "$grouped": formula("present(USUBJID, by)", by=map(variable, rule.by)),
            "$when": formula('coalesce($onset, datetime("9999-12-31T23:59"))'),
            "$severity": typed(rule.severity, "number"),
        }
        yield Set(assignments=[Assignment(name, each) for name, each in columns.items()])
        prior = "$before and $grouped"
        if rule.than == "last":
            yield over_the_event("$latest", "max($when)", prior)
            prior += " and $when == $latest"
        yield over_the_event("$to_exceed", "max($severity)", prior, "The severity before treatment")
        # An unknown severity on either side cannot rule it out.
        yield Set(assignments=[Assignment("$worse", formula("$in_window and not holds($severity <= $to_exceed)"))])
        if rule.stays:
            yield over_the_event("$since", "min($when)", "$worse and $grouped", "The first worsening")

    def _method(self, ends: list[str]) -> Phrase:
        resolved = self.resolved or ("the event's end" if ends else None)
        until = self.lag and say(", and at most {} days after {} if that is known", self.lag, self.end)
        sentences = [
            say("Y if {} is, or may be, on or after {}{}.", self.onset, self.start, until),
            say("An event with no onset is {}emergent.", None if self.undated else "not "),
            say("Collected times count, as does the span of a partial date that is not imputed."),
            resolved and say("An uncertain onset is not emergent if {} is before {}.", resolved, self.start),
        ]
        if rule := self.worsening:
            text = "If an event with the same {} began before {}, {} must exceed its {} value so far, or be unknown"
            later = "; the event's later records stay emergent" if rule.stays else None
            sentences.append(say(text + "{}.", named(rule.by), self.start, rule.severity, rule.than, later))
        return in_turn(sentences, " ")
