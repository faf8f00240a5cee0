"""Study days against the windows: a row for each visit, with a histogram of its records over its window."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from adam.metadata.summary import Days, Key, Summary
from adam.spec.windows import WindowTable
from adam.submission.report.drawing import Label, by_visit, scale, shortened, ticks

_LEFT, _RIGHT, _ROW, _BAR = 150, 800, 24, 2  # of the plot, within the frame that days.html draws


class Band(NamedTuple):
    x: float
    y: int
    width: float
    varies: bool
    limits: str


class VisitRow(NamedTuple):
    visit: str
    y: int  # of its texts
    band: Band | None
    bars: str
    targets: list[str]
    records: int


class DaysChart(NamedTuple):
    basetype: object
    height: int
    grid: str
    axis: int  # the y of the ticks
    ticks: list[Label]
    rows: list[VisitRow]


def days(summary: Summary, tables: Sequence[WindowTable]) -> Iterator[DaysChart]:
    has_limits = "AWLO" in summary.kinds and "AWHI" in summary.kinds
    for basetype in sorted({key[0] for key in summary.days}, key=str):
        visits = {
            key[1:]: each if has_limits else _with_limits(each, basetype, key[2], tables)
            for key, each in summary.days.items()
            if key[0] == basetype
        }
        yield _chart(basetype, visits)


def _with_limits(found: Days, basetype: object, name: object, tables: Sequence[WindowTable]) -> Days:
    """From the spec, for a dataset that does not keep its windows. Only those that count in study days will do."""
    visits = [(t, v) for t in tables if basetype in (None, t.basetype) for v in t.visits if v.visit == name]
    limits = [visit.fixed_days if table.anchor is None else None for table, visit in visits]
    lows, highs = zip(*(each or (-math.inf, math.inf) for each in limits or [None]), strict=True)
    return replace(found, lows=frozenset(lows), highs=frozenset(highs))


def _chart(basetype: object, visits: Mapping[Key, Days]) -> DaysChart:
    first, last = _range(visits)
    marks = ticks(first, max(last, first + 10), 12)
    x, bottom = scale(marks[0], marks[-1], _LEFT, _RIGHT), 18 + _ROW * len(visits)
    rows = [
        _row(key[1], visits[key], 18 + _ROW * at, lambda day: min(max(x(day), _LEFT), _RIGHT))
        for at, key in enumerate(sorted(visits, key=lambda key: by_visit(*key)), 1)
    ]
    grid = "".join(f"M{x(mark):.1f} 18V{bottom + 3}" for mark in marks)
    return DaysChart(basetype, bottom + 22, grid, bottom + 15, [(f"{x(m):.1f}", f"{m:.6g}") for m in marks], rows)


def _range(visits: Mapping[Key, Days]) -> tuple[float, float]:
    found = [day for each in visits.values() for day in (min(each.counts), max(each.counts))]
    found += [target for each in visits.values() for target in each.targets]
    return min(found), max(found)


def _row(visit: str | None, found: Days, base: int, x: Callable[[float], float]) -> VisitRow:
    low, high, top = min(found.lows), max(found.highs), base - _ROW + 3
    varies = len(found.lows) > 1 or len(found.highs) > 1
    band = None
    if math.isfinite(low) or math.isfinite(high) or varies:
        left, right = x(low - 0.5), x(high + 0.5)
        limits = " to ".join(f"{each:.6g}" if math.isfinite(each) else "any" for each in (low, high))
        band = Band(round(left, 1), top, round(right - left, 1), varies, limits + ", varies" * varies)
    bins: Counter[int] = Counter()
    for day, count in found.counts.items():
        bins[round(x(day) / _BAR)] += count
    unit = (_ROW - 6) / max(bins.values())
    bars = "".join(f"M{at * _BAR} {base}v-{max(2.0, count * unit):.1f}" for at, count in sorted(bins.items()))
    targets = sorted({min(found.targets), max(found.targets)} if found.targets else ())
    marks = [f"M{x(target) - 3:.1f} {top}l3 4l3 -4" for target in targets]
    return VisitRow(shortened(visit or "No visit", 24), base - 6, band, bars, marks, found.counts.total())
