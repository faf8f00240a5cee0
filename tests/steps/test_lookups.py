import pytest

from adam.errors import DataError, SpecError
from tests.steps.samples import alt, domain
from tests.workshop import rows

DATA = {"LB": alt("11,1", "20,2"), "EX": domain("EX", "EXSTDTC,EXDOSE", "2020-01-10,10", "2020-01-20,30")}


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("lookup: {from: EX, first: EXSTDTC, X: EXDOSE}", [10, 10]),
        ("lookup: {from: EX, where: date(EXSTDTC) <= ADT, last: EXSTDTC, X: EXDOSE}", [10, 30]),
        ("lookup: {from: EX, where: date(EXSTDTC) == ADT, X: EXDOSE + AVAL}", [None, 32]),
        ("lookup: {by: [USUBJID, PARAMCD], where: ADT < this.ADT, last: ADT, X: AVAL}", [None, 1]),
        ("aggregate: {from: EX, X: sum(EXDOSE) + AVAL}", [41, 42]),
        ("aggregate: {from: EX, where: date(EXSTDTC) <= ADT, X: sum(EXDOSE)}", [10, 40]),
        ("aggregate: {by: PARAMCD, X: mean(AVAL)}", [1.5, 1.5]),
    ],
)
def test_values_come_from_the_matching_records(derive, step, expected):
    assert rows(derive("findings: LB", step, **DATA), "X") == expected


def test_a_lookup_that_would_multiply_records_names_them(derive):
    with pytest.raises(DataError, match=r"same keys: A \(EXSEQ 1, 2\)"):
        derive("findings: LB", "lookup: {from: EX, X: EXDOSE}", **DATA)


def test_each_repeats_a_record_per_match_and_drops_it_without_one(derive):
    step = "lookup: {from: EX, each: true, where: AVAL == 2, X: EXDOSE}"
    assert rows(derive("findings: LB", step, keys="X", **DATA), "AVAL", "X") == [(2, 10), (2, 30)]


def test_each_takes_no_order(derive):
    with pytest.raises(SpecError, match="neither `first` nor `last`"):
        derive("findings: LB", "lookup: {from: EX, each: true, first: EXSEQ, X: EXDOSE}", **DATA)
