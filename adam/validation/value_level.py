"""Reads the value-level metadata of a Define-XML file."""

from pathlib import Path
from typing import Any

from adam.io.define import ODM, Define, DefineReader
from adam.validation.suites.model import Comparison, ValueLevel
from adam.validation.suites.patterns.defined import COMPARATORS


def read_with_value_level(path: Path) -> tuple[Define, dict[str, list[ValueLevel]]]:
    """The value level is by dataset."""
    reader = _ValueLevelReader(path)
    return reader.read(), reader.value_level()


class _ValueLevelReader(DefineReader):
    def value_level(self) -> dict[str, list[ValueLevel]]:
        lists, clauses = (
            {element.get("OID"): element for element in self._metadata.iterfind(f"{self._def}{tag}")}
            for tag in ("ValueListDef", "WhereClauseDef")
        )
        found: dict[str, list[ValueLevel]] = {}
        for group in self._metadata.iterfind(f"{{{ODM}}}ItemGroupDef"):
            levels = found[self._name(group)] = []
            for reference in group.iterfind(f"{{{ODM}}}ItemRef"):
                item = self._target(reference, "ItemOID", self._items)
                for link in item.iterfind(f"{self._def}ValueListRef"):
                    for entry in self._target(link, "ValueListOID", lists).iterfind(f"{{{ODM}}}ItemRef"):
                        wheres = entry.iterfind(f"{self._def}WhereClauseRef")
                        own = tuple(self._clause(self._target(each, "WhereClauseOID", clauses)) for each in wheres)
                        levels.append(ValueLevel(self._name(item), own, self._variable(entry)))
        return found

    def _target(self, link: Any, attribute: str, known: dict[str, Any]) -> Any:
        if (element := known.get(oid := link.get(attribute))) is None:
            raise self._error(link, f"nothing has the OID {oid}.")
        return element

    def _clause(self, clause: Any) -> tuple[Comparison, ...]:
        comparisons = []
        for check in clause.iterfind(f"{{{ODM}}}RangeCheck"):
            if (comparator := check.get("Comparator")) not in COMPARATORS:
                raise self._error(check, f"Comparator must be one of {', '.join(COMPARATORS)}.")
            values = tuple(value.text or "" for value in check.iterfind(f"{{{ODM}}}CheckValue"))
            item = self._target(check, f"{self._def}ItemOID", self._items)
            comparisons.append(Comparison(self._name(item), comparator, values))
        return tuple(comparisons)
