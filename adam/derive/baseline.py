"""The baseline record of each series, what is carried from it, and change."""

from collections.abc import Iterator
from typing import Self

import numpy as np
from pydantic import model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.marks import changes, without_analysis_flags
from adam.derive.picking import choose, pick_method, pick_reads
from adam.derive.records import COPY, Records, spread
from adam.derive.step import SERIES, Context, Effect, Selecting, Setting, clause, has_result, narrowed, series_names
from adam.derive.windows import IS_BASELINE
from adam.expr.evaluate import evaluate, holds
from adam.spec.model import Expression, Many, Name
from adam.spec.windows import Pick


class Baseline(Selecting, Setting):
    """Flag the baseline record of each subject, parameter and BASETYPE, and derive BASE, CHG and PCHG.

    The baseline is the `last` record that meets a condition, the one `flagged` by a condition, or by default the
    analysis record of the baseline visit. Variables in capitals are evaluated on it and given to the whole series."""

    key = "baseline"

    last: Expression | None = None
    flagged: Expression | None = None
    using: Name = "ANL01FL"
    pick: Many[Pick] = ()
    include_missing: bool = False
    change: Expression | None = None
    percent: bool = True

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if self.last is not None and self.flagged is not None:
            raise self.error("give `last` or `flagged`, not both.")
        return self

    def picks(self, timed: bool) -> tuple[Pick, ...]:
        if self.last is None:
            return self.pick
        # With rules of its own, the spec decides whether the time of day counts.
        return Pick(rule="later"), *(self.pick or ([Pick(rule="later_time")] if timed else []))

    def effects(self) -> Iterator[Effect]:
        condition, picks, only = self.last or self.flagged, self.picks(False), self.parameters
        rule = clause(condition) if condition else f" with {self.using} at the baseline visit"
        method = f"Y on one record per subject and parameter{'' if self.include_missing else ' with a result'}{rule}"
        reads = [*SERIES, "AVAL", self.where, *([condition] if condition else [self.using, "AVISIT"])]
        method += f": {pick_method(picks)}." if picks else "."
        yield Effect(("ABLFL",), method, [*reads, *pick_reads(picks)], parameters=only, codelist=("Y",))
        if any(pick.rule == "average" for pick in picks):
            method = "Where records tie for baseline, a record with DTYPE AVERAGE holds their mean."
            yield Effect(("DTYPE", "AVAL"), method, reads, parameters=only)
        yield Effect(("BASE",), "AVAL of the record with ABLFL.", ["ABLFL", "AVAL"], parameters=only)
        for name, expression in self.sets.items():
            yield Effect(
                (name,), f"{expression.in_full} of the record with ABLFL.", ["ABLFL", expression], parameters=only
            )
        when = clause(self.change) or " after baseline"
        yield Effect(("CHG",), f"AVAL - BASE{when}.", ["AVAL", "BASE", self.change or "ABLFL"], parameters=only)
        if self.percent:
            yield Effect(("PCHG",), "100 * CHG / BASE; missing if BASE is 0.", ["CHG", "BASE"], parameters=only)

    def run(self, records: Records, context: Context) -> Records:
        selected = self.selected(records)
        eligible = self.eligible(records, selected)
        rows = np.flatnonzero(eligible if self.include_missing else eligible & has_result(records))
        picks = self.picks("ADTM" in records.stored)
        choice = choose(records.take(rows), series_names(records), picks, context, "this step")
        is_baseline = np.zeros(records.size, bool)
        is_baseline[rows[choice.won]] = True
        if any(pick.rule == "average" for pick in picks):
            records = records.append(without_analysis_flags(choice.averages))
            added = np.ones(choice.averages.size, bool)
            selected, eligible, is_baseline = (np.append(each, added) for each in (selected, eligible, is_baseline))

        some, is_baseline = records.take(selected), is_baseline[selected]
        codes, count = some.groups(series_names(some))
        own = groups.first_rows(codes[is_baseline], count)[codes]
        baselines = some.take(is_baseline)
        values = {"ABLFL": Value.flag(is_baseline), "BASE": baselines.get("AVAL").take(own)}
        values |= {name: evaluate(expression, baselines).take(own) for name, expression in self.sets.items()}
        some = some.assign(values)
        if self.change is None:
            date, base_date = some.optional("ADT", "date").data, baselines.optional("ADT", "date").take(own).data
            at_baseline = some.optional(IS_BASELINE, "condition")
            # With neither a date nor a visit, a record is not known to follow a dated baseline.
            unplaced = np.isnan(date) & ~np.isnan(base_date) & at_baseline.missing
            before = eligible[selected] | (date < base_date) | at_baseline.true | unplaced
        values |= changes(some, ~before if self.change is None else holds(self.change, some), self.percent)
        if selected.all():
            return records.assign(values)
        return records.assign({name: spread(value, selected) for name, value in values.items()}, selected)

    def eligible(self, records: Records, selected: Array) -> Array:
        if condition := self.last or self.flagged:
            return narrowed(records, selected & ~records.optional(COPY, "condition").true, condition)
        if IS_BASELINE not in records.stored:
            raise self.error("give `last` or `flagged`, or put a `window` step with a baseline visit before this one.")
        return np.asarray(selected & records.flagged(self.using) & records.get(IS_BASELINE).true)
