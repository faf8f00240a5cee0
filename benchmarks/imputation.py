"""Bias and coverage of multiple imputation under missing at random: python -m benchmarks.imputation

Every run builds a trial of 200 subjects through the engine, and pools the mean at Week 8 by Rubin's rules."""

import itertools
import tempfile
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from pathlib import Path

import numpy as np

RUNS, SUBJECTS, IMPUTATIONS = 500, 200, 20
METHODS, SELECTIONS = ("matching", "normal"), (0.35, 0.7)
trial, workshops = import_module("tests.stats.trial"), import_module("tests.workshop")
student = import_module("scipy.stats").t


def one_run(folder: Path, method: str, selection: float, seed: int, random: np.random.Generator) -> list[float]:
    """The errors of the complete cases and the pooled estimate, whether its interval covers, and the share missing."""
    options = f"by: TRT01P, imputations: {IMPUTATIONS}, donors: 3, methods: {{X: {method}}}, seed: {seed}"
    workshop = trial.prepare(workshops.Workshop(folder), *trial.invent(random, SUBJECTS, selection), options)
    admi = workshop.build(only="ADMI")["ADMI"]
    last = admi[(admi["PARAMCD"] == "X") & (admi["AVISIT"] == "Week 8")]
    arms = last.groupby(["IMPNUM", "TRT01P"])["AVAL"]
    means = arms.mean().groupby("IMPNUM").mean()
    within, between = arms.var().mean() / SUBJECTS, (1 + 1 / IMPUTATIONS) * means.var()
    # Degrees of freedom by Barnard and Rubin (1999).
    lost, complete = between / (within + between), SUBJECTS - 2
    freedom = 1 / (lost**2 / (IMPUTATIONS - 1) + (complete + 3) / ((complete + 1) * complete * (1 - lost)))
    half_width = student.ppf(0.975, freedom) * np.sqrt(within + between)
    observed = last[last["DTYPE"].isna()]
    error = means.mean() - trial.TRUE_MEAN
    return [observed["AVAL"].mean() - trial.TRUE_MEAN, error, abs(error) <= half_width, 1 - len(observed) / len(last)]


def scenario(setting: tuple[str, float]) -> str:
    random, results = np.random.default_rng(1), []
    for seed in range(RUNS):
        with tempfile.TemporaryDirectory() as folder:
            results.append(one_run(Path(folder), *setting, seed, random))
    cases, pooled, covered, missing = np.mean(results, axis=0)
    return (
        f"{setting[0]}, selection {setting[1]}, {missing:.0%} missing: bias {cases:+.3f} in the complete cases and "
        f"{pooled:+.3f} pooled; the 95% interval covers the truth in {covered:.1%} of {RUNS} runs"
    )


if __name__ == "__main__":
    with ProcessPoolExecutor(2) as pool:
        for line in pool.map(scenario, itertools.product(METHODS, SELECTIONS)):
            print(line, flush=True)
