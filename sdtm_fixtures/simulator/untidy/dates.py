"""Dates that are known in part, not at all, or mistyped."""

from .database import DAY_LENGTH, FINDINGS, Database, at, dated

MONTH, YEAR = len("2020-01"), len("2020")
PARTIAL = {
    "AE": ("AESTDTC", "AEENDTC"),
    "CM": ("CMSTDTC", "CMENDTC"),
    "EX": ("EXSTDTC", "EXENDTC"),
    "DM": ("DTHDTC",),
    "DS": ("DSSTDTC",),
}
MISTYPED = {"AE": "AESTDTC", "CM": "CMSTDTC", "LB": "LBDTC"}


def hours_only(database: Database) -> None:
    """Some first doses have only an hour. What else is dated that day falls before, in or after that hour."""
    for _, ex in database.having("EX"):
        doses = database.some(dated(ex.drop_duplicates(["USUBJID", "EPOCH"]), "EXSTDTC"), 0.1, 3)
        single = doses[doses["EXENDTC"] == doses["EXSTDTC"]]
        database.change("EX", doses, EXSTDTC=at(doses["EXSTDTC"], "10"))
        database.change("EX", single, EXENDTC=at(single["EXENDTC"], "10"))
        for domain, frame in database.having("LB", "VS", "AE"):
            name = "AESTDTC" if domain == "AE" else f"{domain}DTC"
            days = frame["USUBJID"] + frame[name].str[:DAY_LENGTH]
            for turn, hour in enumerate(("08", "10", "14")):
                third = doses.iloc[turn::3]
                rows = frame[days.isin(third["USUBJID"] + third["EXSTDTC"].str[:DAY_LENGTH])]
                database.change(domain, rows, **{name: at(rows[name], hour)})
    for domain, frame in database.having("LB", "VS"):
        name = f"{domain}DTC"
        rows = database.assessments(domain, frame[frame[name].str.len() == DAY_LENGTH], 0.02)
        database.change(domain, rows, **{name: at(rows[name], "09")})


def partial(database: Database) -> None:
    for domain, frame in database.having(*PARTIAL):
        for name in PARTIAL[domain]:
            rows = dated(frame, name)
            if domain == "DS":
                rows = rows[rows["DSCAT"] == "DISPOSITION EVENT"]
            rows = database.some(rows[rows[name].str.len() == DAY_LENGTH], 0.02, 2)
            known = [date[: YEAR if turn % 4 == 3 else MONTH] for turn, date in enumerate(rows[name])]
            database.change(domain, rows, **{name: known})
            if domain == "EX":  # a single dose has one date, whichever variable holds it
                single = rows[rows["EXSTDTC"] == rows["EXENDTC"]]
                database.change("EX", single, **dict.fromkeys(PARTIAL["EX"], frame[name]))
    for domain, frame in database.having("LB", "VS", "QS"):
        name = f"{domain}DTC"
        rows = database.assessments(domain, dated(frame, name), 0.005)
        database.change(domain, rows, **{name: rows[name].str[:MONTH]})


def undated(database: Database) -> None:
    """A discontinuation, a completion and some assessments with no date at all."""
    left = dated(database.frames["DS"], "DSSTDTC").query("DSCAT == 'DISPOSITION EVENT' and EPOCH != 'SCREENING'")
    for _, outcomes in left.groupby(left["DSDECOD"] == "COMPLETED"):
        database.change("DS", database.some(outcomes, 0.02), DSSTDTC=None)
    for domain, frame in database.having(*FINDINGS):
        name = f"{domain}DTC"
        database.change(domain, database.assessments(domain, dated(frame, name), 0.005), **{name: None})


def absurd_years(database: Database) -> None:
    """Two digits swapped, as in 0217 for 2017."""
    for domain, frame in database.having(*MISTYPED):
        name = MISTYPED[domain]
        rows = database.some(dated(frame, name), 0.0003)
        database.change(domain, rows, **{name: "02" + rows[name].str[2:]})
