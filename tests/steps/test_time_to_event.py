import pytest

from adam.errors import SpecError
from tests.steps.samples import domain
from tests.workshop import rows

STEP = """
time_to_event: {code: TTE, start: TRTSDT, %s
  events: {from: AE, date: date(AESTDTC), description: Event},
  censors: [{date: TRTSDT + 1, description: Early}, {date: TRTSDT + 9, description: Late}]}
"""
AE = domain("AE", "AESTDTC", "2020-01-15", "2020-01-12", "2020-01-12")


def test_the_earliest_event_wins_or_else_the_latest_censoring(derive):
    frame = derive(STEP % "label: Time,", AE=AE)
    assert rows(frame, "USUBJID", "AVAL", "CNSR", "EVNTDESC", "SRCSEQ") == [
        ("A", 3, 0, "Event", 2),
        ("B", 10, 1, "Late", None),
    ]


def test_where_limits_the_subjects(derive):
    frame = derive(STEP % "where: missing(TRTEDT), X: AVAL,", study="parameters: {TTE: Time}", AE=AE)
    assert rows(frame, "USUBJID", "PARAM", "X") == [("B", "Time", 10)]


def test_a_parameter_needs_a_label(derive):
    with pytest.raises(SpecError, match="TTE needs a `label`"):
        derive(STEP % "", study="parameters: {TTE: {number: 1}}", AE=AE)
