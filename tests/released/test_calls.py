"""A program that was written against the Python calls of 0.1.0 keeps working."""

import inspect
from collections.abc import Mapping
from functools import reduce
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import adam
from tests.released.frozen import RELEASE, read_json, records

SURFACE = read_json(RELEASE / "surface.json")


def test_the_public_names_remain():
    assert set(SURFACE["names"]) <= set(adam.__all__)
    assert all(issubclass(getattr(adam, name), adam.AdamError) for name in ("SpecError", "DataError", "CheckError"))


@pytest.mark.parametrize("name", SURFACE["signatures"])
def test_a_call_keeps_its_parameters_in_order_with_their_defaults(name):
    old = SURFACE["signatures"][name]
    parameters = inspect.signature(reduce(getattr, name.split("."), adam)).parameters.values()
    new = [[each.name, each.kind.name, repr(each.default)] for each in parameters]
    assert [each for each in new if each in old] == old
    positional = [each for each in old if each[1] == "POSITIONAL_OR_KEYWORD"]
    assert new[: len(positional)] == positional
    added = [each for each, entry in zip(parameters, new, strict=True) if entry not in old]
    assert not [each.name for each in added if each.default is each.empty]


def test_build_and_its_result(project):
    lines = []
    result = adam.build(
        "study", "sdtm", only=["ADSL", "ADAE"], checks=True, plugin="rules.py", scheduler=None, progress=lines.append
    )
    assert isinstance(result, adam.Build) and isinstance(result, Mapping)
    assert list(result) == ["ADSL", "ADAE"] and "ADLB" not in result
    assert lines and all(isinstance(line, str) for line in lines)
    adsl = result["ADSL"]
    assert list(adsl["AGE"]) == [64, 81, 45] and adsl["TRTSDT"][0] == pd.Timestamp("2021-03-01")
    assert (adsl.attrs["label"], adsl.attrs["labels"]["AGE"]) == ("Subject-Level Analysis Dataset", "Age")
    assert any("AESDTH" in warning for warning in result.warnings)
    (finding,) = [each for each in result.findings if each.rule == "ST001"]
    assert (finding.dataset, finding.severity, finding.count, finding.waived) == ("ADSL", "warning", 1, None)
    assert (finding.message, list(finding.variables)) == ("the subject is over 80", ["AGE"])
    assert list(finding.records["USUBJID"]) == ["S-2"]
    paths = result.save("out", formats=["xpt", "csv"])
    assert sorted(paths) == [Path("out", name) for name in ("adae.csv", "adae.xpt", "adsl.csv", "adsl.xpt")]
    assert all(path.is_file() for path in paths) and not Path("out/adlb.xpt").exists()


def test_errors(project):
    with pytest.raises(adam.SpecError):
        adam.build("no-such-study")
    with pytest.raises(adam.DataError):
        adam.build("study", "no-such-folder", plugin="rules.py")
    spec = Path("study/adlb.yaml")
    spec.write_text(spec.read_text().partition("waive:")[0])
    with pytest.raises(adam.CheckError) as failed:
        adam.build("study", "sdtm", plugin="rules.py")
    assert -7.32 in list(failed.value.build["ADLB"]["PCHG"])
    with pytest.raises(adam.CheckError):
        failed.value.build.save("out")


def test_validate_and_its_result(project):
    result = adam.validate("production", sdtm="traced", define="production/define.xml")
    assert result.passed is False and not result
    assert [each["rule"] for each in result.findings if each["severity"] == "error"] == ["AD0204"]
    assert "AD0253" in [each["rule"] for each in result.not_run]
    result.save_json("checks.json")
    result.save_xlsx("checks.xlsx")
    assert read_json(Path("checks.json"))["findings"] == result.findings
    assert any("AD0204" in row for sheet in openpyxl.load_workbook("checks.xlsx") for row in sheet.values)


def test_compare_and_its_result(project):
    built = adam.build("study", "sdtm", checks=False, plugin="rules.py")
    assert adam.compare("production", built).agree
    assert adam.compare({"ADSL": built["ADSL"]}, {"ADSL": built["ADSL"][::-1]}).agree
    frame = built["ADSL"].assign(AGE=[64, 81, 46], HEIGHTBL=lambda adsl: adsl["HEIGHTBL"] + 1e-10)
    result = adam.compare("production/adsl.xpt", frame, keys=["USUBJID"], tolerance="relative:1e-9")
    assert (result.agree, result.datasets["ADSL"]["differences"], result.causes) == (False, {"AGE": 1}, [])
    assert not result
    result.save_html("compare.html")
    assert "S-3" in Path("compare.html").read_text("utf-8")


def test_explain(project):
    assert "EXSTDTC" in adam.explain("study", "ADSL.TRTSDT", plugin="rules.py")
    text = adam.explain("study", "ADSL.DOSE", "sdtm", where="DOSE > 0", limit=1, plugin="rules.py")
    assert "7.5" in text and "S-1" in text and "S-3" not in text


def test_check_spec(project):
    assert not [each for each in adam.check_spec("study", "sdtm") if each.severity == "error"]
    spec = Path("study/adlb.yaml")
    spec.write_text(spec.read_text().replace("ADY <= 1", "NOSUCH <= 1"))
    errors = [each.message for each in adam.check_spec("study", sdtm="sdtm") if each.severity == "error"]
    assert "NOSUCH" in errors[0]


def test_simulate_and_init(project):
    paths = adam.simulate("w14-406", "invented", subjects=6, seed=2, formats="parquet")
    assert Path("invented/dm.parquet") in paths and len(pd.read_parquet("invented/dm.parquet")) == 6
    assert Path("first/adsl.yaml") in adam.init("first", "invented")
    assert len(adam.build("first", "invented", only="ADSL", checks=False)["ADSL"]) == 6
    assert Path("copied/study.yaml") in adam.init("copied", like="w14-406")


def test_run_steps():
    adsl, ae = records("USUBJID,TRTSDT\nA,2021-03-10"), records("USUBJID,AESTDTC\nA,2021-02\nA,2021-03")
    steps = "- date: {of: AESTDTC, into: AST, impute: day, not_before: start}\n- emergence"
    adae = adam.run_steps(steps, ae, study="definitions: {start: TRTSDT}", ADSL=adsl)
    assert (list(adae["ASTDY"]), list(adae["TRTEMFL"].fillna(""))) == ([-37, 1], ["", "Y"])
