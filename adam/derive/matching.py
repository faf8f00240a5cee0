"""Which records of another dataset belong to each record of this one."""

import ast
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.scope import Members, Scope
from adam.data.values import Misuse, Value
from adam.derive.records import Records
from adam.derive.step import names_in
from adam.errors import DataError
from adam.expr.evaluate import evaluate, holds
from adam.expr.syntax import DAY_ONE, Expr

MAX_PAIRS = 200_000_000


@dataclass(frozen=True, eq=False)
class Pairs(Scope):
    """Records side by side. A bare name is the other record's if it has one; `this.` is always this record's."""

    other: Records
    this: Records | None  # None where nothing is read from it
    size: int

    def find(self, name: str) -> Value | None:
        if self.this is None:
            return self.other.find(name)
        if is_ours(name, self.other, self.this):
            return self.this.find(name)
        if self.other.holds_locally(name) or name.startswith(f"{self.other.name}."):
            return self.other.find(name) or self.other.find(name.removeprefix(f"{self.other.name}."))
        return self.this.find(name) or self.other.find(name)

    def names(self) -> Iterable[str]:
        return [*self.other.names(), *(self.this.names() if self.this else ())]

    def describe(self, rows: Array) -> str:
        return self.other.describe(rows)

    def warn(self, message: str) -> None:
        self.other.warn(message)

    def take(self, rows: Array) -> "Pairs":
        other = self.other.take(rows)
        return Pairs(other, self.this and self.this.take(rows), other.size)


def is_ours(name: str, other: Records, this: Records) -> bool:
    name = "TRTSDT" if name == DAY_ONE else name
    return name.startswith("this.") or (not other.holds_locally(name) and this.holds_locally(name))


@dataclass(frozen=True)
class Matches:
    """Candidates in groups, and the group of each record of this dataset."""

    pairs: Pairs
    codes: Array
    count: int
    of_this: Array

    @property
    def members(self) -> Members:
        return Members(self.pairs, self.codes, self.count, self.of_this)


def match(this: Records, other: Records, by: Sequence[str], where: Expr | None, reads: Iterable[str]) -> Matches:
    """Records are paired one by one only if `where`, or what is read later, compares them other than for equality."""

    def sides(names: Iterable[str]) -> set[bool]:
        # A subject's variable is the same on both sides only if both are the same subject's.
        shared = "USUBJID" in by
        return {
            is_ours(name, other, this) or not (other.holds_locally(name) or (shared and other.find(name) is not None))
            for name in names
        }

    theirs, ours, joint = [], [], []
    for term in _terms(where):
        if True not in sides(names_in([term])):
            other = other.take(holds(term, other))
        elif (halves := _equated(term)) and [sides(half.names) for half in halves] in _OPPOSITE:
            halves = halves[::-1] if True in sides(halves[0].names) else halves
            theirs.append(halves[0])
            ours.append(halves[1])
        else:
            joint.append(term)
    for key in theirs:
        other = other.take(~evaluate(key, other).missing)
    left = [*map(this.get, by), *(evaluate(key, this) for key in ours)]
    right = [*map(other.get, by), *(evaluate(key, other) for key in theirs)]
    try:
        of_this, codes, count = groups.joint_groups(left, right, (this.size, other.size))
    except Misuse as misuse:
        raise Misuse(f"the keys of {this.name} and {other.name} differ in type: {misuse}.") from None
    if not joint and True not in sides(reads):
        wanted = np.bincount(of_this, minlength=count)[codes] > 0
        return Matches(Pairs(other, None, other.size).take(wanted), codes[wanted], count, of_this)

    if (total := np.bincount(codes, minlength=count)[of_this].sum()) > MAX_PAIRS:
        raise DataError(f"this would compare {total:,} pairs of records. Add variables to `by`.")
    rows, other_rows = groups.pairs(of_this, codes, count)
    pairs = Pairs(other.take(other_rows), this.take(rows), len(rows))
    for term in joint:
        kept = holds(term, pairs)
        pairs, rows = pairs.take(kept), rows[kept]
    return Matches(pairs, rows, this.size, np.arange(this.size))


_OPPOSITE = ([{False}, {True}], [{True}, {False}])


def _terms(where: Expr | None) -> list[Expr]:
    if where is None:
        return []
    if isinstance(where.tree, ast.BoolOp) and isinstance(where.tree.op, ast.And):
        return [term for tree in where.tree.values for term in _terms(Expr(where.text, tree, where.place))]
    return [where]


def _equated(term: Expr) -> list[Expr] | None:
    match term.tree:
        case ast.Compare(left=left, ops=[ast.Eq()], comparators=[right]):
            return [Expr(term.text, side, term.place) for side in (left, right)]
    return None
