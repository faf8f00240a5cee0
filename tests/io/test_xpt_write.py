import datetime as dt

import numpy as np
import pandas as pd
import pyreadstat
import pytest
import xport

from adam.data.columns import coded, missing, text_of
from adam.data.table import Variable
from adam.errors import DataError
from adam.io import read_table, verify_xpt, write_table, xpt_problems
from tests.io.samples import CREATED, cells, table, transport


@pytest.fixture
def write(tmp_path):
    def write(dataset, warn=lambda _: None):
        write_table(dataset, tmp_path / "adxx.xpt", created=CREATED, warn=warn)
        return tmp_path / "adxx.xpt"

    return write


def test_the_bytes_are_those_that_ts_140_prescribes(write):
    dataset = table({"T": Variable("Term")}, name="XX", T=["AB", None, "C", "C"], N=[1, 0, -118.625, None])
    words = ["4110000000000000", "0000000000000000", "C276A00000000000", "2E00000000000000"]
    records = [text + bytes.fromhex(word) for text, word in zip([b"AB", b"  ", b"C ", b"C "], words, strict=True)]
    expected = transport([(b"T", 2, 2, b"Term", b""), (b"N", 1, 8, b"", b"")], records)
    assert write(dataset).read_bytes() == expected.replace(b"Linux ", b"Python")


def test_dates_count_from_1960_and_carry_a_sas_format(write):
    dataset = table(
        {"E": Variable(format="e8601da10.")},
        D=np.array(["1961-01-01"], "M8[s]"),
        E=np.array(["1959-12-31"], "M8[s]"),
        DTM=np.array(["1960-01-02T00:00:01.5"], "M8[us]"),
        TM=np.array([90], "m8[m]").astype("m8[us]"),
    )
    frame, meta = pyreadstat.read_xport(write(dataset), disable_datetime_conversion=True)
    assert frame.iloc[0].tolist() == [366, -1, 86401.5, 5400]
    assert list(meta.original_variable_types.values()) == ["DATE9.", "E8601DA10.", "DATETIME20.", "TIME8."]


def test_lengths_count_the_bytes_of_the_longest_value_in_use(write):
    unused = coded(np.array([1]), pd.Index(["X" * 300, "AB"], dtype=object))
    dataset = table({"SET": Variable(length=20)}, UNIT=["µg"], BLANK=missing("text", 1), SET=["A"], USED=unused)
    _, meta = pyreadstat.read_xport(write(dataset))
    assert meta.variable_storage_width == {"UNIT": 3, "BLANK": 1, "SET": 20, "USED": 2}


def test_text_that_is_not_ascii_is_written_and_reported(write):
    warnings = []
    frame, _ = pyreadstat.read_xport(write(table({"N": Variable("±")}, N=[1, 2], U=["g", "µg"]), warnings.append))
    assert frame["U"].tolist() == ["g", "µg"]
    assert len(warnings) == 1
    assert "the label of N; U 'µg' in record 2" in warnings[0]


@pytest.mark.parametrize(
    ("dataset", "problem"),
    [
        (table(LONGNAME9=[1]), "ADXX.LONGNAME9: the name has 9 characters"),
        (table(name="LONGNAME9", N=[1]), "LONGNAME9: the name has 9 characters"),
        (table(**{"A B": [1]}), "ADXX.A B: a SAS name has only"),
        (table(A=[1], a=[1]), "more than one variable is named A"),
        (table({"N": Variable("µ" * 21)}, N=[1]), "has 42 bytes; XPT allows 40"),
        (table(label="L" * 41, N=[1]), "has 41 bytes; XPT allows 40"),
        (table(T=["A", "µ" * 101]), "ADXX.T: record 2 holds a value of 202 bytes; XPT allows 200"),
        (table({"T": Variable(length=2)}, T=["AB", "ABC"]), "record 2 holds a value of 3 bytes; its stated length is"),
        (table({"T": Variable(length=201)}, T=["A"]), "its length is 201"),
        (table(T=["A\0B"]), "record 1 holds a NUL"),
        (table(N=[1, 16.0**63]), "ADXX.N: record 2 holds 7.23701e+75"),
        (table(N=[1e-80, -np.inf]), "record 1 (the first of 2) holds 1e-80"),
        (table({"N": Variable(format="%d")}, N=[1]), "'%d' is not a SAS format"),
        (table({"N": Variable(format="VERYLONGF8.")}, N=[1]), "the format name VERYLONGF has 9"),
        (table({"N": Variable(format="$8.")}, N=[1]), "does not suit a number"),
        (table({"D": Variable(format="DATETIME20.")}, D=missing("date", 1)), "does not suit a date"),
        (table(T=["A", None]), "record 2 is wholly blank"),
        (table(), "it has 0 variables"),
    ],
)
def test_what_xpt_cannot_hold_is_an_error_before_anything_is_written(write, tmp_path, dataset, problem):
    [found] = xpt_problems(dataset)
    assert problem in found
    with pytest.raises(DataError) as error:
        write(dataset)
    assert found in str(error.value)
    assert not list(tmp_path.iterdir())


