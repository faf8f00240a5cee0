import pandas as pd
import pytest

from adam.data.columns import kind_of
from adam.errors import DataError
from adam.io import ReadOptions, read_header, read_table
from tests.io.samples import cells

KINDS = {"ID": "text", "N": "number", "D": "date"}.get


@pytest.fixture
def read(tmp_path):
    def read(data, **arguments):
        (tmp_path / "xx.csv").write_bytes(data.encode() if isinstance(data, str) else data)
        return read_table(tmp_path / "xx.csv", **{"kinds": KINDS, "warn": lambda _: None, **arguments})

    return read


def test_text_survives_as_typed_and_only_blank_text_is_missing(read):
    found = read('ID,N\n001,1\nNA,2\nNone,.\nNULL, 4 \n  1,\n"  ",-.5\n"a,""b""\nc",1e3\n')
    assert cells(found, "ID") == ["001", "NA", "None", "NULL", "  1", None, 'a,"b"\nc']
    assert cells(found, "N") == [1, 2, None, 4, None, -0.5, 1000]


@pytest.mark.parametrize(
    ("values", "kind"),
    [
        (["1", "0", "-0.5", ""], "number"),
        (["1", "007"], "text"),
        (["1", "NA"], "text"),
        (["1", "nan"], "text"),
        (["12345678901234567"], "text"),
        ([""], "text"),
    ],
)
def test_a_column_of_unknown_kind_is_a_number_only_if_nothing_is_lost(read, tmp_path, values, kind):
    assert kind_of(read("ID,X\n" + "".join(f"A,{value}\n" for value in values)).frame["X"]) == kind
    header = read_header(tmp_path / "xx.csv", kinds=KINDS).frame
    assert (len(header), kind_of(header["X"])) == (0, kind)


@pytest.mark.parametrize("word", ["<5", "NA", "inf", "1e999", "1_000", "1,2,3", "#N/A", "5%"])
def test_text_in_a_numeric_column_is_an_error_with_its_line_and_column(read, word):
    with pytest.raises(DataError, match=rf"xx\.csv: line 6: N must be a number, but holds the text '{word}'"):
        read(f'ID,N\n"two\nlines",1\n\n,\nB,"{word}"\n')


def test_a_date_is_complete_iso_8601_and_on_the_calendar(read):
    assert cells(read("D\n2020-02-29"), "D") == [pd.Timestamp("2020-02-29")]
    for word in ("2021-02-30", "2021-02", "31FEB2015"):
        with pytest.raises(DataError, match="line 2: D must be a date"):
            read(f"D\n{word}\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_byte_order_marks_line_ends_and_the_case_of_names_make_no_difference(read, encoding, end):
    assert read(f"id ,n{end}µg,1{end}".encode(encoding)).frame.to_dict("list") == {"ID": ["µg"], "N": [1]}


def test_windows_1252_is_read_with_a_warning_that_the_setting_ends(read):
    data, warnings = "ID\nA\nµg\n".encode("cp1252"), []
    assert cells(read(data, options=ReadOptions("windows-1252"), warn=warnings.append), "ID") == ["A", "µg"]
    assert not warnings
    assert cells(read(data, warn=warnings.append), "ID") == ["A", "µg"]
    assert "read as Windows-1252, as in line 3: 'µg'" in warnings[0]


@pytest.mark.parametrize(("text", "encoding"), [("頭痛", "shift-jis"), ("боль", "windows-1251"), ("恶心", "gbk")])
def test_another_code_page_has_to_be_set(read, text, encoding):
    data = f"ID\nA\n{text}\n".encode(encoding)
    with pytest.raises(DataError, match=r"line 3 is not UTF-8 text.* set the encoding"):
        read(data)
    assert cells(read(data, options=ReadOptions(encoding)), "ID") == ["A", text]


def test_utf_8_is_never_garbled_in_silence(read):
    with pytest.raises(DataError, match="line 3 is not UTF-8 text"):
        read("ID\nµg\n".encode() + "µg\n".encode("cp1252"))
    warnings = []
    read("ID\nµg\n", options=ReadOptions("windows-1252"), warn=warnings.append)
    assert "looks like UTF-8" in warnings[0]


def test_empty_rows_are_reported_and_skipped_whichever_columns_are_read(read):
    warnings = []
    assert cells(read("ID,N\nA,1\n,\nB,\n", columns=["N"], warn=warnings.append), "N") == [1, None]
    assert "skipped 1 empty row, from line 3" in warnings[0]


def test_a_header_alone_is_a_table_without_records(read):
    assert read("ID,N").frame.shape == (0, 2)


def test_values_with_line_breaks_survive_in_a_large_file(read):
    found = read("ID,N\n" + "".join(f'"W\n{row}",{row}\n' for row in range(80_000)))
    assert cells(found, "ID") == [f"W\n{row}" for row in range(80_000)]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("ID,N\nA,1\nB", "line 3 has 1 value, but line 1 names 2 columns"),
        ("ID,N\nA,1,5\n", "line 2 has 3 values"),
        ('N,ID\n1,"A\n2,B\n', "line 2: a quoted value is not closed"),
        ('N,ID\n1,"A\n2,"B\n', "line 2: a quoted value is not closed"),
        ('N,ID\n1,"cut of', "line 2: a quoted value is not closed"),
        ("ID,N,\nA,1,\nB,2,x\n", "column 3 has no name in line 1, but line 3 has a value there: 'x'"),
        ("Title\n\nID,N\nA,1\nEnd of report\n", "line 5 has 1 value, but line 3 names 2 columns"),
        (b"PK\3\4", "this is a workbook"),
        ("ID,id\nA,B\n", "more than one column is named ID"),
        ("ID,X\nA,B\nID,X\n", "line 3 repeats the names"),
        ("ID\nA\0\n", "line 2 holds a NUL byte"),
        ("\n\n", "the file is empty"),
    ],
)
def test_a_malformed_file_is_an_error_that_names_the_cause(read, data, cause):
    with pytest.raises(DataError, match=cause):
        read(data)
