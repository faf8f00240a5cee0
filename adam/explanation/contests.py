"""Which records competed for a visit, a baseline or a flag, and why each loser lost."""

from collections.abc import Iterator, Sequence

import numpy as np

from adam.data.columns import Array
from adam.derive.baseline import Baseline
from adam.derive.copies import Summary
from adam.derive.picking import pick_key
from adam.derive.records import COPY, Records
from adam.derive.step import SERIES, Context, clause, has_result, narrowed
from adam.derive.windows import TABLE, VISIT, Window
from adam.explanation.outline import Line
from adam.explanation.wording import alike, cell, each, label, stated
from adam.spec.windows import Pick


def for_visit(step: Window, record: Records, after: Records, context: Context) -> tuple[list[Line], Records]:
    """The verdicts on the records of one window, and those among them that were averaged."""
    if (name := cell(record, TABLE)) is None:
        return [Line("The record is in no window.")], after.take(np.arange(0))
    table, position = context.windows[name], int(record.get(VISIT).data[0])
    rivals = _observed(after.take(alike(after, record, [*SERIES, TABLE, VISIT])))
    picks = next(picks for picks, visits in step.picks(table).items() if position in visits)
    everyone = np.ones(rivals.size, bool)
    barred = [
        (everyone if step.include_missing else has_result(rivals), "it has no result"),
        (narrowed(rivals, everyone, step.where), f"the step takes only records{clause(step.where)}"),
    ]
    return _verdicts(rivals, barred, picks, context)


def for_baseline(step: Baseline, record: Records, before: Records, context: Context) -> tuple[list[Line], Records]:
    series = before.take(alike(before, record, SERIES))
    rivals = series.take(step.eligible(series, step.selected(series)))
    barred = [] if step.include_missing else [(has_result(rivals), "it has no result")]
    lines, averaged = _verdicts(rivals, barred, step.picks("ADTM" in before.stored), context)
    return lines or [Line("No record qualifies as baseline.")], averaged


def for_summary(step: Summary, record: Records, before: Records, context: Context) -> tuple[list[Line], Records]:
    series = before.take(alike(before, record, [*SERIES, *step.by]))
    rivals = series.take(step.selected(series) & ~series.optional(COPY, "condition").true)
    barred = [] if step.include_missing else [(has_result(rivals), "it has no result")]
    return _verdicts(rivals, barred, step.pick, context)


def _observed(records: Records) -> Records:
    return records.take(~records.optional("DTYPE", "text").is_in(["AVERAGE"]))


def _verdicts(
    rivals: Records, barred: Sequence[tuple[Array, str]], picks: Sequence[Pick], context: Context
) -> tuple[list[Line], Records]:
    """Replays the rules in order on one group."""
    verdicts: dict[int, str] = {}
    for allowed, reason in barred:
        verdicts = {int(row): f"not eligible: {reason}" for row in np.flatnonzero(~allowed)} | verdicts
    rows = np.array([row for row in range(rivals.size) if row not in verdicts], int)
    averaged = rows[:0]
    for pick in picks:
        left = rivals.take(rows)
        if len(rows) < 2:
            break
        if pick.rule != "average":
            key = pick_key(pick, left, np.zeros(len(rows), int), 1, context)
            verdicts |= {int(row): f"lost: the rule keeps {pick}" for row in rows[key > key.min()]}
            rows = rows[key == key.min()]
        elif left.optional("AVALC", "text").missing.all():
            verdicts |= dict.fromkeys(map(int, rows), "tied, so averaged")
            averaged, rows = rows, rows[:0]
    verdicts |= dict.fromkeys(map(int, rows), "chosen")
    return list(_worded(rivals, verdicts)), rivals.take(averaged)


def _worded(rivals: Records, verdicts: dict[int, str]) -> Iterator[Line]:
    for row, rival in enumerate(each(rivals)):
        result = stated(rival, "AVALC" if cell(rival, "AVAL") is None and cell(rival, "AVALC") else "AVAL")
        distance = f", {cell(rival, 'AWTDIFF')} days from target" if cell(rival, "AWTDIFF") else ""
        yield Line(f"{label(rival)}, {result}{distance}: {verdicts[row]}")