def test_values_on_the_limits_are_written_whole(write):
    numbers = [16.0**-65, -np.nextafter(16.0**63, 0), -0.0]
    dataset = table({"EIGHT_78": Variable("L" * 40)}, label="D" * 40, EIGHT_78=["X" * 200] * 3, N=numbers)
    path = write(dataset)
    verify_xpt(dataset, path)
    assert pyreadstat.read_xport(path)[0].to_dict("list") == {"EIGHT_78": ["X" * 200] * 3, "N": numbers}


def random_values(rng, kind, rows):
    """A column for us, and the plain Python values that another reader must find."""
    if kind == "text":
        words = ["".join(rng.choice(list("aZ0 .,µ±頭"), rng.integers(0, 30))).rstrip() for _ in range(12)]
        values = [words[at] or None for at in rng.integers(0, 12, rows)]
        return text_of(values), values
    if kind == "number":
        numbers = rng.choice([-1, 0, 1, 1], rows) * np.ldexp(1 + rng.random(rows), rng.integers(-260, 252, rows))
        values, dtype = np.where(rng.random(rows) < 0.5, numbers, rng.integers(-99, 99, rows) / 10).tolist(), "f8"
    elif kind == "date":
        values, dtype = [dt.date(1900, 1, 1) + dt.timedelta(int(n)) for n in rng.integers(0, 70_000, rows)], "M8[s]"
    else:
        seconds = rng.integers(0, 6 * 10**9, rows)
        values, dtype = [dt.datetime(1900, 1, 1) + dt.timedelta(0, int(n)) for n in seconds], "M8[us]"
    values = [None if rng.random() < 0.2 else value for value in values]
    return np.array(values, dtype), values


@pytest.mark.parametrize("seed", range(40))
def test_random_tables_round_trip_against_pyreadstat_and_xport(write, tmp_path, seed):
    rng = np.random.default_rng(seed)
    rows = int(rng.choice([0, 1, 2, 9, 10, 11, 150]))
    kinds = ["number", *rng.choice(["text", "text", "number", "date", "datetime"], rng.integers(0, 7))]
    made = {f"V{at}": random_values(rng, kind, rows) for at, kind in enumerate(kinds)}
    dataset = table({name: Variable(f"Label {name}") for name in made}, **{name: made[name][0] for name in made})
    path = write(dataset)
    verify_xpt(dataset, path)

    theirs, _ = pyreadstat.read_xport(path, output_format="dict")
    for name, (_, values) in made.items():
        assert [None if pd.isna(value) or value == "" else value for value in theirs[name]] == values
    with path.open("rb") as file:
        assert len(xport.to_rows(file)) == rows
    pd.testing.assert_frame_equal(read_table(path).frame, dataset.frame, check_categorical=False, check_exact=True)

    plain = {name: made[name][1] for name, kind in zip(made, kinds, strict=True) if kind in ("text", "number")}
    if rows:  # and the other way round; ReadStat's writer overflows above 2**249
        plain = {name: [None if isinstance(v, float) and abs(v) > 1e74 else v for v in plain[name]] for name in plain}
        frame = pd.DataFrame(plain).astype({"V0": float})
        pyreadstat.write_xport(frame, tmp_path / "theirs.xpt", file_format_version=5)
        ours = read_table(tmp_path / "theirs.xpt")
        assert {name: cells(ours, name) for name in plain} == plain


def test_a_table_of_many_blocks_keeps_every_record_in_its_place(write):
    words = [f"W{row % 7001}" for row in range(45_001)]
    dataset = table({"T": Variable(length=200)}, T=words, N=list(range(45_001)))
    path = write(dataset)
    verify_xpt(dataset, path)
    for frame in (pyreadstat.read_xport(path)[0], read_table(path).frame):
        assert frame.to_dict("list") == {"T": words, "N": list(range(45_001))}


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (b"W000", b"X000", "pyreadstat reads T in record 1 as 'X000', but the dataset has 'W000'"),
        (b"W999", b"X999", "T in record 1000"),
        (bytes.fromhex("433E70"), bytes.fromhex("433E80"), "N in record 1000 as 1000.0"),
        (b"Term", b"Tern", "the label of T"),
        (b"BEST", b"DATE", "the format of N"),
        (b"ADXX", b"ADYY", "the dataset name"),
        (b"SASLIB", b"SASLIP", "xport cannot read the file back"),
        (b"W999", b"W999" + b" " * 80, "1,000 records take"),
    ],
)
def test_the_read_back_fails_when_the_file_differs_from_the_table(write, old, new, complaint):
    variables = {"T": Variable("Term"), "N": Variable(format="BEST8.")}
    dataset = table(variables, T=[f"W{row:03}" for row in range(1000)], N=list(range(1000)))
    path = write(dataset)
    path.write_bytes(path.read_bytes().replace(old, new))
    with pytest.raises(DataError, match=complaint):
        verify_xpt(dataset, path)


def test_the_read_back_notices_a_record_where_the_padding_should_be(write):
    with pytest.raises(DataError, match="more than the dataset's 1 records"):
        verify_xpt(table(N=[1]), write(table(N=[1, 2])))
