"""The header of a transport file, and where its records lie."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

import numpy as np

from adam.errors import DataError
from adam.io.sas import Format

MAX_BYTES = 5 * 10**9  # of a file that a regulator takes whole
CARD = 80  # the file is a run of 80-byte cards, and each part of it is padded with blanks to a whole card
_BLOCK = 4 << 20
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
# Type, hash, length, number, name, label, format (name, width, decimals), justification, informat, offset.
_NAMESTR = struct.Struct(">HHHH8s40s8sHHH2x8s4xI")
_NAMESTR_SIZE = 140  # VAX/VMS wrote 136


def _title(name: str) -> bytes:
    return f"HEADER RECORD*******{name:8}HEADER RECORD!!!!!!!".encode()


@dataclass(frozen=True)
class Field:
    name: bytes
    label: bytes
    is_text: bool
    length: int
    format: Format


@dataclass(frozen=True)
class Layout:
    name: bytes
    label: bytes
    fields: Sequence[Field]

    @property
    def record(self) -> np.dtype[np.void]:
        """One record, with the raw bytes of the nth field under the name `f{n}`."""
        return np.dtype([("", f"V{field.length}") for field in self.fields])

    @property
    def block_rows(self) -> int:
        """Records to handle at once: few enough to stay in cache, and a whole number of cards."""
        return max(1, _BLOCK // (self.record.itemsize * CARD)) * CARD


def padding(size: int) -> bytes:
    return b" " * (-size % CARD)


def header_bytes(layout: Layout, created: datetime) -> bytes:
    # strftime would spell the month in the user's language.
    stamp = f"{created:%d}{_MONTHS[created.month - 1]}{created:%y:%H:%M:%S}".encode()
    origin = b"9.4".ljust(8) + b"Python".ljust(32) + stamp
    cards = [
        _title("LIBRARY") + b"0" * 30,
        b"SAS     SAS     SASLIB  " + origin,
        stamp,
        _title("MEMBER") + b"%020d%010d" % (160, _NAMESTR_SIZE),
        _title("DSCRPTR") + b"0" * 30,
        b"SAS     " + layout.name.ljust(8) + b"SASDATA " + origin,
        stamp.ljust(32) + layout.label,
        _title("NAMESTR") + b"%010d" % len(layout.fields) + b"0" * 20,
    ]
    namestrs, offset = b"", 0
    for number, field in enumerate(layout.fields, 1):
        shown_as = field.format.name.encode().ljust(8), field.format.width, field.format.decimals
        named = field.name.ljust(8), field.label.ljust(40)
        packed = _NAMESTR.pack(1 + field.is_text, 0, field.length, number, *named, *shown_as, 0, b" " * 8, offset)
        namestrs += packed.ljust(_NAMESTR_SIZE, b"\0")
        offset += field.length
    last = (_title("OBS") + b"0" * 30).ljust(CARD)
    return b"".join(card.ljust(CARD) for card in cards) + namestrs + padding(len(namestrs)) + last


def is_version_8(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(CARD).startswith(_title("LIBV8"))


def read_layout(file: BinaryIO, path: Path) -> Layout:
    """Parse the header, leaving `file` at the first record."""
    first = file.read(CARD)
    if first.startswith((b"**COMPRESSED**", b"LIB CONTROL")):
        raise DataError(
            f"{path}: this is a CPORT file, which only SAS can read, not an XPORT transport file. "
            "Restore it with PROC CIMPORT, and write it again with LIBNAME XPORT."
        )
    if not _title("LIBRARY").startswith(first[:48]):
        raise DataError(f"{path}: not a SAS transport file: it starts with {first[:24]!r}, not a library header.")

    def take(size: int, title: str = "") -> bytes:
        start, data = file.tell(), file.read(size)
        if len(data) < size:
            raise DataError(f"{path}: the file is cut off inside its header, after {file.tell():,} bytes.")
        if title and not data.startswith(_title(title)):
            raise DataError(f"{path}: the header is damaged: byte {start:,} should start the {title} record.")
        return data

    take(2 * CARD)
    size = take(CARD, "MEMBER")[74:78]
    member = take(3 * CARD, "DSCRPTR")
    count = take(CARD, "NAMESTR")[54:58]
    if size not in (b"0140", b"0136") or not count.isdigit() or not int(count):
        raise DataError(f"{path}: the header is damaged: it does not say how many variables follow, or their size.")
    fields = [_field(take(int(size)), number, path) for number in range(1, int(count) + 1)]
    take(-file.tell() % CARD)
    take(CARD, "OBS")
    _check_offsets(fields, path)
    return Layout(member[88:96], member[192:232], [field for field, _ in fields])


def _field(namestr: bytes, number: int, path: Path) -> tuple[Field, int]:
    kind, _, length, _, name, label, shown_as, width, decimals, _, _, offset = _NAMESTR.unpack_from(namestr)
    if not ((kind == 1 and 2 <= length <= 8) or (kind == 2 and 1 <= length <= 32_767)):
        raise DataError(f"{path}: the header is damaged: variable {number} has type {kind} and length {length}.")
    format_name = shown_as.strip(b" \0").decode("latin-1").upper()
    # Some writers put the whole of "DATE9." where only the name belongs.
    whole = Format.parse(format_name) or Format(format_name)
    parsed = Format(whole.name, width or whole.width, decimals or whole.decimals)
    return Field(name, label, kind == 2, length, parsed), offset


def _check_offsets(fields: list[tuple[Field, int]], path: Path) -> None:
    """Check that each field starts where the one before ends, which exposes a damaged length."""
    expected = 0
    stated = any(offset for _, offset in fields)  # some writers leave every offset at zero
    for number, (field, offset) in enumerate(fields, 1):
        if stated and offset != expected:
            raise DataError(
                f"{path}: the header is damaged: variable {number} starts at byte {offset:,} of a record, "
                f"but the lengths before it add up to {expected:,}."
            )
        expected += field.length


def count_records(file: BinaryIO, path: Path, length: int) -> int:
    """The file does not store its record count: it follows from the bytes between here and the end."""
    start = file.tell()
    size = file.seek(0, 2) - start
    rows, rest = divmod(size, length)
    file.seek(start + max(size - CARD, 0))
    tail = file.read()
    blanks = len(tail) - len(tail.rstrip(b" "))
    file.seek(start)
    if size % CARD or rest >= CARD or tail[len(tail) - rest :].strip(b" \0"):
        while block := file.read(CARD << 16):
            refuse_second_member(block, path)
        where = f"inside record {rows + 1:,}" if rest > blanks or rest >= CARD else f"after record {rows:,}"
        raise DataError(f"{path}: the file is cut off {where}. Copy or export it again.")
    # Records shorter than a card fit into the padding, which is at most 79 blanks.
    return rows - max(min(blanks, CARD - 1) - rest, 0) // length


def refuse_second_member(block: bytes | memoryview, path: Path) -> None:
    """`block` starts on a card. Another dataset's header would otherwise be read as records."""
    cards = np.frombuffer(block, np.uint8, len(block) // CARD * CARD).reshape(-1, CARD)
    for at in np.flatnonzero(cards.view("<u8")[:, 0] == int.from_bytes(b"HEADER R", "little")):
        if cards[at].tobytes().startswith((_title("MEMBER"), _title("MEMBV8"))):
            raise DataError(f"{path}: the file holds more than one dataset. Export each to a file of its own.")


def check_version_8(path: Path, length: int) -> None:
    """pyreadstat reads a cut-off file, or one with several datasets, without a word."""
    with path.open("rb") as file:
        while not (card := file.read(CARD)).startswith(_title("OBSV8")):
            if not card:
                raise DataError(f"{path}: the file is cut off inside its header.")
        count_records(file, path, max(length, 1))
        while block := file.read(CARD << 16):
            refuse_second_member(block, path)
