"""Which dataset reads what: a row for each, in the order of derivation. However many there are, no line hides."""

from adam.compiler.plan import Plan
from adam.submission.markup import Content, Markup, tag
from adam.submission.report.drawing import colour, svg

_ROW, _BOX, _LANE, _LETTER = 32, 22, 18, 8


def lineage(plan: Plan) -> Markup:
    rows = {name: 16 + _ROW * at for at, name in enumerate(plan.datasets)}
    domains = {name: sorted(set(each.sources) - set(rows)) for name, each in plan.datasets.items()}
    readers = {name: [other for other, each in plan.datasets.items() if name in each.sources] for name in rows}
    left = max(sum(_width(domain) + 4 for domain in each) for each in domains.values()) + 26
    right = left + max(map(_width, rows)) + 12
    lanes = {name: right + 26 + _LANE * at for at, name in enumerate(name for name in rows if readers[name])}
    parts: list[Content] = []
    for name, y in rows.items():
        x = left - 20
        for domain in reversed(domains[name]):
            x -= _width(domain) + 4
            parts.append(_box(domain, x, y, _width(domain), "domain"))
        if domains[name]:
            parts.append(tag("path", d=f"M{left - 24} {y}H{left - 1}m-5 -3l5 3l-5 3", class_="edge"))
        parts.append(_box(name, left, y, right - left, "dataset" if name in plan.exported else "working"))
        if sources := [lanes[source] for source in plan.datasets[name].sources if source in lanes]:
            parts.append(tag("path", d=f"M{max(sources)} {y - 4}H{right + 1}m5 -3l-5 3l5 3", class_="edge"))
    for at, (name, x) in enumerate(lanes.items()):
        stops = [rows[reader] - 4 for reader in readers[name]]
        parts.append(tag("path", d=f"M{right} {rows[name] + 6}H{x}V{max(stops)}", stroke=colour(at), class_="trend"))
        parts.append(tag("path", d="".join(f"M{x} {y}h0" for y in stops), stroke=colour(at), class_="dots"))
    return svg(max(lanes.values(), default=right) + 10, _ROW * len(rows), "Which dataset reads what", parts)


def _width(name: str) -> int:
    return _LETTER * len(name) + 14


def _box(name: str, x: int, y: int, width: int, kind: str) -> Content:
    return (
        tag("rect", x=x, y=y - _BOX // 2, width=width, height=_BOX, rx=4, class_=kind),
        tag("text", name, x=x + width / 2, y=y + 4, text_anchor="middle"),
    )
