"""The records that steps pass along. They never change: each method returns new ones that share what they can.

A record holds only what steps have set. Any other name is looked up in the input record that it came from, then in
its subject's record, so copying a record is cheap however wide its sources are.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from adam.data import groups
from adam.data.columns import Array, Kind
from adam.data.scope import Scope
from adam.data.values import NOUNS, Misuse, Value, alike
from adam.derive.domain import Domain
from adam.errors import hint, listing
from adam.expr.evaluate import evaluate
from adam.expr.functions import as_text
from adam.expr.syntax import DAY_ONE, Expr

# Columns that no expression can name.
SOURCE, ROW = "#source", "#row"  # the input record
COPY = "#copy"  # true on imputed and summary records, which are no observations
NOTHING = Value.constant(None)
_DESCRIBED = 200


@dataclass(frozen=True, eq=False)
class Records(Scope):
    name: str
    size: int
    report: Callable[[str], None]
    stored: Mapping[str, Value] = field(default_factory=dict)
    domains: Mapping[str, Domain] = field(default_factory=dict)
    subjects: "Records | None" = None
    rows: Array | None = None  # of `stored`; columns are taken when first asked for
    _found: dict[str, Value] = field(default_factory=dict, init=False)

    def own(self, name: str) -> Value | None:
        if name not in self.stored or self.rows is None:
            return self.stored.get(name)
        if name not in self._found:
            self._found[name] = self.stored[name].take(self.rows)
        return self._found[name]

    @property
    def columns(self) -> dict[str, Value]:
        return {name: value for name in self.stored if (value := self.own(name)) is not None}

    def holds_locally(self, name: str) -> bool:
        """Whether the name is found without turning to the subject's record."""
        return name in self.stored or any(domain.find(name) for domain in self.domains.values())

    def find(self, name: str) -> Value | None:
        if name in self.stored:
            return self.own(name)
        if name == DAY_ONE:
            return self.find("TRTSDT")
        if name not in self._found and (found := self._elsewhere(name)) is not None:
            self._found[name] = found
        return self._found.get(name)

    def _elsewhere(self, name: str) -> Value | None:
        owner, _, variable = name.rpartition(".")
        if owner == "this":
            return self.find(variable)
        holders = [each for each in self.domains.values() if owner in ("", each.name) and each.find(variable)]
        of_subject = self.subjects is not None and owner in ("", self.subjects.name)
        if len(holders) == 1 and (not of_subject or (self.input_rows[holders[0].name] >= 0).all()):
            return (holders[0].find(variable) or NOTHING).take(self.input_rows[holders[0].name])
        found = self.subjects.find(variable) if self.subjects and of_subject else None
        found = found and found.take(self.subject_rows)
        for domain in holders:
            rows = self.input_rows[domain.name]
            found = merged(variable, found or NOTHING, (domain.find(variable) or NOTHING).take(rows), rows >= 0)
        return found

    @cached_property
    def input_rows(self) -> dict[str, Array]:
        """Each record's row in each input; -1 where it did not come from there."""
        source, row = self.own(SOURCE), self.own(ROW)
        if source is None or row is None:
            return dict.fromkeys(self.domains, np.full(self.size, -1))
        return {name: np.where(source.is_in([name]) & ~row.missing, row.data, -1).astype(int) for name in self.domains}

    @cached_property
    def subject_rows(self) -> Array:
        """Each record's position among the subjects; -1 if its subject is not there."""
        subject = self.own("USUBJID")
        if self.subjects is None or subject is None:
            return np.full(self.size, -1)
        theirs, subject = self.subjects.get("USUBJID", "text"), subject.to("text")
        position = np.full(len(theirs.labels) + 1, -1)
        position[theirs.data[~theirs.missing]] = np.flatnonzero(~theirs.missing)
        return np.asarray(np.append(position[theirs.labels.get_indexer(subject.labels)], -1)[subject.data])

    def names(self) -> Iterable[str]:
        yield from (name for name in self.stored if not name.startswith("#"))
        for domain in self.domains.values():
            yield from (*domain.table.frame.columns, *domain.unread())
        yield from self.subjects.names() if self.subjects else ()

    def warn(self, message: str) -> None:
        self.report(message)

    def get(self, name: str, kind: Kind | None = None) -> Value:
        if (found := self.find(name)) is None:
            name = "TRTSDT" if name == DAY_ONE else name
            raise Misuse(f"{self.name} has no variable {name}.{hint(name, self.names())}")
        if kind and found.kind not in (kind, "unknown"):
            raise Misuse(f"{name} is {NOUNS[found.kind]}, where {NOUNS[kind]} is needed.")
        return found.to(kind) if kind else found

    def optional(self, name: str, kind: Kind) -> Value:
        """Missing throughout if there is no such variable."""
        return NOTHING.to(kind).sized(self.size) if self.find(name) is None else self.get(name, kind)

    def flagged(self, name: str) -> Array:
        return self.get(name, "text").is_in(["Y"])

    def groups(self, names: Iterable[str]) -> tuple[Array, int]:
        return groups.group([self.get(name) for name in names], self.size)

    def take(self, rows: Array) -> "Records":
        """The records at these positions, or where this mask is true. Position -1 gives an empty record."""
        if rows.dtype == bool:
            if rows.all():
                return self
            rows = np.flatnonzero(rows)
        return replace(self, size=len(rows), rows=rows if self.rows is None else np.append(self.rows, -1)[rows])

    def assign(self, values: Mapping[str, Value], where: Array | None = None) -> "Records":
        """Set variables; outside `where` they keep the value that they had."""
        columns = self.columns
        for name, value in values.items():
            if where is not None:
                value = merged(name, self.find(name) or NOTHING, value, where)
            columns[name] = value.sized(self.size)
        return replace(self, stored=columns, rows=None)

    def compute(self, expressions: Mapping[str, Expr], where: Array | None = None) -> "Records":
        """Each expression sees the ones before it, and only the records in `where`."""
        records = self
        for name, expression in expressions.items():
            if where is None or where.all():
                records = records.assign({name: evaluate(expression, records)})
            else:
                records = records.assign({name: spread(evaluate(expression, records.take(where)), where)}, where)
        return records

    def only(self, names: Iterable[str]) -> "Records":
        """New records with just these variables, those that exist, and no input record behind them."""
        kept = {name: value for name in names if (value := self.find(name)) is not None}
        return replace(self, stored=kept, rows=None)

    def append(self, *others: "Records") -> "Records":
        domains = {name: domain for part in (self, *others) for name, domain in part.domains.items()}
        parts = [replace(part, subjects=self.subjects) for part in (self, *others)]
        columns = {}
        for name in dict.fromkeys(name for part in parts for name in part.stored):
            values = _one_kind(name, [part.find(name) or NOTHING.sized(part.size) for part in parts])
            filled = [value.data for value in values if len(value.data)] or [values[0].data]
            columns[name] = values[0].like(filled[0] if len(filled) == 1 else np.concatenate(filled))
        return replace(self, size=sum(part.size for part in parts), stored=columns, domains=domains, rows=None)

    def describe(self, rows: Array) -> str:
        some = self.take(rows[:_DESCRIBED])
        heads = zip(*(_shown(some.own(name), some.size) for name in ("USUBJID", "PARAMCD")), strict=True)
        identified: dict[tuple[str, str], dict[str, int]] = {}
        for head, (noun, identity) in zip(heads, some._identities(), strict=True):
            same = identified.setdefault((" ".join(filter(None, head)), noun), {})
            same[identity] = same.get(identity, 0) + 1
        parts, covered = [], 0
        for (subject, noun), identities in list(identified.items())[:5]:
            detail = f"{noun} {listing(list(identities), limit=8, separator=', ')}".strip()
            parts.append(f"{subject} ({detail})" if subject and detail else subject or detail)
            covered += sum(identities.values())
        return listing(parts, len(parts) + len(rows) - covered)

    def _identities(self) -> list[tuple[str, str]]:
        visits, dates = (_shown(self.own(name), self.size) for name in ("AVISIT", "ADT"))
        found = [("", " ".join(filter(None, both))) for both in zip(visits, dates, strict=True)]
        for name, domain in self.domains.items():
            rows = domain.position(self.input_rows[name])
            numbers = _shown(self.find(f"{name}.{domain.sequence}") if domain.sequence else None, self.size)
            for at in np.flatnonzero(rows >= 0):
                if domain.sequence and numbers[at]:
                    found[at] = domain.sequence, numbers[at]
                elif name != "DM":
                    found[at] = f"{name} record", str(rows[at] + 1)
        return found


