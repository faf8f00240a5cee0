"""Write comma-separated text. `adam.io.sheets` reads it."""

from pathlib import Path

import pandas as pd

from adam.data.columns import kind_of
from adam.data.table import Table
from adam.io.arrow import batches
from adam.io.coerce import as_text


def write_csv(table: Table, path: Path) -> None:
    import pyarrow as pa
    import pyarrow.csv

    schema = pa.schema({n: pa.float64() if kind_of(c) == "number" else pa.string() for n, c in table.frame.items()})
    with path.open("wb") as file, pyarrow.csv.CSVWriter(file, schema) as writer:
        for _, piece in table.pieces():
            frame = {
                str(name): column if kind_of(column) in ("text", "number") else pd.Series(as_text(column))
                for name, column in piece.frame.items()
            }
            for batch in batches(frame, schema):
                writer.write_batch(batch)
