"""Scores from the items of a questionnaire, a joint count or an image reading."""

from collections.abc import Iterator
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.scope import Members
from adam.data.values import Value
from adam.derive.lookups import Grouped
from adam.derive.ordering import refuse_ties
from adam.derive.records import Records
from adam.derive.results import DESCRIBED, identity, result
from adam.derive.sources import fetched
from adam.derive.step import SEQUENCE, Context, Effect, Read, clause
from adam.derive.timing import Timed, warn_undated
from adam.errors import hint, plural
from adam.expr.evaluate import evaluate, holds
from adam.expr.functions import numbers_in
from adam.spec.instruments import Instrument
from adam.spec.model import Expression, Many, Name, named


class Score(Timed):
    """Add a record per assessment and score of an instrument. The items of an assessment share their subject, --DTC,
    VISITNUM, --REPNUM and any `by`. An impossible answer is reported and counts as missing; a score that cannot be
    computed gets no record."""

    key = "score"
    short_form = "instrument"

    instrument: Many[Annotated[Instrument, named("instruments", "instrument")]] = Field(min_length=1)
    source: Name | None = Field(default=None, alias="from")
    where: Expression | None = None
    by: Many[Name] = ()
    parameters: Many[Name] = ()

    @model_validator(mode="after")
    def _known_scores(self) -> Self:
        known = [code for instrument in self.instrument for code in instrument.scores]
        for code in self.parameters:
            if code not in known:
                raise self.error(f"{code} is no score of these instruments.{hint(code, known)}")
        return self

    def _codes(self, instrument: Instrument) -> tuple[str, ...]:
        return tuple(code for code in instrument.scores if code in (self.parameters or instrument.scores))

    def domain(self, instrument: Instrument) -> tuple[str, str]:
        source = self.source or instrument.source
        return source, source[:2]

    def assessment(self, prefix: str) -> list[str]:
        return ["USUBJID", f"{prefix}DTC", *self.by, "VISITNUM", f"{prefix}REPNUM"]

    def effects(self) -> Iterator[Effect]:
        for instrument in self.instrument:
            (source, prefix), codes = self.domain(instrument), self._codes(instrument)
            items = [f"{prefix}{name}" for name in ("TESTCD", "STRESN", "STRESC")]
            items += [*self.assessment(prefix), *instrument.site]
            method = f"One record per assessment of {instrument.name} in {source}{clause(self.where)} and score."
            yield Effect((), method, [self.where], source, [*items, self.where, instrument.valid], codes)
            yield Effect(DESCRIBED, f"As the spec gives it for the scores of {instrument.name}.", parameters=codes)
            for code in codes:
                reads: list[Read] = [*items, *instrument.expressions()]
                yield Effect(("AVAL", "AVALC"), instrument.method(code), (), source, reads, (code,))
            for name in ("VISIT", "VISITNUM", *self.by):
                yield Effect((name,), f"{name} of the items.", (), source, [name], codes)
            yield from self.timing_effects(source, f"{prefix}DTC", codes)
            yield Effect((SEQUENCE,), f"{prefix}SEQ of the first item.", (), source, [f"{prefix}SEQ"], codes)
            yield Effect(("SRCDOM",), f"{source}.", parameters=codes)
            yield from self.set_effects(" on the scores", codes)

    def run(self, records: Records, context: Context) -> Records:
        return records.append(*(new for each in self.instrument for new in self._scored(records, each, context)))

    def _scored(self, records: Records, instrument: Instrument, context: Context) -> Iterator[Records]:
        source, prefix = self.domain(instrument)
        items = _items(fetched(records, context, source), instrument, prefix)
        items = items.take(holds(self.where, items))
        *required, visit, repetition = self.assessment(prefix)
        keys = required + [name for name in (visit, repetition) if items.find(name)]
        sites = _side_by_side(items, instrument, prefix, [*keys, *instrument.site])
        codes, count = sites.groups(keys)
        assessments = sites.take(groups.first_rows(codes, count))
        carriers = assessments.only(["USUBJID", "VISIT", "VISITNUM", *self.by])
        carriers = carriers.assign(self.timing(assessments, f"{prefix}DTC") | {"SRCDOM": Value.constant(source)})
        carriers = carriers.assign({SEQUENCE: assessments.optional(f"{prefix}SEQ", "number")})
        # With sites, an item has one value per site, and only aggregates reach it.
        scope = carriers if instrument.site else assessments
        members = Members(sites, codes, count, np.arange(count))
        for name, expression in (instrument.let | instrument.scores).items():
            scope = scope.assign({name: evaluate(expression, Grouped(scope, count, members))})
        warn_undated(carriers, f"{prefix}DTC", np.ones(count, bool), f"{instrument.name} assessment")
        for code in self._codes(instrument):
            new = carriers.assign(identity(code, context.parameters) | result(scope.get(code)))
            new = new.take(~scope.get(code).missing)
            yield new.compute(self.sets)


