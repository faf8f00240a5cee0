import numpy as np
import pandas as pd
import pytest

from adam.errors import SpecError
from adam.validation.suites import Expectation, expectation_problem
from adam.validation.suites.whitelist import WHITELIST
from tests.validation.suites.samples import EMPTY, check, dates, emptied, offenders, table

DATA = table(
    N=[1, 2, 2, 7, None],
    M=[1, 2, 1, 8, 3],
    K=[1, 2, 2, 7, None],
    T=["a", "bb", "bb", "c1", None],
    U=["a", "bb", "x", None, None],
    D=dates("2024-01-01", "2024-01-02", "2024-01-02", "2024-06-01", None),
    C=np.array([0, 3600, 3600, 86399, "NaT"], "m8[s]").astype("m8[us]"),
    Z=[None] * 5,
)
PAIR = {"column_A": "N", "column_B": "M"}

# The expectation, arguments that DATA meets, the changes to them that it does not meet, and the records at fault.
CASES = [
    ("column_values_to_be_between", {"column": "N", "max_value": "7"}, {"strict_max": "true"}, [3]),
    ("column_values_to_be_between", {"column": "D", "min_value": "2024-01-01"}, {"min_value": "2024-01-02"}, [0]),
    ("column_values_to_be_between", {"column": "C", "max_value": "23:59:59"}, {"max_value": "01:00"}, [3]),
    ("column_values_to_be_between", {"column": "N", "max_value": 2, "mostly": 0.75}, {"mostly": 0.8}, [3]),
    ("column_values_to_be_in_set", {"column": "N", "value_set": ["1", "2", 7]}, {"value_set": [1, 7]}, [1, 2]),
    ("column_values_to_be_in_set", {"column": "T", "value_set": ["a", "bb", "c1"]}, {"column": "U"}, [2]),
    ("column_values_to_not_be_in_set", {"column": "T", "value_set": ["x"]}, {"column": "U"}, [2]),
    ("column_values_to_be_null", {"column": "Z"}, {"column": "U"}, [0, 1, 2]),
    ("column_values_to_not_be_null", {"column": "M"}, {"column": "U"}, [3, 4]),
    ("column_values_to_match_regex", {"column": "T", "regex": "^(?!x)[a-c]"}, {"regex": r"(.)\1"}, [0, 3]),
    ("column_values_to_not_match_regex", {"column": "T", "regex": "N|n"}, {"regex": r"\d"}, [3]),
    ("column_value_lengths_to_be_between", {"column": "T", "max_value": "2"}, {"min_value": 2}, [0]),
    ("column_pair_values_to_be_equal", {"column_A": "N", "column_B": "K"}, PAIR, [2, 3, 4]),
    ("column_pair_values_to_be_equal", {"column_A": "T", "column_B": "T"}, {"column_B": "U"}, [2, 3]),
    ("column_pair_values_a_to_be_greater_than_b", {**PAIR, "column_B": "K", "or_equal": True}, PAIR, [3]),
    ("column_values_to_be_unique", {"column": "U"}, {"column": "T"}, [1, 2]),
    ("compound_columns_to_be_unique", {"column_list": ["N", "M"]}, {"column_list": ["U", "Z"]}, [3, 4]),
    ("column_min_to_be_between", {"column": "D", "min_value": "2024-01-01"}, {"strict_min": True}, []),
    ("column_max_to_be_between", {"column": "N", "max_value": 7}, {"column": "M"}, []),
    ("column_mean_to_be_between", {"column": "N", "min_value": 3, "max_value": 3}, {"column": "Z"}, []),
    ("column_median_to_be_between", {"column": "N", "min_value": 2}, {"min_value": 2.5}, []),
    ("column_unique_value_count_to_be_between", {"column": "T", "max_value": 3}, {"column": "M"}, []),
    ("table_row_count_to_be_between", {"max_value": 5}, {"max_value": 4}, []),
    ("table_row_count_to_equal", {"value": "5"}, {"value": 0}, []),
]


def expect(type, kwargs, rule="X"):
    return Expectation(rule, type=f"expect_{type}", kwargs=kwargs)


