"""Study days against the windows: a row for each visit, with a histogram of its records over its window."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from adam.metadata.summary import Days, Key, Summary
from adam.spec.windows import WindowTable
from adam.submission.markup import Content, Markup, tag
from adam.submission.report.drawing import by_visit, scale, shortened, svg, ticks

_WIDTH, _LEFT, _RIGHT, _ROW, _BAR = 980, 150, 800, 24, 2


def days(summary: Summary, tables: Sequence[WindowTable]) -> Iterator[Content]:
    has_limits = "AWLO" in summary.kinds and "AWHI" in summary.kinds
    for basetype in sorted({key[0] for key in summary.days}, key=str):
        visits = {
            key[1:]: each if has_limits else _with_limits(each, basetype, key[2], tables)
            for key, each in summary.days.items()
            if key[0] == basetype
        }
        yield basetype and tag("p", f"BASETYPE {basetype}"), _chart(visits)


def _with_limits(found: Days, basetype: object, name: object, tables: Sequence[WindowTable]) -> Days:
    """From the spec, for a dataset that does not keep its windows. Only those that count in study days will do."""
    visits = [(t, v) for t in tables if basetype in (None, t.basetype) for v in t.visits if v.visit == name]
    limits = [visit.fixed_days if table.anchor is None else None for table, visit in visits]
    lows, highs = zip(*(each or (-math.inf, math.inf) for each in limits or [None]), strict=True)
    return replace(found, lows=frozenset(lows), highs=frozenset(highs))


def _chart(visits: Mapping[Key, Days]) -> Markup:
    first, last = _range(visits)
    marks = ticks(first, max(last, first + 10), 12)
    x, bottom = scale(marks[0], marks[-1], _LEFT, _RIGHT), 18 + _ROW * len(visits)
    parts: list[Content] = [
        tag("path", d="".join(f"M{x(mark):.1f} 18V{bottom + 3}" for mark in marks), class_="grid"),
        [tag("text", f"{m:.6g}", x=x(m), y=bottom + 15, text_anchor="middle", class_="tick") for m in marks],
        tag("text", "Day", x=_LEFT - 22, y=bottom + 15, text_anchor="end", class_="tick"),
        tag("text", "Window", x=_RIGHT + 14, y=12, class_="tick"),
        tag("text", "Records", x=_WIDTH - 2, y=12, text_anchor="end", class_="tick"),
    ]
    for at, key in enumerate(sorted(visits, key=lambda key: by_visit(*key))):
        parts += _row(key[1], visits[key], 18 + _ROW * (at + 1), lambda day: min(max(x(day), _LEFT), _RIGHT))
    return svg(_WIDTH, bottom + 22, "Study days against the windows", parts)


def _range(visits: Mapping[Key, Days]) -> tuple[float, float]:
    found = [day for each in visits.values() for day in (min(each.counts), max(each.counts))]
    found += [target for each in visits.values() for target in each.targets]
    return min(found), max(found)


def _row(visit: str | None, found: Days, base: int, x: Callable[[float], float]) -> Iterator[Markup]:
    low, high, top = min(found.lows), max(found.highs), base - _ROW + 3
    varies = len(found.lows) > 1 or len(found.highs) > 1
    yield tag("text", shortened(visit or "No visit", 24), x=_LEFT - 8, y=base - 6, text_anchor="end")
    if math.isfinite(low) or math.isfinite(high) or varies:
        left, right = x(low - 0.5), x(high + 0.5)
        yield tag("rect", x=left, y=top, width=right - left, height=_ROW - 3, class_=f"window{' varies' * varies}")
        limits = " to ".join(f"{each:.6g}" if math.isfinite(each) else "any" for each in (low, high))
        yield tag("text", f"{limits}{', varies' * varies}", x=_RIGHT + 14, y=base - 6)
    bins: Counter[int] = Counter()
    for day, count in found.counts.items():
        bins[round(x(day) / _BAR)] += count
    unit = (_ROW - 6) / max(bins.values())
    bars = "".join(f"M{at * _BAR} {base}v-{max(2.0, count * unit):.1f}" for at, count in sorted(bins.items()))
    yield tag("path", d=bars, stroke_width=_BAR, class_="days")
    for target in sorted({min(found.targets), max(found.targets)} if found.targets else ()):
        yield tag("path", d=f"M{x(target) - 3:.1f} {top}l3 4l3 -4", class_="target")
    yield tag("text", found.counts.total(), x=_WIDTH - 2, y=base - 6, text_anchor="end")
