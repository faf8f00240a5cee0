"""spec.xlsx: what define.xml says, as the sheets that reviewers of a spec know."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from adam.metadata.model import STANDARD, Item, Metadata
from adam.submission.markup import legible

_CELL = 30_000  # Excel holds 32,767 characters, and openpyxl drops the rest in silence
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
_ITEM = (
    "Data Type",
    "Length",
    "Significant Digits",
    "Format",
    "Mandatory",
    "Codelist",
    "Origin",
    "Method",
    "Predecessor",
)
_WIDE = {"Description": 110, "Comment": 90, "Label": 42, "Name": 48, "Value": 70, "Term": 40, "Decoded Value": 50}

Row = Sequence[str | int | None]


def workbook(metadata: Metadata) -> bytes:
    return sheets_as_bytes(_sheets(metadata), metadata.created)


def sheets_as_bytes(sheets: Mapping[str, tuple[Sequence[str], Iterable[Row]]], created: datetime) -> bytes:
    """A workbook of a header and rows for each title, in which text is never a formula."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, (header, rows) in sheets.items():
        _fill(book.create_sheet(title), header, rows)
    book.properties.creator = "adam-engine"
    book.properties.created = book.properties.modified = created.replace(tzinfo=None, microsecond=0)
    # `Workbook.save` would stamp the properties, and zipfile each member, with the time of day.
    draft, final = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return final.getvalue()


def _sheets(metadata: Metadata) -> dict[str, tuple[Sequence[str], Iterable[Row]]]:
    groups = metadata.groups
    study = {"Study": metadata.study, "Title": metadata.title, "Standard": " ".join(STANDARD)}
    return {
        "Study": (("Attribute", "Value"), study.items()),
        "Datasets": (
            ("Dataset", "Label", "Class", "SubClass", "Structure", "Key Variables", "Repeating", "Comment"),
            (
                (
                    g.name,
                    g.label,
                    g.dataset_class,
                    g.subclass,
                    g.structure,
                    ", ".join(g.keys),
                    _yes(g.repeating),
                    g.comment,
                )
                for g in groups
            ),
        ),
        "Variables": (
            ("Order", "Dataset", "Variable", "Label", *_ITEM),
            ((at, g.name, item.name, item.label, *_cells(item)) for g in groups for at, item in enumerate(g.items, 1)),
        ),
        "ValueLevel": (
            ("Order", "Dataset", "Variable", "Where Clause", "Label", *_ITEM),
            (
                (at, group.name, item.name, f"PARAMCD EQ {each.parameter}", each.label, *_cells(each))
                for group in groups
                for item in group.items
                for at, each in enumerate(item.values, 1)
            ),
        ),
        "Codelists": (
            ("ID", "Name", "Data Type", "Order", "Term", "Decoded Value"),
            (
                (each.id, each.name, each.data_type, at, *term)
                for each in metadata.codelists
                for at, term in enumerate(each.terms, 1)
            ),
        ),
        "Methods": (
            ("ID", "Type", "Description"),
            ((item.id, "Computation", item.method) for item in metadata.items if item.method),
        ),
    }


def _yes(truth: bool) -> str:
    return "Yes" if truth else "No"


def _cells(item: Item) -> Row:
    codelist, origin = item.codelist.id if item.codelist else "", item.origin.type if item.origin else ""
    links = codelist, origin, item.method and item.id
    return item.data_type, item.length, item.decimals, item.format, _yes(item.mandatory), *links, item.predecessor


def _continued(rows: Iterable[Row]) -> Iterator[Row]:
    """A last cell that is too long goes on in further rows."""
    for *cells, last in rows:
        text = last if isinstance(last, str) else ""
        yield from ((*cells, text[at : at + _CELL]) for at in range(0, len(text), _CELL)) if text else [(*cells, last)]


def _fill(sheet: Any, header: Sequence[str], rows: Iterable[Row]) -> None:
    widths, wrapped = [len(name) + 4 for name in header], Alignment(wrap_text=True, vertical="top")
    for line, row in enumerate([header, *_continued(rows)], 1):
        for column, value in enumerate(row, 1):
            if value is None or value == "":
                continue
            cell = sheet.cell(line, column)
            cell.alignment = wrapped
            widths[column - 1] = max(widths[column - 1], len(str(value)) + 3)
            if isinstance(value, int):
                cell.value = value
                continue
            cell.value = _EXCEL_ESCAPE.sub("_x005F_", legible(value))
            cell.data_type = "s"  # never a formula or an error value
            if value[0] in "=+-@":
                cell.quotePrefix = True  # nor after someone edits the cell
    for column, (cell, width) in enumerate(zip(sheet[1], widths, strict=True), 1):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DCEBF8")
        sheet.column_dimensions[get_column_letter(column)].width = min(width, _WIDE.get(cell.value, 36))
    sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions
