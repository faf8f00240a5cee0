"""Between a user's DataFrames and the engine's columns."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from adam.data import columns
from adam.data.columns import DTYPES, Kind
from adam.data.records import Records
from adam.errors import DataError


def to_frame(records: Records, names: Iterable[str]) -> pd.DataFrame:
    values = {name: records.get(name) for name in names}
    frame = pd.DataFrame({name: value.array(records.size) for name, value in values.items()})
    return frame.astype({name: "str" for name, value in values.items() if value.kind == "text"})


def from_series(column: pd.Series, expected: Kind | None) -> Any:
    """As one of the engine's kinds. Timestamps are dates if all are at midnight, unless a datetime is expected."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        column = column.astype(object)
    found = pd.api.types.infer_dtype(column, skipna=True)
    if column.isna().all() and (expected or found == "empty"):
        return columns.missing(expected or "text", len(column))
    if found == "string":
        return columns.text_of(column.to_numpy(dtype=object))
    if found == "boolean":
        return column.astype("boolean").array
    if found in ("integer", "floating", "mixed-integer-float"):
        numbers = column.to_numpy(dtype=float, na_value=np.nan)
        if np.isinf(numbers).any():
            raise DataError(f"{column.name} holds infinity, which no dataset can.")
        return numbers
    if found in ("date", "datetime", "datetime64"):
        moments = pd.to_datetime(column).dt.tz_localize(None)
        is_date = expected != "datetime" and (moments.dropna() == moments.dropna().dt.normalize()).all()
        return moments.to_numpy(dtype=DTYPES["date" if is_date else "datetime"])
    if found in ("timedelta", "timedelta64"):
        return pd.to_timedelta(column).to_numpy(dtype=DTYPES["time"])
    raise DataError(f"{column.name} holds {found} values. A column must be all text, numbers, dates or conditions.")
