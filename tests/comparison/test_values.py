"""Different values are never equal, and equal ones are, whichever program wrote them in whichever format."""

import json

import numpy as np
import pandas as pd
import pytest

import adam
from adam.data import columns
from adam.data.table import Table, Variable
from tests.comparison.test_compare import saved


@pytest.fixture
def side(tmp_path):
    """One variable, as a file. A sheet takes its values as they are typed."""
    folders = (tmp_path / name for name in "abcd")

    def write(suffix, name, values, format=""):
        path, subjects = next(folders) / f"adxx.{suffix}", [f"S{at}" for at in range(len(values))]
        if suffix == "csv":
            path.parent.mkdir()
            path.write_text("".join(f"{a},{b}\n" for a, b in [("USUBJID", name), *zip(subjects, values, strict=True)]))
            return path
        if suffix == "frame":
            return pd.DataFrame({"USUBJID": subjects, name: values})
        column = columns.text_of(values) if isinstance(values[0], str) else np.array(values, float)
        frame = pd.DataFrame({"USUBJID": columns.text_of(subjects), name: column})
        return saved(Table("ADXX", frame, "", {name: Variable("", format)}), path)

    return write


def differing(base, compare, **options):
    """The count of differing cells, which must not depend on which side is which."""
    reports = [
        adam.compare(*sides, ignore_attributes=True, **options).datasets["ADXX"]
        for sides in ((base, compare), (compare, base))
    ]
    (count,) = {sum(report["differences"].values()) for report in reports}
    assert [report["agree"] for report in reports] == [not count] * 2
    return count


@pytest.mark.parametrize("suffix", ["csv", "xpt", "json", "parquet", "frame"])
@pytest.mark.parametrize(
    ("name", "one", "other"),
    [
        ("BASEC", ["2.50"], ["2.5"]),
        ("LBORRES", ["1e3"], ["1000"]),
        ("SUBJID", ["12.0"], ["12"]),
        ("DIPSTICK", ["+2"], ["2"]),
        ("KIT", ["0042"], ["42"]),
        ("KIT", ["12345678901234567"], ["12345678901234568"]),
        ("EDITION", ["25.10", "26.1"], ["25.1", "26.1"]),
    ],
)
def test_text_stays_text_in_values_and_in_keys(side, suffix, name, one, other):
    base, compare = side("csv", name, one), side(suffix, name, other)
    assert differing(base, compare, tolerance="absolute:5") == 1
    report = adam.compare(base, compare, keys=["USUBJID", name]).datasets["ADXX"]
    assert (report["only_in_base"], report["only_in_compare"]) == (1, 1)


@pytest.mark.parametrize(
    ("name", "typed", "stored", "format", "count"),
    [
        ("AVALC", ["2.50", "+3", "4"], [2.5, 3, 4], "", 2),
        ("KIT", ["0042", "43.0"], [42, 43], "", 1),
        ("KIT", ["0042"], [42], "Z4.", 0),
        ("AVAL", ["2.50", "+3", "1e+05", "NA", "NaN", ".A"], [2.5, 3, 100000, np.nan, np.nan, np.nan], "", 0),
        ("AVAL", ["9007199254740993", "9007199254740992"], [2**53, 2**53], "", 1),
        ("AVAL", ["Inf", "1.0"], [np.nan, 1], "", 1),
        ("ADT", ["1960-01-11", "11JAN1960", "10", "1960-01-11 00:00:00"], [10] * 4, "DATE9.", 0),
        ("ADT", ["1960-01-11"], [10], "", 0),
        ("ADT", ["1960-01-11", "10", "10.25"], [10.25] * 3, "DATE9.", 2),
        ("ADT", ["1960-01-11T06:00"], [10], "DATE9.", 1),
        ("ADTM", ["1960-01-01T00:01:00Z", "1960-01-01 00:01:00", "01JAN1960:00:01:00"], [60] * 3, "DATETIME20.", 0),
        ("ADTM", ["1960-01-01T00:01:00Z", "1960-01-01T00:01:00.5Z"], [60.5] * 2, "DATETIME20.", 1),
        ("ADTM", ["1960-01-01T00:01:00+02:00"], [60], "DATETIME20.", 1),
        ("ATM", ["1:00:00", "01:00:00"], [3600, 3600.0000001], "TIME8.", 1),
    ],
)
def test_a_sheet_against_sas_numbers(side, name, typed, stored, format, count):
    assert differing(side("csv", name, typed), side("xpt", name, stored, format)) == count


