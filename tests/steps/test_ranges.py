import pytest

from tests.steps.samples import alt
from tests.workshop import rows


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        ("low: 2, high: 3 * 15.2", ["L", "N", "H", None]),
        ("low: None, high: 45.6", ["N", "N", "H", None]),
        ("low: None, high: None", [None] * 4),
    ],
)
def test_a_value_on_a_limit_is_within_and_one_limit_is_enough(derive, limits, expected):
    step = f"ranges: {{into: X, of: LBSTRESN, labels: [L, N, H], {limits}}}"
    assert rows(derive("records: LB", step, LB=alt("11,1", "12,45.6", "13,46", "14,")), "X") == expected
