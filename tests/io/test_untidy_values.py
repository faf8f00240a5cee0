"""Missing values, labels, quotes, times and compression, as other programs write them."""

import gzip
import json
import zlib
from datetime import datetime

import pandas as pd
import pytest

from adam.errors import DataError
from adam.io import list_datasets, read_header, read_table
from tests.io.samples import cells
from tests.io.workbooks import save_workbook

KINDS = {"AGE": "number", "ADT": "date", "ADTM": "datetime", "X": None}


@pytest.fixture
def warned():
    return []


@pytest.fixture
def read(tmp_path, warned):
    def read(content, suffix="csv", **arguments):
        path = tmp_path / f"cm.{suffix}"
        if isinstance(content, list):
            path = save_workbook(path.with_suffix(".xlsx"), content)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        found = read_table(path, kinds=lambda name: KINDS.get(name, "text"), warn=warned.append, **arguments)
        return {name: cells(found, name) for name in found.frame}

    return read


@pytest.mark.parametrize("word", ["NA", "NaN", ".", ".A", ".z", "._"])
def test_a_missing_value_of_r_or_sas_is_missing_among_numbers_and_dates(read, warned, word):
    found = read(f"AGE,ADT,CMSTDTC\n{word},{word},{word}\n7,2020-01-02,2020-01\n")
    assert found == {"AGE": [None, 7], "ADT": [None, pd.Timestamp("2020-01-02")], "CMSTDTC": [None, "2020-01"]}
    assert not warned


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("last", ["two", "two\nlines", 'a ""b"",NA,c'])
def test_quotes_tell_the_text_na_from_a_missing_value(read, warned, separator, last):
    text = f'"T"|"X"|"U"\n"NA"|NA|NA\n\nNA|1.5|"{last}"\n'.replace("|", separator)
    expected = {"T": ["NA", None], "X": [None, 1.5], "U": [None, last.replace('""', '"')]}
    assert read(text) == read(text.replace("\n\n", "\n")) == expected
    assert not warned


@pytest.mark.parametrize(
    ("rows", "value", "warning"),
    [
        ("NA,NA\nY,1", None, "read as missing"),
        ("NA,2\nY,1", "NA", "kept as text"),
        ("NA,NA\n,1", "NA", "kept as text"),
        ("NA,\nY,1", "NA", None),
        ('NA,\n"NA",1', None, None),
    ],
)
def test_without_quotes_the_rest_of_the_file_says_what_na_is(read, warned, rows, value, warning):
    assert read(f"T,AGE\n{rows}\n", columns=["T"])["T"][0] == value
    assert [warning in each and "line 2: T" in each for each in warned] == [True] * bool(warning)


def test_quoted_names_alone_do_not_make_na_missing(read):
    assert read('"T","AGE"\nNA,\nY,1\n')["T"] == ["NA", "Y"]


def test_na_among_a_workbook_s_numbers_is_missing(read):
    assert read([["AGE"], ["NA"], [3]]) == {"AGE": [None, 3]}


@pytest.mark.parametrize("time", ["T00:00:00", " 00:00", " 00:00:00.000", "T00:00:00Z"])
def test_a_date_may_have_a_time_of_midnight(read, time):
    day = [pd.Timestamp("2019-07-04")]
    assert read(f"ADT,ADTM\n2019-07-04{time},2019-07-04{time}\n") == {"ADT": day, "ADTM": day}


def test_a_date_may_have_no_other_time(read):
    with pytest.raises(DataError, match="line 2: ADT must be a date"):
        read("ADT\n2019-07-04 00:01\n")


def test_a_database_s_midnight_is_no_time_unless_others_have_one(read, warned):
    assert read("CMSTDTC\n2019-07-04 00:00:00\n05JUL2019:00:00:00\n")["CMSTDTC"] == ["2019-07-04", "2019-07-05"]
    assert "without its time" in warned.pop()
    for other in ("2019-07-05 09:00", "2019-07-05T09:00"):
        assert read(f"CMSTDTC\n2019-07-04 00:00\n{other}\n")["CMSTDTC"] == ["2019-07-04T00:00", "2019-07-05T09:00"]
    assert not warned


def test_an_interval_stays_as_it_is(read, warned):
    spans = ["2019-07-04/2019-07-09", "2018/2019", "2019-07/P2M", "P3D/2019-07-04", "2019-07-04T08:00/09:30"]
    spans += ["2019-07-04/09", "2019-07-04T00:00/2019-07-05T00:00"]
    assert read("\n".join(["CMSTDTC", *spans])) == read([["CMSTDTC"], *zip(spans)]) == {"CMSTDTC": spans}
    assert not warned


