"""All suites on the pharmaverse ADLB with its subjects cloned 10 times: python -m benchmarks.checks"""

import statistics
import tempfile
import time
from pathlib import Path

import psutil

from adam.io import read_table
from adam.validation import suites
from benchmarks.cloning import clone


def cpu_seconds() -> float:
    """Of this process and of the one that runs Great Expectations."""
    return time.process_time() + sum(sum(each.cpu_times()[:2]) for each in psutil.Process().children())


suites.preload()
with tempfile.TemporaryDirectory() as folder:
    adsl, adlb = (read_table(clone("pharmaverseadam", name, 10, Path(folder))) for name in ("adsl", "adlb"))
    sdtm = {"DM": read_table(clone("pharmaversesdtm", "dm", 10, Path(folder)))}
assert adlb.frame.shape == (836_520, 115)
suites.run_checks([suites.Target(adsl, "ADSL")])  # waits for the import

wall, cpu = [], []
for _ in range(3):
    started = time.perf_counter(), cpu_seconds()
    report = suites.run_checks([suites.Target(adlb, "BDS")], adsl=adsl, sdtm=sdtm)
    wall.append(time.perf_counter() - started[0])
    cpu.append(cpu_seconds() - started[1])
print(f"{len(adlb.frame):,} records, {report.rules_run} rules, {len(report.findings)} findings")
print(f"{statistics.median(wall):.2f} s; {statistics.median(cpu):.2f} s of CPU")
