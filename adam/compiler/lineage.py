"""Which variables each variable comes from, by which steps."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from adam.compiler.plan import PlannedStep
from adam.derive.records import Records
from adam.derive.step import ALL, Effect, names_in
from adam.expr.syntax import DAY_ONE

RECORDS = ""  # stands for which records a dataset has


class Node(NamedTuple):
    dataset: str
    variable: str

    def __str__(self) -> str:
        return f"{self.dataset}.{self.variable}" if self.variable else f"the records of {self.dataset}"


@dataclass(frozen=True)
class Derivation:
    step: PlannedStep
    effect: Effect
    inputs: tuple[Node, ...]


@dataclass
class Lineage:
    derivations: dict[Node, list[Derivation]] = field(default_factory=dict)
    copies: dict[Node, list[Node]] = field(default_factory=dict)  # variables taken unchanged from elsewhere

    def record(self, step: PlannedStep, before: Records, after: Records, source: Callable[[str], Records]) -> None:
        """Resolve what a step declared against the variables that it really had."""
        written: set[str] = set()
        for effect in step.effects:
            inputs = []
            for name in names_in(effect.reads):
                fresh = name in written or (name in after.stored and before.find(name) is None)
                inputs += homes(name, after if fresh or name not in after.stored else before)
            for name in names_in(effect.source_reads) if effect.source else ():
                other = source(str(effect.source))
                if name != ALL:
                    inputs += homes(name, other if other.holds_locally(name) else after) or homes(name, other)
            if effect.source in {node.dataset for node in self.derivations}:
                inputs.append(Node(str(effect.source), RECORDS))
            derivation = Derivation(step, effect, tuple(dict.fromkeys(inputs)))
            for name in [name for name in effect.writes if name in after.stored] if effect.writes else [RECORDS]:
                self.derivations.setdefault(Node(step.dataset, name), []).append(derivation)
                written.add(name)
            if effect.source and not effect.writes and step.step.key != "lookup":
                self._inherit(source(effect.source), after)

    def _inherit(self, source: Records, records: Records) -> None:
        for name in source.stored:
            if name in records.stored and not name.startswith("#"):
                known = self.copies.setdefault(Node(records.name, name), [])
                known += [node for node in [Node(source.name, name)] if node not in known]

    def record_output(self, records: Records, names: Iterable[str]) -> None:
        for name in names:
            if name not in records.stored:
                self.copies[Node(records.name, name)] = homes(name, records)

    def inputs(self, node: Node) -> list[Node]:
        derived = [each for derivation in self.derivations.get(node, ()) for each in derivation.inputs]
        return [each for each in dict.fromkeys([*self.copies.get(node, ()), *derived]) if each != node]

    def ancestors(self, node: Node) -> set[Node]:
        found: set[Node] = set()
        waiting = [node]
        while waiting:
            new = set(self.inputs(waiting.pop())) - found
            found |= new
            waiting += new
        return found


def homes(name: str, records: Records) -> list[Node]:
    """Where a name is found, as `Records.find` looks for it."""
    owner, _, name = ("TRTSDT" if name == DAY_ONE else name).removeprefix("this.").rpartition(".")
    if name in records.stored and not owner:
        return [Node(records.name, name)]
    found = [Node(key, name) for key, domain in records.domains.items() if owner in ("", key) and domain.find(name)]
    if found or records.subjects is None or owner not in ("", records.subjects.name):
        return found
    return homes(name, records.subjects)
