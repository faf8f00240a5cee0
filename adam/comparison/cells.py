"""A variable of both sides, on one scale."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from adam.comparison.spelling import read_word, spell
from adam.data.columns import Array, Kind


@dataclass(frozen=True)
class Cells:
    """Text as codes into `labels`, -1 for missing. Anything else as its SAS number, NaN for missing."""

    kind: Kind
    base: Array
    compare: Array
    labels: pd.Index
    types: tuple[Kind, Kind] | None = None  # where they conflict
    dated: bool = False  # a date or a time, if only by its name or format
    twins: tuple[str, str] | None = None  # two spellings of one number, where it is a guess that they are numbers

    def absent(self, values: Array) -> Array:
        return np.asarray(values < 0 if self.kind == "text" else np.isnan(values))

    def unequal(self, base: Array, compare: Array) -> Array:
        """The positions at which two selections of its values are not exactly the same."""
        if self.kind == "text":
            return np.flatnonzero(base != compare)
        return np.flatnonzero((base != compare) & ~(np.isnan(base) & np.isnan(compare)))

    def shown(self, values: Array) -> list[str | None]:
        if self.kind == "text":
            return [None if code < 0 else self.labels[code] for code in values.tolist()]
        return spell(values, self.kind)

    def holding(self, values: Array, words: list[str]) -> Array:
        """Which values are one of these, as a user types them. An empty word is a missing value."""
        found = self.absent(values) & ("" in words)
        if self.kind == "text":
            codes = self.labels.get_indexer(pd.Index(words, dtype=object))
            return found | np.isin(values, codes[codes >= 0])
        for word in words:
            if (value := read_word(word, self.kind)) is not None:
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
