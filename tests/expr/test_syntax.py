"""The whitelist, definitions and limits."""

import pytest

from adam.data.scope import DAY_ONE
from adam.errors import SpecError
from adam.expr.syntax import MAX_DEPTH
from tests.expr.records import Records, one, parse


@pytest.mark.parametrize(
    "text",
    [
        *["__import__('os')", "open('x')", "X.upper()", "X.a.b", "'a'.b", "().__class__", "abs(1)(2)", "X[0]"],
        *["lambda: 1", "[x for x in X]", "(x for x in X)", "{1: 2}", "f'{X}'", "(X := 1)", "abs(*X)", "abs(**X)"],
        *["X @ X", "X << 1", "b'a'", "1j", "...", "await X", "(yield)", "import os", "1; 2", "", "1e999", "9" * 5000],
        *["'\\ud800'", "'\\0'", "X\0", "'\ud800'"],
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_anything_outside_the_whitelist_is_refused_before_it_runs(text):
    with pytest.raises(SpecError):
        parse(text)


def test_a_dotted_name_is_a_variable_and_never_an_attribute():
    assert one("ADSL.AGE + 1", **{"ADSL.AGE": 40}) == 41
    with pytest.raises(SpecError, match=r"unknown variable X\.__class__"):
        one("X.__class__", X=1)


def test_an_expression_may_run_over_several_lines():
    assert one("  1 +\n\n   2\n") == 3


def test_an_expression_knows_what_it_reads():
    expr = parse("day(ADT) + max(AVAL) + max(BASE, ADSL.AGE, LAG) + BASE", {"LAG": "this.DAYS"})
    assert set(expr.names) == {DAY_ONE, "ADT", "BASE", "ADSL.AGE", "this.DAYS"}
    assert expr.aggregated_names == ("AVAL",)


DEFINITIONS = {
    "LAG": "30",
    "GAP": "LAG + 1",
    "SKIN": '["RASH", "ERYTHEMA"]',
    "bmi kg cm": "kg / (cm / 100) ** 2",
    "twice X": "2 * X",
    "plus_x a": "a + X",
    "outer X": "plus_x(X)",
    "double LAG": "2 * LAG",
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 * GAP", 62),
        ("T in SKIN", True),
        ('T not in ["ACNE", SKIN]', False),
        ("contains(T, SKIN)", True),
        ("bmi(70 + 10, 200)", 20),
        ("twice(twice(X + 1))", 8),
        ("outer(10)", 11),
        ("double(4)", 8),
    ],
)
def test_a_definition_stands_for_its_body_and_its_arguments_stay_its_own(text, expected):
    assert Records.of(X=[1], T=["RASH"]).run(text, DEFINITIONS) == [expected]


def test_definitions_can_be_written_out():
    assert parse("twice(GAP)", DEFINITIONS).in_full == "2 * (30 + 1)"
    assert parse('T in ("A","B") or true', DEFINITIONS).in_full == 'T in ("A","B") or true'


def test_a_definition_that_uses_itself_is_named_with_its_cycle():
    with pytest.raises(SpecError, match="uses itself \\(A -> B -> A\\)"):
        parse("A", {"A": "B + 1", "B": "A"})


def test_a_formula_needs_all_of_its_arguments():
    with pytest.raises(SpecError, match="bmi takes 2 arguments, not 1"):
        parse("bmi(1)", DEFINITIONS)


def test_a_definition_cannot_get_round_the_whitelist():
    with pytest.raises(SpecError, match="cannot hold"):
        parse("A", {"A": "X[0]"})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1+" * 20_000 + "1", "more than 20,000 characters"),
        ("1+" * 200 + "1", "more than 150 levels"),
        ("1+" * 9000 + "1", "more than 150 levels"),
        ("-" * 9000 + "1", "more than 150 levels"),
        ("(" * 900 + "1" + ")" * 900, "levels of nesting"),
        ("replace(" * 20 + '"a"' + ', "a", "aaaaaaaaaa")' * 20, "more than 32,767 characters"),
    ],
    ids=range(6),
)
def test_an_oversized_expression_is_refused_in_a_short_message(text, message):
    with pytest.raises(SpecError, match=message) as caught:
        one(text)
    assert len(str(caught.value)) < 300


def test_definitions_cannot_multiply_without_bound():
    with pytest.raises(SpecError, match="more than 50,000 terms"):
        parse("A40", {"A0": "1"} | {f"A{n + 1}": f"A{n} + A{n}" for n in range(40)})


@pytest.mark.parametrize(
    ("before", "after", "levels"), [("abs(", ")", 1), ("when(true, ", ")", 1), ("number(0 < ", " < 2)", 2)]
)
def test_the_deepest_expression_allowed_runs(before, after, levels):
    times = MAX_DEPTH // levels
    text = before * times + "1" + after * times
    assert one(text) == 1
    assert parse(text).in_full == text
