"""Choosing one record per group by a list of rules, for windows, baselines and summaries."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Misuse, Value, alike
from adam.derive.ordering import refuse_ties
from adam.derive.records import COPY, NOTHING, ROW, Records
from adam.derive.step import Context, Read
from adam.expr.aggregates import AGGREGATES
from adam.expr.evaluate import evaluate
from adam.spec.windows import Pick, Rule

_READS: dict[Rule, tuple[str, ...]] = {
    "closest": ("AWTDIFF",),
    "later": ("ADT",),
    "earlier": ("ADT",),
    "later_time": ("ADTM",),
    "earlier_time": ("ADTM",),
    "nominal": ("VISIT", "AVISIT"),
}
_HIGHEST_WINS = ("later", "later_time", "highest", "worst")


def pick_reads(picks: Iterable[Pick]) -> list[Read]:
    reads: list[Read] = []
    for pick in picks:
        reads += _READS.get(pick.rule, ("AVAL",)) if pick.rule else [pick.first or pick.last]
    return reads


def pick_method(picks: Sequence[Pick]) -> str:
    return ", then ".join(map(str, picks)) or "the only one"


@dataclass(frozen=True)
class Choice:
    won: Array  # the positions of the chosen records
    averages: Records  # new records, for the groups that `average` settled


def choose(records: Records, by: Sequence[str], picks: Sequence[Pick], context: Context, what: str) -> Choice:
    codes, count = records.groups(by)
    alone = ~groups.repeated(codes, count)
    won, rows = [np.flatnonzero(alone)], np.flatnonzero(~alone)
    averages = records.take(rows[:0])
    for pick in picks:
        some = records.take(rows)
        if pick.rule == "average":
            # Text has no average, so its groups go on to the next rule.
            text = some.get("AVAL", "number").missing | ~some.optional("AVALC", "text").missing
            numeric = np.bincount(codes[rows], text, count)[codes[rows]] == 0
            if numeric.any() or not averages.size:
                new = _averaged(some.take(numeric), codes[rows[numeric]])
                averages = averages.append(new) if averages.size else new
            rows = rows[~numeric]
            continue
        rows = rows[groups.lowest(codes[rows], count, pick_key(pick, some, codes[rows], count, context))]
        tied = groups.repeated(codes[rows], count)
        won.append(rows[~tied])
        rows = rows[tied]
    advice = f"Add a rule to the `pick` of {what}, such as `average` or `{{last: SRCSEQ}}`."
    refuse_ties(records.take(rows), codes[rows], count, np.ones(len(rows), bool), advice)
    return Choice(np.concatenate(won), averages)


def pick_key(pick: Pick, records: Records, codes: Array, count: int, context: Context) -> Array:
    """Lowest for the records to keep."""
    if pick.rule is None:
        rank = groups.ranks(evaluate(pick.first or pick.last, records))[0]  # type: ignore[arg-type]
        return rank if pick.first else -rank
    if pick.rule == "nominal":
        labels = [records.get(name, "text") for name in _READS["nominal"]]
        visit, avisit = alike([Value.text(each.data, [text.upper() for text in each.labels]) for each in labels])
        return np.asarray((visit.data != avisit.data) | visit.missing).astype(np.int64)
    value = records.get(_READS.get(pick.rule, ("AVAL",))[0])
    if pick.rule == "worst":
        value = _badness(records, context)
    rank, bound = groups.ranks(value)
    if pick.rule in _HIGHEST_WINS:
        rank = -rank
    if pick.rule in ("later_time", "earlier_time"):
        # An untimed record may be earlier or later, so time cannot decide its group.
        return np.where(np.bincount(codes, value.missing, count)[codes] > 0, 0, rank)
    rank = np.where(value.missing, bound, rank)
    if pick.rule == "worst":
        # A result with no normal range may be the worst, so the rule cannot decide its group.
        unranked = value.missing & ~records.get("AVAL").missing
        return np.where(np.bincount(codes, unranked, count)[codes] > 0, 0, rank)
    return rank


def _badness(records: Records, context: Context) -> Value:
    """Highest for the worst value. Where neither way is said to be worse, it is the farthest from mid-range."""
    code = records.get("PARAMCD", "text")
    worst = [context.parameters[label].worst if label in context.parameters else None for label in code.labels]
    signs = code.per_label([{"high": 1, "low": -1, None: 0}[each] for each in worst], 0)
    if len(unsaid := np.flatnonzero(signs == 0)) and "ANRHI" not in records.stored:
        name = code.labels[code.data[unsaid[0]]]
        raise Misuse(f"`worst` needs to know which way is worse: give {name} `worst: high` or `low` in `parameters`.")
    value, low, high = (records.optional(name, "number").data for name in ("AVAL", "ANRLO", "ANRHI"))
    return Value("number", np.where(signs == 0, np.fmax(value - high, low - value), signs * value))


def in_common(records: Records, codes: Array, count: int) -> Records:
    """One record per group, with the values on which all its records agree."""
    first = groups.first_rows(codes, count)
    merged = records.take(first)
    columns = {}
    for name, value in records.columns.items():
        differs = value.data != value.data[first][codes]
        columns[name] = merged.get(name).only(np.bincount(codes, differs, count) == 0)
    return merged.assign(columns)


def _averaged(records: Records, codes: Array) -> Records:
    distinct, codes = np.unique(codes, return_inverse=True)
    value, count = records.get("AVAL", "number"), len(distinct)
    mean = AGGREGATES["mean"].run(value, codes, count)
    values = {"AVAL": mean, "DTYPE": Value.constant("AVERAGE"), ROW: NOTHING, COPY: Value.constant(False)}
    return in_common(records, codes, count).assign(values)
