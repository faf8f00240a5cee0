import random
from textwrap import dedent, indent

import pandas as pd
import pytest

# A is dosed from 10 to 31 January, B is still on treatment, and C was never dosed.
DM = "USUBJID,RFXSTDTC,RFXENDTC\nA,2020-01-10T09:00,2020-01-31\nB,2020-01-10,\nC,,"
ADSL = """
dataset: ADSL
structure: ADSL
from: DM
keys: [USUBJID]
steps: [compute: {TRTSDT: date(RFXSTDTC), TRTEDT: date(RFXENDTC)}]
"""


@pytest.fixture
def derive(workshop):
    """Run steps and return the dataset, with the warnings in `attrs`. Every study that builds must also give the
    same from shuffled rows, and build from domains with no records."""

    def run(*steps, study="", keys="USUBJID", variables="", **domains):
        listed = "".join(f"  - {indent(dedent(step).strip(), '    ').lstrip()}\n" for step in steps)
        labels = f"variables: {{X: First, Z: Second, {variables}}}"
        workshop.spec(study, adsl=ADSL, adxx=f"dataset: ADXX\nlabel: Test\nkeys: [{keys}]\n{labels}\nsteps:\n{listed}")
        built = workshop.data(DM=DM, **domains).build()
        lines = {name: text.strip().splitlines() for name, text in {"DM": DM, **domains}.items()}
        for reorder in (lambda rows: rows[::-1], lambda rows: random.Random(1).sample(rows, len(rows))):
            workshop.data(**{name: "\n".join([each[0], *reorder(each[1:])]) for name, each in lines.items()})
            pd.testing.assert_frame_equal(workshop.build()["ADXX"], built["ADXX"])
        workshop.data(**{name: each[0] for name, each in lines.items()})
        assert workshop.build()["ADXX"].empty
        frame = built["ADXX"]
        frame.attrs["warnings"] = "\n".join(built.warnings)
        return frame

    return run
