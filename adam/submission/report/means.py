"""The mean of each parameter by visit and arm."""

import math
from collections.abc import Mapping, Sequence

from adam.metadata.summary import Key, Summary, Total
from adam.submission.markup import Content, Markup, table, tag
from adam.submission.report.drawing import by_visit, colour, scale, shortened, svg, ticks

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 330, 190, 52, 318, 8, 136
_VISIT_LABELS = 12

Series = Mapping[Key, Mapping[str, Total]]  # by visit, then arm


def arm_name(arm: object, variable: str) -> str:
    return str(arm) if arm is not None else "No arm" if variable else "All subjects"


def means(summary: Summary, every_arm: Sequence[str]) -> Content:
    """`every_arm` fixes the colours, so that an arm has the same one throughout the report."""
    series: dict[tuple[str, str], dict[Key, dict[str, Total]]] = {}
    for (code, basetype, number, visit, arm), total in summary.totals.items():
        visits = series.setdefault((code, str(basetype or "")), {})
        visits.setdefault((number, visit), {})[arm_name(arm, summary.arm)] = total
    present = {arm_name(key[-1], summary.arm) for key in summary.totals}
    colours = {arm: colour(at) for at, arm in enumerate(every_arm) if arm in present}
    key = (tag("span", tag("span", "● ", style=f"color:{c}"), arm, class_="key") for arm, c in colours.items())
    records = f"Observed records with {summary.flag} = Y" if summary.flag else "All observed records of each visit"
    labels = summary.parameters
    charts = (
        _figure(code, labels.get(code, ""), basetype, series[code, basetype], colours)
        for code, basetype in sorted(series)
    )
    note = tag("span", f"{records}{f', by {summary.arm}' if summary.arm else ''}.", class_="quiet")
    return tag("p", key, note), tag("div", charts, class_="charts")


def _figure(code: str, label: str, basetype: str, series: Series, colours: Mapping[str, str]) -> Markup:
    visits = sorted(series, key=lambda visit: by_visit(*visit))
    arms = [arm for arm in colours if any(arm in totals for totals in series.values())]
    rows = (
        (visit[1], *(f"{t.sum / t.count:.5g} ({t.count:,})" if (t := series[visit].get(arm)) else "" for arm in arms))
        for visit in visits
    )
    numbers = table(("Visit", *arms), rows, right=range(1, len(arms) + 1))
    return tag(
        "figure",
        tag("figcaption", tag("b", code), " ", label, basetype and f" ({basetype})"),
        svg(_WIDTH, _HEIGHT, f"Mean {code} by visit and arm", _chart(series, visits, {a: colours[a] for a in arms})),
        tag("details", tag("summary", "Mean (records)"), numbers),
    )


def _chart(series: Series, visits: Sequence[Key], colours: Mapping[str, str]) -> Content:
    values = [mean for totals in series.values() for t in totals.values() if math.isfinite(mean := t.sum / t.count)]
    marks = ticks(min(values, default=0), max(values, default=0), 4)
    x, y = scale(0, len(visits) - 1, _LEFT + 10, _RIGHT), scale(marks[0], marks[-1], _BOTTOM, _TOP)
    parts = [tag("path", d="".join(f"M{_LEFT} {y(mark):.1f}H{_RIGHT + 6}" for mark in marks), class_="grid")]
    parts += [tag("text", f"{m:.6g}", x=_LEFT - 4, y=y(m) + 3, text_anchor="end", class_="tick") for m in marks]
    for at in range(0, len(visits), math.ceil(len(visits) / _VISIT_LABELS)):
        place = f"translate({x(at) + 3:.1f} {_BOTTOM + 12}) rotate(-40)"
        parts.append(tag("text", shortened(visits[at][1], 13), transform=place, text_anchor="end", class_="tick"))
    for arm, stroke in colours.items():
        totals = ((at, series[visit].get(arm)) for at, visit in enumerate(visits))
        points = [f"{x(at):.1f} {y(t.sum / t.count):.1f}" for at, t in totals if t and math.isfinite(t.sum)]
        parts.append(tag("polyline", points=" ".join(points), stroke=stroke, class_="trend"))
        parts.append(tag("path", d="".join(f"M{point}h0" for point in points), stroke=stroke, class_="dots"))
    return parts
