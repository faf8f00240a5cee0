"""Whatever a file holds, it is read rightly or refused with our own error. ADAM_FUZZ=100 runs 100 times as long."""

import contextlib
import csv
import io
import os
import random
import re
from datetime import date, datetime, timedelta

import numpy as np
import pytest

from adam.data.columns import text_of
from adam.data.values import Value
from adam.errors import DataError
from adam.expr import iso
from adam.io import ReadOptions, read_header, read_table, write_table
from tests.io.samples import CREATED, cells, table
from tests.io.workbooks import parts_of, save_parts, save_workbook

pytestmark = [
    pytest.mark.filterwarnings("error"),
    pytest.mark.parametrize("seed", range(int(os.environ.get("ADAM_FUZZ", 1)))),
]

KINDS = {"N": "number", "D": "date", "DTM": "datetime", "T": "time", "USUBJID": "text", "LBDTC": "text"}.get
NAMES = ["USUBJID", "N", "D", "DTM", "T", "LBDTC", "BRTHDTC", "LBORRES", "X", "ADT", "", "a(\\E"]
PIECES = [
    *',,;;\t|""\n\n\r .:/-+T%#\0\ufeff\u00a0\u0301\u0663\u017fµ',
    *["1", "03", "13", "234", "0000", "2015", "99999", "1e999", "MAR", "UN", "PM", "2015-03-05", "08:30", "sep=", "N"],
]


def noise(rng, most):
    return "".join(rng.choices(PIECES, k=rng.randint(0, most)))


def attempt(rng, path):
    """Read with any options. Returns whether that gave a table."""
    choices = [None, None, "utf-16", "cp1252"], [None, "dmy", "mdy"], [None, "comma", "point"]
    options = ReadOptions(*map(rng.choice, choices)) if rng.random() < 0.3 else ReadOptions()
    with contextlib.suppress(DataError):
        read_header(path, options=options)
    with contextlib.suppress(DataError):
        wanted = rng.choice([None, rng.sample(NAMES, 3)])
        found = read_table(path, columns=wanted, kinds=rng.choice([KINDS, None]), options=options, warn=lambda _: None)
        assert all(found.locate(row) for row in range(len(found.frame)))
        return True
    return False


def damaged(rng, data, pieces):
    data = bytearray(data)
    for _ in range(rng.randint(1, 3)):
        at, new = rng.randrange(len(data) + 1), rng.choice([rng.randbytes(rng.randint(0, 4)), rng.choice(pieces)])
        data[at : at + rng.choice([len(new), len(new), 0, 9])] = new
    return bytes(data)


def test_any_text_gives_a_table_or_our_own_error(tmp_path, seed):
    rng, path, read = random.Random(seed), tmp_path / "lb.csv", 0
    for _ in range(150):
        names, out = rng.sample(NAMES, rng.randint(1, 3)), io.StringIO()
        records = [[noise(rng, 5) for _ in names] for _ in range(rng.randint(0, 3))]
        csv.writer(out, delimiter=rng.choice(",;\t")).writerows([names, *records])
        data = rng.choice([out.getvalue()] * 4 + [noise(rng, 20)]).encode(rng.choice(["utf-8", "utf-8", "utf-16"]))
        path.write_bytes(damaged(rng, data, [b'"', b"\n", b"\r", b","]) if rng.random() < 0.3 else data)
        read += attempt(rng, path)
    assert read > 15


def test_a_table_of_any_texts_is_read_back_with_the_line_of_each_record(tmp_path, seed):
    rng, path = random.Random(seed), tmp_path / "lb.csv"
    for _ in range(150):
        separator, end, out = rng.choice(",;\t|"), rng.choice(["\n", "\r\n"]), io.StringIO()
        writer = csv.writer(out, delimiter=separator, lineterminator=end, quoting=rng.choice([0, csv.QUOTE_ALL]))
        writer.writerows([*rng.choice([[], [["Title, and; more"], []]]), ["USUBJID", "X"]])
        expected = []
        for _ in range(rng.randint(0, 4)):
            writer.writerows(rng.choice([[], [], [[]], [["", ""]]]))
            record = ["a" + "".join(rng.choices(',;\t|"\n b', k=rng.randint(0, 4))) + "z" for _ in range(2)]
            expected.append((*record, f"line {out.getvalue().count(chr(10)) + 1}"))
            writer.writerow(record)
        path.write_bytes(out.getvalue().removesuffix(rng.choice(["", end])).encode())
        found = read_table(path, warn=lambda _: None)
        places = map(found.locate, range(len(found.frame)))
        assert list(zip(cells(found, "USUBJID"), cells(found, "X"), places, strict=True)) == expected


