"""Excel workbooks, through openpyxl."""

import re
import warnings
import zipfile
from array import array
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property, partial
from itertools import islice
from typing import IO, Any

import numpy as np

from adam.data.table import Table
from adam.errors import AdamError, listing
from adam.io.request import Request
from adam.io.sheets.cells import Cells
from adam.io.sheets.header import SAMPLE, Row, find_header, report_title
from adam.io.sheets.stored import spell
from adam.io.sheets.table import numbered, read_sheet

MAX_UNZIPPED = 500_000_000
MAX_RATIO = 100  # of unzipped to zipped bytes; real data reaches about 20
MAX_CELLS = 20_000_000
_SMALL = 10_000_000
_LAST_ROW = 1 << 20
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_EMPTY = ("", "")
_FORMS = {"e": "error", "f": "formula"}

Cell = tuple[str, str]  # its text and its form


def read_workbook(request: Request) -> Table:
    with request.path.open("rb") as file, ExitStack() as stack:
        if file.read(4) == b"\xd0\xcf\x11\xe0":
            raise request.error("this workbook has a password, or is an old .xls. Save it as a plain .xlsx.")
        return read_sheet(request, _Worksheet(request, file, stack))


@contextmanager
def _through_openpyxl(request: Request) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which hold no data
            yield
    except AdamError:
        raise
    except Exception as error:  # it has no error of its own for a damaged file, and lets any through
        cause = " ".join(str(error).split())[:200].rstrip(".") or type(error).__name__
        raise request.error(
            f"this is no Excel workbook, or a damaged one ({cause}). Save it again as .xlsx."
        ) from error


