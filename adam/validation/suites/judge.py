"""Gets verdicts on probes from Great Expectations, which runs in a process of its own.

Its import is seconds of pure Python, so a thread would only take turns with the derivation. A plain subprocess
needs no `__main__` guard, and keeps the library's global settings (logging, warnings) out of the caller's process.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from adam.data.columns import Array
from adam.errors import AdamError
from adam.validation.suites import worker
from adam.validation.suites.probe import CASE, IN_SET, Probe
from adam.validation.suites.values import combine_values
from adam.validation.suites.worker import Answer, Question

_CANNOT = "Nothing was checked, because Great Expectations could not run"


@dataclass(frozen=True)
class Failure:
    cases: Array  # positions among the probe's cases
    observed: float | None = None


class _Connection:
    """The worker process: started on demand, and kept for later builds until Python exits."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> "subprocess.Popen[bytes]":
        with self._lock:
            if self._process is not None and self._process.poll() is None:
                return self._process
            self.stop()
            path = os.pathsep.join(str(entry) for entry in sys.path if entry)
            self._process = subprocess.Popen(
                [sys.executable, "-P", worker.__file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": path, "GX_ANALYTICS_ENABLED": "false"},
            )
            return self._process

    def stop(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.kill()
            with suppress(OSError), process:  # closes the pipes and reaps it
                pass

    def forget(self) -> None:
        """After a fork, the worker is the parent's to use and to stop."""
        self._lock, self._process = threading.RLock(), None

    def ask(self, questions: list[Question]) -> list[Answer]:
        with self._lock:
            try:
                process = self.start()
            except OSError as error:
                raise AdamError(f"{_CANNOT}: its process did not start ({error}).") from None
            try:
                assert process.stdin and process.stdout
                pickle.dump(questions, process.stdin)
                process.stdin.flush()
                reply: list[Answer] | str = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                reply = f"its process {_ending(process)}"
            except BaseException:
                self.stop()  # or the next caller would read this reply
                raise
            if isinstance(reply, str):
                self.stop()
                raise AdamError(f"{_CANNOT}: {reply.rstrip('.')}.")
            return reply


def _ending(process: "subprocess.Popen[bytes]") -> str:
    try:
        status = process.wait(timeout=2)
    except subprocess.TimeoutExpired:
        return "sent a reply that cannot be read"
    return f"was ended by signal {-status}" if status < 0 else f"ended with status {status}"


_connection = _Connection()
atexit.register(_connection.stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_connection.forget)


def preload() -> None:
    """Start importing Great Expectations in the background, and return at once."""
    with suppress(OSError):  # reported when the checks run
        _connection.start()


def judge(probes: Sequence[Probe]) -> list[Failure | None]:
    """The verdict on each probe. An expectation costs about 20 ms, so probes that ask the same thing share one."""
    sizes = [len(next(iter(probe.cases.values()))) for probe in probes]
    stacks: dict[object, list[int]] = {}
    for index, probe in enumerate(probes):
        if sizes[index] or probe.observed:  # a count of 0 is still to be judged
            stacks.setdefault(_shape(probe) if probe.stackable else index, []).append(index)
    asked = [_question([probes[index] for index in stack]) for stack in stacks.values()]
    answers = _connection.ask([question for question, _ in asked]) if asked else []

    verdicts: list[Failure | None] = [None] * len(probes)
    for stack, (_, row_of), (success, unexpected, observed) in zip(stacks.values(), asked, answers, strict=True):
        if success:
            continue
        if not unexpected and probes[stack[0]].observed is None:
            raise AdamError(f"{_CANNOT}: {probes[stack[0]].type} gave no result.")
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
