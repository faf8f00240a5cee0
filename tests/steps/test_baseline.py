import pytest

from adam.errors import DataError
from tests.steps.samples import WINDOWS, alt
from tests.workshop import rows


@pytest.mark.parametrize(
    ("options", "base", "change"),
    [
        ("last: ADY <= 1", 4, [None, None, None, 2]),
        ("last: ADY <= 1, include_missing: true", None, [None] * 4),
        ("last: ADY <= 1, change: present(AVAL)", 4, [-2, 0, None, 2]),
        ("flagged: LBSEQ == 1", 2, [None, 2, None, 4]),
        ("flagged: ADY <= 1, pick: lowest", 2, [None, None, None, 4]),
        ("last: ADY <= 1, where: AVAL != 4", 2, [None, None, None, 4]),
        ("last: ADY <= 1, parameters: AST", None, [None] * 4),
    ],
)
def test_change_is_from_the_chosen_baseline(derive, options, base, change):
    frame = derive("findings: LB", f"baseline: {{{options}}}", LB=alt("08,2", "09,4", "10,", "17,6"))
    assert (rows(frame, "BASE")[-1], rows(frame, "CHG")) == (base, change)


def test_the_baseline_visit_is_the_default(derive):
    steps = "findings: LB", "window: {table: main, flag: Z}", "baseline: {using: Z, percent: false, X: ADY}"
    frame = derive(*steps, study=WINDOWS % "later", keys="SRCSEQ", LB=alt("09,4", "17,6"))
    assert rows(frame, "ABLFL", "CHG", "X") == [("Y", None, -1), (None, 2, -1)]
    assert "PCHG" not in frame


def test_a_tie_is_an_error_unless_averaged(derive):
    lb = alt("09,2", "09,4", "17,6")
    with pytest.raises(DataError, match=r"A ALT \(LBSEQ 1, 2\)"):
        derive("findings: LB", "baseline: {last: ADY <= 1}", LB=lb)
    frame = derive("findings: LB", "baseline: {last: ADY <= 1, pick: average}", LB=lb)
    assert rows(frame, "AVAL", "ABLFL", "DTYPE", "PCHG")[2:] == [(6, None, None, 100), (3, "Y", "AVERAGE", None)]


@pytest.mark.parametrize(("base", "expected"), [(9, "Y"), (0, None)])
def test_percent_change_ignores_noise_and_is_never_infinite(derive, base, expected):
    steps = "findings: LB", "baseline: {last: ADY <= 1}", "compute: {X: flag(PCHG <= -90 or PCHG > 0)}"
    assert rows(derive(*steps, LB=alt(f"09,{base}", "17,0.9")), "X") == [None, expected]


def test_an_undated_record_is_not_known_to_follow_baseline(derive):
    assert rows(derive("findings: LB", "baseline: {last: ADY <= 1}", LB=alt("09,2", "-,4")), "CHG") == [None, None]
