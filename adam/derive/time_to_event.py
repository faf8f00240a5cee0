"""A time-to-event parameter: one record per subject."""

from collections.abc import Iterator

import numpy as np
from pydantic import Field

from adam.data import groups
from adam.data.values import Value
from adam.derive.matching import match
from adam.derive.records import NOTHING, Records, merged
from adam.derive.results import DESCRIBED, identity, per_subject
from adam.derive.step import Context, Effect, Setting, clause
from adam.expr.evaluate import evaluate, holds
from adam.spec.model import Expression, Many, Model, Name


class Outcome(Model):
    """Dates of an event or of censoring: one per matching record of `from`, or else the subject's own."""

    source: Name | None = Field(default=None, alias="from")
    where: Expression | None = None
    date: Expression
    description: str

    def __str__(self) -> str:
        return f"{self.date.in_full}{f' of {self.source}' if self.source else ''}{clause(self.where)}"


class TimeToEvent(Setting):
    """Add a record per subject with the days from `start` to the earliest event, or else to the latest censoring
    date; the start is day 1. Between equal dates, the entry listed first and then the lowest sequence number wins."""

    key = "time_to_event"

    code: Name
    label: str | None = None
    where: Expression | None = None
    start: Expression
    events: Many[Outcome] = Field(min_length=1)
    censors: Many[Outcome] = Field(min_length=1)

    def effects(self) -> Iterator[Effect]:
        only = (self.code,)
        method = f"One record per subject with a {self.start}{clause(self.where)}."
        yield Effect((), method, ["USUBJID", self.where, self.start], parameters=only)
        yield Effect(DESCRIBED, f"As the spec gives it for {self.code}.", parameters=only)
        yield Effect(("STARTDT",), f"{self.start.in_full}.", [self.start], parameters=only)
        for outcomes, role in ((self.events, "The earliest event"), (self.censors, "With no event, the latest date")):
            for outcome in outcomes:
                reads = [outcome.date, outcome.where, "USUBJID"]
                writes = ("ADT", "CNSR", "EVNTDESC", "SRCDOM", "SRCVAR", "SRCSEQ")
                ours = [] if outcome.source else reads
                yield Effect(writes, f"{role}: {outcome}.", ours, outcome.source, reads, only)
        yield Effect(("AVAL",), "ADT - STARTDT + 1.", ["ADT", "STARTDT"], parameters=only)
        yield from self.set_effects(f" for {self.code}", only)

    def run(self, records: Records, context: Context) -> Records:
        new = per_subject(records)
        new = new.take(holds(self.where, new))
        new = new.assign({"PARAMCD": Value.constant(self.code), "STARTDT": evaluate(self.start, new, "date")})
        new = new.take(~new.get("STARTDT").missing)
        values = identity(self.code, context.parameters, self.label)
        event, censor = self._best(new, self.events, 1, context), self._best(new, self.censors, -1, context)
        happened = ~event["ADT"].missing
        values |= {name: merged(name, censor[name], event[name], happened) for name in event}
        days = values["ADT"].data - new.get("STARTDT").data + 1
        values |= {"AVAL": Value("number", days), "CNSR": Value("number", np.where(np.isnan(days), np.nan, ~happened))}
        new = new.assign(values)
        for bad, cause in ((np.isnan(days), "no event and no censoring date"), (days < 1, "ADT is before STARTDT")):
            if bad.any():
                new.warn(f"{cause}: {new.describe(np.flatnonzero(bad))}")
        return records.append(new.compute(self.sets))

    @staticmethod
    def _best(subjects: Records, outcomes: tuple[Outcome, ...], sign: int, context: Context) -> dict[str, Value]:
        best = dict.fromkeys(("ADT", "EVNTDESC", "SRCDOM", "SRCVAR", "SRCSEQ"), NOTHING.sized(subjects.size))
        for outcome in outcomes:
            other = context.source(outcome.source) if outcome.source else subjects.subjects or subjects
            matches = match(subjects, other, ["USUBJID"], outcome.where, outcome.date.names)
            date, sequence = evaluate(outcome.date, matches.pairs, "date"), _sequence(matches.pairs.other, outcome)
            if outcome.source and sign > 0 and date.missing.any():
                subjects.warn(
                    f"events with no date are left out: {matches.pairs.describe(np.flatnonzero(date.missing))}"
                )
            key = groups.sort_key([date.like(sign * date.data), sequence], matches.pairs.size)
            rows = np.flatnonzero(~date.missing)
            rows = rows[groups.lowest(matches.codes[rows], matches.count, key[rows])]
            rows = groups.first_of(rows, matches.codes, matches.count)[matches.of_this]
            found = {
                "ADT": date.take(rows),
                "EVNTDESC": Value.constant(outcome.description),
                "SRCDOM": Value.constant(other.name),
                "SRCVAR": Value.constant(outcome.date.names[0] if len(outcome.date.names) == 1 else ""),
                "SRCSEQ": sequence.take(rows),
            }
            better = (rows >= 0) & ~(sign * best["ADT"].data <= sign * found["ADT"].data)
            best = {name: merged(name, best[name], found[name], better) for name in best}
        return best


def _sequence(records: Records, outcome: Outcome) -> Value:
    names = ["ASEQ", *(domain.sequence for domain in records.domains.values() if len(records.domains) == 1)]
    found = (records.find(name) for name in names if name and outcome.source)
    return next(filter(None, found), NOTHING.to("number").sized(records.size))