@pytest.mark.parametrize("labels", [["Unique Subject Identifier", "Age"], ["Probandenkennung", "Alter"]])
def test_a_row_of_labels_is_no_record(read, warned, labels):
    rows = [["USUBJID", "AGE"], labels, ["P-7", "61"]]
    text = "".join(",".join(row) + "\n" for row in rows)
    assert read(text) == read(rows) == {"USUBJID": ["P-7"], "AGE": [61]}
    assert read(text, columns=["USUBJID"]) == {"USUBJID": ["P-7"]}
    assert len(warned) == 3
    assert all("taken for labels" in each for each in warned)
    with pytest.raises(DataError, match="line 4: AGE must be a number"):
        read(text + "P-8,old\n")


def test_a_first_record_with_a_mistake_is_not_taken_for_labels(read):
    with pytest.raises(DataError, match="line 2: AGE must be a number"):
        read("USUBJID,AGE\nP-7,unknown\n")


@pytest.mark.parametrize(
    ("shown_as", "hour", "doubtful"),
    [("d-mmm", 0, True), ("m/d h:mm", 9, True), ("mmm", 0, True), ("d/m/yy", 0, False)],
)
@pytest.mark.parametrize("name", ["CMSTDTC", "ADTM"])
def test_a_date_cell_that_hides_its_year_is_reported(read, warned, name, shown_as, hour, doubtful):
    read([[name], [(datetime(2024, 6, 19, hour), shown_as)]])
    assert ["shows no year" in each for each in warned] == [True] * doubtful


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_stray_quotes_do_not_join_records(read, warned, end):
    found = read(end.join(["STUDYID,T,AGE", 'Z,"Cold pack,1', "Z,Zinc,2", 'Z,Gauze 4",3', "Z,Iron,4"]))
    assert (found["T"], found["AGE"]) == (['"Cold pack', "Zinc", 'Gauze 4"', "Iron"], [1, 2, 3, 4])
    assert "opens in line 2 and closes in line 4" in warned[0]


@pytest.mark.parametrize("text", ['ID,T\n1,"Cold pack\n2,Gauze 4"\n', 'T\n"Cold pack\nGauze 4"\n'])
def test_lines_that_may_be_one_record_or_several_are_reported(read, warned, text):
    assert len(read(text)["T"]) == 1
    assert "look like several" in warned[0]


def test_a_value_of_several_lines_is_normal(read, warned):
    assert read('ID,T,AGE\n1,"one\ntwo, three, four",5\n')["T"] == ["one\ntwo, three, four"]
    assert not warned


def ndjson(*values):
    column = {"name": "X", "dataType": "decimal"}
    head = {"datasetJSONVersion": "1.1.0", "records": len(values), "columns": [column]}
    return "\n".join(map(json.dumps, [head, *([value] for value in values)])).encode()


def in_two_streams(data):
    return gzip.compress(data[:30]) + gzip.compress(data[30:])


@pytest.mark.parametrize("compress", [zlib.compress, gzip.compress, in_two_streams])
def test_compressed_dataset_json_is_read(read, tmp_path, compress):
    assert read(compress(ndjson("2.5", None)), "dsjc") == {"X": [2.5, None]}
    assert list(read_header(list_datasets(tmp_path)["CM"]).frame) == ["X"]


def test_a_compressed_file_of_many_blocks_is_read_whole(read):
    numbers = range(0, 7919 * 90_000, 7919)
    assert read(zlib.compress(ndjson(*map(str, numbers)), 1), "dsjc")["X"] == list(numbers)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: ndjson("1"), "neither zlib nor gzip"),
        (lambda: zlib.compress(ndjson("1"))[:-2], "cut off"),
        (lambda: zlib.compress(ndjson("1")) + b"rest", "damaged"),
        (lambda: zlib.compress(ndjson("1") + b"\n" * 30_000_000), "expands to over 200 times"),
    ],
)
def test_a_compressed_file_that_is_unsound_is_refused(read, make, cause):
    with pytest.raises(DataError, match=rf"cm\.dsjc: .*{cause}"):
        read(make(), "dsjc")


def test_a_decimal_may_have_commas_between_its_thousands_only(read):
    assert read(ndjson("-12,345,678.25", "7,000"), "ndjson") == {"X": [-12345678.25, 7000]}
    for value in ("0,125", "12,34", "1.234,5"):
        with pytest.raises(DataError, match="record 1: X must be a number"):
            read(ndjson(value), "ndjson")
