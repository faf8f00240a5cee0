import errno
import itertools
import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from adam.errors import DataError
from adam.io import publish, system
from adam.io.ownership import Owned

EARLIER = {"adsl.xpt": "old", "adae.xpt": "old", "notes.txt": "mine"}
STAGED = {"adsl.xpt": "new", "adae.xpt": "new", "adlb.xpt": "new"}
LATER = EARLIER | STAGED

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="killing a build at an exact step needs fork")


def build(out, files=STAGED, **arguments):
    with publish(out, **arguments) as staging:
        for name, content in files.items():
            (staging / name).write_text(content)


def contents(folder, hidden=True):
    return {p.name: p.is_file() and p.read_text() for p in folder.iterdir() if hidden or not p.name.startswith(".")}


def reset(out):
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    for name, content in EARLIER.items():
        (out / name).write_text(content)
    return out


@pytest.fixture
def out(tmp_path):
    return reset(tmp_path / "out")


@pytest.fixture(params=["exchange", "journal"])
def exchanging(request, monkeypatch, tmp_path_factory):
    """Runs a test as on Linux, and as on Windows or a network drive."""
    monkeypatch.setattr(system, "flush", lambda _: None)
    if request.param == "journal":
        monkeypatch.setattr(system, "CAN_EXCHANGE", False)
    elif not system.exchange(tmp_path_factory.mktemp("a"), tmp_path_factory.mktemp("b")):
        pytest.skip("this file system cannot exchange folders")
    return request.param == "exchange"


def strike_at(step, patch, blow, calls=("replace", "link", "mkdir", "unlink", "rmdir")):
    """Call `blow` in place of the nth change to the file system."""
    counter = itertools.count()

    def wrap(real):
        return lambda *arguments, **named: blow() if next(counter) == step else real(*arguments, **named)

    for name in calls:
        patch.setattr(os, name, wrap(getattr(os, name)))


def killed_at(step, action):
    """Run `action` in a process that dies, with no clean-up, at that step. False if it finished first."""
    if not (child := os.fork()):
        try:
            strike_at(step, pytest.MonkeyPatch(), lambda: os._exit(9))
            action()
            os._exit(0)
        finally:
            os._exit(1)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, 9)
    return status == 9


def test_files_of_the_same_name_are_replaced_and_the_others_stay(out, exchanging, monkeypatch):
    monkeypatch.chdir(out)
    build(Path())
    assert contents(Path()) == contents(out) == LATER
    assert list(out.parent.iterdir()) == [out]


def test_a_subfolder_stays_and_is_never_replaced_by_a_file(out):
    (out / "logs").mkdir()
    build(out)
    with pytest.raises(DataError, match="cannot write logs"):
        build(out, {"adsl.xpt": "newer", "logs": ""})
    assert contents(out) == LATER | {"logs": False}


def test_only_a_build_that_succeeds_creates_the_folder(tmp_path):
    with pytest.raises(KeyboardInterrupt), publish(tmp_path / "a" / "out") as staging:
        (staging / "adsl.xpt").write_text("new")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {}
    build(tmp_path / "a" / "out")
    assert (contents(tmp_path), contents(tmp_path / "a" / "out")) == ({"a": False}, STAGED)


def test_a_full_disk_is_a_clear_error_and_leaves_nothing_behind(out):
    with pytest.raises(DataError, match="out: cannot write: No space left"), publish(out) as staging:
        (staging / "adsl.xpt").write_text("ne")
        raise OSError(errno.ENOSPC, "No space left on device")
    assert (contents(out), list(out.parent.iterdir())) == (EARLIER, [out])


def test_a_file_in_place_of_the_folder_is_an_error(out):
    with pytest.raises(DataError, match="taken by a file"):
        build(out / "notes.txt")


@pytest.mark.parametrize("error", [PermissionError(errno.EACCES, "In use"), KeyboardInterrupt()], ids=repr)
def test_a_failure_at_any_rename_restores_the_earlier_output(out, exchanging, error):
    def fail():
        raise error

    for step in range(6):  # the journal, two files out and three in
        with pytest.MonkeyPatch.context() as patch, pytest.raises((DataError, KeyboardInterrupt)):
            strike_at(step, patch, fail, ["replace"])
            build(out)
        assert (contents(out), list(out.parent.iterdir())) == (EARLIER, [out])


