"""Small tables, and SAS files put together byte by byte without the product's writer."""

import struct
from datetime import datetime

import numpy as np
import pandas as pd

from adam.data.columns import text_of
from adam.data.table import Table

CREATED = datetime(2024, 3, 5, 14, 7, 9)


def table(variables=None, name="ADXX", label="", **values):
    """A list that holds any str is text, any other list is numbers, and an array is taken as it is."""

    def column(cells):
        if not isinstance(cells, list):
            return cells
        return text_of(cells) if any(isinstance(cell, str) for cell in cells) else np.array(cells, float)

    return Table(name, pd.DataFrame({key: column(cells) for key, cells in values.items()}), label, variables or {})


def cells(dataset, name):
    return [None if pd.isna(value) else value for value in dataset.frame[name]]


def _cards(data):
    return data + b" " * (-len(data) % 80)


def _heading(name, digits="0" * 30):
    return _cards(f"HEADER RECORD*******{name:8}HEADER RECORD!!!!!!!{digits}".encode())


def transport(variables, records, namestr=140):
    """A version 5 transport file, after TS-140. A variable is (name, 1 number or 2 text, length, label, format)."""
    stamp, described, offset = b"05MAR24:14:07:09", b"", 0
    for number, (name, kind, length, label, shown_as) in enumerate(variables, 1):
        fields = struct.pack(">4h", kind, 0, length, number) + name.ljust(8) + label.ljust(40) + shown_as.ljust(8)
        described += (fields + bytes(8) + b" " * 8 + bytes(4) + struct.pack(">i", offset)).ljust(namestr, b"\0")
        offset += length
    return b"".join(
        [
            _heading("LIBRARY"),
            b"SAS     SAS     SASLIB  9.4     Linux".ljust(64) + stamp + _cards(stamp),
            _heading("MEMBER", f"{160:020}{namestr:010}"),
            _heading("DSCRPTR"),
            b"SAS     XX      SASDATA 9.4     Linux".ljust(64) + stamp + _cards(stamp),
            _heading("NAMESTR", f"{len(variables):010}" + "0" * 20),
            _cards(described),
            _heading("OBS"),
            _cards(b"".join(records)),
        ]
    )


def sas7bdat(variables, records):
    """An uncompressed 32-bit Windows-1252 sas7bdat: a header, a page of metadata and a page of records."""
    size, strings = 4096, bytearray(64)

    def refer(text):
        reference = struct.pack("<3H", 0, len(strings), len(text))
        strings.extend(text + bytes(-len(text) % 4))
        return reference

    def sized(signature, body):
        return struct.pack("<IH6x", signature, len(body) + 8) + body + bytes(8)

    names, attributes, formats, width = b"", b"", [], 0
    for name, kind, length, label, shown_as in variables:
        names += refer(name) + bytes(2)
        attributes += struct.pack("<II2xBx", width, length, kind)
        formats.append(struct.pack("<I30x", 0xFFFFFBFE) + refer(shown_as) + refer(label) + bytes(6))
        width += length
    parts = [
        struct.pack("<I16xII32xI", 0xF7F7F7F7, width, len(records), len(records)).ljust(480, b"\0"),
        struct.pack("<II4x", 0xF6F6F6F6, len(variables)),
        sized(0xFFFFFFFD, bytes(strings[8:])),
        sized(0xFFFFFFFF, names),
        sized(0xFFFFFFFC, attributes),
        *formats,
    ]
    pointers, offset = b"", 1024
    for part in parts:
        pointers += struct.pack("<II4x", offset, len(part))
        offset += len(part)
    header = bytearray(size)
    header[12:40] = bytes.fromhex("c2ea8160 b31411cf bd920800 09c7318c 181f1011 22220022 22010232")
    header[70] = 62
    header[84:164] = b"SAS FILE" + b"XX".ljust(64) + b"DATA    "
    header[196:224] = struct.pack("<3I8x", size, size, 2) + b"9.0401M1"
    metadata = (struct.pack("<16x3H2x", 0, len(parts), len(parts)) + pointers).ljust(1024, b"\0") + b"".join(parts)
    data = struct.pack("<16x3H2x", 0x100, len(records), 0) + b"".join(records)
    return bytes(header) + metadata.ljust(size, b"\0") + data.ljust(size, b"\0")
