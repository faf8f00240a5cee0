"""Which variables each variable comes from, by which operations, and for which parameters."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from adam.compiler.plan import PlannedStep
from adam.expr.sentences import Phrase
from adam.operations.base import Assignment, Operation


class Node(NamedTuple):
    dataset: str
    variable: str  # empty for which records the dataset has

    def __str__(self) -> str:
        return f"{self.dataset}.{self.variable}" if self.variable else f"the records of {self.dataset}"


class Reach(IntEnum):
    """How far from a cell its inputs may lie."""

    RECORD = 0
    SERIES = 1
    SUBJECT = 2


class Code(NamedTuple):
    """A parameter that some records can have. Where the data decide, `origin` names the operation that took it from
    them; with no `code`, it stands for any that the operation met."""

    code: str
    origin: str = ""


Codes = frozenset[Code]


@dataclass(frozen=True, eq=False)
class Derivation:
    step: PlannedStep
    index: int  # of the operation in its step
    output: int | None  # of the variable in its operation; None for the operation's effect on the records
    inputs: Mapping[Node, Reach]

    @property
    def operation(self) -> Operation:
        return self.step.operations[self.index]

    @property
    def assignment(self) -> Assignment | None:
        return None if self.output is None else self.operation.outputs[self.output].assignment

    @property
    def method(self) -> Phrase | None:
        return self.assignment.method if self.assignment else self.operation.method


class Entry(NamedTuple):
    """One thing that happened to a variable: it was derived, or copied from elsewhere."""

    origin: Derivation | Node
    codes: Codes = frozenset()  # the parameters that it happened to; none for all
    is_limited: bool = False  # whether the dataset then had others too
    earlier: Codes | None = None  # the parameters that those records had then, if they were given others since


class Maker(NamedTuple):
    """A step that makes records, and the values that all of those have."""

    step: PlannedStep
    marks: dict[str, frozenset[str]]
    codes: Codes


@dataclass
class Lineage:
    history: dict[Node, list[Entry]] = field(default_factory=dict)
    codes: dict[str, Codes] = field(default_factory=dict)  # by dataset
    makers: dict[str, list[Maker]] = field(default_factory=dict)
    met: dict[str, set[str]] = field(default_factory=dict)  # the parameters in the data, by `Code.origin`

    def entries(self, node: Node) -> list[Entry]:
        return self.history.get(node, [])

    def derivations(self, node: Node) -> list[Derivation]:
        return list(dict.fromkeys(each.origin for each in self.entries(node) if isinstance(each.origin, Derivation)))

    def copies(self, node: Node) -> list[Node]:
        """The variables that it takes values from unchanged."""
        return list(dict.fromkeys(each.origin for each in self.entries(node) if isinstance(each.origin, Node)))

    def named(self, codes: Codes) -> frozenset[str]:
        """The parameters that these stand for in the data."""
        found: set[str] = set()
        for code, origin in codes:
            met = self.met.get(origin, set()) if origin else {code}
            found |= met & {code} if code else met
        return frozenset(found)

    def inputs(self, node: Node) -> list[Node]:
        derived = (each for derivation in self.derivations(node) for each in derivation.inputs)
        return [each for each in dict.fromkeys([*self.copies(node), *derived]) if each != node]

    def ancestors(self, node: Node) -> set[Node]:
        found: set[Node] = set()
        waiting = [node]
        while waiting:
            new = set(self.inputs(waiting.pop())) - found
            found |= new
            waiting += new
        return found


def only(codes: Codes, allowed: Iterable[str]) -> Codes:
    """Those of the parameters that a condition allows."""
    allowed = set(allowed)
    if not codes:
        return frozenset(map(Code, allowed))
    kept = {each for each in codes if each.code in allowed}
    kept |= {Code(code, each.origin) for each in codes if not each.code for code in allowed}
    return frozenset(kept or [Code("", "none")])
