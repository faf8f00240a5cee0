"""define.html: what define.xml says, for reading in a browser."""

from adam.errors import plural
from adam.metadata.model import STANDARD, Codelist, Group, Metadata
from adam.submission.pages import page

_SHOWN_TERMS, _SHOWN_CHARACTERS = 4, 500


def define_html(metadata: Metadata) -> bytes:
    items, groups = metadata.items, metadata.groups
    texts = [item.method for item in items] + [group.comment for group in groups]
    return page(
        "define.html",
        title=f"{metadata.study}: data definitions",
        facts=(metadata.title, "Define-XML 2.1", " ".join(STANDARD), f"{metadata.created:%Y-%m-%d %H:%M} UTC"),
        groups=groups,
        codelists=metadata.codelists,
        known={item.id for item in items},
        classes={group.name: _class(group) for group in groups},
        terms={each.id: _terms(each) for each in metadata.codelists},
        folded={text: _folded(text) for text in texts if len(text) > _SHOWN_CHARACTERS},
    )


def _class(group: Group) -> str:
    return ": ".join(filter(None, (group.dataset_class, group.subclass))).capitalize().replace("Adam", "ADaM")


def _terms(codelist: Codelist) -> str:
    words = ", ".join(value for value, _ in codelist.terms)
    is_short = len(codelist.terms) <= _SHOWN_TERMS and len(words) < 30
    return words if is_short else plural(len(codelist.terms), "term")


def _folded(text: str) -> tuple[str, str]:
    """The start of a long text, and the rest, which opens on a click."""
    cut = text.rfind(" ", 0, _SHOWN_CHARACTERS // 2) + 1
    line = text.rfind("\n", 0, cut) + 1
    if line and text[line:].lstrip(" ").startswith("- "):  # a list item stays whole, to keep its indentation
        return f"{text[: line - 1]} …", text[line:]
    return f"{text[:cut]}…", f"… {text[cut:]}"
