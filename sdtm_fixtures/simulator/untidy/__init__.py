"""Make finished, clean SDTM as untidy as a running trial's. Nothing here knows which trial it is."""

import numpy as np
import pandas as pd

from . import dates, occurrences, qualifiers, repeats, results, subjects
from .database import Database

# Whole subjects and new records come first, so that those records can be spoiled like any other.
PASSES = (
    subjects.still_on_treatment,
    subjects.screen_failure_as_arm,
    occurrences.ended_before_dosing,
    repeats.positions,
    repeats.triplicates,
    repeats.ties_on_a_day,
    repeats.ties_around_a_visit,
    results.beyond_limits,
    results.spoiled_samples,
    results.missing_units,
    results.reversed_ranges,
    repeats.blank_visits,
    dates.hours_only,
    dates.partial,
    dates.undated,
    dates.absurd_years,
    occurrences.did_not_occur,
    qualifiers.supplemental,
)


def make_untidy(rng: np.random.Generator, frames: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    database = Database(rng, frames)
    for spoil in PASSES:
        spoil(database)
    return frames
