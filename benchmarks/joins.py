"""The last dose on or before each result, for 96,000 results and 180 doses a subject: python -m benchmarks.joins"""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measure import ADAM, measure

SUBJECTS, RESULTS, DOSES = 800, 120, 180
SPEC = {
    "study": "format: 1\nstudy: JOIN",
    "adsl": "dataset: ADSL\nlabel: Subjects\nfrom: DM\nkeys: USUBJID",
    "adlb": """dataset: ADLB
label: Results
from: LB
keys: [USUBJID, LBSEQ]
steps:
  - date: {of: LBDTC, into: A, day: false}
  - lookup: {from: EX, where: date(EXSTDTC) <= ADT, last: EXSTDTC, DOSEA: EXDOSE}
""",
}


def records(domain: str, count: int, days_apart: int, date: str) -> pd.DataFrame:
    number = np.tile(np.arange(count), SUBJECTS)
    dates = (np.datetime64("2021-01-01") + number * days_apart).astype(str)
    subjects = np.repeat([f"S{each:03}" for each in range(SUBJECTS)], count)
    return pd.DataFrame({"STUDYID": "JOIN", "USUBJID": subjects, f"{domain}SEQ": number + 1, date: dates})


with tempfile.TemporaryDirectory() as temporary:
    folder = Path(temporary)
    for name, text in SPEC.items():
        (folder / f"{name}.yaml").write_text(text)
    (sdtm := folder / "sdtm").mkdir()
    records("DM", 1, 0, "RFSTDTC").to_parquet(sdtm / "dm.parquet")
    records("LB", RESULTS, 3, "LBDTC").to_parquet(sdtm / "lb.parquet")
    records("EX", DOSES, 2, "EXSTDTC").assign(EXDOSE=10.0).to_parquet(sdtm / "ex.parquet")
    print(measure([*ADAM, "build", folder, "--sdtm", sdtm, "--out", folder / "out", "--no-checks"]))
