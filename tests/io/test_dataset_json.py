import json
from pathlib import Path

import jsonschema
import numpy as np
import pandas as pd
import pytest

from adam.data.table import Variable
from adam.errors import DataError
from adam.io import find_domain, list_datasets, read_header, read_table, write_table
from adam.io.dataset_json.write import DefineLink
from tests.io.samples import CREATED, cells, table

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "public" / "dataset-json"
needs_public = pytest.mark.skipif(
    not PUBLIC.is_dir(), reason="CDISC's Dataset-JSON files (../shared/public) are not here"
)
both = pytest.mark.parametrize("suffix", ["json", "ndjson"])

SAMPLE = table(
    {"TERM": Variable("Term", length=20), "X": Variable("Value", "8.2")},
    label="Sample",
    TERM=['=1+1 "a\\b"\n', None, " 紅\u2028斑"],
    N=[1, None, -3],
    X=[0.1 + 0.2, 1e-70, 1e22],
    DT=np.array(["1959-12-31", "NaT", "2020-02-29"], "datetime64[s]"),
    DTM=np.array(["2020-01-01T08:30:00.25", "NaT", "2020-01-01"], "datetime64[us]"),
    TM=np.array([30_600 * 10**6, "NaT", 0], "timedelta64[us]"),
)


def loaded(path):
    if path.suffix == ".json":
        return json.loads(path.read_bytes())
    header, *rows = map(json.loads, path.read_bytes().splitlines())
    return header | {"rows": rows}


def typed(path, types, data, **changes):
    columns = [{"name": f"V{at}", "dataType": each} for at, each in enumerate(types, 1)]
    header = {"datasetJSONVersion": "1.1.0", "records": len(data), "columns": columns} | changes
    lines = [header | {"rows": data}] if path.suffix == ".json" else [header, *data]
    path.write_text("\n".join(map(json.dumps, lines)))
    return path


def assert_same(one, other):
    pd.testing.assert_frame_equal(one.frame, other.frame, check_categorical=False, check_exact=True)


@both
def test_values_are_written_as_the_standard_spells_them_and_read_back_exactly(tmp_path, suffix):
    path = tmp_path / f"adxx.{suffix}"
    write_table(SAMPLE, path, created=CREATED, link=DefineLink("S", "M", ("N",)))
    found = loaded(path)
    assert found["rows"] == [
        ['=1+1 "a\\b"', 1, 0.30000000000000004, "1959-12-31", "2020-01-01T08:30:00.250000", "08:30:00"],
        ["", None, 1e-70, None, None, None],
        [" 紅\u2028斑", -3, 1e22, "2020-02-29", "2020-01-01T00:00:00", "00:00:00"],
    ]
    assert [each["dataType"] for each in found["columns"]] == ["string", "integer", "float", "date", "datetime", "time"]
    assert [each.get("keySequence") for each in found["columns"]][:2] == [None, 1]
    back = read_table(path)
    assert_same(back, SAMPLE)
    assert (back.label, back.variable("TERM"), back.variable("X")) == ("Sample", *SAMPLE.variables.values())
    assert dict(read_header(path).frame.dtypes.astype(str)) == dict(back.frame.dtypes.astype(str))


@both
@pytest.mark.parametrize("rows", [0, 70_000])
def test_no_records_and_many_batches_survive(tmp_path, suffix, rows):
    written = table(N=np.arange(rows, dtype=float))
    write_table(written, tmp_path / f"a.{suffix}", created=CREATED)
    assert_same(read_table(tmp_path / f"a.{suffix}"), written)


@needs_public
@both
def test_what_is_written_fits_the_published_schema(tmp_path, suffix):
    write_table(SAMPLE, tmp_path / f"a.{suffix}", created=CREATED, link=DefineLink("S", "M", ("N",)))
    validator = jsonschema.Draft201909Validator(json.loads((PUBLIC / "dataset.schema.json").read_bytes()))
    found = loaded(tmp_path / f"a.{suffix}")
    assert (validator.is_valid(found), validator.is_valid(found | {"records": "3"})) == (True, False)


