"""The `time_to_event` step."""

import re
from typing import ClassVar

from pydantic import Field

from adam.data.issues import Concern
from adam.expr.formulas import applied, conjuncts, constant, formula, typed, variable
from adam.expr.internal.results import any_partial
from adam.expr.sentences import Phrase, Source, bullets, in_turn, say, where
from adam.expr.syntax import Expr
from adam.operations import SUBJECTS, Append, Assignment, Filter, Join, ReadSubjects, Report, Set
from adam.spec.model import Expression, Many, Model, Name
from adam.steps.common.results import identity, submitted_source
from adam.steps.common.step import NEW, Context, Operations, Setting, stated

_DATE = re.compile(r"(.+)DT[CM]?")


def _is_partial(date: Expr) -> Expr:
    """Whether a --DTC that the date is named after or read from has a text that is no complete date."""
    texts = [variable(f"{found[1]}DTC?") for name in date.names if (found := _DATE.fullmatch(name))]
    return applied(any_partial, *texts)


class Outcome(Model):
    """Dates of an event or of censoring: one per matching record of `from`, or else the subject's own."""

    source: Name | None = Field(default=None, alias="from")
    where: Expression | None = None
    date: Expression
    description: str

    @property
    def phrase(self) -> Phrase:
        return say("{}{}{}", self.date, self.source and say(" in {}", Source(self.source)), where(self.where))

    @property
    def signs(self) -> list[Expr]:
        """What shows that a record with no date is meant. A condition on the date itself can only be unknown there."""
        stems = {found[1] for name in self.date.names if (found := _DATE.fullmatch(name))}
        timing = {*self.date.names, *(stem + end for stem in stems for end in ("DT", "DTC", "DTM", "DY"))}
        terms = conjuncts(self.where) if self.where else []
        signs = [term if timing.isdisjoint(term.names) else formula("not holds(not term)", term=term) for term in terms]
        # That a subject has no date of death is normal, unless something else speaks of one.
        is_spoken_of = self.source or any(timing.isdisjoint(term.names) for term in terms)
        return signs if is_spoken_of else [*signs, _is_partial(self.date)]

    def origin(self, context: Context) -> tuple[Expr, str, Expr]:
        """SRCDOM, SRCVAR and SRCSEQ, which lead to something that is submitted."""
        source = self.source or context.dataset.subject_dataset or ""
        name = self.date.names[0] if len(self.date.names) == 1 and self.date.names[0][0] != "_" else ""
        if context.is_working(source) and (heir := context.study.heir(source)) and heir.structure == "ADSL":
            return constant(heir.name), name * heir.may_export(name), formula("number(None)")
        domain, number = submitted_source(source, context)
        name *= not context.is_working(source) or name.endswith("DTC")
        return domain, name, number if self.source else formula("number(None)")


