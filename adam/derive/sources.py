"""Steps that bring in input: records, and the qualifiers of a SUPP-- dataset."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from pydantic import Field, field_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.ordering import refuse_ties
from adam.derive.records import NOTHING, Records, merged
from adam.derive.step import ALL, Context, Effect, Setting, Step, clause
from adam.errors import DataError, hint, plural
from adam.expr.evaluate import holds
from adam.expr.functions import numbers_in
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Many, Name


def fetched(records: Records, context: Context, source: str, where: Expr | None = None) -> Records:
    """The records of a source that belong to this dataset's subjects, ready to be added to it."""
    new = replace(context.source(source), name=records.name, subjects=records.subjects)
    if records.subjects is not None:
        new.get("USUBJID")
        if len(strangers := np.flatnonzero(new.subject_rows < 0)):
            count = plural(len(strangers), "record")
            new.warn(f"{count} of {source} left out, as {records.subjects.name} lacks the subject: "
                     f"{new.describe(strangers)}")  # fmt: skip
            new = new.take(new.subject_rows >= 0)
    return new.take(holds(where, new))


class Add(Setting):
    """Add the records of a domain or dataset. Without `from`, add copies of this dataset's own."""

    key = "records"
    short_form = "from"

    source: Name | None = Field(default=None, alias="from")
    where: Expression | None = None

    def effects(self) -> Iterator[Effect]:
        method = f"One record per record of {self.source or 'this dataset'}{clause(self.where)}."
        yield Effect((), method, [self.where], self.source, ["USUBJID", self.where, *self.sets.values()])
        yield from self.set_effects(f" on the records from {self.source}" if self.source else " on the copies")

    def run(self, records: Records, context: Context) -> Records:
        new = fetched(records, context, self.source) if self.source else records
        return records.append(new.take(holds(self.where, new)).compute(self.sets))


class Supplemental(Step):
    """Merge qualifiers of a SUPP-- dataset into the records of its parent domain. They take QLABEL as their label,
    and are text unless the spec declares them numbers."""

    key = "supplemental"

    source: Name = Field(alias="from")
    qualifiers: Many[Name]

    @field_validator("source")
    @classmethod
    def _is_supplemental(cls, source: str) -> str:
        if not source.startswith("SUPP") or len(source) < 6:
            raise ValueError("a dataset such as SUPPAE is needed")
        return source

    def effects(self) -> Iterator[Effect]:
        # IDVAR may name any variable of the parent.
        yield Effect((), f"Qualifiers are matched to {self.source[4:]}.", (), self.source[4:], [ALL])
        for name in self.qualifiers:
            reads = ["USUBJID", "IDVAR", "IDVARVAL", "QNAM", "QLABEL", "QVAL"]
            yield Effect((name,), f"QVAL of {self.source} where QNAM is {name}.", ["USUBJID"], self.source, reads)

    def run(self, records: Records, context: Context) -> Records:
        everything, parent = context.source(self.source), context.source(self.source[4:])
        for name in self.qualifiers:
            supp = everything.take(everything.get("QNAM", "text").is_in([name]))
            if not context.anywhere(name, supp.size > 0) and everything.size:
                records.warn(f"{self.source} has no QNAM {name}.{hint(name, everything.get('QNAM').labels)}")
            labels = supp.optional("QLABEL", "text")
            if label := context.agree(f"label of {name}", min(labels.labels[labels.used()], default=None)):
                context.labels[name] = label
            orphans = np.flatnonzero(self.rows(parent, supp)[1])
            if len(orphans):
                count = plural(len(orphans), "record")
                records.warn(f"{count} of {self.source} for {name} with no parent: {supp.describe(orphans)}")
            rows, _ = self.rows(records, supp, f"{parent.name}.")
            records = records.assign({name: self._values(supp, name, context).take(rows)})
        return records

    def _values(self, supp: Records, name: str, context: Context) -> Value:
        text = supp.get("QVAL", "text")
        if context.attributes(name).kind != "number":
            return text
        numbers = numbers_in(text)
        if len(bad := np.flatnonzero(numbers.missing & ~text.missing)):
            raise DataError(f"{name} is declared a number, but its QVAL is none: {supp.describe(bad)}")
        return numbers

    def rows(self, records: Records, supp: Records, prefix: str = "") -> tuple[Array, Array]:
        """Each record's row in `supp`, and which rows of `supp` match no record."""
        idvar, rows, unmatched = supp.optional("IDVAR", "text"), NOTHING.sized(records.size), np.ones(supp.size, bool)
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
            known = ~theirs[-1].missing
            refuse_ties(some, right, count, known, "A record can take only one value.", "qualify the same parent:")
            found = Value("number", at[known].astype(float)).take(groups.first_rows(right[known], count)[left])
            if len(twice := np.flatnonzero(~found.missing & ~rows.missing)):
                raise DataError(f"{self.source} qualifies a record through two IDVARs: {records.describe(twice)}")
            rows = merged("", rows, found, ~found.missing)
            unmatched[found.data[~found.missing].astype(int)] = False
        return np.nan_to_num(rows.data, nan=-1).astype(int), unmatched
