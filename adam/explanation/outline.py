"""An explanation as indented lines."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from adam.compiler.plan import PlannedStep

_WIDTH = 120


@dataclass
class Line:
    text: str
    children: list["Line"] = field(default_factory=list)

    def __str__(self) -> str:
        return "\n".join(self._lines(0))

    def _lines(self, depth: int) -> Iterator[str]:
        indent = "  " * depth
        width = max(_WIDTH, len(indent) + 70)
        yield from textwrap.wrap(
            self.text, width, initial_indent=indent, subsequent_indent=f"{indent}    ", break_on_hyphens=False
        )
        for child in self.children:
            yield from child._lines(depth + 1)


def cited(planned: PlannedStep, *sections: str | None) -> str:
    """A step with its line in the spec, and the sections of the plan that it or its tables cite."""
    tables = getattr(planned.step, "table", ())
    cites = [getattr(table, "sap", None) for table in (tables if isinstance(tables, tuple) else [tables])]
    sections = (planned.sap, *sections) if planned.sap or any(sections) else tuple(cites)
    plan = "; ".join(dict.fromkeys(filter(None, sections)))
    return f"[{planned.step.key}, {planned.place}{f', plan {plan}' if plan else ''}]"
