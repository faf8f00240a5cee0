"""Files that 0.1.0 wrote open whole, and today's have all their keys with the same meaning."""

import hashlib
from pathlib import Path

import pytest

import adam
from tests.released.frozen import COMPARISON, ROOT, read_json

pytestmark = pytest.mark.usefixtures("project")

# Sentences may be reworded.
PROSE = {"message", "text", "step", "problem", "notes", "warnings"}


def lost(old, new, loose=(), path=""):
    """Where `new` lacks what `old` says. Under a key in `loose`, or of prose, only the type is held."""
    key = path.rpartition(".")[2]
    if key in loose or (key in PROSE and isinstance(old, str | list)):
        return [] if type(old) is type(new) else [f"{path} was a {type(old).__name__}, and is {new!r}"]
    if isinstance(old, dict) and isinstance(new, dict):
        absent = [f"{path}.{key} is absent" for key in old if key not in new]
        return absent + [each for key in old if key in new for each in lost(old[key], new[key], loose, f"{path}.{key}")]
    if old and new and isinstance(old, list) and isinstance(new, list) and isinstance(old[0], dict):
        nearest = [min((lost(entry, each, loose, f"{path}[]") for each in new), key=len) for entry in old]
        return [each for losses in nearest for each in losses]
    return [] if old == new else [f"{path} was {old!r}, and is {new!r}"]


def test_a_loss_is_noticed_and_an_addition_is_not():
    old = {"a": [{"b": 1, "message": "x"}], "c": 2}
    assert not lost(old, {"a": [{"b": 0}, {"b": 1, "message": "y", "d": 3}], "c": 2, "e": 4})
    assert lost(old, {"a": [{"b": 2, "message": "x"}]}) == [".c is absent", ".a[].b was 1, and is 2"]


def test_a_manifest_has_the_same_keys():
    adam.build("study", "sdtm", plugin="rules.py").save("today", "xpt,json,ndjson,parquet,csv")
    old, new = (read_json(Path(folder, "manifest.json")) for folder in ("production", "today"))
    assert not lost(old, new, loose={"created", "software", "rules", "bytes", "sha256"})
    assert {"python", "adam-engine"} <= new["software"].keys()
    assert new["inputs"] and not lost(old["inputs"], new["inputs"])
    files = [(Path("today", each["file"]), each) for each in new["outputs"]]
    files += [
        (Path(ROOT / "specs" if "library/" in each["file"] else "study", each["file"]), each) for each in new["spec"]
    ]
    for path, entry in files:
        content = path.read_bytes()
        assert (entry["bytes"], entry["sha256"]) == (len(content), hashlib.sha256(content).hexdigest()), path


def test_a_manifest_names_what_a_partial_build_left_out():
    adam.build("study", "sdtm", only="ADSL", checks=False, plugin="rules.py").save("qc")
    manifest = read_json(Path("qc/manifest.json"))
    assert (manifest["datasets"], manifest["datasets_not_built"]) == (["ADSL"], ["ADAE", "ADLB", "ADSITE"])
    assert [each["file"] for each in manifest["not_from_this_build"]] == ["adae.xpt", "adlb.xpt"]
    assert manifest["checks"]["ran"] is False


def test_validate_takes_waivers_from_a_stored_manifest():
    def severities():
        return [each["severity"] for each in adam.validate("production").findings if each["rule"] == "AD0225"]

    assert severities() == ["waived"]
    assert adam.validate("production").passed
    Path("production/manifest.json").unlink()
    assert severities() == ["error"]


def test_a_validation_has_the_same_keys():
    adam.validate("production", sdtm="traced").save_json("today.json")
    old, new = read_json(Path("validation.json")), read_json(Path("today.json"))
    assert set(old["run"]) <= set(new["run"])
    # Later releases have more rules, and can run those on terminology.
    old["not_run"] = [each for each in old["not_run"] if each["datasets"]]
    assert not lost(old, new, loose={"run", "not_applicable", "warnings", "reason"})


def test_stored_accepted_differences_give_a_comparison_with_the_same_keys():
    adam.compare("production", "qc", **COMPARISON).save_json("today.json")
    old, new = read_json(Path("comparison.json")), read_json(Path("today.json"))
    assert not lost(old, new)
    assert [each["variable"] for each in new["causes"]] == [each["variable"] for each in old["causes"]]


def test_a_build_agrees_with_the_stored_files_in_every_attribute():
    adam.build("qc-study", "sdtm", checks=False, plugin="rules.py").save("today")
    result = adam.compare("qc", "today", tolerance="relative:1e-12")
    assert result.agree, result


@pytest.mark.parametrize("suffix", ["xpt", "json", "ndjson", "parquet", "csv"])
def test_stored_datasets_open_whole(suffix):
    built = adam.build("study", "sdtm", checks=False, plugin="rules.py")
    stored = read_json(Path("validation.json"))["datasets"]
    for name in stored:
        result = adam.compare(f"production/{name.lower()}.{suffix}", built[name], ignore_attributes=True)
        assert result.agree, result
        (report,) = result.datasets.values()
        assert not lost({key: stored[name][key] for key in ("records", "variables")}, report["base"])
        assert not [each for each in report["structure"] if each["difference"] == "label"]
