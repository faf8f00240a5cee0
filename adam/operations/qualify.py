"""Qualify: the join of a SUPP-- dataset, whose records themselves name the variable that they are matched by."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.issues import Concern
from adam.data.records import SOURCE, Records
from adam.data.values import NOTHING, Value
from adam.errors import hint
from adam.expr.evaluate import compare, evaluate
from adam.expr.functions import numbers_in
from adam.operations.base import ALL, Assignment, Name, Operation, Output, Task, reading, refuse_ties
from adam.operations.trace import Use

_SUPPLEMENTAL = ("USUBJID", "RDOMAIN", "IDVAR", "IDVARVAL", "QNAM", "QLABEL", "QVAL")


@dataclass(frozen=True, eq=False, kw_only=True)
class Qualify(Operation):
    """The variable is named by QNAM, and takes QLABEL as its label. A value that a record already has stays."""

    other: str
    parent: str
    qualifier: Assignment
    label: str = ""  # for as long as no record brings a QLABEL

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
        records, name = task[self.on], self.qualifier.name
        supp = self._usable(self._named(task), task[self.parent])
        rows = self._rows(records, supp, f"{self.parent}.")
        assert self.qualifier.formula
        value = evaluate(self.qualifier.formula, supp).take(rows)

        def uses(row: int) -> list[Use]:
            if rows[row] < 0:
                return [Use(supp, [], (), "taken", f"No record of {self.other} matches.")]
            return [Use(supp, [rows[row]], ["QVAL", "IDVAR", "IDVARVAL"], "taken", "From")]

        if not records.holds_locally(name):
            return task.write(records, self.qualifier, value, uses)
        old = records.get(name)
        if old.kind != value.kind:
            old = old.as_text() if value.kind == "text" else numbers_in(old.as_text())
        if len(clashes := np.flatnonzero(compare(ast.NotEq, old, value).true)):
            cause = f"with another {name} than {self.other} gives"
            records.report(Concern("qualifier_conflict", cause, "record", "The earlier value stays.", (name,)), clashes)
        return task.write(records.assign({name: old}), self.qualifier, value, uses, old.missing)

    def _named(self, task: Task) -> Records:
        """The records of this QNAM."""
        records, everything, name = task[self.on], task[self.other], self.qualifier.name
        supp = everything.take(_capitals(everything.get("QNAM", "text")).is_in([name.upper()]))
        is_collected = records.anywhere(name, supp.size > 0)
        if not is_collected and everything.size:
            cause = f"{self.other} has no QNAM {name}.{hint(name, everything.get('QNAM').labels)}"
            records.report(Concern("absent_qualifier", cause, variables=(name,)))
        labels = supp.optional("QLABEL", "text")
        if label := records.agree(f"label of {name}", min(labels.labels[labels.used()], default=None)):
            task.labels[name] = label
        elif self.label and not is_collected:
            task.labels.setdefault(name, self.label)
        return supp

    def _usable(self, supp: Records, parents: Records) -> Records:
        def without(supp: Records, unusable: Array, code: str, why: str) -> Records:
            if unusable.any():
                cause = f"of {self.other} for {self.qualifier.name} {why}"
                supp.report(
                    Concern(
                        code, cause, "record", "", (self.qualifier.name, "IDVAR", "IDVARVAL", "QVAL"), left_out=True
                    ),
                    np.flatnonzero(unusable),
                )
            return supp.take(~unusable)

        domain = _capitals(supp.optional("RDOMAIN", "text"))
        foreign = ~domain.missing & ~domain.is_in([self.parent, self.parent[:2]])  # a split domain has a longer name
        supp = without(supp, foreign, "qualifier_of_other_domain", f"with another RDOMAIN than {self.parent}")
        if self.parent != "DM":
            unplaced = supp.optional("IDVAR", "text").missing & ~supp.optional("IDVARVAL").missing
            supp = without(supp, unplaced, "qualifier_without_idvar", "with an IDVARVAL but no IDVAR")
        orphans = ~np.isin(np.arange(supp.size), self._rows(parents, supp, ""))
        return without(supp, orphans, "qualifier_without_parent", "with no parent")

    def _rows(self, records: Records, supp: Records, prefix: str) -> Array:
        """Each record's row in `supp`; -1 for none."""
        idvar, rows = _capitals(supp.optional("IDVAR", "text")), np.full(records.size, -1)
        for code in np.unique(idvar.data):
            at = np.flatnonzero(idvar.data == code)
            some = supp.take(at)
            ours, theirs = [records.get("USUBJID")], [some.get("USUBJID")]
            if code >= 0:
                ours.append(records.get(prefix + idvar.labels[code]))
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
        if self.parent == "DM" or self.parent not in records.domains:
            return rows
        source = (records.own(SOURCE) or NOTHING).to("text").sized(records.size)
        return np.where(source.missing | source.is_in([self.parent]), rows, -1)


def _capitals(text: Value) -> Value:
    return Value.text(text.data, [label.strip().upper() for label in text.labels])
