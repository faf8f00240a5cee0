import pytest

from adam.errors import DataError
from tests.steps.samples import domain
from tests.workshop import rows

LB = domain("LB", "LBSTRESN,LBORRES", "1,a", "5,b", ",")


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("compute: {Z: LBSTRESN + 1, X: Z * 2}", [4, 12, None]),
        ("compute: {where: LBSTRESN > 1, X: LBSTRESN}", [None, 5, None]),
        ("compute: {X: 1 / (LBSTRESN - 1)}", [None, 0.25, None]),
        ("categorize: {into: X, cases: {a: LBSTRESN < 2, b: LBSTRESN < 9}}", ["a", "b", None]),
        ("categorize: {into: X, cases: {a: LBSTRESN < 2}, otherwise: b}", ["a", "b", None]),
        ("categorize: {into: Z, number: X, cases: {a: LBSTRESN < 2}, otherwise: b}", [1, 2, None]),
        ("categorize: {into: Z, number: X, cases: {a: LBSTRESN < 2}, otherwise: a}", [1, 1, None]),
        ("recode: {of: LBORRES, into: X, values: {b: 2, a: 1}}", [1, 2, None]),
        ("recode: {of: LBSTRESN, into: X, values: {5.0: 010, 1: 001}}", ["001", "010", None]),
        ("recode: {of: LBORRES, into: X, values: {a: c}, unlisted: keep}", ["c", "b", None]),
        ("recode: {of: LBORRES, into: X, values: {a: c}, unlisted: missing}", ["c", None, None]),
        ("recode: {of: LBORRES, into: X, values: {b: c}, where: LBSEQ > 1}", [None, "c", None]),
    ],
)
def test_values_follow_the_rule_and_missing_stays_missing(derive, step, expected):
    assert rows(derive("records: LB", step, LB=LB), "X") == expected


def test_a_filter_drops_records_whose_condition_is_unknown(derive):
    assert rows(derive("records: {from: LB, X: LBSEQ}", "filter: LBSTRESN != 1", LB=LB), "X") == [2]


def test_an_unlisted_value_names_its_record(derive):
    with pytest.raises(DataError, match=r'"b".*A \(LBSEQ 2\)'):
        derive("records: LB", "recode: {of: LBORRES, into: X, values: {a: c}}", LB=LB)
