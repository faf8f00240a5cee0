import errno

import pytest

from adam.io import system


@pytest.mark.parametrize(("option", "other"), [("--json", "--html"), ("--html", "--json")])
def test_a_comparison_replaces_only_a_report_of_its_kind(command, tmp_path, option, other):
    (data := tmp_path / "adsl.csv").write_text("USUBJID,AGE\nA,40\n")
    (notes := tmp_path / "notes").write_text("mine")
    report = tmp_path / "report"
    targets = (option, report), (option, report), (other, report), (option, notes)
    assert [command("compare", data, data, *each)[0] for each in targets] == [0, 0, 2, 2]
    assert notes.read_text() == "mine"


def test_init_on_a_full_disk_leaves_no_part_of_a_study(command, tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(system, "flush", full)
    status, _, error = command("init", tmp_path / "new", "--from", "w14-406")
    assert status == 2 and "No space left" in error
    assert not list(tmp_path.iterdir())
