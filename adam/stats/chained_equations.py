"""Chained equations over the variables of one group of subjects."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from adam.data.columns import Array
from adam.stats.imputation_models import Method, Random, draw


class TooFew(Exception):
    """A model has more terms than its subjects can bear."""


@dataclass(frozen=True)
class Column:
    name: str
    values: Array  # NaN where missing; for categories, their codes
    method: Method
    categorical: bool = False
    stage: int = 0  # columns are imputed stage by stage, and within one from the least missing up
    predicts: bool = True

    def terms(self, completed: Array) -> Array:
        """As predictors: an indicator per level but the first, or the standardized value; none if it never varies."""
        observed = self.values[~np.isnan(self.values)]
        levels = np.unique(observed)
        if self.categorical or len(levels) < 2:
            return np.asarray(completed[..., None] == levels[1:], float)
        return np.asarray((completed[..., None] - observed.mean()) / observed.std())


def complete(columns: Sequence[Column], imputations: int, rounds: int, donors: int, random: Random) -> list[Array]:
    """Each column as imputations x subjects, with its observed values untouched."""
    gaps = [np.isnan(column.values) for column in columns]
    completed = [np.tile(column.values, (imputations, 1)) for column in columns]
    order = sorted((at for at, gap in enumerate(gaps) if gap.any()), key=lambda at: (columns[at].stage, gaps[at].sum()))
    for at in order:
        if gaps[at].all():
            raise TooFew(f"no subject has {columns[at].name}")
        completed[at][:, gaps[at]] = random.choice(columns[at].values[~gaps[at]], (imputations, gaps[at].sum()))

    blocks = [
        column.terms(each)[..., : None if column.predicts else 0]
        for column, each in zip(columns, completed, strict=True)
    ]
    owner = np.repeat(np.arange(len(columns)), [block.shape[2] for block in blocks])
    design = np.concatenate(blocks, axis=2)
    for at in order:
        needed = max((owner != at).sum() + 2, donors if columns[at].method == "matching" else 0)
        if (observed := (~gaps[at]).sum()) < needed:
            raise TooFew(f"{observed} subjects have {columns[at].name}, and its model needs at least {needed}")

    feeds_back = any(columns[at].predicts for at in order)
    for _ in range(rounds if feeds_back else 1):
        for at in order:
            column, gap, others = columns[at], gaps[at], design[..., owner != at]
            drawn = draw(column.method, column.values[~gap], others[:, ~gap], others[:, gap], donors, random)
            completed[at][:, gap] = drawn
            if column.predicts:
                design[..., owner == at] = column.terms(completed[at])
    return completed
