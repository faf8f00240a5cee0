"""Qualify: the join of a SUPP-- dataset, whose records themselves name the variable that they are matched by."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.issues import Concern
from adam.data.records import Records
from adam.data.values import Value
from adam.errors import hint
from adam.expr.evaluate import evaluate
from adam.expr.functions import numbers_in
from adam.operations.base import ALL, Assignment, Name, Operation, Output, Task, reading, refuse_ties
from adam.operations.trace import Use

_SUPPLEMENTAL = ("USUBJID", "IDVAR", "IDVARVAL", "QNAM", "QLABEL", "QVAL")


@dataclass(frozen=True, eq=False, kw_only=True)
class Qualify(Operation):
    """The variable is named by QNAM, and takes QLABEL as its label."""

    other: str
    parent: str
    qualifier: Assignment

    @property
    def sets(self) -> tuple[str, ...]:
        return self.on, self.other, self.parent

    @property
    def partition(self) -> Sequence[str]:
        return ("USUBJID",)

    def selects(self) -> Sequence[Name]:
        return [*reading(self.on, ALL), *reading(self.parent, ALL)]  # IDVAR may name any variable

    def assigns(self) -> Iterator[Output]:
        yield Output(self.qualifier, [*reading(self.on, "USUBJID"), *reading(self.other, *_SUPPLEMENTAL)])

    def run(self, task: Task) -> Records:
        records, everything, name = task[self.on], task[self.other], self.qualifier.name
        supp = everything.take(everything.get("QNAM", "text").is_in([name]))
        if not records.anywhere(name, supp.size > 0) and everything.size:
            cause = f"{self.other} has no QNAM {name}.{hint(name, everything.get('QNAM').labels)}"
            records.report(Concern("absent_qualifier", cause, variables=(name,)))
        labels = supp.optional("QLABEL", "text")
        if label := records.agree(f"label of {name}", min(labels.labels[labels.used()], default=None)):
            task.labels[name] = label
        if len(orphans := np.setdiff1d(np.arange(supp.size), self._rows(task[self.parent], supp, ""))):
            cause = f"of {self.other} for {name} with no parent"
            supp.report(Concern("qualifier_without_parent", cause, "record", "", (name,), left_out=True), orphans)
        rows = self._rows(records, supp, f"{self.parent}.")

        def uses(row: int) -> list[Use]:
            if rows[row] < 0:
                return [Use(supp, [], (), "taken", f"No record of {self.other} matches.")]
            return [Use(supp, [rows[row]], ["QVAL", "IDVAR", "IDVARVAL"], "taken", "From")]

        assert self.qualifier.formula
        return task.write(records, self.qualifier, evaluate(self.qualifier.formula, supp).take(rows), uses)

    def _rows(self, records: Records, supp: Records, prefix: str) -> Array:
        """Each record's row in `supp`; -1 for none."""
        idvar, rows = supp.optional("IDVAR", "text"), np.full(records.size, -1)
        for code in np.unique(idvar.data):
            at = np.flatnonzero(idvar.data == code)
            some = supp.take(at)
            ours, theirs = [records.get("USUBJID")], [some.get("USUBJID")]
            if code >= 0:
                ours.append(records.get(prefix + idvar.labels[code].strip()))
                value = some.get("IDVARVAL", "text")
                trimmed = Value.text(value.data, [label.strip() for label in value.labels])
                theirs.append(numbers_in(value) if ours[1].kind == "number" else trimmed)
            left, right, count = groups.joint_groups(ours, theirs, (records.size, some.size))
            known = np.flatnonzero(~theirs[-1].missing)
            refuse_ties(some, known, right[known], "A record can take only one value.", "qualify the same parent:")
            found = np.append(at, -1)[groups.first_of(known, right, count)][left]
            if len(twice := np.flatnonzero((found >= 0) & (rows >= 0))):
                raise records.refusal("qualified_twice", f"{self.other} qualifies a record through two IDVARs", twice)
            rows = np.maximum(rows, found)
        return rows
