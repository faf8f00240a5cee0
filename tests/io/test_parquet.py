import datetime as dt
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from adam.data.columns import kind_of
from adam.data.table import Variable
from adam.errors import DataError
from adam.io import read_header, read_table, write_table
from tests.io.samples import CREATED, cells, table

DAY, NOON = dt.date(2015, 3, 5), dt.datetime(2015, 3, 5, 12)


@pytest.fixture
def stored(tmp_path):
    def stored(values):
        pq.write_table(pa.table({"x": values}), tmp_path / "xx.parquet", row_group_size=2)
        return tmp_path / "xx.parquet"

    return stored


@pytest.mark.parametrize(
    ("values", "expected", "kind", "result"),
    [
        (["A ", " ", None, " B", "A"], None, "text", ["A", None, None, " B", "A"]),
        (pa.array(["A", None, "B"]).dictionary_encode(), None, "text", ["A", None, "B"]),
        (pa.array([1, None], pa.int32()), None, "number", [1, None]),
        (pa.array([0.1], pa.float32()), None, "number", [0.1]),
        ([Decimal("2.675")], None, "number", [2.675]),
        ([DAY, None], None, "date", [pd.Timestamp(DAY), None]),
        (pa.array([NOON], pa.timestamp("ns", "UTC")), None, "datetime", [NOON]),
        (pa.array([NOON], pa.timestamp("ms", "+02:00")), None, "datetime", [NOON.replace(hour=14)]),
        (pa.array([dt.time(8, 30), None], pa.time64("ns")), None, "time", [dt.timedelta(hours=8.5), None]),
        (pa.nulls(1), "number", "number", [None]),
        (pa.nulls(1, pa.bool_()), "text", "text", [None]),
        ([1015, None, 2**60], "text", "text", ["1015", None, "1152921504606846976"]),
        ([1015.0, None], "text", "text", ["1015", None]),
        ([DAY, None], "text", "text", ["2015-03-05", None]),
        ([NOON], "text", "text", ["2015-03-05T12:00:00"]),
        ([DAY], "datetime", "datetime", [pd.Timestamp(DAY)]),
        (["  1", "2.5", ""], "number", "number", [1, 2.5, None]),
    ],
)
def test_a_column_takes_the_expected_kind_where_nothing_is_lost(stored, values, expected, kind, result):
    path = stored(values)
    found, header = read_table(path, kinds=lambda _: expected), read_header(path, kinds=lambda _: expected)
    assert (kind_of(found.frame["X"]), cells(found, "X")) == (kind, result)
    assert (kind_of(header.frame["X"]), len(header.frame)) == (kind, 0)


@pytest.mark.parametrize(
    ("values", "expected", "cause"),
    [
        (["1", "<5"], "number", "record 2: X must be a number, but holds the text '<5'"),
        ([1.0, 1.5], "text", "record 2: X must be text, but holds the number 1.5"),
        ([False], "text", "X must be text"),
        ([NOON], "date", "X must be a date"),
        ([DAY], "number", "X must be a number"),
        ([2**60], None, "record 1: X holds 1152921504606846976, which is too large"),
        ([float("inf")], None, "X holds inf"),
        ([[1]], None, "X has the type list"),
    ],
)
def test_a_column_that_would_lose_something_is_an_error(stored, values, expected, cause):
    with pytest.raises(DataError, match=cause):
        read_table(stored(values), kinds=lambda _: expected)


def test_labels_and_formats_are_kept_in_the_metadata(tmp_path):
    variables, path = {"T": Variable("Term", "$20.", 20)}, tmp_path / "adxx.parquet"
    write_table(table(variables, label="Events", T=["A"]), path, created=CREATED)
    schema = pq.read_schema(path)
    assert schema.metadata == {b"label": b"Events"}
    assert schema.field("T").metadata == {b"label": b"Term", b"format": b"$20.", b"length": b"20"}
    found = read_table(path)
    assert (found.name, found.label, found.variables) == ("ADXX", "Events", variables)


def test_a_cut_off_or_damaged_file_is_an_error(tmp_path):
    path = tmp_path / "xx.parquet"
    write_table(table(N=[row / 7 for row in range(500)]), path, created=CREATED)
    data = path.read_bytes()
    for damaged in (data[:-1], data[:100], b"USUBJID\n", data[:200] + bytes(8) + data[208:]):
        path.write_bytes(damaged)
        with pytest.raises(DataError, match=r"xx\.parquet: not a Parquet file, or a damaged one"):
            read_table(path)
