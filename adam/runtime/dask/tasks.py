"""What runs on a worker: one share of the subjects, or one step for all of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from adam.compiler.plan import PlannedDataset, PlannedStep
from adam.derive.records import Records
from adam.derive.step import Context
from adam.errors import AdamError, DataError
from adam.runtime.build import derive_all
from adam.runtime.dask import exchange
from adam.runtime.dask.exchange import Parcel
from adam.runtime.dask.output import Outline, finished_share
from adam.runtime.dask.packing import pack, unpack
from adam.runtime.dask.partitions import Chunk, domain_of_share, share_of, warning_to
from adam.runtime.executor import Run
from adam.runtime.inputs import Inputs

StepKey = tuple[str, int]  # the dataset, and the step's number
Topic = tuple[str, int, str]


@dataclass(frozen=True)
class Job:
    """What every share is told."""

    inputs: Inputs
    chunks: Mapping[str, Sequence[Chunk]]
    starts: Sequence[str]
    checks: bool

    def step(self, key: StepKey) -> PlannedStep:
        return next(each for each in self.inputs.plan.datasets[key[0]].steps if each.number == key[1])


@dataclass(frozen=True)
class Round:
    facts: Mapping[Topic, str]  # the lowest offers so far
    exchanged: Sequence[StepKey]  # the steps that have been run across the shares
    goal: StepKey | None  # the next such step; None for the end


@dataclass
class Account:
    """How a task went. It is small, whatever the task made."""

    warnings: list[str] = field(default_factory=list)
    offers: dict[Topic, str | None] = field(default_factory=dict)
    answers: dict[Topic, str | None] = field(default_factory=dict)  # which the result rests on
    error: AdamError | None = None
    outline: Outline | None = None


class _Reached(Exception):
    def __init__(self, parcels: list[Parcel]) -> None:
        self.parcels = parcels


class _ShareRun(Run):
    def __init__(
        self, job: Job, round: Round, share: int, parts: Mapping[str, list[bytes]], returned: Sequence[bytes]
    ) -> None:
        self.account = Account()
        inputs = warning_to(job.inputs, self.account.warnings.append)
        super().__init__(
            inputs.plan, lambda name: domain_of_share(inputs, name, job.chunks[name], parts[name]), inputs.warn
        )
        self._job, self._round, self._share = job, round, share
        self._returned = dict(zip(round.exchanged, returned, strict=True))

    def source(self, name: str) -> Records:
        if name in self.plan.datasets and name not in self.derived:
            return self.derive(self.plan.datasets[name])
        return super().source(name)

    def derive(self, dataset: PlannedDataset) -> Records:
        records = super().derive(dataset)
        subject = records.own("USUBJID")
        if subject and len(strays := np.flatnonzero(share_of(subject.to("text"), self._job.starts) != self._share)):
            raise DataError(
                f"{records.name} has records that belong to no subject of its input, so it cannot be built a share of "
                f"the subjects at a time: {records.describe(strays)}. Build it without --scheduler."
            )
        return records

    def take_step(self, step: PlannedStep, records: Records, context: Context) -> Records:
        key = step.dataset, step.number
        if key == self._round.goal:
            names = exchange.wanted_by(step)
            sources = map(context.source, dict.fromkeys(each.source for each in step.effects if each.source))
            raise _Reached([exchange.parcel(side, names) for side in (exchange.numbered(records), *sources)])
        if key not in self._returned:
            return super().take_step(step, records, replace(context, agree=partial(self._agree, key)))
        after = exchange.rejoined(records, unpack(self._returned[key]), exchange.wanted_by(step))
        self.lineage.record(step, records, after, context.source)
        return after

    def _agree(self, key: StepKey, topic: str, offer: str | None) -> str | None:
        """Goes by what the other shares offered last time. If that has changed since, this share is run again."""
        answer = min((each for each in (offer, self._round.facts.get((*key, topic))) if each is not None), default=None)
        self.account.offers[*key, topic], self.account.answers[*key, topic] = offer, answer
        return answer


def run_share(
    job: Job, round: Round, share: int, parts: Mapping[str, list[bytes]], returned: Sequence[bytes]
) -> tuple[Account, object]:
    """Derive a share up to the round's goal, giving its parcels; or, with no goal, to the end."""
    run = _ShareRun(job, round, share, parts, returned)
    try:
        if round.goal is None:
            run.account.outline, packed = finished_share(derive_all(run, job.checks, lambda _: None), run, share == 0)
            return run.account, packed
        dataset = run.plan.datasets[round.goal[0]]
        run.derive(replace(dataset, steps=tuple(each for each in dataset.steps if each.number <= round.goal[1])))
    except _Reached as reached:
        return run.account, pack(reached.parcels)
    except AdamError as error:
        run.account.error = error
    return run.account, None


def run_across(job: Job, key: StepKey, packed: Sequence[bytes]) -> tuple[Account, list[bytes]]:
    """Run a step on the parcels of all shares, giving each share's part of the result."""
    account, shares = Account(), [unpack(each) for each in packed]
    run = Run(job.inputs.plan, job.inputs.read, account.warnings.append)
    own, *sources = (exchange.gathered(parcels, run.report) for parcels in zip(*shares, strict=True))
    context = run.context(key[0], {each.name: each for each in sources}.__getitem__)
    try:
        after = run.take_step(job.step(key), own, context)
    except AdamError as error:
        account.error = error
        return account, []
    return account, [pack(part) for part in exchange.dealt_back(after, job.starts)]
