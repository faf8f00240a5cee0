"""Test codes that only the spec has, or only the data."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from adam import bundled
from adam.compiler.plan import Plan
from adam.data.domain import Domain
from adam.errors import listing
from adam.expr.syntax import Expr
from adam.operations import THIS, SetByCase
from adam.steps.common.step import Context

_MOST_CODES = 40


def _texts(expressions: Iterable[Expr]) -> set[str]:
    return {text for each in expressions for text in each.texts}


def unmatched_codes(plan: Plan, domains: dict[str, Domain]) -> Iterator[str]:
    expected: dict[str, dict[str, tuple[str, ...]]] = {name: {} for name in domains}
    named = {test for each in plan.parameters.values() for test in (each.code, *each.test_code)}
    computed: set[str] = set()
    for planned in plan.steps:
        named |= _texts(planned.step.expressions())
        context = Context(plan.study, plan.datasets[planned.dataset].spec, plan.parameters)
        for source, code, spellings in planned.step.expected_tests(context):
            expected.get(source, {})[code] = spellings
        for operation in planned.operations:
            named |= set(operation.cases) if isinstance(operation, SetByCase) and operation.on == THIS else set()
            for assignment in (each for each, *_ in operation.outputs if each.name == "PARAMCD"):
                computed |= _texts(filter(None, [assignment.formula])) | set(assignment.codelist)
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
    made = {code for each in plan.study.settings.instruments.values() for code in each.scores}
    made |= {code for codes in expected.values() for code in codes}
    library = bundled.SPECS.resolve() / "library"
    for code, each in plan.study.settings.parameters.items():
        is_own = each.place is not None and not Path(each.place.file).resolve().is_relative_to(library)
        if is_own and not each.formulas and code not in made and not present.intersection((code, *each.test_code)):
            yield f"{each.place}: no input has a test {' or '.join(each.test_code or [code])} for this parameter."


def _listed(codes: list[str]) -> str:
    return listing(codes, limit=_MOST_CODES, separator=", ")
