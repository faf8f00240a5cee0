"""Sorting, grouping and matching."""

import numpy as np
import pytest

from adam.data import groups
from adam.expr.evaluate import evaluate
from tests.expr.records import Records, parse


def order(texts, **data):
    records = Records.of(**data)
    return np.argsort(groups.sort_key([evaluate(parse(text), records) for text in texts], records.size)).tolist()


@pytest.mark.parametrize("values", [[2, None, -1, 10], ["b", None, "a", "c"]])
@pytest.mark.parametrize(
    ("text", "expected"), [("X", [1, 2, 0, 3]), ("desc(X)", [3, 0, 2, 1]), ("missing_last(X)", [2, 0, 3, 1])]
)
def test_a_missing_value_sorts_smallest_unless_the_spec_says_otherwise(values, text, expected):
    assert order([text], X=values) == expected


def test_binary_noise_leaves_a_tie_to_the_next_key():
    assert order(["X", "Y"], X=[0.3, 0.1 + 0.2], Y=[2, 1]) == [1, 0]


def test_many_keys_do_not_overflow():
    assert order(["X"] * 70, X=[3, 1, 2]) == [1, 2, 0]


def test_two_sets_of_records_match_on_values_whatever_their_labels():
    left, right = Records.of(K=["b", "a", "z"]), Records.of(K=["a", "b", "a"])
    left_codes, right_codes, count = groups.joint_groups([left.find("K")], [right.find("K")], (3, 3))
    assert [rows.tolist() for rows in groups.pairs(left_codes, right_codes, count)] == [[0, 1, 1], [1, 0, 2]]
    assert groups.repeated(right_codes, count).tolist() == [True, False, True]
    assert groups.first_rows(right_codes, count)[left_codes].tolist() == [1, 0, -1]
