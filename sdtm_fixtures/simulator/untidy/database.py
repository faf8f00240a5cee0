"""The domains while they are being spoiled."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

FINDINGS = ("LB", "VS", "EG", "PE", "QS", "MK", "RS", "FA")
DAY_LENGTH = len("2020-01-31")


@dataclass
class Database:
    rng: np.random.Generator
    frames: dict[str, pd.DataFrame]

    def having(self, *domains: str) -> Iterator[tuple[str, pd.DataFrame]]:
        """Those of the domains that the trial has."""
        return ((domain, self.frames[domain]) for domain in domains if domain in self.frames)

    def some(self, rows: pd.DataFrame, share: float, least: int = 1) -> pd.DataFrame:
        """A share of the rows, but enough for a small study to have the case too."""
        count = min(len(rows), max(least, round(share * len(rows))))
        return rows.iloc[self.rng.choice(len(rows), count, replace=False)]

    def assessments(self, domain: str, rows: pd.DataFrame, share: float, least: int = 1) -> pd.DataFrame:
        """All rows of a share of the occasions, since the items of a form are dated together.

        A subject has one at most: two that lost their dates or visits could no longer be told apart.
        """
        occasion = rows.groupby(["USUBJID", "VISITNUM", f"{domain}DTC"], dropna=False).ngroup()
        chosen = self.some(rows[~occasion.duplicated()], share, least).drop_duplicates("USUBJID")
        return rows[occasion.isin(occasion[chosen.index])]

    def change(self, domain: str, rows: pd.DataFrame, **values: object) -> None:
        """Set variables of the rows. One that is new to the domain is text, and blank elsewhere."""
        frame = self.frames[domain]
        for name, value in values.items():
            if name not in frame:
                frame[name] = pd.Series(index=frame.index, dtype="str")
            frame.loc[rows.index, name] = pd.Series(value, index=rows.index, dtype=frame[name].dtype)

    def add(self, domain: str, like: pd.DataFrame, **values: object) -> None:
        """Append copies of rows with other values, numbered after the subject's last, as late entries are."""
        frame, number = self.frames[domain], f"{domain}SEQ"
        last = like["USUBJID"].map(frame.groupby("USUBJID")[number].max()).astype(float)
        copies = like.assign(**{number: last + like.groupby("USUBJID").cumcount() + 1})
        self.frames[domain] = pd.concat([frame, copies], ignore_index=True)
        plain = {name: value.to_numpy() if isinstance(value, pd.Series) else value for name, value in values.items()}
        self.change(domain, self.frames[domain].iloc[len(frame) :], **plain)


def dated(frame: pd.DataFrame, name: str) -> pd.DataFrame:
    """The rows with a whole date in `name`."""
    return frame[frame[name].str.len() >= DAY_LENGTH]


def at(dates: "pd.Series[str]", time: str) -> "pd.Series[str]":
    return dates.str[:DAY_LENGTH] + f"T{time}"


def moved(dates: "pd.Series[str]", days: int) -> "pd.Series[str]":
    return (pd.to_datetime(dates.str[:DAY_LENGTH], format="%Y-%m-%d") + pd.Timedelta(days=days)).dt.strftime("%Y-%m-%d")
