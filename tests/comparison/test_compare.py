import hashlib
import json
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import lxml.html
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import adam
from adam.data import columns
from adam.data.table import Table, Variable
from adam.io import write_table

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "public"
SIZE = 6


def events():
    frame = pd.DataFrame(
        {
            "USUBJID": columns.text_of(["001", "001", "001", "002", "002", "003"]),
            "AESEQ": [1.0, 2, 3, 1, 2, 1],
            "AETERM": columns.text_of(["Rash", "NA", None, "Cough", "Rash", "Fall"]),
            "DOSE": [0.1 + 0.2, 0, np.nan, 1 / 3, -5, 1e9],
            "ASTDT": np.array(["2020-01-01", "NaT", "1960-01-01", "2020-02-29", "2021-01-01", "NaT"], "M8[s]"),
            "ASTDTM": np.array(["2020-01-01T08:00", "NaT", "NaT", "2020-02-29T00:00", "NaT", "NaT"], "M8[us]"),
            "ASTTM": np.array([0, "NaT", 3600, 60, "NaT", 1], "m8[s]").astype("m8[us]"),
        }
    )
    formats = {"ASTDT": "DATE9.", "ASTDTM": "DATETIME20.", "ASTTM": "TIME8."}
    variables = {name: Variable(f"Label of {name}", formats.get(name, ""), 8) for name in frame}
    return Table("ADAE", frame, "Events", variables)


def saved(table, path):
    path.parent.mkdir(exist_ok=True)
    write_table(table, path, created=datetime(2020, 1, 1, tzinfo=UTC), warn=lambda _: None)
    return path


def of_values(base, compare, **options):
    frames = [pd.DataFrame({"USUBJID": list(map(str, range(len(each)))), "X": each}) for each in (base, compare)]
    return adam.compare(*frames, **options).datasets["DATA"]


def findings(report):
    remarks = [(each["variable"], each["difference"]) for each in report["structure"]]
    return report["differences"], report["only_in_base"], report["only_in_compare"], remarks, report["sysinfo"]


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public double programming (../shared/public) is not here")
def test_a_real_double_programming_has_exactly_its_known_differences():
    datasets = adam.compare(PUBLIC / "dataset-json", PUBLIC / "pilot3").datasets
    assert findings(datasets["ADSL"])[:3] == ({"BMIBLGR1": 1}, 0, 0)
    assert findings(datasets["ADAE"])[:3] == ({"ADURN": 4, "ADURU": 718}, 0, 0)
    assert datasets["ADAE"]["keys_from"].endswith("define.xml")


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.sampled_from(["cell", "blank", "record", "label", "format", "length"]),
    st.sampled_from(["AETERM", "DOSE", "ASTDT", "ASTDTM", "ASTTM"]),
    st.integers(0, SIZE - 1),
    st.permutations(range(SIZE)),
    st.booleans(),
    st.sampled_from([None, "USUBJID,AESEQ", "USUBJID"]),
)
def test_any_one_change_is_found_and_nothing_else(change, name, row, order, swapped, keys):
    base, other = events(), events()
    values = other.frame[name].to_numpy(copy=True)
    expected = {name: 1}, 0, 0, [], 4096
    if change == "record":
        order = [each for each in order if each != row]
        expected = ({}, 0, 1, [], 128) if swapped else ({}, 1, 0, [], 64)
    elif change in ("cell", "blank"):
        present = values[row] if pd.notna(values[row]) else values[0]
        if change == "blank" and pd.notna(values[row]):
            values[row] = None
        elif name == "AETERM":
            values[row] = present + "x"
        else:
            values[row] = np.nextafter(present, np.inf) if name == "DOSE" else present + np.timedelta64(1, "D")
        other.frame[name] = columns.text_of(values) if name == "AETERM" else values
    else:
        value, bit = {"label": ("", 32), "format": ("BEST12.", 8), "length": (7, 16)}[change]
        other.variables[name] = replace(other.variables[name], **{change: value})
        expected = {}, 0, 0, [(name, change)], bit
    other.frame = other.frame.iloc[list(order)].reset_index(drop=True)
    result = adam.compare(*([other, base] if swapped else [base, other]), keys=keys)
    assert findings(result.datasets["ADAE"]) == expected
    assert not result