def test_long_integers_in_a_dataframe_keep_their_digits(side):
    assert differing(side("frame", "KIT", [2**53 + 1, 5]), side("csv", "KIT", [2**53, 5])) == 1
    assert not adam.compare(side("frame", "KIT", [2**53 + 1]), side("frame", "KIT", [2**53]))


def test_an_accepted_conflict_of_types_does_not_hide_leading_zeros(side):
    report = adam.compare(side("xpt", "KIT", ["07", "8"]), side("xpt", "KIT", [7, 8])).datasets["ADXX"]
    assert report["differences"] == {"KIT": 1}


def test_part_of_a_day_is_shown_and_pairs_no_records(side):
    files = side("xpt", "ADT", [10.5], "DATE9."), side("xpt", "ADT", [10], "DATE9.")
    values = adam.compare(*files).datasets["ADXX"]["values"]["ADT"]
    example = values["examples"][0]
    assert (example["base"], example["compare"], values["largest"]) == ("1960-01-11 (10.5)", "1960-01-11", 0.5)
    assert adam.compare(*files, keys="USUBJID,ADT").datasets["ADXX"]["only_in_base"] == 1


@pytest.mark.parametrize(
    ("suffixes", "name", "format"),
    [
        *((pair, name, "") for pair in ("xpt csv", "csv csv", "frame json") for name in ("ADTM", "DOSEDT", "WAKETM")),
        *((pair, "SEEN", "DATETIME20.") for pair in ("xpt csv", "xpt xpt", "json parquet", "frame xpt")),
    ],
)
def test_a_tolerance_reaches_a_date_or_a_time_only_by_name(side, suffixes, name, format):
    one, other = (side(suffix, name, [20_000 + at], format) for at, suffix in enumerate(suffixes.split()))
    assert differing(one, other, tolerance="absolute:2") == 1
    assert differing(one, other, tolerance=f"{name}=absolute:2") == 0


def test_numbers_by_guess_agree_with_a_note_and_text_beside_its_number_does_not(side, tmp_path):
    result = adam.compare(side("csv", "GIRTH", ["70.0", "71.5", "."]), side("csv", "GIRTH", ["70", "71.5", "NA"]))
    assert result.agree and "GIRTH (70 and 70.0)" in str(result)
    for name, dose in (("a.csv", "2.50"), ("b.csv", "2.5")):
        (tmp_path / name).write_text(f"USUBJID,DOSE,DOSEC\nA,{dose},{dose}\n")
    assert adam.compare(tmp_path / "a.csv", tmp_path / "b.csv").datasets["A"]["differences"] == {"DOSEC": 1}


@pytest.mark.parametrize(("age", "agree"), [("60", False), ('"60"', True)])
def test_quotes_mark_text_where_numbers_have_none(tmp_path, age, agree):
    (tmp_path / "a.csv").write_text(f'"USUBJID","AGE","EDITION"\n"A",{age},"25.10"\n')
    (tmp_path / "b.csv").write_text("USUBJID,AGE,EDITION\nA,60,25.1\n")
    assert adam.compare(tmp_path / "a.csv", tmp_path / "b.csv").agree is agree


def test_a_spec_or_a_define_says_what_is_text(workshop, tmp_path):
    adsl = "{dataset: ADSL, label: Subjects, structure: ADSL, from: DM, keys: [USUBJID], copy: [EDITION]}"
    workshop.spec("variables: {EDITION: {label: Edition, type: text}}", adsl=adsl).data(DM="USUBJID,EDITION\nA,25.10")
    for folder, edition in (("a", "25.10"), ("b", "25.1")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "adsl.csv").write_text(f"USUBJID,EDITION\nA,{edition}\n")
    assert adam.compare(tmp_path / "a", tmp_path / "b")
    assert not adam.compare(tmp_path / "a", tmp_path / "b", spec=workshop.study)
    workshop.build().save(tmp_path / "out")
    (tmp_path / "out" / "define.xml").rename(tmp_path / "a" / "define.xml")
    assert not adam.compare(tmp_path / "a", tmp_path / "b")


