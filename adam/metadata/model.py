"""What define.xml, its HTML view and the workbook all say, worked out once from the spec, lineage and summaries."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from adam.compiler.lineage import Lineage, Node
from adam.compiler.plan import Plan
from adam.data.columns import Kind
from adam.data.table import Variable
from adam.io.coerce import parse_value
from adam.io.xpt.write import format_of
from adam.metadata.methods import Methods, Origin
from adam.metadata.summary import BY_PARAMETER, Cell, Extent, Summary
from adam.runtime.targets import codelist
from adam.spec.study import Dataset

STANDARD = "ADaMIG", "1.3"
EXPRESSION_CONTEXT = "adam-engine spec format 1"
_CLASSES = {
    "ADSL": "SUBJECT LEVEL ANALYSIS DATASET",
    "BDS": "BASIC DATA STRUCTURE",
    "OCCDS": "OCCURRENCE DATA STRUCTURE",
    "OTHER": "ADAM OTHER",
}
_REQUIRED = ("STUDYID", "USUBJID", "PARAMCD", "PARAM")


@dataclass(frozen=True)
class Codelist:
    id: str
    name: str
    data_type: str
    terms: tuple[tuple[str, str], ...]  # each value and its decode; either all have one or none has


@dataclass(frozen=True)
class Item:
    """A variable, or its values for one parameter."""

    id: str  # DATASET.VARIABLE, then .PARAMCD
    name: str
    label: str
    data_type: str
    length: int
    decimals: int | None
    format: str
    mandatory: bool
    origin: Origin | None  # None where each parameter has its own
    codelist: Codelist | None = None
    parameter: str = ""
    values: tuple["Item", ...] = ()

    @property
    def method(self) -> str:
        return self.origin.text if self.origin and self.origin.type != "Predecessor" else ""

    @property
    def expression(self) -> str:
        return self.origin.expression if self.origin and self.method else ""

    @property
    def predecessor(self) -> str:
        return self.origin.text if self.origin and self.origin.type == "Predecessor" else ""


@dataclass(frozen=True)
class Group:
    name: str
    label: str
    dataset_class: str
    subclass: str
    structure: str
    repeating: bool
    keys: tuple[str, ...]
    records: int
    file: str  # empty if no dataset is written
    comment: str
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Metadata:
    study: str
    title: str
    created: datetime
    groups: tuple[Group, ...]
    codelists: tuple[Codelist, ...]

    @property
    def items(self) -> list[Item]:
        """Every variable, each followed by its value-level items."""
        return [each for group in self.groups for item in group.items for each in (item, *item.values)]


@dataclass(frozen=True)
class Written:
    """A dataset as it is written."""

    summary: Summary
    variables: Mapping[str, Variable]
    file: str
    split: Sequence[str] = ()


def study_oids(study: str) -> tuple[str, str]:
    """Of the study and of its metadata."""
    return f"STUDY.{study}", f"MDV.{study}"


def describe(
    plan: Plan, lineage: Lineage, methods: Methods, written: Mapping[str, Written], created: datetime
) -> Metadata:
    describer = _Describer(plan, lineage, methods)
    groups = [describer.group(plan.study.datasets[name], each) for name, each in written.items()]
    order, settings = list(_CLASSES.values()), plan.study.settings
    groups.sort(key=lambda group: (order.index(group.dataset_class), group.name))
    codelists = sorted(describer.codelists.values(), key=lambda each: each.id)
    return Metadata(settings.study, settings.title, created, tuple(groups), tuple(codelists))


class _Describer:
    def __init__(self, plan: Plan, lineage: Lineage, methods: Methods) -> None:
        self._plan, self._lineage, self._methods = plan, lineage, methods
        self.codelists: dict[tuple[object, ...], Codelist] = {}
        self._described: dict[str, Item] = {}

    def group(self, spec: Dataset, written: Written) -> Group:
        summary, keys = written.summary, tuple(dict.fromkeys(map(str, spec.keys)))
        parameters = summary.parameters
        items = tuple(self._item(spec, name, written, parameters) for name in summary.kinds)
        self._described |= {item.id: item for item in items}
        comment = self._methods.records(spec.name)
        if written.split:
            comment += f"\nIt is also split, in the order of its records, into {', '.join(written.split)}."
        per = ["subject" if key == "USUBJID" else key for key in keys if key != "STUDYID"]
        subclasses = {"BDS": ("CNSR", "TIME-TO-EVENT"), "OCCDS": ("AETERM", "ADVERSE EVENT")}
        sign, subclass = subclasses.get(spec.structure, ("", ""))
        return Group(
            spec.name,
            spec.label,
            _CLASSES[spec.structure],
            subclass if sign in summary.kinds else "",
            f"One record per {' per '.join(per)}" if per else "No key is stated",
            spec.structure != "ADSL" and per != ["subject"],
            keys,
            summary.records,
            written.file,
            comment,
            items,
        )

    def _item(self, spec: Dataset, name: str, written: Written, parameters: Mapping[str, str]) -> Item:
        summary, variable, node = written.summary, written.variables[name], Node(spec.name, name)
        kind, extent = summary.kinds[name], summary.extents[name]
        data_type, length, decimals = _storage(kind, extent)
        mandatory = (name in spec.keys or name in _REQUIRED) and extent.present == summary.records
        length = (variable.length or length) if kind == "text" else length
        shown_as = format_of(variable, kind)
        item = Item(str(node), name, variable.label, data_type, length, decimals, shown_as, mandatory, None)
        values = tuple(
            Item(
                f"{node}.{code}",
                name,
                label or code,
                *_storage(kind, summary.by_parameter[name, code]),
                shown_as,
                False,
                self._methods.origin(node, code),
                parameter=code,
            )
            for code, label in (parameters.items() if name in BY_PARAMETER else ())
            if _is_result(summary, name, code)
        )
        item = replace(item, values=values, origin=None if values else self._methods.origin(node))
        return replace(item, codelist=self._codelist(spec, item, summary))

    def _codelist(self, spec: Dataset, item: Item, summary: Summary) -> Codelist | None:
        """The spec's or the steps' list; else that of the variable that it copies; else the values that it has."""
        found = summary.codes.get(item.name, frozenset())
        decodes = {
            _term(code): str(text or "") for code, text in sorted(found, key=lambda pair: (pair[0], str(pair[1])))
        }
        if len(decodes) < len(found):  # a value with several meanings is better left with none
            decodes = dict.fromkeys(decodes, "")
        if stated := codelist(item.name, spec, self._plan.study, self._lineage):
            numbers = [None if item.data_type == "text" else parse_value(each.strip(), "number") for each in stated]
            values = [_term(n) if isinstance(n, float) else each for each, n in zip(stated, numbers, strict=True)]
        else:
            source = self._described.get(item.predecessor)
            if source and source.codelist and source.data_type == item.data_type:
                return source.codelist
            values = list(decodes)
        decoded = all(decodes.get(value) for value in values)
        terms = tuple((value, decodes[value] if decoded else "") for value in dict.fromkeys(values) if value)
        if not terms:
            return None
        data_type = "float" if item.data_type == "integer" and any("." in each for each in values) else item.data_type
        key = item.name, data_type, terms
        return self.codelists.setdefault(key, Codelist(item.id, f"{item.label} ({item.id})", data_type, terms))


def _is_result(summary: Summary, name: str, code: str) -> bool:
    """A parameter is described under each variable that holds its results; under AVAL if it has no result."""
    held = [each for each in BY_PARAMETER if summary.by_parameter.get((each, code), Extent()).present]
    return (name, code) in summary.by_parameter and name in (held or ["AVAL"])


def _storage(kind: Kind, extent: Extent) -> tuple[str, int, int | None]:
    """Data type, length and decimals. A SAS date is a number, and a number's length counts its digits."""
    if kind == "text":
        return "text", max(1, extent.longest), None
    if extent.whole:
        return "integer", max(1, extent.longest), None
    return "float", extent.longest + extent.decimals, extent.decimals


def _term(value: Cell) -> str:
    return repr(value + 0.0).removesuffix(".0") if isinstance(value, float) else str(value)
