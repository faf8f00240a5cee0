"""Gets verdicts on probes from Great Expectations."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from adam.data.columns import Array
from adam.errors import AdamError
from adam.validation import process
from adam.validation.suites.probe import CASE, IN_SET, Probe
from adam.validation.suites.values import combine_values
from adam.validation.worker import Question


@dataclass(frozen=True)
class Failure:
    cases: Array  # positions among the probe's cases
    observed: float | None = None


def judge(probes: Sequence[Probe]) -> list[Failure | None]:
    """The verdict on each probe. An expectation costs about 20 ms, so probes that ask the same thing share one."""
    sizes = [len(next(iter(probe.cases.values()))) for probe in probes]
    stacks: dict[object, list[int]] = {}
    for index, probe in enumerate(probes):
        if sizes[index] or probe.observed:  # a count of 0 is still to be judged
            stacks.setdefault(_shape(probe) if probe.stackable else index, []).append(index)
    asked = [_question([probes[index] for index in stack]) for stack in stacks.values()]
    answers = process.ask([question for question, _ in asked]) if asked else []

    verdicts: list[Failure | None] = [None] * len(probes)
    for stack, (_, row_of), (success, unexpected, observed) in zip(stacks.values(), asked, answers, strict=True):
        if success:
            continue
        if not unexpected and probes[stack[0]].observed is None:
            raise AdamError(f"{process.CANNOT}: {probes[stack[0]].type} gave no result.")
        failed, start = np.isin(row_of, unexpected), 0
        for index in stack:
            own = np.flatnonzero(failed[start : start + sizes[index]])
            if len(own) or not unexpected:
                verdicts[index] = Failure(own, observed)
            start += sizes[index]
    return verdicts


def _has_own_set(probe: Probe) -> bool:
    return probe.stackable and probe.type == IN_SET and probe.kwargs["column"] == CASE


def _shape(probe: Probe) -> object:
    if _has_own_set(probe):
        return IN_SET
    return probe.type, repr(probe.kwargs), tuple(column.dtype for column in probe.cases.values())


def _question(stack: list[Probe]) -> tuple[Question, Array]:
    """What to ask, and the row of it that stands for each case."""
    first = stack[0]
    kwargs = dict(first.kwargs)
    if _has_own_set(first):  # with each list's number before its terms, one set serves all codelists
        terms: list[Any] = [probe.kwargs["value_set"] for probe in stack]
        numbers = {own: at for at, own in enumerate(dict.fromkeys(map(tuple, terms)))}
        kwargs["value_set"] = [f"{at}:{term}" for own, at in numbers.items() for term in own]
        marks = zip((numbers[tuple(own)] for own in terms), stack, strict=True)
        columns = {CASE: np.array([f"{at}:{v}" for at, probe in marks for v in probe.cases[CASE].tolist()], object)}
    else:
        columns = {name: np.concatenate([probe.cases[name] for probe in stack]) for name in first.cases}
    row_of = rows = np.arange(len(next(iter(columns.values()))))
    if first.stackable:
        row_of, rows = combine_values(columns.values(), len(rows))
    return (first.type, kwargs, {name: column[rows] for name, column in columns.items()}), row_of
