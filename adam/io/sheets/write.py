"""Write a workbook in which text is never a formula and never cut, and which is the same bytes every time."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from adam.io.legible import legible

_CELL = 30_000  # Excel holds 32,767 characters, and openpyxl drops the rest in silence
_NARROW = 36
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")

Row = Sequence[str | int | None]
Sheets = Mapping[str, tuple[Sequence[str], Iterable[Row]]]  # a header and rows for each title


class _InMemory(ExcelWriter):
    """openpyxl would pass each sheet through a temporary file, where a full disk gives lxml's error or a cut sheet."""

    def write_worksheet(self, ws: Any) -> None:
        writer: Any = WorksheetWriter(ws, io.BytesIO())
        writer.write()
        ws._drawing, ws._rels = SpreadsheetDrawing(), writer._rels
        self._archive.writestr(ws.path[1:], writer.read())  # type: ignore[attr-defined]
        self.manifest.append(ws)


def sheets_as_bytes(sheets: Sheets, created: datetime, wide: Mapping[str, int]) -> bytes:
    """`wide` gives the greatest width of each column of running text, by its heading."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, (header, rows) in sheets.items():
        _fill(book.create_sheet(title), header, rows, wide)
    book.properties.creator = "adam-engine"
    book.properties.created = book.properties.modified = created.replace(tzinfo=None, microsecond=0)
    # `Workbook.save` would stamp the properties, and zipfile each member, with the time of day.
    draft, final = io.BytesIO(), io.BytesIO()
    _InMemory(book, zipfile.ZipFile(draft, "w")).save()
    with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return final.getvalue()


@lru_cache(4096)
def _pieces(text: str) -> list[str]:
    """A text as Excel stores it, in as many cells as it takes."""
    text, pieces = legible(text), []
    while text:
        size = _CELL
        # Escapes, and characters that Excel counts as two, can make a piece up to twice as long.
        while len((piece := _EXCEL_ESCAPE.sub("_x005F_", text[:size])).encode("utf-16-le")) > 2 * _CELL:
            size //= 2
        pieces.append(piece)
        text = text[size:]
    return pieces


def _continued(row: Row, is_wide: Sequence[bool]) -> Iterator[Row]:
    """A text that is too long goes on in further rows. They repeat the narrow columns, which say whose it is."""
    cells: list[Row] = [(_pieces(value) if isinstance(value, str) else [value]) or [None] for value in row]
    if (height := max(map(len, cells))) > 1:
        cells = [each if wide or len(each) > 1 else [*each] * height for each, wide in zip(cells, is_wide, strict=True)]
    return zip_longest(*cells)


def _fill(sheet: Any, header: Sequence[str], rows: Iterable[Row], wide: Mapping[str, int]) -> None:
    widths, wrapped = [len(name) + 4 for name in header], Alignment(wrap_text=True, vertical="top")
    is_wide, style = [name in wide for name in header], None
    for line, row in enumerate([header, *(part for each in rows for part in _continued(each, is_wide))], 1):
        for column, value in enumerate(row, 1):
            if value is None:
                continue
            cell = sheet.cell(line, column, value)
            widths[column - 1] = max(widths[column - 1], len(str(value)) + 3)
            if style is None:
                cell.alignment = wrapped
                style = type(cell._style)(cell._style)
            cell._style = type(style)(style)  # to look up the alignment for each cell would take most of the time
            if isinstance(value, str):
                cell.data_type = "s"  # never a formula or an error value
                if value[0] in "=+-@":
                    cell.quotePrefix = True  # nor after someone edits the cell
    for column, (cell, width) in enumerate(zip(sheet[1], widths, strict=True), 1):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DCEBF8")
        sheet.column_dimensions[get_column_letter(column)].width = min(width, wide.get(cell.value, _NARROW))
    sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions
