"""Sorting, grouping and matching records through integer codes."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from adam.data.columns import Array
from adam.data.values import Value, alike, significant


def ranks(value: Value) -> tuple[Array, int]:
    """Integers in the order of the values, 0 for missing (smallest, as in SAS), and a bound above them all."""
    if value.kind == "text":
        position = np.argsort(np.argsort(value.labels.to_numpy()))
        return np.append(position + 1, 0)[value.data], len(position) + 1
    codes, distinct = pd.factorize(value.data)
    levels, position = np.unique(significant(distinct) if value.kind == "number" else distinct, return_inverse=True)
    return np.append(position + 1, 0)[codes], len(levels) + 1


def sort_key(values: Sequence[Value], length: int) -> Array:
    """One integer per record that orders the records as the values do, and is equal where they all are."""
    key, bound = np.zeros(length, np.int64), 1
    for value in values:
        rank, size = ranks(value)
        if bound * size >= 2**62:
            levels, key = np.unique(key, return_inverse=True)
            bound = len(levels)
        key, bound = key * size + rank, bound * size
    return key


def group(values: Sequence[Value], length: int) -> tuple[Array, int]:
    """Number the distinct combinations, missing included, in order of appearance. Returns codes and their count."""
    codes, distinct = pd.factorize(sort_key(values, length))
    return codes, len(distinct)


def joint_groups(left: Sequence[Value], right: Sequence[Value], sizes: tuple[int, int]) -> tuple[Array, Array, int]:
    """Number the keys of two sets of records alike."""
    both = []
    for pair in zip(left, right, strict=True):
        a, b = alike(pair)
        both.append(a.like(np.concatenate([a.sized(sizes[0]).data, b.sized(sizes[1]).data])))
    codes, count = group(both, sum(sizes))
    return codes[: sizes[0]], codes[sizes[0] :], count


def first_rows(codes: Array, count: int) -> Array:
    """The position of each group's first record; -1 for a group with none."""
    first = np.full(count, -1, np.int64)
    first[codes[::-1]] = np.arange(len(codes))[::-1]
    return first


def first_of(rows: Array, codes: Array, count: int) -> Array:
    """Each group's first position among `rows`; -1 for a group with none."""
    return np.asarray(np.append(rows, -1)[first_rows(codes[rows], count)])


def lowest(codes: Array, count: int, key: Array) -> Array:
    """Whether each record has the lowest key of its group."""
    best = np.full(count, np.iinfo(np.int64).max)
    np.minimum.at(best, codes, key)
    return np.asarray(key == best[codes])


def repeated(codes: Array, count: int) -> Array:
    """Whether each record shares its group with another."""
    return np.asarray(np.bincount(codes, minlength=count)[codes] > 1)


def pairs(left: Array, right: Array, count: int) -> tuple[Array, Array]:
    """Positions of every left and right record that share a group."""
    sizes = np.bincount(right, minlength=count)
    starts = np.cumsum(sizes) - sizes
    matches = sizes[left]
    left_rows = np.repeat(np.arange(len(left)), matches)
    offsets = np.arange(len(left_rows)) - np.repeat(np.cumsum(matches) - matches, matches)
    return left_rows, np.argsort(right, kind="stable")[starts[left[left_rows]] + offsets]
