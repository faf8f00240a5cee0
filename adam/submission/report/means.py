"""The mean of each parameter by visit and arm."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from adam.metadata.summary import Key, Summary, Total
from adam.submission.report.drawing import Label, Line, by_visit, colour, scale, shortened, ticks

_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 318, 8, 136  # of the plot, within the frame that means.html draws
_VISIT_LABELS = 12

Series = Mapping[Key, Mapping[str, Total]]  # by visit, then arm


class MeansChart(NamedTuple):
    code: str
    label: str
    grid: str
    ticks: list[Label]
    visits: list[Label]
    lines: list[Line]
    arms: list[str]
    rows: list[tuple[str, list[str]]]  # each visit, with the numbers of each arm


class Means(NamedTuple):
    colours: list[tuple[str, str]]  # each arm with its colour
    note: str
    charts: list[MeansChart]


def arm_name(arm: object, variable: str) -> str:
    return str(arm) if arm is not None else "No arm" if variable else "All subjects"


def means(summary: Summary, every_arm: Sequence[str]) -> Means:
    """`every_arm` fixes the colours, so that an arm has the same one throughout the report."""
    series: dict[tuple[str, str], dict[Key, dict[str, Total]]] = {}
    for (code, basetype, number, visit, arm), total in summary.totals.items():
        visits = series.setdefault((code, str(basetype or "")), {})
        visits.setdefault((number, visit), {})[arm_name(arm, summary.arm)] = total
    present = {arm_name(key[-1], summary.arm) for key in summary.totals}
    colours = {arm: colour(at) for at, arm in enumerate(every_arm) if arm in present}
    records = f"Observed records with {summary.flag} = Y" if summary.flag else "All observed records of each visit"
    labels = summary.parameters
    charts = [
        _chart(code, labels.get(code, "") + (basetype and f" ({basetype})"), series[code, basetype], colours)
        for code, basetype in sorted(series)
    ]
    return Means(list(colours.items()), f"{records}{f', by {summary.arm}' if summary.arm else ''}.", charts)


def _chart(code: str, label: str, series: Series, colours: Mapping[str, str]) -> MeansChart:
    visits = sorted(series, key=lambda visit: by_visit(*visit))
    arms = [arm for arm in colours if any(arm in totals for totals in series.values())]
    values = [mean for totals in series.values() for t in totals.values() if math.isfinite(mean := t.sum / t.count)]
    marks = ticks(min(values, default=0), max(values, default=0), 4)
    x, y = scale(0, len(visits) - 1, _LEFT + 10, _RIGHT), scale(marks[0], marks[-1], _BOTTOM, _TOP)
    lines = []
    for arm in arms:
        totals = ((at, series[visit].get(arm)) for at, visit in enumerate(visits))
        points = [f"{x(at):.1f} {y(t.sum / t.count):.1f}" for at, t in totals if t and math.isfinite(t.sum)]
        lines.append(Line(colours[arm], " ".join(points), "".join(f"M{point}h0" for point in points)))
    named = range(0, len(visits), math.ceil(len(visits) / _VISIT_LABELS))
    return MeansChart(
        code,
        label,
        grid="".join(f"M{_LEFT} {y(mark):.1f}H{_RIGHT + 6}" for mark in marks),
        ticks=[(f"{y(mark) + 3:.1f}", f"{mark:.6g}") for mark in marks],
        visits=[(f"{x(at) + 3:.1f}", shortened(visits[at][1], 13)) for at in named],
        lines=lines,
        arms=arms,
        rows=[(visit[1], [_mean(series[visit].get(arm)) for arm in arms]) for visit in visits],
    )


def _mean(total: Total | None) -> str:
    return f"{total.sum / total.count:.5g} ({total.count:,})" if total else ""
