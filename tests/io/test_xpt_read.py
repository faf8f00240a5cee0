import random
import struct
from pathlib import Path

import numpy as np
import pandas as pd
import pyreadstat
import pytest

from adam.data.columns import kind_of
from adam.data.table import Variable
from adam.errors import DataError
from adam.io import ReadOptions, read_header, read_table
from tests.io.samples import cells, sas7bdat, transport

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "public"
ONE = bytes.fromhex("4110000000000000")
NUMBER = (b"N", 1, 8, b"", b"")


def text(length, label=b""):
    return (b"T", 2, length, label, b"")


@pytest.fixture
def read(tmp_path):
    def read(data, name="xx.xpt", **arguments):
        (tmp_path / name).write_bytes(data)
        return read_table(tmp_path / name, **{"warn": lambda _: None, **arguments})

    return read


@pytest.mark.parametrize(
    ("word", "value"),
    [
        ("0000000000000000", 0),
        ("8000000000000000", 0),
        ("4110000000000000", 1),
        ("C110000000000000", -1),
        ("4120000000000000", 2),
        ("C276A00000000000", -118.625),
        ("401999999999999A", 0.1),
        ("2E10000000000000", 16.0**-19),  # starts like a missing value
    ],
)
def test_numbers_are_exact_and_zero_is_zero(read, word, value):
    assert cells(read(transport([NUMBER], [bytes.fromhex(word)])), "N") == [value]


@pytest.mark.parametrize("length", [3, 8])
def test_special_missing_values_are_missing(read, length):
    records = [bytes([tag]).ljust(length, b"\0") for tag in b"._ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    assert cells(read(transport([(b"N", 1, length, b"", b"")], records)), "N") == [None] * 28


@pytest.mark.parametrize("length", range(3, 8))
def test_numbers_shorter_than_8_bytes_are_read_exactly(read, length):
    record = bytes.fromhex("C276A00000000000")[:length] + b"X"
    assert cells(read(transport([(b"N", 1, length, b"", b""), text(1)], [record])), "N") == [-118.625]


def test_any_56_bit_fraction_reads_as_pyreadstat_reads_it(read, tmp_path):
    rng = random.Random(1)
    records = [bytes([rng.randrange(256), rng.randrange(16, 256)]) + rng.randbytes(6) for _ in range(2000)]
    ours = cells(read(transport([NUMBER], records)), "N")
    assert ours == pyreadstat.read_xport(tmp_path / "xx.xpt")[0]["N"].tolist()


@pytest.mark.parametrize("length", [1, 3, 8, 40, 79, 80, 81])
@pytest.mark.parametrize("rows", [0, 1, 2, 10])
def test_padding_is_not_read_as_records(read, length, rows):
    assert cells(read(transport([text(length)], [b"A".ljust(length)] * rows)), "T") == ["A"] * rows


def test_blank_text_is_missing_and_leading_spaces_are_kept(read):
    records = [value + ONE for value in (b"    ", b"  1 ", b"NA  ", b"NULL", b"001\0")]
    assert cells(read(transport([text(4), NUMBER], records)), "T") == [None, "  1", "NA", "NULL", "001"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_values_and_labels_are_utf8_or_else_windows_1252(read, encoding):
    words, warnings = "µg ± Crohn\u2019s", []
    raw = words.encode(encoding)
    found = read(transport([text(len(raw), raw)], [raw]), warn=warnings.append)
    assert (cells(found, "T"), found.variable("T").label) == ([words], words)
    assert len(warnings) == (encoding == "cp1252")


def test_another_encoding_has_to_be_stated(read):
    data = transport([text(6)], ["頭痛、".encode("shift_jis")])
    assert cells(read(data, options=ReadOptions("shift_jis")), "T") == ["頭痛、"]
    with pytest.raises(DataError, match=r"T holds .* neither UTF-8 nor Windows-1252"):
        read(data)
    with pytest.raises(DataError, match="unknown encoding 'klingon'"):
        read(data, options=ReadOptions("klingon"))


def test_formats_give_dates_datetimes_and_times_counted_from_1960(read):
    formats = {b"D": b"YYMMDD", b"DT": b"E8601DT", b"TM": b"TIME", b"N": b"BEST"}
    variables = [(name, 1, 8, b"", shown_as) for name, shown_as in formats.items()]
    found = read(transport(variables, [ONE * 4, bytes.fromhex("C118000000000000") * 4, b".".ljust(8, b"\0") * 4]))
    assert [kind_of(column) for _, column in found.frame.items()] == ["date", "datetime", "time", "number"]
    assert cells(found, "D") == [pd.Timestamp("1960-01-02"), pd.Timestamp("1959-12-30"), None]
    assert cells(found, "DT") == [pd.Timestamp("1960-01-01 00:00:01"), pd.Timestamp("1959-12-31 23:59:58.5"), None]
    assert cells(found, "TM") == [pd.Timedelta(seconds=1), pd.Timedelta(seconds=-1.5), None]


def test_the_expected_kind_settles_what_a_number_stands_for(read):
    data = transport([NUMBER, (b"D", 1, 8, b"", b"DATE")], [ONE * 2])
    found = read(data, kinds={"N": "date", "D": "number"}.get)
    assert (cells(found, "N"), cells(found, "D")) == ([pd.Timestamp("1960-01-02")], [1])


def test_a_date_beyond_the_calendar_is_an_error_that_names_the_record(read):
    with pytest.raises(DataError, match="record 2: D holds 268435456, which is no SAS date"):
        read(transport([(b"D", 1, 8, b"", b"DATE")], [ONE, bytes.fromhex("4810000000000000")]))


def test_only_the_wanted_columns_that_exist_are_read(read, tmp_path):
    data = transport([(b"low", 2, 2, b"Label", b"$CHAR"), NUMBER], [b"AB" + ONE], namestr=136)
    found = read(data, "XX.XPT", columns=["LOW", "ABSENT"])
    assert (found.name, found.variables) == ("XX", {"LOW": Variable("Label", "$CHAR.", 2)})
    assert found.frame.to_dict("list") == {"LOW": ["AB"]}
    assert read(data, columns=[]).frame.shape == (1, 0)
    assert read_header(tmp_path / "xx.xpt").frame.shape == (0, 2)


def test_a_file_cut_off_inside_a_record_is_an_error(read):
    data = transport([text(100)], [b"A" * 100] * 3)
    for cut in (1, 21, 80, 160):
        with pytest.raises(DataError, match=r"xx\.xpt: the file is cut off (inside record|after record 3)"):
            read(data[:-cut])
    for keep in (30, 80, 500, 700, 850):
        with pytest.raises(DataError, match="cut off inside its header"):
            read(data[:keep])


@pytest.mark.parametrize("length", [8, 33, 80, 300])
def test_a_second_dataset_is_not_read_as_records(read, length):
    data = transport([text(length)], [b"A" * length] * 3)
    with pytest.raises(DataError, match="more than one dataset"):
        read(data + data[240:])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"**COMPRESSED** " * 5 + b"***** LIB CONTROL", "this is a CPORT file"),
        (b"USUBJID,AGE\n", "not a SAS transport file"),
        (b"", "the file is empty"),
        (transport([(b"N", 1, 9, b"", b"")], []), "variable 1 has type 1 and length 9"),
        (transport([NUMBER, NUMBER], []), "more than one column is named N"),
    ],
    ids=["cport", "text", "empty", "length", "names"],
)
def test_a_file_that_is_something_else_says_what_it_is(read, data, cause):
    with pytest.raises(DataError, match=cause):
        read(data)


