import numpy as np
import pytest

from tests.validation.suites.samples import EMPTY, check, dates, emptied, offenders, table

SPEC = {
    "keys": ("ID", "SEQ"),
    "kinds": {"ID": "text", "SEQ": "number", "ADT": "date"},
    "integers": {"SEQ"},
    "codelists": {"ID": ["a", "b"], "SEQ": [1, "2"]},
}


def dataset(**changes):
    return table(**{"ID": ["a", "a", None], "SEQ": [1, 2, None], "ADT": dates("2024-01-01", None, None), **changes})


def test_a_dataset_that_meets_its_spec_passes_with_or_without_records():
    assert offenders(check(dataset(), **SPEC)) == {}
    assert offenders(check(emptied(dataset()), **SPEC)) == EMPTY


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"SEQ": [1, 1, 1]}, {"SP0001": [0, 1]}),
        ({"ID": ["a", None, None], "SEQ": [1, 2, 2]}, {"SP0001": [1, 2]}),
        ({"ADT": [1, 2, 3]}, {"SP0002": [], "AD0041A": []}),
        ({"SEQ": [1, 1.5, 2]}, {"SP0003": [1], "SP0004": [1]}),
        ({"ID": ["a", "A", "c"]}, {"SP0004": [1, 2]}),
        ({"SEQ": None}, {"SP0005": []}),
    ],
)
def test_a_departure_from_the_spec_is_found(changes, expected):
    assert offenders(check(dataset(**changes), **SPEC)) == expected


@pytest.mark.parametrize(
    "key",
    [[1234567890123, 1234567890124], np.array(["2024-01-01T10:00:00.001", "2024-01-01T10:00:00.002"], "M8[us]")],
)
def test_keys_differ_however_small_the_difference_in_an_identifier_or_datetime(key):
    assert offenders(check(table(K=key), keys=("K",))) == {}


@pytest.mark.parametrize("terms", [[], ["high"]])
def test_a_codelist_with_no_possible_term_admits_only_missing(terms):
    assert offenders(check(table(N=[1, None]), codelists={"N": terms})) == {"SP0004": [0]}


def test_many_wide_keys_do_not_overflow():
    values = [*range(2000), 0]
    columns = {f"K{n}": values for n in range(8)}
    assert offenders(check(table(**columns), keys=tuple(columns))) == {"SP0001": [0, 2000]}
