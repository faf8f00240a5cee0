"""Supplemental qualifiers: a file with no rows, and one whose rows point to their parents in different ways."""

import pandas as pd

from .database import Database

COLUMNS = ["STUDYID", "RDOMAIN", "USUBJID", "IDVAR", "IDVARVAL", "QNAM", "QLABEL", "QVAL"]


def supplemental(database: Database) -> None:
    empty = pd.DataFrame(columns=COLUMNS, dtype="str")
    database.frames["SUPPCM"] = empty
    for _, ae in database.having("AE"):
        events = database.some(ae, 0.06, 4)
        numbered = events.iloc[::2].assign(IDVAR="AESEQ", QNAM="AESOURCE", QLABEL="Reported By", QVAL="SUBJECT")
        # SAS pads a number that it turns into text.
        numbered["IDVARVAL"] = numbered["AESEQ"].map("{:8.0f}".format)
        grouped = events.iloc[1::2].drop_duplicates("USUBJID")
        database.change("AE", grouped, AEGRPID="1")
        grouped = grouped.assign(IDVAR="AEGRPID", IDVARVAL="1", QNAM="AECLUST", QLABEL="Part of a Syndrome", QVAL="Y")
        added = pd.concat([numbered, grouped]).assign(RDOMAIN="AE")[COLUMNS].astype("str")
        database.frames["SUPPAE"] = pd.concat([database.frames.get("SUPPAE", empty), added], ignore_index=True)
