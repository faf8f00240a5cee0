"""Report: records that meet a condition become a data issue, or stop the build."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from adam.data.issues import Concern
from adam.data.records import Records
from adam.data.values import Misuse
from adam.expr.evaluate import evaluate
from adam.expr.syntax import Expr
from adam.operations.base import Name, Operation, Task, Where, reading, selected


@dataclass(frozen=True, eq=False, kw_only=True)
class Report(Operation):
    concern: Concern
    where: Where = ()
    cause: Expr | None = None  # a text that takes the place of the concern's, where that differs between records
    stops: bool = False
    is_mistake: bool = False  # of the spec: it stops with any records or none, unless its needs leave it out
    if_none: Expr | None = None  # it is reported only if no record of any subject meets this, and names none

    def selects(self) -> Sequence[Name]:
        return reading(self.on, *self.where, self.cause, self.if_none)

    def run(self, task: Task) -> Records:
        records, concern = task[self.on], self.concern
        if self.is_mistake:
            raise Misuse(concern.cause, code=concern.code, names=concern.variables)
        rows = np.flatnonzero(selected(records, self.where))
        if self.if_none:
            if not records.anywhere(concern.cause, bool(selected(records, [self.if_none]).any())):
                records.report(concern)
        elif self.cause and len(rows):
            cause = evaluate(self.cause, records.take(rows), "text").compact()
            for at, text in enumerate(cause.labels):
                self._tell(records, replace(concern, cause=text), rows[cause.data == at])
        elif len(rows):
            self._tell(records, concern, rows)
        return records

    def _tell(self, records: Records, concern: Concern, rows: np.ndarray) -> None:
        if self.stops:
            raise records.refusal(concern.code, concern.cause, rows, concern.advice)
        records.report(concern, rows)
