import socket
import subprocess
import sys
from textwrap import dedent

import psutil
import pytest

import adam
from adam.runtime.dask import connection
from tests.runtime.small import small
from tests.workshop import rows

STEP = "  - plugin: {function: double, reads: AGE, writes: TWICE, method: Doubled., per_subject: true}\n"


def deadly(workshop, times):
    """A study whose plug-in kills the worker that it runs on, the first few times."""
    small(workshop, adsl=STEP + "variables: {TWICE: Twice}")
    (deaths := workshop.root / "deaths").mkdir()
    code = f"""
        import os, signal

        def double(frame):
            if len(os.listdir({str(deaths)!r})) < {times}:
                open(os.path.join({str(deaths)!r}, str(os.getpid())), "w").close()
                os.kill(os.getpid(), signal.SIGKILL)
            return frame.assign(TWICE=2 * frame.AGE)
    """
    (file := workshop.root / "deadly.py").write_text(dedent(code))
    return file, deaths


def test_the_work_of_a_killed_worker_is_done_again(workshop, own_cluster):
    file, deaths = deadly(workshop, 1)
    built = workshop.build(checks=True, plugin=file, scheduler=own_cluster.scheduler_address)
    assert any(deaths.iterdir())
    assert rows(built["ADSL"], "TWICE") == [80, 140, 110]


def test_workers_that_keep_dying_fail_the_build_and_leave_the_earlier_output(workshop, own_cluster, command):
    out = workshop.root / "out"
    small(workshop).build().save(out)
    earlier = {path.name: path.read_bytes() for path in out.iterdir()}
    own_cluster.scheduler.allowed_failures = 0
    arguments = "--plugin", deadly(workshop, 100)[0], "--scheduler", own_cluster.scheduler_address
    status, _, err = command("build", workshop.study, "--sdtm", workshop.sdtm, "--out", out, *arguments)
    assert status == 2
    assert "workers kept dying" in err
    assert {path.name: path.read_bytes() for path in out.iterdir()} == earlier


def test_a_cluster_without_workers_is_not_waited_for_for_ever(workshop, own_cluster, monkeypatch):
    monkeypatch.setattr(connection, "PATIENCE_SECONDS", 0)
    own_cluster.scale(0)
    own_cluster.sync(own_cluster._correct_state)
    with pytest.raises(adam.AdamError, match="has had no worker"):
        small(workshop).build(scheduler=own_cluster.scheduler_address)


def test_a_scheduler_that_stops_fails_the_build(workshop, own_cluster, monkeypatch):
    monkeypatch.setattr(connection, "CONNECT_SECONDS", 2)

    def stop(message):
        if message.startswith("Deriving"):
            own_cluster.close()

    with pytest.raises(adam.AdamError, match=r"the cluster at .* Nothing was written"):
        small(workshop).build(scheduler=own_cluster.scheduler_address, progress=stop)


def test_an_address_without_a_scheduler_is_named(workshop, monkeypatch):
    monkeypatch.setattr(connection, "CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(adam.SpecError, match=f"no Dask scheduler answers at {address}"):
            small(workshop).build(scheduler=address)


def test_without_dask_the_message_names_the_extra(workshop, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(adam.SpecError, match="`cluster` extra"):
        small(workshop).build(scheduler="local")


def test_the_local_cluster_listens_on_loopback_only_and_is_gone_afterwards(workshop):
    step = "  - plugin: {function: look, reads: AGE, writes: HOSTS, method: Seen.}\nvariables: {HOSTS: Hosts}"
    code = """
        import os, psutil

        def look(frame):
            command = psutil.Process(os.getppid())
            family = [command, *command.children(recursive=True)]
            hosts = {c.laddr.ip for each in family for c in each.net_connections() if c.status == "LISTEN"}
            return frame.assign(HOSTS=" ".join([str(os.getpid()), *hosts]))
    """
    (file := small(workshop, adsl=step).root / "look.py").write_text(dedent(code))
    options = "--no-checks", "--format=csv", "--scheduler=local", f"--plugin={file}", f"--out={workshop.root / 'out'}"
    command = [sys.executable, "-m", "adam", "build", workshop.study, "--sdtm", workshop.sdtm, *options]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (0, False), done.stderr
    worker, *hosts = rows(adam.io.read_table(workshop.root / "out" / "adsl.csv").frame, "HOSTS")[0].split()
    assert hosts == ["127.0.0.1"]
    assert not psutil.pid_exists(int(worker))
