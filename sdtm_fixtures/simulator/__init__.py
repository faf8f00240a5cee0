"""Seeded, invented SDTM for the bundled trials.

Each subject first lives through the protocol (`trials`); the domains are then written from what happened.
"""

import pandas as pd

from .chance import Chance
from .domains import write_domains
from .subject import screen
from .trials import TRIALS
from .untidy import make_untidy

__all__ = ["STUDIES", "simulate"]

STUDIES = tuple(TRIALS)


def simulate(study: str, subjects: int, seed: int = 1, *, untidy: bool = False) -> dict[str, pd.DataFrame]:
    """Invent the SDTM of `subjects` screened subjects, by upper-case domain name."""
    if study not in TRIALS:
        raise ValueError(f"cannot simulate {study!r}: choose one of {', '.join(STUDIES)}")
    if subjects < 1:
        raise ValueError(f"cannot simulate {subjects} subjects: at least 1 is needed")
    trial = TRIALS[study]
    chance = Chance(f"{study} {seed}")
    cohort = [screen(chance, trial, index) for index in range(subjects)]
    for subject in cohort:
        trial.conduct(chance, subject)
        subject.close(trial)
    domains = write_domains(chance, trial, cohort)
    return make_untidy(chance.arrays, domains) if untidy else domains
