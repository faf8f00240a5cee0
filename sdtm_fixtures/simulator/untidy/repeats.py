"""More than one result where the plan expects one, and blanks in the keys that tell them apart."""

import pandas as pd

from .database import FINDINGS, Database, at, dated, moved

CIRCULATION = ("SYSBP", "DIABP", "PULSE")
# Single results that are measured again, by domain. None stands for every test.
REPEATED = {"LB": None, "VS": None, "QS": ("PTGA", "PHGA", "PAIN", "PGA", "BSA")}


def _measured(domain: str, frame: pd.DataFrame, tests: tuple[str, ...] | None = None) -> pd.DataFrame:
    rows = dated(frame, f"{domain}DTC").dropna(subset=f"{domain}STRESN")
    return rows if tests is None else rows[rows[f"{domain}TESTCD"].isin(tests)]


def _scaled(domain: str, rows: pd.DataFrame, factor: float) -> dict[str, object]:
    """Another reading, which stays whole if the first was."""
    first = rows[f"{domain}STRESN"]
    second = (first * factor).round(3).where(first % 1 != 0, (first * factor).round())
    return {f"{domain}STRESN": second, f"{domain}STRESC": second.map("{:g}".format)}


def positions(database: Database) -> None:
    """Some visits measure lying down and then standing. The others state no position and no time point."""
    for _, vs in database.having("VS"):
        rows = _measured("VS", vs, CIRCULATION)
        rows = database.assessments("VS", rows if len(rows) else _measured("VS", vs, ("WSTCIR",)), 0.04)
        database.change("VS", rows, VSPOS="SUPINE", VSTPT="AFTER 5 MINUTES LYING DOWN")
        database.add("VS", rows, VSPOS="STANDING", VSTPT="AFTER 1 MINUTE STANDING", **_scaled("VS", rows, 0.94))


def triplicates(database: Database) -> None:
    """Three readings on one occasion: the ECG's two minutes apart, the vital signs' with no time."""
    for domain, frame in database.having("VS", "EG"):
        rows = _measured(domain, frame)
        rows = database.assessments(domain, rows[rows["VSPOS"].isna()] if domain == "VS" else rows, 0.04)
        for minute, factor in ((2, 1.03), (4, 0.98)):
            timed = {"EGDTC": at(rows["EGDTC"], f"09:0{minute}")} if domain == "EG" else {}
            database.add(domain, rows, **_scaled(domain, rows, factor), **timed)
        if domain == "EG":
            database.change("EG", rows, EGDTC=at(rows["EGDTC"], "09:00"))


def ties_on_a_day(database: Database) -> None:
    for domain, frame in database.having(*REPEATED):
        rows = database.assessments(domain, _measured(domain, frame, REPEATED[domain]), 0.02)
        database.add(domain, rows, **_scaled(domain, rows, 0.9))


def ties_around_a_visit(database: Database) -> None:
    """A result on the day before a visit and one on the day after, which tie if the visit was on its target day."""
    for domain, frame in database.having(*REPEATED):
        name = f"{domain}DTC"
        rows = _measured(domain, frame, REPEATED[domain])
        rows = database.assessments(domain, rows[rows["VISIT"].str.contains("WEEK|MONTH")], 0.03, 4)
        database.change(domain, rows, **{name: moved(rows[name], -1)})
        database.add(domain, rows, **{name: moved(rows[name], 1)}, **_scaled(domain, rows, 0.9))


def blank_visits(database: Database) -> None:
    for domain, frame in database.having(*FINDINGS):
        database.change(domain, database.assessments(domain, frame, 0.01), VISIT=None, VISITNUM=None)
