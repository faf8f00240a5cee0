"""A script that was written against the command line of 0.1.0 keeps working."""

import re
import shlex
from importlib.metadata import version
from pathlib import Path

import pandas as pd
import pytest

import adam
from tests.released.frozen import RELEASE, STUDIES, read_json

OWN = "study --sdtm sdtm --plugin rules.py"


@pytest.fixture
def run(project, command):
    def run(line, status=0):
        found, out, err = command(*shlex.split(line))
        assert found == status, out + err
        return out

    return run


def names(folder):
    return {path.name for path in Path(folder).iterdir()}


def test_each_flag_is_called_here():
    source = Path(__file__).read_text("utf-8")
    for name, flags in read_json(RELEASE / "surface.json")["flags"].items():
        test = source.partition(f"\ndef test_{name}(")[2].partition("\ndef ")[0].replace("{OWN}", OWN)
        assert set(flags) <= set(re.findall(r"--[\w-]+", test)), name


def test_version_and_usage(run):
    assert run("--version") == f"adam-engine {version('adam-engine')}\n"
    assert "build" in run("--help")
    run("build no-such-study", 2)
    run("build study --no-such-flag", 2)


def test_build(run):
    run(f"build {OWN}")
    documents = {"define.xml", "define.html", "report.html", "manifest.json"}
    assert {"adsl.xpt", "adae.xpt", "adlb.xpt", "adsite.xpt", *documents} <= names("out")

    run(f"build {OWN} --out some --only ADSL,ADAE --format json,ndjson,parquet,csv,xlsx --no-checks")
    datasets = {f"{name}.{suffix}" for name in ("adsl", "adae") for suffix in ("json", "ndjson", "parquet", "csv")}
    assert {name for name in names("some") if name.startswith("ad")} == datasets
    assert "spec.xlsx" in names("some") and not read_json(Path("some/manifest.json"))["checks"]["ran"]

    spec = Path("study/adlb.yaml")
    spec.write_text(spec.read_text().partition("waive:")[0])
    run(f"build {OWN} --out failed", 1)
    assert not Path("failed/adlb.xpt").exists()

    # Threads, as worker processes take seconds to start. The tests of Dask itself use `local`.
    settings = {"n_workers": 1, "processes": False, "protocol": "tcp", "host": "127.0.0.1", "dashboard_address": None}
    with pytest.importorskip("distributed").LocalCluster(**settings) as cluster:
        run(f"build {OWN} --out pooled --no-checks --scheduler {cluster.scheduler_address}")
    run("compare out pooled")


def test_validate(run):
    run("validate production")
    run("validate production --sdtm traced --json checks.json --xlsx checks.xlsx", 1)
    assert not read_json(Path("checks.json"))["passed"] and Path("checks.xlsx").is_file()
    assert "INVNAM" in run("validate production --define qc/define.xml", 1)
    run("validate no-such-folder", 2)


def test_compare(run):
    options = "--spec study --plugin rules.py --accepted accepted.yaml --json c.json --html c.html"
    run(f"compare production qc {options}", 1)
    report = read_json(Path("c.json"))
    assert (report["causes"][0]["variable"], report["datasets"]["ADSITE"]["agree"]) == ("TRTSDT", True)
    assert "TRTSDT" in Path("c.html").read_text("utf-8")

    Path("a.csv").write_bytes("ID,A,B,C,NAME\n1,100,100,100,Šimon\n2,5,5,5,Eva\n".encode("cp1250"))
    pd.DataFrame({"ID": [2, 1], "A": [5, 100.5], "B": [5, 101], "C": [5, 102], "NAME": ["Eva", "Šimon"]}).to_parquet(
        "b.parquet"
    )
    pair = "compare a.csv b.parquet --keys ID --encoding cp1250 --ignore-attributes"
    run(f"{pair} --tolerance absolute:0.6 --tolerance B=relative:0.011 --tolerance C=percent:2.1")
    run(f"{pair} --tolerance absolute:0.6", 1)
    run("compare a.csv no-such.csv", 2)

    run("compare production/adlb.xpt qc/adlb.xpt --ignore-attributes --json order.json", 1)
    assert read_json(Path("order.json"))["attributes_ignored"]


def test_explain(run):
    assert "EXSTDTC" in run("explain study ADSL.TRTSDT --plugin rules.py")
    by_default = run(f"explain {OWN} ADLB.AVAL --where 'AVAL > 0'")
    assert by_default == run(f"explain {OWN} ADLB.AVAL --where 'AVAL > 0' --limit 3")
    assert "S-2" in by_default and "S-2" not in run(f"explain {OWN} ADLB.AVAL --where 'AVAL > 0' --limit 2")


def test_check(run):
    run("check study")
    run("check study --sdtm sdtm")
    run("check study --sdtm traced", 2)


def test_init(run):
    for study in set(STUDIES) - {"own"}:
        run(f"init copies/{study} --from {study}")
        assert {"study.yaml", "adsl.yaml", "schema.json"} <= names(f"copies/{study}")
    adam.simulate("w14-406", "invented", subjects=4)
    run("init first --sdtm invented")
    assert {"study.yaml", "adsl.yaml", "adae.yaml", "adlb.yaml", "advs.yaml"} <= names("first")


def test_simulate(run):
    assert re.search(r"default:\s+200\b", run("simulate --help"))
    run("simulate w14-406 --out usual --subjects 1")
    assert "dm.xpt" in names("usual")
    for folder, seed in {"default": "", "one": "--seed 1", "two": "--seed 2"}.items():
        run(f"simulate w14-406 --out {folder} --subjects 3 --format csv {seed}")
    default, one, two = (Path(folder, "dm.csv").read_text() for folder in ("default", "one", "two"))
    assert default == one != two and len(one.splitlines()) == 4