@pytest.mark.parametrize("suffix", ["xpt", "json", "ndjson", "parquet", "csv"])
def test_a_dataset_agrees_with_itself_in_every_format(command, tmp_path, suffix):
    files = saved(events(), tmp_path / "a" / "adae.xpt"), saved(events(), tmp_path / "b" / f"adae.{suffix}")
    status, out, _ = command("compare", *files)
    assert status == 0, out
    assert "Tolerance: exact (the default)" in out and "Keys USUBJID, AESEQ (inferred)" in out


def test_a_difference_gives_status_1_and_the_fixed_json_keys(command, tmp_path):
    other = events()
    other.frame = other.frame.iloc[:-1].assign(DOSE=lambda frame: frame["DOSE"].replace(-5, -7.5))
    saved(events(), tmp_path / "a" / "adae.xpt"), saved(other, tmp_path / "b" / "ADAE.xpt")
    saved(events(), tmp_path / "b" / "adcm.xpt")
    assert command("compare", tmp_path / "a", tmp_path / "b", "--json", tmp_path / "out.json")[0] == 1
    datasets = json.loads((tmp_path / "out.json").read_text())["datasets"]
    assert findings(datasets["ADAE"]) == ({"DOSE": 1}, 1, 0, [], 4096 + 64)
    assert datasets["ADAE"]["values"]["DOSE"]["largest"] == 2.5
    assert findings(datasets["ADCM"])[:3] == ({}, 0, SIZE)


def test_duplicate_keys_are_listed_and_still_compared():
    base = pd.DataFrame({"USUBJID": ["1", "1", "1", "2"], "A": [1, 2, 3, 4], "B": list("abcd"), "C": list("wxyz")})
    report = adam.compare(base, base.assign(A=[9, 0, 3, 4]).iloc[::-1], keys="usubjid").datasets["DATA"]
    assert findings(report)[:3] == ({"A": 2}, 0, 0)
    assert [each["records"] for each in report["duplicate_keys"].values()] == [3, 3]


def test_blank_equals_null_and_a_date_equals_its_sas_day_number():
    assert of_values(["", "  ", "a "], [None, None, "a"])["agree"]
    dates = pd.to_datetime(["1960-01-02", "2020-01-01", None])
    assert of_values(dates, [1, 21915, None])["agree"]
    assert of_values(dates, [1, 21916, 0])["differences"] == {"X": 2}


def test_conflicting_types_differ_and_their_values_are_still_compared():
    report = of_values(["1", "2"], [1, 3], ignore_attributes=True)
    assert findings(report) == ({"X": 1}, 0, 0, [("X", "type")], 8192)
    assert not of_values(["1"], [1], ignore_attributes=True)["agree"]


def test_leading_zeros_count_between_csv_files(tmp_path):
    (tmp_path / "a.csv").write_text("USUBJID,SITE\nA,001\n")
    (tmp_path / "b.csv").write_text("USUBJID,SITE\nA,1\n")
    assert not adam.compare(tmp_path / "a.csv", tmp_path / "b.csv")


def test_attributes_can_be_set_aside_but_variables_cannot():
    other = events()
    other.label, other.frame = "Other", other.frame.iloc[:, ::-1]
    assert findings(adam.compare(events(), other).datasets["ADAE"])[3:] == ([("", "label"), ("", "order")], 1)
    assert adam.compare(events(), other, ignore_attributes=True)
    other.frame = other.frame.rename(columns={"DOSE": "AMOUNT"})
    result = adam.compare(events(), other, ignore_attributes=True)
    assert (result.agree, result.datasets["ADAE"]["sysinfo"]) == (False, 1 + 1024 + 2048)


