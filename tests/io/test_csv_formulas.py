import csv

import pandas as pd
import pytest

import adam
from adam.data.columns import text_of
from adam.data.table import Table
from adam.io.csv import formula_warnings
from tests.runtime.small import small


def warnings_of(*texts, kept=slice(None)):
    return formula_warnings(Table("ADXX", pd.DataFrame({"NOTE": text_of(list(texts))}).iloc[kept]), "adxx.csv")


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", "-ve", "- see notes", "--11-08", "-1 to 2+A1"]
)
def test_text_that_a_spreadsheet_would_run_is_counted(text):
    (warning,) = warnings_of("plain", text, None, text)
    assert warning.startswith("adxx.csv: ") and "NOTE has 2 such values" in warning and "in record 2" in warning


def test_numbers_signs_and_other_text_are_not():
    assert not warnings_of("-1", "+2.5", "-.5", "-1,5", "-1.5E-3", "+", "-", "+++", "+/-", "=", "1+", "a=b", None)
    assert not warnings_of("-90 to 1", "-2 to -2", "-2 to NULL")
    assert not warnings_of(None)
    assert not warnings_of("plain", "=1+1", kept=slice(1))


def test_a_build_warns_for_csv_alone_and_keeps_the_value(workshop):
    small(workshop, adxx="""steps:\n  - compute: {NOTE: '"=1+1"'}\nvariables: {NOTE: Note}""")
    result = adam.build(workshop.study, workshop.sdtm, checks=False)
    result.save(workshop.root / "out", "json")
    assert not result.warnings
    result.save(workshop.root / "out", "csv")
    assert ["NOTE has 3 such values" in each for each in result.warnings] == [True]
    assert {row["NOTE"] for row in csv.DictReader((workshop.root / "out/adxx.csv").read_text().splitlines())} == {
        "=1+1"
    }
