"""define.html: what define.xml says, for reading in a browser."""

from collections.abc import Collection

from adam.errors import plural
from adam.metadata.model import STANDARD, Codelist, Group, Item, Metadata
from adam.submission.markup import Content, Markup, page, table, tag

_SHOWN_TERMS, _SHOWN_CHARACTERS = 4, 500


def define_html(metadata: Metadata) -> bytes:
    groups, known = metadata.groups, {item.id for item in metadata.items}
    rows = (
        (
            tag("a", group.name, href=f"#IG.{group.name}"),
            group.label,
            ": ".join(filter(None, (group.dataset_class, group.subclass))).capitalize().replace("Adam", "ADaM"),
            ", ".join(group.keys),
            group.records,
            group.file and tag("a", group.file, href=group.file),
        )
        for group in groups
    )
    overview = table(("Dataset", "Label", "Class", "Keys", "Records", "File"), rows, right=[4])
    facts = metadata.title, "Define-XML 2.1", " ".join(STANDARD), f"{metadata.created:%Y-%m-%d %H:%M} UTC"
    return page(
        f"{metadata.study}: data definitions",
        " · ".join(filter(None, facts)),
        [("datasets", "Datasets"), *((f"IG.{each.name}", each.name) for each in groups), ("codelists", "Codelists")],
        tag("section", tag("h2", "Datasets", id="datasets"), overview, class_="wide"),
        (_dataset(group, known) for group in groups),
        tag("section", tag("h2", "Codelists", id="codelists"), map(_codelist, metadata.codelists)),
    )


def _dataset(group: Group, known: Collection[str]) -> Markup:
    header = "Type", "Length", "Format"
    rows = ((*_named(item, item.name), _terms(item.codelist), _origin(item, known)) for item in group.items)
    parts: list[Content] = [
        tag("h2", f"{group.name}: {group.label}", id=f"IG.{group.name}"),
        tag("p", f"{group.structure}."),
        _lines(group.comment),
        table(("Variable", "Label", *header, "Codelist", "Origin and method"), rows, right=[3]),
    ]
    for item in (item for item in group.items if item.values):
        values = ((*_named(each, each.parameter), _origin(each, known)) for each in item.values)
        parts.append(tag("h3", f"{item.id} by parameter", id=f"VL.{item.id}"))
        parts.append(table(("PARAMCD", "Parameter", *header, "Origin and method"), values, right=[3]))
    return tag("section", parts, class_="wide")


def _named(item: Item, name: str) -> tuple[Content, ...]:
    return tag("b", name, id=f"IT.{item.id}"), item.label, item.data_type, item.length, item.format


def _lines(text: str) -> Markup:
    """A long text opens on a click."""
    if len(text) <= _SHOWN_CHARACTERS:
        return tag("div", text, class_="lines")
    cut = text.rfind(" ", 0, _SHOWN_CHARACTERS // 2) + 1
    return tag("details", tag("summary", text[:cut], "…"), tag("div", "… ", text[cut:], class_="lines"))


def _origin(item: Item, known: Collection[str]) -> Content:
    if item.origin is None:
        return tag("a", f"By parameter ({len(item.values)})", href=f"#VL.{item.id}")
    kind, source = tag("span", item.origin.type, class_="quiet"), item.predecessor
    if source:
        return kind, " ", tag("a", source, href=f"#IT.{source}") if source in known else source
    return kind, _lines(item.method)


def _terms(codelist: Codelist | None) -> Content:
    if codelist is None:
        return None
    words = ", ".join(value for value, _ in codelist.terms)
    is_short = len(codelist.terms) <= _SHOWN_TERMS and len(words) < 30
    return tag("a", words if is_short else plural(len(codelist.terms), "term"), href=f"#CL.{codelist.id}")


def _codelist(codelist: Codelist) -> Content:
    header = ("Value", "Decode") if codelist.terms[0][1] else ("Value",)
    return tag("h3", codelist.name, id=f"CL.{codelist.id}"), table(header, (t[: len(header)] for t in codelist.terms))
