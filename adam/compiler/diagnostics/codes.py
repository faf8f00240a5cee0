"""Test codes that only the spec has, or only the data."""

import ast
from collections.abc import Iterable, Iterator
from pathlib import Path

from adam import bundled
from adam.compiler.plan import Plan
from adam.derive.domain import Domain
from adam.derive.findings import Findings
from adam.derive.grades import Grade
from adam.derive.scores import Score
from adam.errors import listing
from adam.expr.syntax import Expr

_MOST_CODES = 40


def _texts(expressions: Iterable[Expr]) -> set[str]:
    nodes = (node for expression in expressions for node in ast.walk(expression.tree))
    return {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}


def unmatched_codes(plan: Plan, domains: dict[str, Domain]) -> Iterator[str]:
    expected: dict[str, dict[str, tuple[str, ...]]] = {name: {} for name in domains}
    named = {test for each in plan.parameters.values() for test in (each.code, *each.test_code)}
    computed: set[str] = set()
    for planned in (step for dataset in plan.datasets.values() for step in dataset.steps):
        step = planned.step
        named |= _texts(step.expressions())
        sets = getattr(step, "sets", {})
        if code_of := step.test if isinstance(step, Findings) else sets.get("PARAMCD"):
            computed |= _texts([code_of] if isinstance(code_of, Expr) else [])
        if isinstance(step, Findings) and step.source in expected and step.test is None:
            for code in step.parameters:
                expected[step.source][code] = (
                    code,
                    *(plan.parameters[code].test_code if code in plan.parameters else ()),
                )
        if isinstance(step, Score):
            for instrument in step.instrument:
                tests = {test: (test,) for test in instrument.tests.values()}
                expected.get(step.domain(instrument)[0], {}).update(tests)
        named |= set(step.table) if isinstance(step, Grade) else set()
    everywhere: set[str] = set()
    for name, domain in domains.items():
        if (column := domain.table.frame.get(f"{name[:2]}TESTCD")) is None:
            continue
        present = set(column.dropna().unique())
        everywhere |= present
        if lacking := [code for code, tests in expected[name].items() if not present.intersection(tests)]:
            yield f"{name} has no record of these tests, which the spec expects: {_listed(lacking)}."
        if unnamed := sorted(present - named - expected[name].keys()):
            yield f"{name} has tests that the spec never names: {_listed(unnamed)}."
    yield from _unfed(plan, everywhere | computed, expected)


def _unfed(plan: Plan, present: set[str], expected: dict[str, dict[str, tuple[str, ...]]]) -> Iterator[str]:
    """The study's own parameters that nothing gives a value. The library defines more than a study needs."""
    steps = [planned for dataset in plan.datasets.values() for planned in dataset.steps]
    made = {
        code for step in steps if not isinstance(step.step, Findings) for e in step.effects for code in e.parameters
    }
    made |= {code for each in plan.study.settings.instruments.values() for code in each.scores}
    made |= {code for codes in expected.values() for code in codes}
    library = bundled.SPECS.resolve() / "library"
    for code, each in plan.study.settings.parameters.items():
        is_own = each.place is not None and not Path(each.place.file).resolve().is_relative_to(library)
        if is_own and not each.formulas and code not in made and not present.intersection((code, *each.test_code)):
            yield f"{each.place}: no input has a test {' or '.join(each.test_code or [code])} for this parameter."


def _listed(codes: list[str]) -> str:
    return listing(codes, limit=_MOST_CODES, separator=", ")
