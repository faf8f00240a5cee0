"""Records that look like an event, a medication or a dose of the treatment period, and are none."""

from .database import Database, dated, moved


def ended_before_dosing(database: Database) -> None:
    """The onset is unknown or could follow the first dose, and only the end shows that it did not."""
    if "EX" not in database.frames:
        return
    first = database.frames["EX"].drop_duplicates("USUBJID")
    first_dose = dated(first, "EXSTDTC").set_index("USUBJID")["EXSTDTC"]
    for _, ae in database.having("AE"):
        harmless = (ae["AEOUT"] == "RECOVERED/RESOLVED") & (ae["AEACN"] == "DOSE NOT CHANGED")
        events = database.some(ae[harmless & ae["USUBJID"].isin(first_dose.index)], 0.03, 3)
        ends = moved(events["USUBJID"].map(first_dose), -2)
        onsets = [end[: (7, 4, 0)[turn % 3]] or None for turn, end in enumerate(ends)]
        database.add("AE", events, AESTDTC=onsets, AEENDTC=ends, AEREL="NOT RELATED")


def did_not_occur(database: Database) -> None:
    """Questions that were answered with no, and doses that were due after the last one and not taken."""
    for domain, frame in database.having("AE", "CM", "MH"):
        asked = database.some(frame, 0.04, 2)
        others = database.rng.permutation(frame["USUBJID"].to_numpy())[: len(asked)]
        unanswered = [
            name for name in frame.columns if name.endswith(("DTC", "SEV", "SER", "ACN", "REL", "OUT", "RTPT"))
        ]
        answers = dict.fromkeys(unanswered) | {f"{domain}PRESP": "Y", f"{domain}OCCUR": "N"}
        database.add(domain, asked.assign(USUBJID=others).astype({"USUBJID": "str"}), **answers)
    for _, ex in database.having("EX"):
        missed = database.some(dated(ex.drop_duplicates("USUBJID", keep="last"), "EXENDTC"), 0.05)
        due = moved(missed["EXENDTC"], 7)
        database.add("EX", missed, EXSTDTC=due, EXENDTC=due, EXOCCUR="N")
