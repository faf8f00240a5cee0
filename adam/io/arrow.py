"""Text columns to and from Arrow, for the formats that pyarrow reads and writes."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from adam.data import columns
from adam.data.columns import kind_of

_BATCH = 1 << 17


def text_from_arrow(chunks: Any) -> "pd.Categorical[Any]":
    """From a chunked array of strings, dictionary-encoded or not."""
    import pyarrow as pa

    if not len(chunks):
        return columns.text_of([])
    encoded = (chunks if pa.types.is_dictionary(chunks.type) else chunks.dictionary_encode()).combine_chunks()
    return columns.text(encoded.indices.cast(pa.int32()).fill_null(-1).to_numpy(), encoded.dictionary.to_pylist())


def batches(frame: Mapping[str, pd.Series], schema: Any) -> Iterator[Any]:
    """Record batches of `schema`. Text is spelled out a batch at a time, which bounds the memory."""
    import pyarrow as pa

    labels = {
        name: pa.array(column.cat.categories.to_numpy(), pa.string())
        for name, column in frame.items()
        if kind_of(column) == "text"
    }

    def convert(field: Any, column: pd.Series) -> Any:
        if field.name in labels:
            codes = column.cat.codes.to_numpy()
            return labels[field.name].take(pa.array(codes, mask=codes < 0))
        values = column.to_numpy()
        if pa.types.is_time(field.type):
            return pa.array(values.view(np.int64), field.type, mask=np.isnat(values))
        return pa.array(values, from_pandas=True).cast(field.type)

    for start in range(0, max(map(len, frame.values()), default=0), _BATCH):
        arrays = [convert(field, frame[field.name].iloc[start : start + _BATCH]) for field in schema]
        yield pa.record_batch(arrays, schema=schema)