@pytest.mark.parametrize(
    ("tolerance", "base", "compare", "equal"),
    [
        (None, 0.3, 0.1 + 0.2, False),
        ("absolute:0.5", 1, 1.5, True),
        ("absolute:0.5", 1, 1.51, False),
        ("relative:0.4", 2, 3, True),  # 1 / 2.5
        ("relative:0.39", 2, 3, False),
        ("relative", 1, 1.000009, True),
        ("relative:0.1", 0, 1e-9, False),
        ("relative(1):0.1", 0, 1e-9, True),
        ("relative:-1000", 0.3, 0.1 + 0.2, True),
        ("percent:40", 2, 3, False),  # of the base value
        ("percent:40", 3, 2, True),
        ("percent:99", 0, 1e-9, False),
        ("absolute:1e9", 0, np.nan, False),
        (["absolute:9", "x=exact"], 1, 2, False),
        (["DATA.X=absolute:1", "X=exact"], 1, 2, True),
        ("absolute:9", pd.Timestamp("2020-01-01"), pd.Timestamp("2020-01-02"), False),
        ("X=absolute:1", pd.Timestamp("2020-01-01"), pd.Timestamp("2020-01-02"), True),
    ],
)
def test_tolerances_follow_the_formulas_of_proc_compare(tolerance, base, compare, equal):
    assert of_values([base], [compare], tolerance=tolerance)["agree"] is equal


@pytest.mark.parametrize(
    "tolerance", ["0.1", 0.1, "near:1", "absolute:nan", "exact:1", "Y=exact", ["exact", "percent"]]
)
def test_a_mistaken_tolerance_is_refused(tolerance):
    with pytest.raises(adam.SpecError, match="tolerance"):
        of_values([1], [1], tolerance=tolerance)


@pytest.mark.parametrize(
    ("base", "compare", "pattern"),
    [
        ([1.234, 2.675], [1.23, 2.68], "rounding in compare to 2 decimals"),
        ([1.2, 2.6], [1.29, 2.61], "truncation in base to 1 decimals"),
        ([0.3, 0], [0.1 + 0.2, 1e-16], "binary noise, beyond 12 digits"),
        ([1, 50], [2, 51], "a constant offset of +1"),
        ([1, 50], [2.54, 127], "a constant factor of 2.54"),
        (["Mild", "a"], ["MILD", "A"], "letter case"),
        (["Headache", "Nausea"], ["Head", "Naus"], "truncation in compare at 4 characters"),
        ([1, 2], [np.nan, np.nan], "missing in compare"),
        ([1, 50], [7, 12], None),
    ],
)
def test_common_patterns_are_named(base, compare, pattern):
    assert of_values(base, compare)["values"]["X"]["patterns"] == ({pattern: 2} if pattern else {})


def test_another_record_chosen_in_a_window_is_named():
    both = pd.DataFrame({"USUBJID": "1", "PARAMCD": "X", "AVISITN": 2, "LBSEQ": [1, 2], "AVAL": [5, 9]})
    both["ADT"] = pd.to_datetime(["2020-01-01", "2020-01-03"])
    flags = adam.compare(both.assign(ANL01FL=["Y", ""]), both.assign(ANL01FL=["", "Y"])).datasets["DATA"]
    assert flags["values"]["ANL01FL"]["patterns"] == {"a different record chosen in a window": 2}
    kept = adam.compare(both[:1], both[1:]).datasets["DATA"]
    assert kept["values"]["AVAL"]["patterns"] == {"a different record chosen in a window": 1}


def test_one_record_per_visit_pairs_by_visit_even_where_the_sources_move():
    visits = pd.DataFrame({"USUBJID": "1", "PARAMCD": "X", "AVISITN": [1, 2]})
    base = visits.assign(SRCSEQ=[7, None], DTYPE=["", "MI"])
    report = adam.compare(base, visits.assign(SRCSEQ=[None, 7], DTYPE=["MI", ""])).datasets["DATA"]
    assert findings(report)[:3] == ({"SRCSEQ": 2, "DTYPE": 2}, 0, 0)


def accepting(tmp_path, *entries):
    other = events()
    other.frame = other.frame.iloc[:-1].assign(DOSE=[7, 8, np.nan, 1 / 3, -5])
    other.variables["DOSE"] = Variable("Dose", "", 8)
    lines = "".join(f"  - {{dataset: ADAE, {entry}}}\n" for entry in entries)
    (tmp_path / "accepted.yaml").write_text(f"format: 1\naccepted:\n{lines}")
    return adam.compare(events(), other, accepted=tmp_path / "accepted.yaml")


REST = "variable: DOSE, difference: label, reason: b", "difference: only_in_base, where: {USUBJID: 003}, reason: c"


