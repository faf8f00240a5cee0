import pytest

from adam.errors import DataError
from tests.steps.samples import alt
from tests.workshop import rows

LB = alt("11,5", "11,", "13,2")


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("flag: {first: AVAL, X: USUBJID}", [None, "Y", None]),
        ("flag: {last: AVAL, X: [USUBJID, ADT]}", ["Y", None, "Y"]),
        ("flag: {first: AVAL, where: AVAL > 0, X: USUBJID}", [None, None, "Y"]),
        ("sequence: {order: AVAL, X: USUBJID}", [3, 1, 2]),
        ("sequence: {order: desc(AVAL), where: AVAL > 0, X: USUBJID}", [1, None, 2]),
    ],
)
def test_records_are_ordered_with_missing_smallest(derive, step, expected):
    assert rows(derive("findings: LB", step, LB=LB), "X") == expected


@pytest.mark.parametrize("step", ["flag: {first: ADT, X: USUBJID}", "sequence: {order: ADT}"])
def test_a_tie_names_its_records(derive, step):
    with pytest.raises(DataError, match=r"A ALT \(LBSEQ 1, 2\)"):
        derive("findings: LB", step, LB=LB)
