"""HTML pages from jinja2 templates, in which every value stays text."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from adam.io.legible import legible

if TYPE_CHECKING:
    from jinja2 import Environment


@cache
def environment(folder: Path) -> "Environment":
    """The templates of a folder. Each is compiled once, when it is first asked for."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    templates = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        optimized=False,  # a page is rendered once, so folding constants costs more than it saves
    )
    templates.filters["count"] = "{:,}".format
    return templates


def render(template: Path, /, **values: object) -> str:
    page = environment(template.parent).get_template(template.name).render(values)
    return legible(page).replace("\r", "&#13;")  # a parser would take a bare one for a line feed
