"""Each model against the distribution that made its data."""

import numpy as np
import pytest

from adam.stats.imputation_models import draw

IMPUTATIONS = 150


def drawn(method, y, x, at, donors=3):
    known = np.tile(x[:, None], (IMPUTATIONS, 1, 1))
    wanted = np.full((IMPUTATIONS, 40, 1), at)
    return draw(method, y.astype(float), known, wanted, donors, np.random.default_rng(3))


def logistic(x):
    return 1 / (1 + np.exp(-x))


def test_matching_draws_evenly_from_the_nearest_donors():
    x = np.arange(20.0)
    values, counts = np.unique(drawn("matching", 2 * x, x, 7.2), return_counts=True)
    assert list(values) == [12, 14, 16]
    assert counts / counts.sum() == pytest.approx([1 / 3] * 3, abs=0.03)


def test_donors_with_the_same_prediction_are_all_used():
    x = np.repeat([0.0, 1.0], 10)
    assert set(drawn("matching", 100 * x + np.arange(20), x, 0.0).ravel()) == set(range(10))


def test_logistic_regression_gives_the_chances_of_ordered_levels():
    random = np.random.default_rng(1)
    x = random.normal(size=4000)
    y = np.digitize(1.5 * x + random.logistic(size=4000), [-1, 1])
    values = drawn("logistic", y, x, 1.0)
    assert [(values <= level).mean() for level in (0, 1)] == pytest.approx(logistic(np.array([-2.5, -0.5])), abs=0.03)


def test_discriminant_analysis_gives_the_posterior_chances_of_unordered_levels():
    random = np.random.default_rng(1)
    means = np.array([1.0, -1.0, 0.0])
    y = random.integers(3, size=4000)
    values = drawn("discriminant", y, means[y] + random.normal(size=4000), 0.5)
    density = np.exp(-((0.5 - means) ** 2) / 2)
    assert [(values == level).mean() for level in range(3)] == pytest.approx(density / density.sum(), abs=0.03)


@pytest.mark.parametrize("method", ["logistic", "discriminant"])
def test_the_parameters_of_a_categorical_model_are_drawn_anew_each_time(method):
    y, x = np.arange(12) % 2, np.repeat([-1.0, 0.0, 1.0], 4)
    # Fixed chances of a half would let the share among 40 vary by 1/160.
    assert drawn(method, y, x, 0.0).mean(axis=1).var() > 2.5 / 160
