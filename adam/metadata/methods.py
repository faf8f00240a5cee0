"""Origins and methods for a reviewer, who sees the submitted datasets and SDTM but not the spec."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from adam.compiler.lineage import RECORDS, Derivation, Lineage, Node
from adam.compiler.plan import Plan
from adam.data.table import Table

_QUOTED = re.compile(r"\"[^\"]*\"|(?<!\w)'[^']*'")
_NAME = re.compile(r"\b[A-Z_]\w*")


@dataclass(frozen=True)
class Origin:
    type: Literal["Predecessor", "Derived", "Assigned"]
    text: str  # the predecessors, or the method with a line for each step
    expression: str = ""  # the method exactly, in the language of the spec


@dataclass
class _Trail:
    """A variable, followed back through what is not submitted."""

    predecessors: list[Node] = field(default_factory=list)
    steps: list[tuple[Derivation, str]] = field(default_factory=list)  # each with the source that it is limited to
    nodes: set[Node] = field(default_factory=set)


class Methods:
    def __init__(self, plan: Plan, lineage: Lineage, tables: Mapping[str, Table]) -> None:
        """Of the tables that are written, only the names of variables and parameters are used."""
        self._plan, self._lineage = plan, lineage
        self._variables = {name: set(table.frame.columns) for name, table in tables.items()}
        self._parameters = {
            name: frozenset(table.frame["PARAMCD"].cat.categories if "PARAMCD" in table.frame else ())
            for name, table in tables.items()
        }
        self._trails: dict[tuple[Node, str | None], _Trail] = {}
        self._made: dict[str, set[str]] = {}

    def origin(self, node: Node, code: str | None = None) -> Origin:
        """With `code`, only what applies to that parameter is said."""
        trail = self._trail(node, code)
        if len(trail.steps) == 1 and not trail.predecessors:
            derivation, source = trail.steps[0]
            if derivation.step.step.key == "compute" and not source:
                if not derivation.inputs:
                    return Origin("Assigned", self._explained(node.dataset, trail, code))
                (first, *others), method = derivation.inputs, derivation.effect.method
                if not others and method in (f"{first.variable}.", f"{first}."):
                    same = _Trail([first]) if self._submitted(first) else self._trail(first, None)
                    trail = trail if same.steps else same
        if trail.predecessors and not trail.steps:
            return Origin("Predecessor", ", ".join(map(str, trail.predecessors)))
        if text := self._explained(node.dataset, trail, code):
            return Origin("Derived", text)
        if node.variable == "USUBJID":
            return Origin("Derived", "That of the subject for whom the record is made.")
        return Origin("Derived", f"Set as the records are made.\n{self.records(node.dataset)}")

    def records(self, dataset: str) -> str:
        """Which records a dataset has."""
        return self._explained(dataset, self._trail(Node(dataset, RECORDS), None), None)

    def derivations(self, node: Node) -> list[Derivation]:
        return [derivation for derivation, _ in self._trail(node, None).steps]

    def _submitted(self, node: Node) -> bool:
        if node.dataset in self._variables:
            return node.variable in self._variables[node.dataset]
        if (spec := self._plan.study.datasets.get(node.dataset)) is None:
            return True
        kept = not spec.keep or node.variable in spec.keep
        return kept and not (spec.internal or node.variable.startswith("_") or node.variable in spec.drop)

    def _internal(self, name: str) -> bool:
        return name in self._plan.datasets and self._plan.datasets[name].spec.internal

    def _makers(self, dataset: str, code: str) -> list[Derivation]:
        derivations = self._lineage.derivations.get(Node(dataset, "PARAMCD"), ())
        return [each for each in derivations if code in each.effect.parameters]

    def _makes(self, dataset: str, code: str) -> bool:
        """Whether a step of this dataset, or of one that it takes records from, names the parameter as its own."""
        return code in self._codes(dataset)

    def _codes(self, dataset: str) -> set[str]:
        if dataset not in self._made:
            node = Node(dataset, "PARAMCD")
            own = {code for each in self._lineage.derivations.get(node, ()) for code in each.effect.parameters}
            self._made[dataset] = own
            own.update(*(self._codes(each.dataset) for each in self._lineage.copies.get(node, ())))
        return self._made[dataset]

    def _trail(self, node: Node, code: str | None) -> _Trail:
        if (node, code) in self._trails:
            return self._trails[node, code]
        trail = self._trails[node, code] = _Trail(nodes={node})
        sources, own = self._lineage.copies.get(node, []), self._lineage.derivations.get(node, [])
        if code is not None:
            own = [each for each in own if code in each.effect.parameters or not each.effect.parameters]
            if self._makes(node.dataset, code):
                sources = [each for each in sources if self._makes(each.dataset, code)]
                # Steps that ran before the parameter was made, or that make others, never saw it.
                start = 0 if sources else self._makers(node.dataset, code)[0].step.number
                others = {each.step for each in self._lineage.derivations.get(Node(node.dataset, "PARAMCD"), ())}
                others = {step for step in others if step.step.key == "findings"}
                own = [
                    each
                    for each in own
                    if each.step.number >= start and (each.effect.parameters or each.step not in others)
                ]
        for source in sources:
            earlier = _Trail([source]) if self._submitted(source) else self._trail(source, code)
            trail.predecessors += [each for each in earlier.predecessors if each not in trail.predecessors]
            limit = source.dataset if len(sources) > 1 else ""
            trail.steps += [(derivation, within or limit) for derivation, within in earlier.steps]
            trail.nodes |= earlier.nodes
        trail.steps += [(derivation, "") for derivation in own]
        return trail

    def _sentences(self, trail: _Trail, present: Collection[str], code: str | None) -> list[str]:
        scopes: dict[tuple[str, str, str], list[tuple[str, ...]]] = {}
        for derivation, source in trail.steps:
            effect = derivation.effect
            codes = tuple(each for each in effect.parameters if (each in present if present else each[0] != "_"))
            if codes or not effect.parameters:
                method = effect.method
                if len(effect.parameters) == 1 and "AVAL" not in effect.writes:  # so that like sentences become one
                    method = method.replace(f"it for {codes[0]}.", "it for the parameter.")
                    method = method.replace(f"One record of {codes[0]} ", "One record ")
                key = "" if code else source, method, self._citation(derivation, [code] if code else codes)
                scopes.setdefault(key, []).append(() if code else codes)
        sentences = [f"Copied from {', '.join(map(str, trail.predecessors))}."] if trail.predecessors else []
        for (source, method, citation), limits in scopes.items():
            codes = tuple(dict.fromkeys(each for limit in limits for each in limit)) if all(limits) else ()
            everywhere = set(codes) == set(present) and len(scopes) == 1
            scope = f"For {', '.join(codes)}: " if codes and not everywhere else ""
            sentences.append(f"{scope or (f'On the records from {source}: ' if source else '')}{method}{citation}")
        return sentences

    def _citation(self, derivation: Derivation, codes: Collection[str]) -> str:
        planned, parameters = derivation.step, self._plan.parameters
        sections = [planned.sap]
        if derivation.effect.parameters and "AVAL" in derivation.effect.writes:
            sections += [parameters[code].sap for code in codes if code in parameters]
        if not any(sections):
            tables = getattr(planned.step, "table", ())
            sections = [getattr(each, "sap", None) for each in (tables if isinstance(tables, tuple) else [tables])]
        cited = "; ".join(dict.fromkeys(filter(None, sections)))
        return f" (SAP {cited})" if cited else ""

    def _explained(self, dataset: str, trail: _Trail, code: str | None) -> str:
        """The trail's sentences, then a line for each thing that they mention and the reviewer cannot look up."""
        present = self._parameters.get(dataset, frozenset())
        lines, seen = self._sentences(trail, present, code), {(node, code) for node in trail.nodes}
        waiting = [(trail, frozenset([code]) if code else present)]
        for each, among in waiting:
            for node, parameter, focus in self._mentioned(dataset, each, among):
                if (node, parameter) in seen:
                    continue
                seen.add((node, parameter))
                carrier = self._carrier(node, frozenset([parameter]) if parameter else focus, dataset)
                if node.variable == RECORDS:
                    subject = f"{node.dataset} is a working dataset, which is not submitted"
                    if carrier not in ("", dataset):
                        lines.append(f"{subject}; its records go on into {carrier}.")
                        continue
                elif carrier:
                    there = f"a parameter of {carrier}" if parameter else f"derived as in {carrier}.{node.variable}"
                    is_obvious = carrier == dataset or node.variable == "USUBJID"
                    lines += [] if is_obvious else [f"{parameter or node.variable} is {there}."]
                    continue
                elif parameter:
                    subject = f"{parameter} is a working parameter"
                else:
                    subject = f"{node.variable} is a working variable"
                    subject += f" of {node.dataset}" if (Node(node.dataset, RECORDS), None) in seen else ""
                behind = self._trail(node, parameter)
                focus = frozenset([parameter]) if parameter else focus
                if not self._sentences(behind, focus, parameter):
                    focus = frozenset()
                lines.append(f"{subject}: {' '.join(self._sentences(behind, focus, parameter))}")
                waiting.append((behind, focus))
        return "\n".join(dict.fromkeys(lines))

    def _carrier(self, node: Node, codes: frozenset[str], dataset: str) -> str:
        """A submitted dataset whose own method for a working dataset's variable, or records, describes them."""
        variable = node.variable or "USUBJID"
        for name in (dataset, *self._variables):
            has_them = variable in self._variables[name] and codes <= self._parameters[name]
            if has_them and Node(node.dataset, variable) in self._trail(Node(name, variable), None).nodes:
                return name
        return ""

    def _mentioned(
        self, dataset: str, trail: _Trail, among: frozenset[str]
    ) -> Iterator[tuple[Node, str | None, frozenset[str]]]:
        """What the steps for the parameters `among` name: a node, its parameter if it is one, and those that matter."""
        for derivation, source in trail.steps:
            effect, home = derivation.effect, derivation.step.dataset
            if among and effect.parameters and among.isdisjoint(effect.parameters):
                continue
            names, quoted = _names_in(effect.method)
            read = effect.source or home
            codes = [name for name in (*names, *quoted) if self._makes(read, name)]
            codes = [
                c
                for c in codes
                if c.startswith("_") or (effect.writes and (effect.source or c not in effect.parameters))
            ]
            focus = frozenset(codes) if effect.source else among
            if self._internal(source):
                yield Node(source, RECORDS), None, among
            yield from ((Node(name, RECORDS), None, focus) for name in names if self._internal(name))
            for code in codes:
                is_hidden = (
                    code not in self._parameters.get(read, ()) if read in self._variables else self._internal(read)
                )
                if is_hidden or code.startswith("_"):
                    yield Node(read, "AVAL"), code, focus
            if read != home:  # the step may make the working parameters that it names
                yield from ((Node(home, "AVAL"), n, focus) for n in names if n[0] == "_" and self._makes(home, n))
            for name in names:
                nodes = [node for node in derivation.inputs if node.variable == name and self._is_known(node)]
                if name.startswith("_") and not nodes:
                    nodes = [node for owner in (read, home) if self._is_known(node := Node(owner, name))][:1]
                for node in nodes:
                    # A parameter's own line says all there is to say of its code and results.
                    is_said = codes and node.dataset == read and name in ("PARAMCD", "AVAL", "AVALC")
                    if not is_said and not self._submitted(node):
                        yield node, None, focus if node.dataset == read else frozenset()

    def _is_known(self, node: Node) -> bool:
        return node in self._lineage.derivations or node in self._lineage.copies


@lru_cache(4096)
def _names_in(method: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The names in a sentence, and its quoted texts."""
    names = _NAME.findall(_QUOTED.sub("", method))
    return tuple(dict.fromkeys(names)), tuple(text[1:-1] for text in _QUOTED.findall(method))