def _items(records: Records, instrument: Instrument, prefix: str) -> Records:
    items = records.take(records.get(f"{prefix}TESTCD", "text").is_in(list(instrument.tests.values())))
    if not items.size:
        return items
    valid = holds(instrument.valid, items)
    if len(rows := np.flatnonzero(~valid)):
        count = plural(len(rows), "record")
        items.warn(f'{count} left out of {instrument.name}, failing "{instrument.valid}": {items.describe(rows)}')
    return items.take(valid)


def _answers(items: Records, instrument: Instrument, prefix: str) -> Array:
    test, answers = items.get(f"{prefix}TESTCD", "text"), np.full(items.size, np.nan)
    impossible, uncoded = np.zeros(items.size, bool), np.zeros(items.size, bool)
    for group in instrument.items.values():
        rows = np.flatnonzero(test.is_in([instrument.tests[code] for code in group.codes]))
        some = items.take(rows)
        if group.answers is not None:
            text = some.get(f"{prefix}STRESC", "text")
            answers[rows] = text.per_label([group.answers.get(label.strip(), np.nan) for label in text.labels], np.nan)
            continue
        given = some.get(f"{prefix}STRESN", "number").data
        if group.range is not None:
            low, high = group.range
            coded = np.where((low <= given) & (given <= high), low + high - given if group.reverse else given, np.nan)
        else:
            recode = group.recode or {}
            coded = np.select([given == old for old in recode], list(recode.values()), np.nan)
        answers[rows], impossible[rows] = coded, np.isnan(coded) & ~np.isnan(given)
        uncoded[rows] = np.isnan(given) & ~numbers_in(some.optional(f"{prefix}STRESC", "text")).missing
    for bad, cause in ((impossible, "out of range"), (uncoded, f"with a number in {prefix}STRESC only")):
        if len(rows := np.flatnonzero(bad)):
            count = plural(len(rows), "answer")
            items.warn(f"{count} to {instrument.name} {cause}, taken as missing: {items.describe(rows)}")
    return answers


def _side_by_side(items: Records, instrument: Instrument, prefix: str, keys: list[str]) -> Records:
    """One record per assessment and site, with a variable per item."""
    answers, test = _answers(items, instrument, prefix), items.get(f"{prefix}TESTCD", "text")
    position = {code: at for at, code in enumerate(instrument.tests.values())}
    item = test.per_label([position.get(label, -1) for label in test.labels], -1)
    codes, count = items.groups(keys)
    cells, answered = item * count + codes, ~np.isnan(answers)
    if instrument.repeats is None:
        advice = f"Two assessments need different times, VISITNUM or {prefix}REPNUM, or a variable in `by`."
        refuse_ties(items, cells, len(position) * count, answered, advice, "answer one item:")
    table = np.full(len(position) * count, np.nan)
    np.fmax.at(table, cells[answered], answers[answered])
    columns = zip(instrument.tests, table.reshape(len(position), count), strict=True)
    return items.take(groups.first_rows(codes, count)).assign({name: Value("number", data) for name, data in columns})
