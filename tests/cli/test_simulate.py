import pandas as pd
import pytest

import adam


def test_the_command_writes_the_subjects_asked_for(command, tmp_path):
    status, out, _ = command("simulate", "W14-406", "--subjects", 3, "--format", "csv", "--out", tmp_path)
    assert status == 0
    assert "3 subjects" in out
    assert pd.read_csv(tmp_path / "dm.csv")["USUBJID"].nunique() == 3


def test_the_seed_alone_decides_the_data(tmp_path):
    def written(folder, seed):
        paths = adam.simulate("w14-406", tmp_path / folder, subjects=2, seed=seed, formats=["csv"])
        return {path.name: path.read_bytes() for path in paths}

    assert written("a", 1) == written("b", 1) != written("c", 2)


@pytest.mark.parametrize("study", ["w14-406", "m14-500", "a3921192"])
def test_one_subject_is_enough_and_xpt_is_the_default(tmp_path, study):
    assert tmp_path / "dm.xpt" in adam.simulate(study, tmp_path, subjects=1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["w14-40"], "has no simulator"),
        (["w14-406", "--subjects", 0], "1 or more"),
        (["w14-406", "--seed", -1], "0 or more"),
        (["w14-406", "--format", "doc"], "doc"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(command, tmp_path, arguments, message):
    status, _, error = command("simulate", *arguments, "--out", tmp_path / "out")
    assert status == 2
    assert message in error
    assert not (tmp_path / "out").exists()


def test_a_file_cannot_be_the_folder(command, tmp_path):
    (tmp_path / "taken").touch()
    assert command("simulate", "w14-406", "--subjects", 1, "--out", tmp_path / "taken")[0] == 2


def invent(folder, formats, seed=1):
    return {
        path.name: path.read_bytes()
        for path in adam.simulate("w14-406", folder, subjects=1, seed=seed, formats=formats)
    }


def test_collected_data_are_never_replaced(command, tmp_path):
    (tmp_path / "ae.csv").write_text("USUBJID,AETERM\nA,Rash\n")
    status, _, error = command("simulate", "w14-406", "--subjects", 1, "--format", "csv", "--out", tmp_path)
    assert status == 2 and "did not write: ae.csv." in error
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("ae.csv", "USUBJID,AETERM\nA,Rash\n")]


def test_invented_data_are_replaced_until_someone_changes_them(tmp_path):
    first = invent(tmp_path, "csv")
    invent(tmp_path, "json")
    assert invent(tmp_path, "csv", seed=2) != first
    (tmp_path / "dm.csv").write_text("USUBJID\nA\n")
    with pytest.raises(adam.DataError, match=r"dm.csv \(changed since it was written\)\."):
        invent(tmp_path, "csv")


def test_without_a_register_a_file_is_known_by_its_label_or_by_being_the_same(tmp_path):
    invent(tmp_path, "csv,parquet")
    (tmp_path / ".adam-simulated").unlink()
    invent(tmp_path, "parquet", seed=2)
    invent(tmp_path, "csv")