class _Worksheet:
    separator, quotes_text = "", False

    def __init__(self, request: Request, file: IO[bytes], stack: ExitStack) -> None:
        self._request, self._file, self._stack = request, file, stack
        with _through_openpyxl(request):
            self._archive = stack.enter_context(zipfile.ZipFile(file))
            self._check_size()
            self._sheet, sample = self._choose(self._open(data_only=False))
        self.header = find_header(request, sample)
        self._unit = f"sheet {self._sheet.title}, row"
        self.start = f"{self._unit} {self.header.number}"
        report_title(request, sample, self.header, self.start)
        self.names = list(self.header.names)
        if not request.header_only:  # a value to the right of the last name must not go unseen
            self.names += [""] * (len(self._columns[0]) - len(self.names))

    def _check_size(self) -> None:
        """zipfile yields no more of an entry than it declares."""
        size = sum(entry.file_size for entry in self._archive.infolist())
        if size > min(MAX_UNZIPPED, max(_SMALL, MAX_RATIO * self._request.path.stat().st_size)):
            raise self._request.error(
                f"this workbook unzips to {size:,} bytes. The limit is {MAX_UNZIPPED:,} bytes, and {MAX_RATIO} times "
                "the file's size. Save the sheet as CSV."
            )

    def _open(self, *, data_only: bool) -> dict[str, Any]:
        import openpyxl

        book = openpyxl.load_workbook(self._file, read_only=True, data_only=data_only, keep_links=False)
        self._stack.callback(book.close)
        sheets: dict[str, Any] = {sheet.title: sheet for sheet in book.worksheets}
        for sheet in sheets.values():
            sheet.reset_dimensions()  # some programs state too small a range, and the rest would be dropped
        return sheets

    def _choose(self, sheets: dict[str, Any]) -> tuple[Any, list[Row]]:
        request, stated = self._request, self._request.options.sheet
        # A look at the header asks whether a file is part of a domain, and a user's own list may be none.
        if named := [title for title in sheets if stated and title.strip().upper() == stated.strip().upper()]:
            sheets = {named[0]: sheets[named[0]]}
        elif stated and not request.header_only:
            raise request.error(f"there is no sheet {stated}. The sheets are {', '.join(sheets)}.")
        samples = {title: sample for title, sheet in sheets.items() if (sample := self._sample(sheet))}
        if not samples:
            raise request.error(f"{f'sheet {stated}' if stated else 'the workbook'} is empty.")
        own = (request.options.domain or "", request.path.stem.upper())
        chosen = [title for name in own for title in samples if title.strip().upper() == name][:1]
        chosen = chosen or [title for title, sample in samples.items() if find_header(request, sample).known]
        if len(chosen := chosen or list(samples)[: 1 if request.header_only else None]) > 1:
            cure = f"Name the right one {own[0] or own[1]}"
            raise request.error(
                f"the data could be in any of the sheets {listing(chosen, limit=10, separator=', ')}. "
                + request.remedy(cure, f"sheet: {chosen[0]}")
            )
        if others := [title for title in samples if title != chosen[0]]:
            request.warn(f"{request.path}: read sheet {chosen[0]}, and not {listing(others, separator=', ')}.")
        return sheets[chosen[0]], samples[chosen[0]]

    def _rows(self, sheet: Any) -> Iterator[tuple[int, list[Cell]]]:
        """The rows that hold anything, each up to its last value."""
        known: dict[tuple[Any, ...], Cell] = {}
        count = 0
        for number, row in enumerate(sheet.iter_rows(), 1):
            count += len(row)
            if count > MAX_CELLS or number > _LAST_ROW:
                raise self._request.error(
                    f"sheet {sheet.title} spans more than {MAX_CELLS:,} cells or {_LAST_ROW:,} rows. Save it as CSV."
                )
            cells: list[Cell] = []
            for at, cell in enumerate(row):
                if (value := cell.value) is None:
                    continue
                if cell.data_type in ("e", "f"):
                    found = ("=" if not isinstance(value, str) else value), _FORMS[cell.data_type]
                elif (key := (value, cell.data_type, cell.data_type != "s" and cell.number_format)) in known:
                    found = known[key]
                else:
                    found = known[key] = spell(value, cell.number_format)
                if found[0].strip():
                    cells += [_EMPTY] * (at - len(cells)) + [found]
            if cells:
                yield number, cells

    def _sample(self, sheet: Any) -> list[Row]:
        return [(number, [text for text, _ in cells]) for number, cells in islice(self._rows(sheet), SAMPLE)]

    @cached_property
    def _columns(self) -> tuple[list[tuple[dict[Cell, int], Any]], list[int]]:
        """Each column's distinct cells and its codes, and the number of each row."""
        columns: list[tuple[dict[Cell, int], Any]] = [({_EMPTY: 0}, array("i")) for _ in self.header.names]
        numbers: list[int] = []
        with _through_openpyxl(self._request):
            for number, cells in self._records():
                if (len(numbers) + 1) * max(len(columns), len(cells)) > MAX_CELLS:
                    raise self._request.error(f"{self._unit} {number} is past {MAX_CELLS:,} cells. Save it as CSV.")
                columns += [({_EMPTY: 0}, array("i", [0]) * len(numbers)) for _ in cells[len(columns) :]]
                for (distinct, codes), cell in zip(columns, cells + [_EMPTY] * len(columns), strict=False):
                    codes.append(distinct.setdefault(cell, len(distinct)))
                numbers.append(number)
        return columns, numbers

    def _records(self) -> Iterator[tuple[int, list[Cell]]]:
        merged, results = self._merged(), self._results()
        for number, cells in self._rows(self._sheet):
            if number <= self.header.number:
                continue
            if any(form == "formula" for _, form in cells):
                row = next((row for at, row in results if at == number), ())
                cells = [
                    _result(cell, row[at]) if cell[1] == "formula" and row else cell for at, cell in enumerate(cells)
                ]
            for at in merged.get(number, ()):
                if at < len(cells) and cells[at] != _EMPTY:
                    cells[at] = cells[at][0], "merged"
            yield number, cells

    def _results(self) -> Iterator[tuple[int, Any]]:
        """openpyxl gives either formulas or their results, so a sheet with formulas is read twice."""
        books = (name for name in self._archive.namelist() if name.endswith("workbook.xml"))
        # Programs that cannot calculate store 0 for each result, and ask Excel to do it on opening.
        if not any(re.search(rb'fullCalcOnLoad="(1|true)"', self._archive.read(name)) for name in books):
            yield from enumerate(self._open(data_only=True)[self._sheet.title].iter_rows(), 1)

    def _merged(self) -> dict[int, list[int]]:
        """By row, the columns in which a merged range starts. openpyxl does not tell when it only reads."""
        from openpyxl.utils import range_boundaries

        starts: dict[int, list[int]] = {}
        with self._sheet._get_source() as source:
            tail = b""
            while block := source.read(1 << 20):
                for found in _MERGED.findall(tail + block) if b"mergeCell" in tail + block else ():
                    column, row, *_ = range_boundaries(found.decode())
                    starts.setdefault(row or 0, []).append((column or 1) - 1)
                tail = block[-100:]
        return starts

    def read(self, positions: Collection[int]) -> dict[int, Cells]:
        (columns, numbers), found = self._columns, {}
        for at in positions:
            distinct, codes = columns[at]
            stored = {code: form for (_, form), code in distinct.items() if form}
            labels, locate = [text for text, _ in distinct], partial(numbered, self._unit, numbers)
            found[at] = Cells(
                self.names[at], np.array(codes, np.int32), labels, locate, stored, distinct.get(("NA", ""))
            )
        return found


def _result(formula: Cell, cell: Any) -> Cell:
    if cell.data_type == "e":
        return str(cell.value), "error"
    if cell.value is None:
        return _EMPTY if cell.data_type == "str" else formula
    return spell(cell.value, cell.number_format)
