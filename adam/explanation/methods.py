"""How a variable is derived, from the lineage alone."""

from adam.compiler.lineage import RECORDS, Lineage, Node
from adam.compiler.plan import Plan
from adam.explanation.outline import Line, cited


def methods(node: Node, plan: Plan, lineage: Lineage) -> list[Line]:
    """Its own steps, then the derived variables that they read, then the input variables behind it all."""
    lines = _steps(node, plan, lineage)
    same = {node, *_copied_from(node, lineage)}
    direct = dict.fromkeys(each for one in sorted(same) for each in lineage.inputs(one) if each not in same)
    derived = [each for each in direct if each.dataset in plan.datasets and each.variable != RECORDS]
    if derived:
        lines.append(Line("It reads:", [Line(f"{each}  {_places(each, lineage)}") for each in derived]))
    inputs: dict[str, list[str]] = {}
    for domain, variable in sorted(lineage.ancestors(node)):
        if domain in plan.domains and variable not in (RECORDS, "USUBJID"):
            inputs.setdefault(domain, []).append(variable)
    if inputs:
        lines.append(Line("Input that can bear on it:", [Line(f"{k}: {', '.join(v)}") for k, v in inputs.items()]))
    return lines


def _copied_from(node: Node, lineage: Lineage) -> list[Node]:
    """The same variable in the datasets that it passed through, earliest first."""
    return [each for source in lineage.copies.get(node, ()) for each in (*_copied_from(source, lineage), source)]


def _steps(node: Node, plan: Plan, lineage: Lineage) -> list[Line]:
    lines = []
    for each in (*_copied_from(node, lineage), node):
        if each.dataset in plan.domains:
            lines.append(Line(f"Copied from {each}."))
        said: set[str] = set()
        for derivation in lineage.derivations.get(each, ()):
            effect = derivation.effect
            sections = [plan.parameters[code].sap for code in effect.parameters if code in plan.parameters]
            scope = f"For {', '.join(effect.parameters)}: " if effect.parameters else ""
            owner = "" if each == node else f"In {each.dataset}: "
            text = f"{owner}{scope}{effect.method} {cited(derivation.step, *sections)}"
            lines += [] if text in said else [Line(text)]
            said.add(text)
    return lines


def _places(node: Node, lineage: Lineage) -> str:
    steps = [each.step for one in (*_copied_from(node, lineage), node) for each in lineage.derivations.get(one, ())]
    cites = list(dict.fromkeys(map(cited, steps)))
    if not cites:
        return f"copied from {', '.join(map(str, _copied_from(node, lineage)[:1]))}"
    return " ".join(cites[:3]) + (f" and {len(cites) - 3} more steps" if len(cites) > 3 else "")
