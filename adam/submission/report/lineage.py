"""Which dataset reads what: a row for each, in the order of derivation. However many there are, no line hides."""

from typing import NamedTuple

from adam.compiler.plan import Plan
from adam.submission.report.drawing import Line, colour

_ROW, _BOX, _LANE, _LETTER = 32, 22, 18, 8


class Box(NamedTuple):
    name: str
    kind: str
    x: int
    y: int
    width: int
    height: int
    middle: float  # of the name
    baseline: int
    arrow: str  # the path of an arrow to draw with it, if any


class Diagram(NamedTuple):
    width: int
    height: int
    boxes: list[Box]
    lanes: list[Line]


def lineage(plan: Plan) -> Diagram:
    rows = {name: 16 + _ROW * at for at, name in enumerate(plan.datasets)}
    domains = {name: sorted(set(each.sources) - set(rows)) for name, each in plan.datasets.items()}
    readers = {name: [other for other, each in plan.datasets.items() if name in each.sources] for name in rows}
    left = max(sum(_width(domain) + 4 for domain in each) for each in domains.values()) + 26
    right = left + max(map(_width, rows)) + 12
    lanes = {name: right + 26 + _LANE * at for at, name in enumerate(name for name in rows if readers[name])}
    boxes, lines = [], []
    for name, y in rows.items():
        x, arrow = left - 20, f"M{left - 24} {y}H{left - 1}m-5 -3l5 3l-5 3"
        for domain in reversed(domains[name]):
            x -= _width(domain) + 4
            boxes.append(_box(domain, "domain", x, y, _width(domain), arrow if domain == domains[name][0] else ""))
        sources = [lanes[source] for source in plan.datasets[name].sources if source in lanes]
        arrow = f"M{max(sources)} {y - 4}H{right + 1}m5 -3l-5 3l5 3" if sources else ""
        boxes.append(_box(name, "dataset" if name in plan.exported else "working", left, y, right - left, arrow))
    for at, (name, x) in enumerate(lanes.items()):
        stops = [rows[reader] - 4 for reader in readers[name]]
        dots = "".join(f"M{x} {y}h0" for y in stops)
        lines.append(Line(colour(at), f"M{right} {rows[name] + 6}H{x}V{max(stops)}", dots))
    return Diagram(max(lanes.values(), default=right) + 10, _ROW * len(rows), boxes, lines)


def _width(name: str) -> int:
    return _LETTER * len(name) + 14


def _box(name: str, kind: str, x: int, y: int, width: int, arrow: str) -> Box:
    return Box(name, kind, x, y - _BOX // 2, width, _BOX, x + width / 2, y + 4, arrow)
