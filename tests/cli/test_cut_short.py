"""A closed pipe, a full disk and Ctrl-C."""

import errno
import io
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import adam
from adam.cli import main
from tests.runtime.small import small

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")
ROOT = Path(__file__).parents[2]


class ClosedPipe(io.StringIO):
    def write(self, text):
        if isinstance(text, str) and text:
            raise BrokenPipeError(errno.EPIPE, "Broken pipe")
        return super().write(text)


@pytest.mark.parametrize("stream", ["stdout", "stderr"])
@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "--version",
        "build --help",
        "build {study} --sdtm {sdtm} --no-checks",
        "check {study}",
        "explain {study} ADSL.SAFFL",
        "compare {sdtm}/dm.csv {sdtm}/dm.csv --json report.json",
        "init new --from {study}",
    ],
)
def test_a_closed_pipe_gives_status_2(workshop, capsys, monkeypatch, line, stream):
    small(workshop)
    monkeypatch.chdir(workshop.root)
    with monkeypatch.context() as patch, pytest.raises(SystemExit) as stopped:
        for name in {"stdout", stream}:
            patch.setattr(sys, name, ClosedPipe())
        main([word.format(study=workshop.study, sdtm=workshop.sdtm) for word in line.split()])
    assert stopped.value.code == 2
    assert stream == "stderr" or "Broken pipe" in capsys.readouterr().err
    assert Path("report.json").exists() == ("--json" in line)


@posix
def test_python_adds_nothing_on_its_way_out():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([sys.executable, "-m", "adam", "--version"], stdout=writing, stderr=subprocess.PIPE, cwd=ROOT)
    os.close(writing)
    assert (done.returncode, done.stderr) == (2, b"Error: standard output cannot be written: Broken pipe.\n")


@posix
@pytest.mark.parametrize("formats", ["xpt", "json", "ndjson", "parquet", "csv", "xlsx"])
def test_a_full_disk_gives_status_2_in_every_format(workshop, formats):
    import resource

    result = adam.build(small(workshop).study, workshop.sdtm, checks=False)
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (50, before[1]))
    try:
        with pytest.raises(adam.DataError, match="File too large") as refused:
            result.save(workshop.root / "out", formats)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert refused.value.exit_status == 2
    assert not list(workshop.root.glob("*out*"))


# A writer that never ends. With "swallowed", the main thread does not hear of Ctrl-C either.
STUCK = """
import signal, sys, threading
from adam.__main__ import run
from adam.io import saving

def write(table, path, **_):
    path.write_text("half")
    print(flush=True)
    threading.Event().wait()

def finish(*_):
    while True:
        try:
            print(flush=True)
            threading.Event().wait()
        except KeyboardInterrupt:
            if not swallowed:
                raise

swallowed = sys.argv.pop() == "swallowed"
saving.write_table, saving.Writing.finish = write, finish
signal.signal(signal.SIGINT, signal.default_int_handler)
run()
"""


@posix
@pytest.mark.parametrize("how", ["heard", "swallowed"])
def test_ctrl_c_ends_a_build_whose_writer_is_stuck_and_leaves_the_folder_as_it_was(workshop, how):
    small(workshop)
    (out := workshop.root / "out").mkdir()
    (out / "notes.txt").write_text("mine")
    arguments = ["build", workshop.study, "--sdtm", workshop.sdtm, "--out", out, "--no-checks", "--format", "parquet"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", STUCK, *arguments, how], cwd=ROOT, **pipes) as build:
        try:
            assert build.stdout.read(3) == b"\n" * 3  # both writers and the main thread
            build.send_signal(signal.SIGINT)
            assert build.wait(20) == 130
        finally:
            build.kill()
        assert b"Traceback" not in build.stderr.read()
    assert [path.name for path in out.iterdir()] == ["notes.txt"]