def test_damage_anywhere_gives_a_table_or_our_own_error(read):
    rng = random.Random(2)
    sound = transport([text(5), (b"D", 1, 8, b"Date", b"DATE"), NUMBER], [b"ABCDE" + ONE * 2] * 5)
    refused = 0
    for _ in range(400):
        data = bytearray(sound)
        for at in rng.sample(range(len(data)), 6):
            data[at] = rng.randrange(256)
        try:
            read(bytes(data))
        except DataError:
            refused += 1
    assert 0 < refused < 400


def test_version_8_is_read_and_is_an_error_when_cut_off(read, tmp_path):
    frame = pd.DataFrame({"a_long_name": ["µ" * 150, " "], "started": [1.0, np.nan], "other": [1.0, 2.0]})
    path, label = tmp_path / "v8.xpt", "A label that is a good deal longer than forty characters"
    pyreadstat.write_xport(frame, path, column_labels=[label, None, None], variable_format={"started": "DATE9."})
    found = read_table(path, columns=["A_LONG_NAME", "STARTED"])
    assert list(found.frame) == ["A_LONG_NAME", "STARTED"]
    assert cells(found, "A_LONG_NAME") == ["µ" * 150, None]
    assert cells(found, "STARTED") == [pd.Timestamp("1960-01-02"), None]
    assert found.variable("A_LONG_NAME").label == label
    assert [kind_of(column) for _, column in read_header(path).frame.items()] == ["text", "date", "number"]
    with pytest.raises(DataError, match="cut off inside record 2"):
        read(path.read_bytes()[:-80])


def test_sas7bdat_is_read_in_its_own_encoding_and_is_an_error_when_cut_off(read, tmp_path):
    variables = [(b"Start", 1, 8, b"First day", b"DATE"), (b"unit", 2, 8, b"", b"")]
    data = sas7bdat(variables, [struct.pack("<d8s", 366, b"\xb5g      "), struct.pack("<d8s", np.nan, b" " * 8)])
    found = read(data, "xx.sas7bdat")
    assert (cells(found, "START"), cells(found, "UNIT")) == ([pd.Timestamp("1961-01-01"), None], ["µg", None])
    assert found.variable("START") == Variable("First day", "DATE.", 8)
    assert read_header(tmp_path / "xx.sas7bdat").frame.shape == (0, 2)
    for keep in (100, 5000, 8192, 8200):
        with pytest.raises(DataError, match=r"xx\.sas7bdat: cannot be read as a SAS file"):
            read(data[:keep], "xx.sas7bdat")


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public SAS-written files (../shared/public) are not here")
@pytest.mark.parametrize("path", sorted(PUBLIC.glob("*/*.xpt")), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_files_that_sas_wrote_read_as_pyreadstat_reads_them(path):
    encoding = "windows-1252" if path.name == "ts.xpt" else None
    theirs, meta = pyreadstat.read_xport(path, encoding=encoding, output_format="dict")
    ours = read_table(path, warn=lambda _: None)
    assert (ours.name, ours.label, list(ours.frame)) == (meta.table_name.upper(), meta.file_label or "", list(theirs))
    for name, values in theirs.items():
        found = cells(ours, name)
        if kind_of(ours.frame[name]) == "date":
            found = [value and value.date() for value in found]
        assert found == [None if pd.isna(value) or value == "" else value for value in values], name
        described = meta.column_names_to_labels[name], meta.original_variable_types[name]
        assert ours.variable(name) == Variable(*(part or "" for part in described), meta.variable_storage_width[name])


def test_a_sas7bdat_with_nameless_variables_is_an_error(read):
    with pytest.raises(DataError, match=r"xx\.sas7bdat: "):
        read(sas7bdat([(b"", 1, 8, b"", b"")] * 2, [bytes(16)]), "xx.sas7bdat")