@needs_fork
def test_a_kill_at_any_step_never_mixes_two_builds_or_loses_the_earlier_one(out, exchanging):
    for step in itertools.count():
        reset(out)
        if not killed_at(step, lambda: build(out)):
            break
        seen = contents(out, hidden=False)
        if exchanging:
            assert seen in (EARLIER, LATER)
        assert not {"old", "new"} <= set(seen.values())
        build(out, {})
        assert contents(out) in (EARLIER, LATER)
        assert list(out.parent.iterdir()) == [out]
    assert step > 10


@needs_fork
def test_a_recovery_that_is_killed_can_be_repeated(out, monkeypatch):
    monkeypatch.setattr(system, "CAN_EXCHANGE", False)
    for step in itertools.count():
        assert killed_at(step, lambda: build(out))
        if contents(out, hidden=False).get("adae.xpt") == "new":
            break
        build(out, {})
    for _ in range(3):  # each gets one rename further
        assert killed_at(1, lambda: build(out, {}))
    assert contents(out, hidden=False) == EARLIER
    build(out, {})
    assert contents(out) == EARLIER


@needs_fork
def test_a_killed_first_build_leaves_no_folder_or_a_whole_one(tmp_path):
    out = tmp_path / "out"
    for step in itertools.count():
        shutil.rmtree(out, ignore_errors=True)
        if not killed_at(step, lambda: build(out)):
            break
        assert not out.exists() or contents(out) == STAGED
    assert list(tmp_path.iterdir()) == [out]


@pytest.mark.parametrize("existing", [True, False])
def test_builds_into_one_folder_take_turns(tmp_path, exchanging, existing):
    out, start = reset(tmp_path / "out") if existing else tmp_path / "out", threading.Barrier(4)

    def run(tag):
        start.wait()
        for _ in range(5):
            build(out, dict.fromkeys(LATER, tag) | {tag: tag})

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, "abcd"))
    found = contents(out)
    assert set(found) == {*LATER, *"abcd"}
    assert len({found[name] for name in LATER}) == 1


def test_a_build_that_waits_too_long_says_why(out):
    with publish(out), pytest.raises(DataError, match="another build is writing to this folder"):
        build(out, wait=0)


def build_with_subfolder(out):
    with publish(out) as staging:
        (staging / "split").mkdir()
        for name in ("adsl.xpt", "split/adlb1.xpt", "split/adlb2.xpt"):
            (staging / name).write_text("new")


@needs_fork
@pytest.mark.parametrize("before", [{}, {"split/adlb1.xpt": "old", "split/notes.txt": "mine"}])
def test_files_in_a_subfolder_are_replaced_with_the_rest_or_not_at_all(out, exchanging, before):
    earlier = EARLIER | before
    later = earlier | dict.fromkeys(("adsl.xpt", "split/adlb1.xpt", "split/adlb2.xpt"), "new")
    for step in itertools.count():
        reset(out)
        for name, content in before.items():
            (out / name).parent.mkdir(exist_ok=True)
            (out / name).write_text(content)
        killed = killed_at(step, lambda: build_with_subfolder(out))
        build(out, {})
        found = {path.relative_to(out).as_posix(): path.read_text() for path in out.rglob("*") if path.is_file()}
        assert found in (earlier, later) if killed else found == later
        if not killed:
            break


@needs_fork
def test_an_outdated_file_goes_with_the_rest_or_not_at_all(out, exchanging):
    def build_without_list():
        with publish(out, lambda _: Owned({}, lambda _: True, ["issues/list"])) as staging:
            (staging / "adsl.xpt").write_text("new")

    def state():
        return (out / "adsl.xpt").read_text(), (out / "issues" / "list").exists()

    for step in itertools.count():
        (reset(out) / "issues").mkdir()
        (out / "issues" / "list").write_text("old")
        if not killed_at(step, build_without_list):
            break
        assert not exchanging or state() in (("old", True), ("new", False))
        build(out, {})
        assert state() in (("old", True), ("new", False))
    assert contents(out) == EARLIER | {"adsl.xpt": "new"}


def test_a_file_is_never_replaced_by_a_subfolder(out):
    (out / "split").write_text("mine")
    with pytest.raises(DataError, match="has a file of that name"):
        build_with_subfolder(out)
    assert contents(out) == EARLIER | {"split": "mine"}
