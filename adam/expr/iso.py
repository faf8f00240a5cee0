"""ISO 8601 dates and times as SDTM writes them, with unknown parts."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from adam.data.columns import Array
from adam.data.values import Value

# A hyphen stands for an unknown part: 2019---07, --12-15. A time zone is accepted, and the time is taken as written.
_PATTERN = (
    r"^ *(?P<year>\d{4}|-)(?:-(?P<month>\d\d|-)(?:-(?P<day>\d\d|-)"
    r"(?:[T ](?P<hour>\d\d|-)(?::(?P<minute>\d\d|-)(?::(?P<second>\d\d(?:\.\d+)?|-))?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?"
    r")?)?$"
)
_LEAP_YEAR = 2000


def days_of(year: Array, month: Array, day: Array | float) -> Array:
    """Days from 1970; NaN where a part is."""
    months = (year - 1970) * 12 + month - 1
    known = ~np.isnan(months)
    first = np.where(known, months, 0).astype(np.int64).astype("datetime64[M]").astype("datetime64[D]")
    return np.where(known, first.astype(np.int64) + day - 1, np.nan)


def month_length(year: Array, month: Array) -> Array:
    return np.asarray(days_of(year, month + 1, 1) - days_of(year, month, 1))


def calendar(days: Array) -> tuple[Array, Array, Array]:
    """Year, month and day."""
    known = ~np.isnan(days)
    months = np.where(known, days, 0).astype(np.int64).astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    year, month = np.where(known, months // 12 + 1970, np.nan), np.where(known, months % 12 + 1, np.nan)
    return year, month, days - days_of(year, month, 1) + 1


def filled(part: Array, default: Array | float) -> Array:
    return np.where(np.isnan(part), default, part)


@dataclass(frozen=True)
class Parts:
    """The parts of each distinct text, NaN where unknown; `codes` leads from the records to them."""

    year: Array
    month: Array
    day: Array
    hour: Array
    minute: Array
    second: Array
    invalid: Array
    codes: Array

    def complete(self) -> Array:
        return days_of(self.year, self.month, self.day)

    def earliest(self) -> Array:
        return days_of(self.year, filled(self.month, 1), filled(self.day, 1))

    def latest(self) -> Array:
        month = filled(self.month, 12)
        return days_of(self.year, month, filled(self.day, month_length(self.year, month)))

    def seconds(self) -> Array:
        """Since midnight; NaN unless the hour and the minute are known."""
        return np.asarray(self.hour * 3600 + self.minute * 60 + filled(self.second, 0))


@dataclass(frozen=True, eq=False)
class _Labels:
    """Equal only to the very same labels, which the records of one variable share."""

    labels: pd.Index

    def __hash__(self) -> int:
        return id(self.labels)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Labels) and other.labels is self.labels


def parse(text: Value) -> Parts:
    return replace(_parsed(_Labels(text.labels)), codes=text.data)


@lru_cache(8)
def _parsed(text: _Labels) -> Parts:
    # The last label stands for missing text, which code -1 reaches.
    found = pc.extract_regex(pa.array([*text.labels.to_numpy(), "-"], pa.string()), _PATTERN)
    year, month, day, hour, minute, second = (_numbers(part) for part in found.flatten())
    longest = month_length(filled(year, _LEAP_YEAR), filled(month, 1))
    invalid = found.is_null().to_numpy(zero_copy_only=False) | (year < 1) | (month < 1) | (month > 12)
    invalid |= (day < 1) | (day > longest) | (hour > 23) | (minute > 59) | (second >= 60)
    return Parts(year, month, day, hour, minute, second, invalid, np.empty(0, int))


def _numbers(digits: pa.Array) -> Array:
    known = pc.if_else(pc.is_in(digits, pa.array(["", "-"])), None, digits)
    return np.asarray(pc.cast(known, pa.float64()).to_numpy(zero_copy_only=False))
