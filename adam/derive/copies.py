"""Steps that add copies of records: locf and summary."""

from collections.abc import Iterator

import numpy as np
from pydantic import Field

from adam.data.columns import Array
from adam.data.values import Misuse, Value
from adam.derive.marks import as_copies, blanked, with_changes
from adam.derive.ordering import refuse_ties
from adam.derive.picking import choose, pick_method, pick_reads
from adam.derive.records import COPY, Records
from adam.derive.step import SERIES, Context, Effect, Selecting, Setting, clause, has_result, series_names
from adam.derive.windows import IS_BASELINE, TABLE, VISIT, WINDOW_VARIABLES, anchored, stamp
from adam.expr.evaluate import holds
from adam.spec.model import Expression, Many, Name
from adam.spec.windows import Pick, WindowTable


def tables_of(records: Records, context: Context) -> Iterator[tuple[WindowTable, Array]]:
    """Each window table that the records were placed by, and which records those are."""
    if TABLE not in records.stored:
        raise Misuse("this step needs a `window` step before it.")
    names = records.get(TABLE)
    for name in sorted(names.labels):
        yield context.windows[name], names.is_in([name])


def by_visit(records: Records, codes: Array, count: int, table: WindowTable) -> Array:
    """A row per series and a column per visit, holding the position of its record or -1."""
    visits = records.get(VISIT).data.astype(int)
    cells = codes * len(table.visits) + visits
    advice = "A visit can have only one analysis record."
    refuse_ties(records, cells, count * len(table.visits), np.ones(records.size, bool), advice)
    grid = np.full((count, len(table.visits)), -1)
    grid[codes, visits] = np.arange(records.size)
    return grid


def latest_so_far(grid: Array) -> Array:
    """In each cell, the nearest position at or before it in its row; -1 if there is none."""
    column = np.maximum.accumulate(np.where(grid >= 0, np.arange(grid.shape[1]), 0), axis=1)
    return np.take_along_axis(grid, column, axis=1)


def in_time_order(table: WindowTable) -> tuple[Array, Array]:
    """The positions of the visits, by their days where all are fixed, else as listed; and which follow baseline."""
    all_fixed = len(table.fixed) == len(table.visits)
    order = np.array([at for _, _, at in table.fixed]) if all_fixed else np.arange(len(table.visits))
    is_baseline = np.array([visit.is_baseline for visit in table.visits])[order]
    is_baseline[: is_baseline.argmax()] = True  # screening is no more a result on treatment than baseline is
    return order, ~is_baseline


class Locf(Selecting, Setting):
    """Fill each empty visit with a copy of the latest earlier analysis record of the same window table. The copy
    keeps that record's date and sequence number. `flag` marks the observed and the carried records alike.

    `where` limits the records that count; `fill` is a condition on the new record."""

    key = "locf"

    using: Name = "ANL01FL"
    flag: Name
    baseline: bool = False
    fill: Expression | None = None

    def effects(self) -> Iterator[Effect]:
        reads = [*SERIES, "AVISIT", "AVAL", self.using, self.where, self.fill]
        method = (
            f"A visit with no result{clause(self.fill)} gets a copy, with DTYPE LOCF, of the latest earlier record "
            f"with {self.using}{clause(self.where)}; baseline is {'' if self.baseline else 'not '}carried."
        )
        yield Effect((), method, reads, parameters=self.parameters)
        yield Effect(("DTYPE",), method, reads, parameters=self.parameters)
        method = f"Y on the records with {self.using} and on those carried forward."
        yield Effect((self.flag,), method, reads, parameters=self.parameters, codelist=("Y",))
        yield from self.set_effects(" on the records carried forward", self.parameters)

    def run(self, records: Records, context: Context) -> Records:
        selected = self.selected(records) & records.flagged(self.using)
        observed = selected & has_result(records)
        added = []
        for table, in_table in tables_of(records, context):
            some = records.take(observed & in_table)
            order, after_baseline = in_time_order(table)
            grid = by_visit(some, *some.groups(series_names(some)), table)[:, order]
            carried = latest_so_far(grid if self.baseline else np.where(after_baseline, grid, -1))
            series, visits = np.nonzero((grid < 0) & (carried >= 0) & after_baseline)
            new = stamp(as_copies(some.take(carried[series, visits]), "LOCF"), table, order[visits])
            new = with_changes(new.take(holds(self.fill, anchored(new, table))))
            added.append(new.assign({self.flag: Value.constant("Y")}).compute(self.sets))
        # A visit whose only record has no result is now stood for by the copy.
        return records.assign({self.flag: Value.flag(observed)}, selected).append(*added)


class Summary(Selecting, Setting):
    """Add a record per subject and parameter that copies the one chosen by `pick`, such as the highest or the last,
    under a visit of its own."""

    key = "summary"

    pick: Many[Pick] = Field(min_length=1)
    visit: str
    number: float
    dtype: str | None = None
    by: Many[Name] = ()
    include_missing: bool = False
    keep_flags: bool = False

    def effects(self) -> Iterator[Effect]:
        per = ", ".join(["subject", "parameter", *self.by])
        method = (
            f'For visit "{self.visit}", a copy of one record per {per}{clause(self.where)}: {pick_method(self.pick)}.'
        )
        reads = [*SERIES, *self.by, "AVAL", self.where, *pick_reads(self.pick)]
        yield Effect((), method, reads, parameters=self.parameters)
        yield Effect(("AVISIT", "AVISITN", "DTYPE"), method, [*reads, "AVISIT"], parameters=self.parameters)
        yield from self.set_effects(f' for visit "{self.visit}"', self.parameters)

    def run(self, records: Records, context: Context) -> Records:
        observed = self.selected(records) & ~records.optional(COPY, "condition").true
        averages = any(pick.rule == "average" for pick in self.pick)
        if averages and self.where is None:  # an earlier average would count its records twice
            observed &= ~records.optional("DTYPE", "text").is_in(["AVERAGE"])
        some = records.take(observed if self.include_missing else observed & has_result(records))
        choice = choose(some, [*series_names(some), *self.by], self.pick, context, "this step")
        new = some.take(choice.won)
        if averages:
            new = new.append(with_changes(choice.averages))
        new = blanked(as_copies(new, self.dtype, self.keep_flags), *WINDOW_VARIABLES, TABLE, VISIT, IS_BASELINE)
        new = new.assign({"AVISIT": Value.constant(self.visit), "AVISITN": Value.constant(self.number)})
        return records.append(new.compute(self.sets))
