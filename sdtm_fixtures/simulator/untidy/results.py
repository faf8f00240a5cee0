"""Laboratory results as laboratories report them."""

import pandas as pd

from .database import Database

# The test and its result. A limit is in the test's own unit.
BEYOND = (
    ("CRP", "<2,5"),
    ("BILI", "≤2"),
    ("PLAT", ">1,000"),
    ("ALT", "=<2"),
    ("GLUC", "<2 mmol/L"),
    ("CRP", "< 0.2"),
    ("ESR", ">=120"),
)
SPOILED = ("HEMOLYZED", "CLOTTED", "QNS")
# A formula needs these, and the plans rule that it stops at a unit which it does not know.
MARKERS = ("ESR", "CRP")


def _numbers(database: Database) -> pd.DataFrame:
    return database.frames["LB"].dropna(subset=["LBSTRESN", "LBSTRESU"])


def beyond_limits(database: Database) -> None:
    numbers = _numbers(database)
    for test, text in BEYOND:
        rows = database.some(numbers[numbers["LBTESTCD"] == test], 0.01)
        database.change("LB", rows, LBSTRESC=text, LBSTRESN=None)
        numbers = numbers.drop(rows.index)


def spoiled_samples(database: Database) -> None:
    """Text with no unit: in place of a result, or entered after one of the same day."""
    numbers = _numbers(database)
    marker = numbers["LBTESTCD"].isin(MARKERS)
    for rows in (database.some(numbers[marker], 0.01, 2), database.some(numbers[~marker], 0.003, 2)):
        for write, half in ((database.change, rows.iloc[::2]), (database.add, rows.iloc[1::2])):
            texts = [SPOILED[turn % len(SPOILED)] for turn in range(len(half))]
            write("LB", half, LBSTRESC=texts, LBSTRESN=None, LBSTRESU=None, LBSTNRLO=None, LBSTNRHI=None)


def missing_units(database: Database) -> None:
    """One laboratory reports hemoglobin in g/dL, so a result with no unit could be in either."""
    numbers = _numbers(database)
    rows = database.some(numbers[(numbers["LBTESTCD"] == "HGB") & (numbers["LBSTRESU"] == "g/L")], 0.06, 3)
    tenths = {name: (rows[name] / 10).round(2) for name in ("LBSTRESN", "LBSTNRLO", "LBSTNRHI")}
    database.change("LB", rows, LBSTRESU="g/dL", LBSTRESC=tenths["LBSTRESN"].map("{:g}".format), **tenths)
    database.change("LB", rows.iloc[::3], LBSTRESU=None)


def reversed_ranges(database: Database) -> None:
    numbers = _numbers(database)
    rows = database.some(numbers[numbers["LBSTNRLO"] < numbers["LBSTNRHI"]], 0.001)
    database.change("LB", rows, LBSTNRLO=rows["LBSTNRHI"], LBSTNRHI=rows["LBSTNRLO"])
