"""Subjects whose story is not the protocol's."""

from .database import Database


def still_on_treatment(database: Database) -> None:
    """Completers whose last period has no disposition yet, and whose last doses have no end."""
    for _, ex in database.having("EX"):
        ds = database.frames["DS"]
        left = ds[ds["DSCAT"] == "DISPOSITION EVENT"]
        stopped = left.loc[left["DSDECOD"] != "COMPLETED", "USUBJID"]
        last = ex.drop_duplicates("USUBJID", keep="last")
        last = database.some(last[last["USUBJID"].isin(left["USUBJID"]) & ~last["USUBJID"].isin(stopped)], 0.1, 2)
        epoch = last.set_index("USUBJID")["EPOCH"]
        doses = ex[ex["EPOCH"] == ex["USUBJID"].map(epoch)]
        database.change("EX", doses.drop_duplicates(["USUBJID", "EXTRT"], keep="last"), EXENDTC=None)
        from_then_on = (left["EPOCH"] == left["USUBJID"].map(epoch)).groupby(left["USUBJID"]).cummax()
        database.frames["DS"] = ds.drop(left.index[from_then_on]).reset_index(drop=True)


def screen_failure_as_arm(database: Database) -> None:
    """As SDTM was written before it had ARMNRS."""
    dm = database.frames["DM"]
    failures = database.some(dm[dm["ARMNRS"] == "SCREEN FAILURE"], 0.5)
    database.change("DM", failures, ARM="Screen Failure", ACTARM="Screen Failure", ARMNRS=None)
