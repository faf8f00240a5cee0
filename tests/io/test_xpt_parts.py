import hashlib
from datetime import UTC, datetime

import numpy as np
import pandas as pd
import pyreadstat

from adam.data.table import Table
from adam.io.xpt import layout
from adam.io.xpt.output import Part
from adam.io.xpt.write import write_xpt


def test_each_part_gets_its_own_records_wherever_the_blocks_end(tmp_path, monkeypatch):
    monkeypatch.setattr(layout, "_BLOCK", 1)  # 80 records to a block
    spans = [range(3), range(3, 80), range(80, 245), range(245, 301)]
    parts = [Part(f"ADXX{at}", rows, tmp_path / f"adxx{at}.xpt") for at, rows in enumerate(spans)]
    whole = Part("ADXX", range(301), tmp_path / "adxx.xpt")
    table = Table("ADXX", pd.DataFrame({"N": np.arange(301.0)}))
    checksums = write_xpt(table, whole.path, datetime.now(UTC), print, parts)
    for part, checksum in zip([whole, *parts], checksums, strict=True):
        frame, meta = pyreadstat.read_xport(part.path)
        assert (meta.table_name, frame["N"].tolist()) == (part.name, list(part.rows))
        content = part.path.read_bytes()
        assert checksum == {"bytes": len(content), "sha256": hashlib.sha256(content).hexdigest()}
