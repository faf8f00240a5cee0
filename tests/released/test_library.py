"""What a study of 0.1.0 uses or overrides in the library is still there, and an override still takes effect."""

import shutil

import pandas as pd
import pytest
import yaml

import adam
from tests.released.frozen import RELEASE, ROOT, library_names, read_json, read_yaml, records, trial_input, write_input

NAMES = read_json(RELEASE / "library.json")


@pytest.mark.parametrize("file", NAMES)
def test_a_library_file_keeps_its_names(file):
    assert not set(NAMES[file]) - library_names(ROOT / "specs" / "library", file)


@pytest.mark.parametrize("file", [each for each in NAMES if each.startswith(("parameters", "instruments", "grades"))])
def test_a_study_can_use_a_library_file_alone(file):
    result = adam.run_steps("- compute: {B: A + 1}", pd.DataFrame({"A": [1]}), study=f"use: library/{file}")
    assert list(result["B"]) == [2]


@pytest.fixture(scope="module")
def overridden(tmp_path_factory):
    """A trial whose overrides give results that the library's own definitions cannot."""
    folder = tmp_path_factory.mktemp("overridden")
    study = shutil.copytree(RELEASE / "studies" / "w14-406", folder / "study")
    overrides = {
        "study": {
            "unknown_severity": 'text("MODERATE")',
            "unknown_relationship": 'text("N")',
            "counted": "AESEQ == 2",
            "baseline_date": "TRTSDT - 9000",
        },
        "adcm": {"stopped_before": "CMSEQ != 2"},
    }
    for file, definitions in overrides.items():
        content = read_yaml(study / f"{file}.yaml")
        content["definitions"] |= definitions
        (study / f"{file}.yaml").write_text(yaml.safe_dump(content, sort_keys=False), "utf-8")
    domains = trial_input("w14-406")
    domains["ae"] = domains["ae"].assign(AESEV="UNKNOWN", AEREL="UNKNOWN")
    return adam.build(study, write_input(domains, folder / "sdtm"), only="ADSL,ADAE,ADCM", checks=False)


def test_unknown_severity_and_relationship_can_be_overridden(overridden):
    assert set(overridden["ADAE"]["ASEV"]) == {"MODERATE"}
    assert set(overridden["ADAE"]["RELFL"]) == {"N"}


def test_counted_can_be_overridden(overridden):
    assert set(overridden["ADAE"].query("AOCCFL == 'Y'")["AESEQ"]) == {2}


def test_stopped_before_can_be_overridden(overridden):
    assert set(overridden["ADCM"].query("ONTRTFL == 'Y'")["CMSEQ"]) == {2}


def test_baseline_date_can_be_overridden(overridden):
    assert set(overridden["ADSL"].dropna(subset="TRTSDT")["WEIGHTBL"].isna()) == {True}


@pytest.mark.parametrize(
    ("override", "expected"),
    [
        ("", 1),
        ('instruments: {joints: {definitions: {"joint_count(found, assessed, of)": of * found / assessed}}}', 14),
    ],
)
def test_joint_count_can_be_overridden(override, expected):
    joints = records("MKLOC,MKSTRESC\nKNEE JOINT,Y\nWRIST JOINT,N")
    joints = joints.assign(USUBJID="A", MKTESTCD="TNDRIND", MKLAT="LEFT", MKDTC="2021-03-01")
    study, adsl = f"use: library/instruments/joints\n{override}", records("USUBJID,TRTSDT\nA,2021-03-01")
    result = adam.run_steps("- score: {instrument: joints, parameters: TJC28}", study=study, MK=joints, ADSL=adsl)
    assert list(result["AVAL"]) == [expected]