def test_every_permitted_expectation_has_a_case():
    assert {f"expect_{case[0]}" for case in CASES} == set(WHITELIST)


@pytest.mark.parametrize(("type", "met", "changes", "records"), CASES, ids=[case[0] for case in CASES])
def test_an_expectation_passes_or_names_its_records(type, met, changes, records):
    expectations = [expect(type, met, "MET"), expect(type, met | changes, "UNMET")]
    assert offenders(check(DATA, expectations=expectations)) == {"UNMET": records}


def test_an_empty_dataset_fails_only_a_demand_for_records():
    expectations = [expect(type, met, type) for type, met, _, _ in CASES]
    assert offenders(check(emptied(DATA), expectations=expectations)) == {**EMPTY, "table_row_count_to_equal": []}


def test_a_variable_with_no_values_meets_the_expectations_on_values():
    blank = table(**{name: DATA.frame[name].array.take([-1, -1], allow_fill=True) for name in DATA.frame})
    cases = [case for case in CASES if WHITELIST[f"expect_{case[0]}"].judges == "record"]
    found = offenders(check(blank, expectations=[expect(type, met, type) for type, met, _, _ in cases]))
    assert found == {"column_values_to_not_be_null": [0, 1]}


def test_a_failed_statistic_is_printed_as_its_kind():
    expectation = expect("column_max_to_be_between", {"column": "D", "max_value": "2024-05-31"})
    assert "(found 2024-06-01)" in str(check(DATA, expectations=[expectation]).findings[0])


def test_a_condition_fails_where_it_is_false_and_not_where_it_is_unknown():
    holds = pd.array([True, None, True, False, True], "boolean")
    report = check(
        DATA, keys=("M", "N"), expectations=[Expectation("X", "T has a digit", holds=holds, variables=("T",))]
    )
    assert [str(finding) for finding in report.findings] == [
        "X in ADXX (error): T has a digit. 1 record:\n    M 8, N 7, T c1"
    ]


def test_a_warning_is_reported_and_does_not_fail_the_gate():
    report = check(DATA, expectations=[Expectation("X", severity="warning", holds=np.zeros(5, bool))])
    assert (report.passed, report.findings[0].count) == (True, 5)
    assert "record 1\n" in str(report.findings[0])


@pytest.mark.parametrize(
    ("type", "kwargs", "problem"),
    [
        ("column_values_to_be_betwen", {}, "Did you mean expect_column_values_to_be_between?"),
        ("column_values_to_be_null", {"column": "N", "row_condition": "N > 1"}, "takes no argument row_condition"),
        ("column_values_to_be_between", {"column": "N", "min_value": {"$PARAMETER": "x"}}, "a single value"),
        ("column_values_to_be_between", {"column": "N"}, "needs min_value, max_value or both"),
        ("column_values_to_be_in_set", {"column": "N"}, "needs value_set"),
        ("column_values_to_be_null", {"column": "N", "mostly": 95}, "from 0 to 1"),
        ("column_values_to_match_regex", {"column": "T", "regex": "("}, "a regular expression"),
    ],
)
def test_a_malformed_expectation_is_refused_without_the_data(type, kwargs, problem):
    assert problem in expectation_problem(f"expect_{type}", kwargs)


@pytest.mark.parametrize(
    ("type", "kwargs", "problem"),
    [
        ("column_values_to_be_null", {"column": "NN"}, "unknown variable NN. Did you mean N"),
        ("column_values_to_be_between", {"column": "T", "min_value": 1}, "T, which holds text"),
        ("column_values_to_be_between", {"column": "D", "min_value": "May"}, "not a date"),
        ("column_values_to_be_between", {"column": "N", "min_value": 2, "max_value": 1}, "above max_value"),
        ("column_pair_values_to_be_equal", {"column_A": "N", "column_B": "D"}, "N holds number but D holds date"),
    ],
)
def test_an_expectation_that_does_not_fit_the_data_is_a_spec_error(type, kwargs, problem):
    with pytest.raises(SpecError, match=f"ADXX, expectation X: .*{problem}"):
        check(DATA, expectations=[expect(type, kwargs)])
