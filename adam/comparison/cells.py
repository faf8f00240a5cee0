"""A variable of both sides, on one scale."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from adam.comparison.sides import Held
from adam.data import columns
from adam.data.columns import DTYPES, Array, Kind, kind_of
from adam.io.coerce import as_text, parse_value
from adam.io.sas import to_sas

MOMENTS = ("date", "datetime", "time")


@dataclass(frozen=True)
class Cells:
    """Text as codes into `labels`, -1 for missing. Anything else as it is stored, NaN or NaT for missing."""

    kind: Kind
    base: Array
    compare: Array
    labels: pd.Index
    types: tuple[Kind, Kind] | None = None  # where they conflict

    def absent(self, values: Array) -> Array:
        return np.asarray(values < 0 if self.kind == "text" else np.isnan(values))

    def unequal(self, base: Array, compare: Array) -> Array:
        """The positions at which two selections of its values are not exactly the same."""
        if self.kind in MOMENTS:
            return np.flatnonzero(base.view(np.int64) != compare.view(np.int64))
        if self.kind == "text":
            return np.flatnonzero(base != compare)
        return np.flatnonzero((base != compare) & ~(np.isnan(base) & np.isnan(compare)))

    def numbers(self, values: Array) -> Array:
        return to_sas(values, self.kind)

    def shown(self, values: Array) -> list[str | None]:
        """Numbers keep every digit, or two that differ could look the same."""
        if self.kind == "text":
            return [None if code < 0 else self.labels[code] for code in values.tolist()]
        text = _spelled(pd.Series(values))
        return [None if code < 0 else text.categories[code] for code in text.codes.tolist()]

    def holding(self, values: Array, words: list[str]) -> Array:
        """Which values are one of these, as a user types them. An empty word is a missing value."""
        found = self.absent(values) & ("" in words)
        if self.kind == "text":
            codes = self.labels.get_indexer(pd.Index(words, dtype=object))
            return found | np.isin(values, codes[codes >= 0])
        for word in words:
            if (value := parse_value(word, self.kind)) is not None:
                found |= values == value
        return np.asarray(found)

    def codes(self, base_rows: Array | slice, compare_rows: Array | slice) -> tuple[Array, int]:
        """Codes in the order of the values, for the base's rows and then the other side's, and how many there are."""
        values = np.concatenate([self.base[base_rows], self.compare[compare_rows]])
        if self.kind == "text":
            ranks = np.zeros(len(self.labels) + 1, np.int64)
            ranks[np.argsort(self.labels.to_numpy())] = np.arange(1, len(ranks))
            return ranks[values], len(ranks)
        codes, distinct = pd.factorize(values, sort=True)
        return codes + 1, len(distinct) + 1


def align(name: str, base: Held, compare: Held) -> Cells:
    """Values are compared even where types conflict, so that accepting the conflict hides nothing."""
    one, other = (_plain(held.table.frame[name]) for held in (base, compare))
    kinds = kind_of(one), kind_of(other)
    conflict = False
    if kinds[0] != kinds[1]:
        one, other, conflict = _reconciled(one, other, base, compare)
    types, kind = kinds if conflict else None, kind_of(one)
    if kind != "text":
        return Cells(kind, one.to_numpy(), other.to_numpy(), pd.Index([], dtype=object), types)
    codes, labels = columns.share_labels([(each.cat.codes.to_numpy(), each.cat.categories) for each in (one, other)])
    return Cells(kind, codes[0], codes[1], labels, types)


def _plain(column: pd.Series) -> pd.Series:
    return column.astype("Float64").astype("float64") if kind_of(column) == "condition" else column


def _reconciled(one: pd.Series, other: pd.Series, base: Held, compare: Held) -> tuple[pd.Series, pd.Series, bool]:
    """Both as one kind, and whether SAS would call their types conflicting."""
    order = ["text", "number", "date", "datetime", "time"]
    if order.index(kind_of(one)) > order.index(kind_of(other)):
        other, one, conflict = _reconciled(other, one, compare, base)
        return one, other, conflict
    kind, wanted = kind_of(one), kind_of(other)
    if not base.typed and one.isna().all():
        return pd.Series(columns.missing(wanted, len(one))), other, False
    if not compare.typed and other.isna().all():
        return one, pd.Series(columns.missing(kind, len(other))), False
    if kind == "number":
        return one, pd.Series(to_sas(other.to_numpy(), wanted)), False
    if (kind, wanted) == ("date", "datetime"):
        return one.astype(DTYPES["datetime"]), other, base.typed and compare.typed  # type: ignore[call-overload]
    if kind == "text":
        in_csv = not base.typed and base.file is not None
        if (parsed := _parsed(one, wanted)) is not None:
            # Between two CSV files, 001 against 1 must not pass as one number.
            return parsed, other, not in_csv or (not compare.typed and compare.file is not None)
        if in_csv and (parsed := _parsed(one, "number")) is not None:
            return parsed, pd.Series(to_sas(other.to_numpy(), wanted)), False
    return pd.Series(_spelled(one)), pd.Series(_spelled(other)), True


def _parsed(text: pd.Series, kind: Kind) -> pd.Series | None:
    values = columns.missing(kind, len(text.cat.categories) + 1)
    for at, label in enumerate(text.cat.categories):
        if (word := label.strip()) in (".", "NA"):  # how SAS and R write a missing number
            continue
        if (value := parse_value(word, kind)) is None:
            return None
        values[at] = value
    return pd.Series(values[text.cat.codes.to_numpy()])


def _spelled(column: pd.Series) -> "pd.Categorical[str]":
    if kind_of(column) == "text":
        return pd.Categorical(column)
    if kind_of(column) != "number":
        return as_text(column)
    codes, distinct = pd.factorize(column.to_numpy())
    return columns.text(codes, [repr(number).removesuffix(".0") for number in distinct.tolist()])