class TimeToEventStep(Setting):
    """Adds a record per subject with the days from `start` to the earliest event, or else to the latest censoring
    date; the start is day 1. Between equal dates, the entry listed first and then the lowest sequence number wins.
    An event with no date is reported, and so is a censoring record with none if the subject has no event."""

    key = "time_to_event"
    meanings: ClassVar = {
        "code": "PARAMCD",
        "label": "PARAM",
        "where": "The subjects",
        "start": "STARTDT",
        "events": "Each has a `date` and a `description`, and may have `from` and `where`",
        "censors": "As for `events`",
    }
    example = """
        steps: |
          - time_to_event:
              code: TTAE
              label: Time to First Adverse Event
              start: TRTSDT
              events: {from: AE, date: date(AESTDTC), description: Adverse event}
              censors: {date: EOSDT, description: End of study}
        ADSL: |
          USUBJID,TRTSDT,EOSDT
          A,2021-03-01,2021-03-31
          B,2021-03-01,2021-03-31
        AE: |
          USUBJID,AESEQ,AESTDTC
          A,1,2021-03-20
          A,2,2021-03-10
        result: |
          USUBJID,AVAL,CNSR,EVNTDESC,SRCSEQ
          A,10,0,Adverse event,2
          B,31,1,End of study,
    """

    code: Name
    label: str | None = None
    where: Expression | None = None
    start: Expression
    events: Many[Outcome] = Field(min_length=1)
    censors: Many[Outcome] = Field(min_length=1)

    def expand(self, context: Context) -> Operations:
        yield ReadSubjects(into=NEW, method=say("One record per subject who has {}{}.", self.start, where(self.where)))
        yield Filter(on=NEW, where=[self.where])
        method = say('"{}" for the time from {}.', self.code, self.start)
        yield from identity(self.code, context.parameters.get(self.code), label=self.label, method=method)
        yield Set(on=NEW, assignments=[Assignment("STARTDT", typed(self.start, "date"), stated("", self.start).method)])
        concern = Concern("undated_start", "left out, as the start date is not complete", "subject", left_out=True)
        yield Report(on=NEW, concern=concern, where=[formula("missing(STARTDT)"), _is_partial(self.start)])
        yield Filter(on=NEW, where=[formula("present(STARTDT)")])
        outcomes = dict(enumerate([*self.events, *self.censors]))
        for at, outcome in outcomes.items():
            yield self._dated(outcome, at, context)
        yield Set(on=NEW, assignments=self._variables(outcomes, context))
        for code, cause, rule in (
            ("no_event_or_censoring", "no event and no censoring date", "missing(AVAL)"),
            ("event_before_start", "ADT is before STARTDT", "AVAL < 1"),
        ):
            yield Report(on=NEW, concern=Concern(code, cause, variables=("AVAL",)), where=[formula(rule)])
        yield from self.setting(None)
        yield Append(others=(NEW,))

    def _dated(self, outcome: Outcome, at: int, context: Context) -> Join:
        """The subject's earliest date of an event, or latest of censoring."""
        date, (domain, _, number) = typed(outcome.date, "date"), outcome.origin(context)
        is_event = at < len(self.events)
        code, noun = ("undated_event", "events") if is_event else ("undated_censoring", "censoring records")
        names = tuple(dict.fromkeys([*outcome.date.names, *(outcome.where.names if outcome.where else ())]))
        undated = Concern(code, f"{noun} with no date are left out", variables=names, left_out=True)
        events = [variable(f"$date{each}") for each in range(len(self.events))]
        matters = None if is_event else formula("count(events) == 0", events=[events])
        title = f"{'Event' if is_event else 'Censoring date'} ({outcome.description})"
        return Join(
            on=NEW,
            other=outcome.source or SUBJECTS,
            by=["USUBJID"],
            match=[outcome.where, formula("present(date)", date=date)],
            order=[date if is_event else formula("desc(date)", date=date), number],
            which=say("the {} date", "earliest" if is_event else "latest"),
            passed_over=undated,
            suspects=[*outcome.signs, formula("missing(date)", date=date), matters],
            assignments=[
                Assignment(f"$date{at}", date, title=title),
                Assignment(f"$domain{at}", domain),
                Assignment(f"$number{at}", number),
            ],
        )

    def _variables(self, outcomes: dict[int, Outcome], context: Context) -> list[Assignment]:
        dates, count = [variable(f"$date{at}") for at in outcomes], len(self.events)

        def of_entry(name: str, values: list[Expr | str], method: Phrase) -> Assignment:
            cases = [part for at in outcomes for part in (formula("$entry == at", at=at), values[at])]
            return Assignment(name, formula("when(cases)", cases=cases), method)

        events, censors = (bullets(each.phrase for each in own) for own in (self.events, self.censors))
        date = say("The earliest of these events:{}\nWith no event, the latest of these dates:{}", events, censors)
        # An event wins over a censoring date on the same day, as it is listed first.
        entry = [part for at in outcomes for part in (formula("date == ADT", date=dates[at]), at)]
        descriptions = bullets(say('"{}" for {}', each.description, each.phrase) for each in outcomes.values())
        names = [outcome.origin(context)[1] for outcome in outcomes.values()]
        variables = say("The variable that gives ADT, where one does: {}.", in_turn(dict.fromkeys(names)) or "none")
        censoring = formula("when(present(ADT), number(count(events) == 0))", events=[dates[:count]])
        return [
            Assignment(
                "ADT",
                formula("coalesce(min(events), max(censors))", events=[dates[:count]], censors=[dates[count:]]),
                date,
            ),
            Assignment("$entry", formula("when(entry)", entry=entry)),
            of_entry(
                "EVNTDESC",
                [each.description for each in outcomes.values()],
                say("By the first of these that gives ADT:{}", descriptions),
            ),
            of_entry(
                "SRCDOM",
                [variable(f"$domain{at}") for at in outcomes],
                say("The dataset or domain of the record that gives ADT."),
            ),
            of_entry("SRCVAR", [*names], variables),
            of_entry(
                "SRCSEQ",
                [variable(f"$number{at}") for at in outcomes],
                say("The sequence number of the record that gives ADT; of several, the lowest."),
            ),
            Assignment("AVAL", formula("ADT - STARTDT + 1"), say("ADT - STARTDT + 1.")),
            Assignment(
                "CNSR",
                censoring,
                say("0 if the subject has an event, 1 if the time is censored. The events are:{}", events),
            ),
        ]