@needs_public
@pytest.mark.parametrize("name", ["adsl.json", "adsl.ndjson", "adae.json"])
def test_the_public_files_read_equal_to_their_xpt_twins(name):
    ours, twin = read_table(PUBLIC / name), read_table((PUBLIC / name).with_suffix(".xpt"))
    assert_same(ours, twin)
    assert [each.label for each in ours.variables.values()] == [
        each["label"] for each in loaded(PUBLIC / name)["columns"]
    ]


@needs_public
def test_japanese_text_is_read():
    assert (
        cells(read_table(PUBLIC / "ae-japanese.json"), "AETERM")[0] == loaded(PUBLIC / "ae-japanese.json")["rows"][0][5]
    )


@both
def test_a_date_with_no_target_type_stays_text_and_a_decimal_is_a_number(tmp_path, suffix):
    found = read_table(typed(tmp_path / f"a.{suffix}", ["date", "decimal"], [["2014-04", "1.10"], ["", None]]))
    assert (cells(found, "V1"), cells(found, "V2")) == (["2014-04", None], [1.1, None])


@both
@pytest.mark.parametrize(
    ("types", "rows", "changes", "words"),
    [
        (["integer"], [[1], ["2"]], {}, 'record 2: V1 holds "2", but its dataType is integer'),
        (["float"], [[True]], {}, "record 1: V1 holds true"),
        (["string"], [["a"], [1]], {}, "record 2: V1 holds 1"),
        (["string"], [["\ud800"]], {}, "half of a Unicode character"),
        (["decimal"], [["1,5"]], {}, "record 1: V1 must be a number"),
        (["integer"], [[2**53 + 1]], {}, "too large"),
        (["float"], [[10**400]], {}, "too large"),
        (["float"], [[float("nan")]], {}, "NaN is no JSON number"),
        (["float", "float"], [[1, 2], [1]], {}, "record 2 must be a list of 2 values"),
        (["float"], [[1]], {"records": 2}, "declares 2 records and holds 1"),
        (["text"], [], {}, "V1 has the dataType 'text'"),
        (["float"], [], {"datasetJSONVersion": "1.0.0"}, "only version 1.1"),
    ],
)
def test_a_file_that_breaks_its_own_declarations_is_refused(tmp_path, suffix, types, rows, changes, words):
    with pytest.raises(DataError, match=words):
        read_table(typed(tmp_path / f"a.{suffix}", types, rows, **changes))


@both
def test_a_file_cut_off_is_refused_with_its_line(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    write_table(SAMPLE, path, created=CREATED)
    path.write_bytes(path.read_bytes()[:-15])
    with pytest.raises(DataError, match=r"line 4, column \d+: not valid JSON, or cut off"):
        read_table(path)


@both
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, suffix, encoding):
    path = tmp_path / f"a.{suffix}"
    write_table(SAMPLE, path, created=CREATED)
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n").decode().encode(encoding))
    assert_same(read_table(path), SAMPLE)


def test_a_folder_lists_one_file_for_each_dataset_and_no_other_json(tmp_path):
    for name in ("adsl.csv", "ADSL.json", "adae.parquet", "adae.ndjson"):
        write_table(SAMPLE, tmp_path / name, created=CREATED)
    for name in ("manifest.json", "dataset.schema.json", "findings.json", "lbx.json"):
        (tmp_path / name).write_text('{"properties": {"datasetJSONVersion": {"type": "string"}}}')
    (tmp_path / "adlb.json").write_text('{"datasetJSONCrea')
    names = {name: path.name for name, path in list_datasets(tmp_path).items()}
    assert names == {"ADAE": "adae.ndjson", "ADLB": "adlb.json", "ADSL": "ADSL.json"}
    assert find_domain(tmp_path, "LB") == []


def test_the_format_that_the_manifest_lists_wins_over_an_earlier_builds(tmp_path):
    for name in ("adsl.xpt", "adsl.csv"):
        write_table(table(N=[1]), tmp_path / name, created=CREATED)
    (tmp_path / "manifest.json").write_text('{"outputs": [{"file": "adsl.csv"}]}')
    assert list_datasets(tmp_path) == {"ADSL": tmp_path / "adsl.csv"}