def of_domain(domain: Domain, report: Callable[[str], None]) -> Records:
    """In the order of subject and sequence number, so that the order of a file's rows never matters."""
    frame, size = domain.table.frame, domain.size
    identifiers = [name for name in ("USUBJID", domain.sequence) if name in frame]
    key = groups.sort_key([Value.of(frame[name]) for name in identifiers], size)
    order = np.argsort(key, kind="stable")
    repeats = order[1:][np.diff(key[order]) == 0]
    if len(repeats):
        rest = [Value.of(frame[name]) for name in sorted(frame.columns)]
        order = np.lexsort([groups.sort_key(rest, size), key])
    stored = {SOURCE: Value.constant(domain.name).sized(size), ROW: Value("number", np.arange(size, dtype=float))}
    if subject := domain.find("USUBJID"):
        stored["USUBJID"] = subject
    records = Records(domain.name, size, report, stored, {domain.name: domain})
    if len(repeats) and len(identifiers) == 2:
        places = domain.places(order[np.isin(key[order], key[repeats])])
        report(f"{domain.name} repeats a {domain.sequence} within a subject: {records.describe(repeats)}{places}")
    return records.take(order)


def merged(name: str, old: Value, new: Value, where: Array) -> Value:
    old, new = _one_kind(name, [old, new])
    return new.like(np.where(where, new.data, old.data))


def spread(value: Value, where: Array) -> Value:
    """Put the values of some records back among all; the others get missing."""
    return value.take(np.where(where, np.cumsum(where) - 1, -1))


def _one_kind(name: str, values: Sequence[Value]) -> list[Value]:
    kinds = list(dict.fromkeys(NOUNS[value.kind] for value in values if value.kind != "unknown"))
    if len(kinds) > 1:
        raise Misuse(f"{name} would be {kinds[0]} in some records and {kinds[1]} in others.")
    return alike(values)


def _shown(value: Value | None, size: int) -> list[str]:
    if value is None:
        return [""] * size
    text = as_text(value)
    return list(text.per_label(list(text.labels), ""))