@pytest.mark.parametrize(
    ("entry", "matches", "agree"),
    [
        ("", 2, True),
        ("count: 2,", 2, True),
        ("count: 1,", 2, False),
        ("where: {AESEQ: [1, 2]},", 2, True),
        ("where: {ASTDT: 2020-01-01},", 1, False),
        ('where: {ASTDT: ""},', 1, False),
        ("base: 0, compare: 8,", 1, False),
    ],
)
def test_an_entry_accepts_only_what_it_names(tmp_path, entry, matches, agree):
    result = accepting(tmp_path, f"variable: dose, {entry} reason: a", *REST)
    assert (result.agree, result.report["accepted"][0]["matches"]) == (agree, matches)
    assert result.datasets["ADAE"]["differences"] == {"DOSE": 2}


def test_the_report_has_the_checksum_of_the_accepted_file(tmp_path):
    stated = accepting(tmp_path, "variable: DOSE, reason: a").report["accepted_file"]
    assert stated["sha256"] == hashlib.sha256((tmp_path / "accepted.yaml").read_bytes()).hexdigest()


def test_an_entry_that_matches_nothing_is_reported(tmp_path):
    assert "accepted.yaml:3: this accepted difference matches nothing" in str(
        accepting(tmp_path, "variable: AETERM, reason: a")
    )


@pytest.mark.parametrize(
    "entry",
    ["variable: DOSE", "reason: a", "variable: DOSE, base: , reason: a", "variable: DOSE, where: {Z: 1}, reason: a"],
)
def test_a_mistaken_entry_is_refused_with_its_line(tmp_path, entry):
    with pytest.raises(adam.SpecError, match=r"accepted\.yaml:3"):
        accepting(tmp_path, entry)


def test_the_page_keeps_text_as_text_and_has_both_checksums(command, tmp_path):
    markup, other = "<script>alert(1)</script><img src=x>", events()
    other.frame["AETERM"] = columns.text_of([markup] * SIZE)
    other.variables["AETERM"], other.label = Variable(markup), markup
    files = saved(events(), tmp_path / "a.xpt"), saved(other, tmp_path / "b.xpt")
    assert command("compare", *files, "--html", tmp_path / "page.html")[0] == 1
    page = lxml.html.parse(tmp_path / "page.html").getroot()
    assert page.xpath("//script | //img | //link | //*[@src]") == []
    assert page.text_content().count(markup) == SIZE + 2
    assert all(hashlib.sha256(file.read_bytes()).hexdigest() in page.text_content() for file in files)


@pytest.mark.parametrize(
    ("base", "compare", "options", "words"),
    [
        ("cut.xpt", "cut.xpt", [], "cut.xpt"),
        ("a/adae.xpt", "nothing.xpt", [], "no such file"),
        ("a/adae.xpt", "other.csv", [], "no variable in common"),
        ("empty", "empty", [], "holds no dataset"),
        ("a", "b", [], "no dataset in common"),
        ("a/adae.xpt", "a", ["--keys", "AESEK"], "Did you mean AESEQ?"),
        ("a", "a", ["--keys", "AESEK"], "no dataset has all the keys"),
        ("a", "a", ["--json", "a/adae.xpt"], "an input of the comparison"),
    ],
)
def test_bad_input_gives_status_2_and_its_cause(command, tmp_path, monkeypatch, base, compare, options, words):
    monkeypatch.chdir(tmp_path)
    Path("cut.xpt").write_bytes(saved(events(), Path("a/adae.xpt")).read_bytes()[:-50])
    saved(events(), Path("b/adcm.xpt"))
    Path("other.csv").write_text("CITY\nOslo\n")
    Path("empty").mkdir()
    status, _, error = command("compare", base, compare, *options)
    assert status == 2 and words in error


def test_datasets_without_a_common_record_are_called_unrelated():
    result = adam.compare(pd.DataFrame({"USUBJID": ["1"]}), pd.DataFrame({"USUBJID": ["2"]}))
    assert not result and "unrelated" in str(result)


def test_a_dataset_without_records_differs_from_one_with_records():
    frame = events().frame
    assert findings(adam.compare(frame, frame[:0]).datasets["DATA"])[:3] == ({}, SIZE, 0)