WRITTEN = {
    "write.csv": '"","USUBJID","AVAL","GIRTH","DTYPE","ADT","ADTM","ATM"\n'
    '"1","A",1e+05,70.5,"LOCF",2021-03-01,2021-03-01 08:30:00,08:30:00\n"2","B",NA,NA,NA,NA,NA,NA\n',
    "write.csv2": '"USUBJID";"AVAL";"GIRTH";"DTYPE";"ADT";"ADTM";"ATM"\n'
    '"A";1e+05;70,5;"LOCF";2021-03-01;2021-03-01 08:30:00;08:30:00\n"B";NA;NA;NA;NA;NA;NA\n',
    "readr": "USUBJID,AVAL,GIRTH,DTYPE,ADT,ADTM,ATM\n"
    "A,1e5,70.5,LOCF,2021-03-01,2021-03-01T08:30:00Z,08:30:00\nB,NA,NA,NA,NA,NA,NA\n",
    "haven, then readr": "USUBJID,AVAL,GIRTH,DTYPE,ADT,ADTM,ATM\n"
    "A,1e5,70.5,LOCF,2021-03-01,2021-03-01T08:30:00Z,08:30:00\nB,NA,NA,NA,NA,NA,\n",
    "sas": "USUBJID,AVAL,GIRTH,DTYPE,ADT,ADTM,ATM\n"
    "A,100000,70.50,LOCF,01MAR2021,01MAR2021:08:30:00,8:30:00\nB,.,,,.,,\n",
}


@pytest.mark.parametrize("writer", WRITTEN)
@pytest.mark.parametrize("other", ["sas", "xpt"])
def test_equal_files_from_r_and_sas_agree(tmp_path, writer, other):
    (tmp_path / "adxx.csv").write_text(WRITTEN[writer])
    if other == "sas":
        (path := tmp_path / "sas.csv").write_text(WRITTEN[other])
    else:
        # 1 March 2021 is 61 years, 16 leap days and 59 days from 1960.
        day = 61 * 365 + 16 + 59
        first = {"AVAL": 100000, "GIRTH": 70.5, "ADT": day, "ADTM": day * 86400 + 30600, "ATM": 30600}
        frame = pd.DataFrame({name: [value, np.nan] for name, value in first.items()})
        frame = frame.assign(USUBJID=columns.text_of(["A", "B"]), DTYPE=columns.text_of(["LOCF", ""]))
        formats = {"ADT": "DATE9.", "ADTM": "DATETIME20.", "ATM": "TIME8."}
        variables = {name: Variable("", format) for name, format in formats.items()}
        path = saved(Table("ADXX", frame, "", variables), tmp_path / "adxx.xpt")
    result = adam.compare(tmp_path / "adxx.csv", path, ignore_attributes=True)
    assert result.agree, result


@pytest.mark.parametrize("record", ['A,NA,"NA",', "A,,NA,", "A,.,NA,"])
def test_the_text_na_is_no_blank(tmp_path, record):
    for name, line in (("adxx.csv", record), ("blank.csv", "A,,,")):
        (tmp_path / name).write_text(f"USUBJID,AVAL,REGION1,DTYPE\n{line}\n")
    assert differing(tmp_path / "adxx.csv", tmp_path / "adxx.csv") == 0
    assert adam.compare(tmp_path / "adxx.csv", tmp_path / "blank.csv").datasets["ADXX"]["differences"] == {"REGION1": 1}


def test_every_file_that_is_not_compared_is_named(command, side, tmp_path):
    base, compare = (side("xpt", "AVAL", [1]).parent for _ in range(2))
    strangers = ["adlb.rds", "adxx.csv", "adxx2.xpt.gz", "notes.json", "split/adxx1.xpt", "old/adsl.xpt"]
    companions = ["define.html", "report.html", "manifest.json", "issues/issues.xlsx", ".hidden"]
    for name in strangers + companions:
        (compare / name).parent.mkdir(exist_ok=True)
        (compare / name).write_text("{}")
    status, out, _ = command("compare", base, compare, "--json", tmp_path / "out.json")
    named = sorted(strangers)
    assert json.loads((tmp_path / "out.json").read_text())["not_compared"] == [str(compare / name) for name in named]
    assert status == 0 and all(name in out for name in named) and "Not compared" in out.splitlines()[-1]
    assert not any(name.split("/")[0] in out for name in companions)
    alone = adam.compare(base / "adxx.xpt", compare).report["not_compared"]
    assert alone == [str(compare / name) for name in named if "adxx" in name]


def test_a_folder_without_a_dataset_says_what_it_has(tmp_path):
    (tmp_path / "adsl.rds").write_text("x")
    with pytest.raises(adam.DataError, match=r"adsl\.rds"):
        adam.compare(tmp_path, tmp_path)
