import pytest

from tests.steps.conftest import ADSL, DM
from tests.steps.samples import domain


@pytest.fixture
def library(workshop):
    """Run steps on one domain of subject A, with a library file. The warnings are in `attrs`."""

    def run(use, steps, name, columns, records, study=""):
        dataset = f"dataset: ADXX\nlabel: Test\nkeys: [ADT, PARAMCD]\nsteps: [{steps}]"
        workshop.spec(f"use: library/{use}\n{study}", adsl=ADSL, adxx=dataset)
        built = workshop.data(DM=DM, **{name: domain(name, columns, *records)}).build()
        frame = built["ADXX"]
        frame.attrs["warnings"] = "\n".join(built.warnings)
        return frame

    return run
