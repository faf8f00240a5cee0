"""A run that keeps the records after every step, each linked to the record that it was before."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from adam.compiler.plan import Plan, PlannedStep
from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.domain import Domain
from adam.derive.records import Records
from adam.derive.step import Context
from adam.runtime.executor import Run

ID = "#id"  # unique in the run; a step passes it on to whatever it keeps or copies


@dataclass(frozen=True)
class Moment:
    """A dataset just after a step."""

    planned: PlannedStep
    context: Context
    records: Records
    parents: Array  # the ID that each record had before the step; NaN for a new one
    first_id: int


class History(Run):
    def __init__(self, plan: Plan, read: Callable[[str], Domain], warn: Callable[[str], None]) -> None:
        super().__init__(plan, read, warn)
        self._moments: list[Moment] = []

    def take_step(self, step: PlannedStep, records: Records, context: Context) -> Records:
        records = super().take_step(step, records, context)
        first = self._moments[-1].first_id + self._moments[-1].records.size if self._moments else 0
        parents = (records.own(ID) or Value.constant(None).sized(records.size)).data
        records = records.assign({ID: Value("number", first + np.arange(records.size, dtype=float))})
        self._moments.append(Moment(step, context, records, parents, first))
        return records

    def moment(self, record: Records) -> Moment | None:
        """When a single record was as it is; None for a record of the input."""
        identity = record.own(ID)
        return None if identity is None or identity.missing[0] else self._holding(identity.data[0])

    def parent(self, record: Records) -> Records | None:
        """The record before its last step, or the one that it was copied from."""
        moment = self.moment(record)
        if moment is None or np.isnan(parent := moment.parents[int(record.get(ID).data[0]) - moment.first_id]):
            return None
        earlier = self._holding(parent)
        return earlier.records.take(np.array([int(parent) - earlier.first_id]))

    def before(self, moment: Moment) -> Records:
        """The dataset as the moment's step got it."""
        at = next(at for at, each in enumerate(self._moments) if each is moment)
        same = at > 0 and self._moments[at - 1].planned.dataset == moment.planned.dataset
        return self._moments[at - 1].records if same else moment.records.take(np.arange(0))

    def _holding(self, identity: float) -> Moment:
        return self._moments[bisect_right(self._moments, identity, key=lambda moment: moment.first_id) - 1]