def test_dates_and_numbers_in_any_one_style_are_read_rightly_or_refused(tmp_path, seed):
    rng, path, read = random.Random(seed), tmp_path / "lb.csv", 0
    styles = ["%d%b%Y", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y/%m/%d", "%d-%b-%y", "%B %d, %Y", "%Y%m%d"]
    clocks = {"": "", ":%H:%M:%S": "T%H:%M:%S", " %I:%M %p": "T%H:%M"}
    for _ in range(150):
        moments = [datetime(1950, 1, 1) + timedelta(seconds=rng.randrange(2_500_000_000)) for _ in range(2)]
        numbers = [round(rng.uniform(-3000, 3000), rng.randint(0, 4)) for _ in moments]
        style, (clock, as_iso) = rng.choice(styles), rng.choice(list(clocks.items()))
        clock, as_iso = ("", "") if style == "%Y%m%d" else (clock, as_iso)
        grouping, marks = rng.choice([("", ".,"), ("", ",."), (",", ".,")])
        typed = [f"{number:{grouping}}".translate(str.maketrans(".,", marks)) for number in numbers]
        path.write_text("LBDTC;N\n" + "".join(f"{m:{style}{clock}};{n}\n" for m, n in zip(moments, typed, strict=True)))
        try:
            found = read_table(path, kinds=KINDS, warn=lambda _: None)
        except DataError as error:
            assert "which could be" in str(error)
            continue
        assert (cells(found, "LBDTC"), cells(found, "N")) == ([f"{m:%Y-%m-%d{as_iso}}" for m in moments], numbers)
        read += 1
    assert read > 100


def test_a_damaged_workbook_gives_a_table_or_our_own_error(tmp_path, seed):
    rng, path = random.Random(seed), tmp_path / "lb.xlsx"
    records = [["A", 1.5, date(2015, 3, 5), (7, "000"), timedelta(1.5)], ["B", None, "2015", True, None]]
    save_workbook(path, [["Title"], ["USUBJID", "N", "LBDTC", "LBORRES", "T"], *records])
    whole, parts, read = path.read_bytes(), parts_of(path), 0
    words = [b"", b"-1", b"0", b"9" * 30, b"1e999", b"nan", b"e", b"s", b"d", b"str", b"b", b"A1", b"ZZ9", b"[h]", b"%"]
    for _ in range(30):
        name = rng.choice([*parts, *["xl/worksheets/sheet1.xml"] * 20, *["xl/styles.xml"] * 3])
        start, end = rng.choice([found.span() for found in re.finditer(rb'(?<==")[^"]*|(?<=>)[^<]+', parts[name])])
        save_parts(path, parts | {name: parts[name][:start] + rng.choice(words) + parts[name][end:]})
        if rng.random() < 0.15:
            path.write_bytes(damaged(rng, whole, words))
        read += attempt(rng, path)
    assert read > 2


def test_a_damaged_transport_file_gives_a_table_or_our_own_error(tmp_path, seed):
    rng, path = random.Random(seed), tmp_path / "lb.xpt"
    days = np.array(["2015-03-05", "NaT"], "M8[s]")
    values = {"USUBJID": ["A", "Bc"], "N": [1.5, None], "D": days, "DTM": days.astype("M8[us]")}
    write_table(table(**values, T=np.array([1, 2], "m8[us]")), path, created=CREATED)
    whole, read = path.read_bytes(), 0
    for _ in range(300):
        path.write_bytes(damaged(rng, whole, [b"\xff\xff", b"\x7f" * 8, b"\0\0", b"TIME", b"DATE", b"$", b"9999"]))
        read += attempt(rng, path)
    assert read > 30


def test_the_date_parser_agrees_with_the_calendar_and_fails_on_nothing(seed):
    rng = random.Random(seed)
    days = [f"{rng.randint(0, 9999):04}-{rng.randint(0, 13):02}-{rng.randint(0, 32):02}" for _ in range(2000)]
    others = [text for day in days for text in (noise(rng, 6), day[: rng.randint(0, 10)] + noise(rng, 3))]
    parts = iso.parse(Value.of(table(T=text_of(days + others)).frame["T"]))
    complete = parts.complete()
    for text, code in zip(days, parts.codes, strict=False):
        expected = None
        with contextlib.suppress(ValueError):
            expected = (date.fromisoformat(text) - date(1970, 1, 1)).days
        assert (None if parts.invalid[code] else complete[code]) == expected, text
    known = ~parts.invalid & ~np.isnan(parts.year)
    assert (parts.earliest()[known] <= parts.latest()[known]).all()
