"""When a spec first derives each variable and record, and from which of the variables that were compared."""

from collections.abc import Collection, Iterator
from enum import IntEnum

from adam.compiler.lineage import RECORDS, Derivation, Node
from adam.compiler.plan import PlannedStep
from adam.runtime.build import Outcome


class Reach(IntEnum):
    """How far from a cell its inputs may lie."""

    RECORD = 0
    SERIES = 1
    SUBJECT = 2


_RECORD_BY_RECORD = {"compute", "categorize", "recode", "date", "findings", "period", "ranges", "records", "criterion"}
COLLECTED = -1  # the birth of a record that no step makes from other records


class Ancestry:
    def __init__(self, outcome: Outcome) -> None:
        self.plan, self._lineage = outcome.plan, outcome.lineage
        self.steps = [step for dataset in self.plan.datasets.values() for step in dataset.steps]
        self._numbers = {step: at for at, step in enumerate(self.steps)}
        self._ranks = {node: at for at, node in enumerate(self._lineage.derivations)}

    def originals(self, node: Node) -> list[Node]:
        """A variable, and all that it is a copy of."""
        found = [node]
        for each in found:
            sources = self._lineage.copies.get(Node(each.dataset, each.variable or "USUBJID"), ())
            copied = sources if each.variable else [Node(source.dataset, RECORDS) for source in sources]
            found += [source for source in copied if source not in found]
        return found

    def _derivations(self, node: Node) -> list[Derivation]:
        found = [each for original in self.originals(node) for each in self._lineage.derivations.get(original, ())]
        return sorted(found, key=lambda each: self._numbers[each.step])

    def first(self, node: Node) -> tuple[int, int]:
        """The step that first derives a variable, and its place among all variables. The unknown come last."""
        if derivations := self._derivations(node):
            rank = min(self._ranks[each] for each in self.originals(node) if each in self._ranks)
            return self._numbers[derivations[0].step], rank
        if node not in self._lineage.copies:
            return len(self.steps), 0
        holders = [
            self.plan.datasets[each.dataset] for each in self.originals(node) if each.dataset in self.plan.datasets
        ]
        return min(self._numbers[each.steps[0]] for each in holders), -1

    def birth(self, dataset: str, variable: str, value: str) -> int:
        """The step that makes the records with a value of PARAMCD, DTYPE or BASETYPE."""
        derivations = self._derivations(Node(dataset, variable))
        if variable == "PARAMCD":
            makers = [each for each in derivations if value in (*each.effect.parameters, *_defined(each.step))]
        elif variable == "DTYPE":
            makers = [each for each in derivations if value in each.effect.method] or derivations[-1:]
        else:
            makers = derivations
        return self._numbers[makers[0].step] if makers else COLLECTED

    def last_selection(self, dataset: str) -> int:
        return max((self._numbers[each.step] for each in self._derivations(Node(dataset, RECORDS))), default=COLLECTED)

    def _adds_records(self, step: PlannedStep) -> bool:
        return step.step.key != "filter" and any(not effect.writes for effect in step.effects)

    def _inputs(self, node: Node, birth: int) -> Iterator[tuple[Node, Reach]]:
        for at, each in enumerate(self._derivations(node)):
            # What a later step writes on the records that it adds says nothing of the others.
            if at and self._adds_records(each.step) and self._numbers[each.step] > birth:
                continue
            reach = _reach(each.step.step.key, node.variable)
            yield from ((source, reach) for source in each.inputs)
            if reach:
                yield Node(each.step.dataset, RECORDS), reach
        yield from ((original, Reach.RECORD) for original in self.originals(node)[1:])

    def parents(self, node: Node, birth: int, derived: bool, compared: Collection[Node]) -> dict[Node, Reach]:
        """The nearest compared variables upstream. One that agrees passes nothing on, so the search stops at each."""
        waiting = list(self._inputs(node, birth))
        if birth != COLLECTED:
            step, reach = self.steps[birth], Reach.SUBJECT if derived else Reach.SERIES
            read = [each for all_ in self._lineage.derivations.values() for each in all_ if each.step is step]
            waiting += [(source, reach) for each in read for source in each.inputs]
            waiting += [(node, reach), (Node(node.dataset, RECORDS), reach)]
        stand_ins: dict[Node, list[Node]] = {}
        for each in compared:
            for original in self.originals(each):
                if original.dataset in self.plan.datasets:
                    stand_ins.setdefault(original, []).append(each)
        family = {each.dataset for each in self.originals(Node(node.dataset, RECORDS))}
        found: dict[Node, Reach] = {}
        seen: dict[Node, Reach] = {}
        while waiting:
            source, reach = waiting.pop()
            if seen.get(source, -1) >= reach:
                continue
            seen[source] = reach
            visible = stand_ins.get(source, [])
            own = [each for each in visible if each.dataset == node.dataset and each != node]
            for each in [source] if source in compared else own or visible:
                found[each] = max(found.get(each, reach), reach) if each.dataset == node.dataset else Reach.SUBJECT
            if source not in compared and not own:
                inputs = self._inputs(source, birth if source.dataset in family else len(self.steps))
                waiting += [(further, max(reach, how_far)) for further, how_far in inputs]
        return found


def _reach(step: str, variable: str) -> Reach:
    if step in ("sequence", "aggregate") or variable == RECORDS:
        return Reach.SUBJECT
    slotted = step == "window" and variable.startswith(("AVISIT", "AW"))
    return Reach.RECORD if slotted or step in _RECORD_BY_RECORD else Reach.SERIES


def _defined(step: PlannedStep) -> list[str]:
    return [] if step.step.key == "findings" else [each.code for each in step.step.defined_parameters()]
