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


UNDATED = "time_to_event: {code: T, label: Time, start: TRTSDT, events: {%s, description: E}, censors: [%s]}"
LAST = "{date: TRTSDT + 9, description: Last}"


@pytest.mark.parametrize(
    ("event", "is_reported"),
    [
        ("from: AE, date: date(AESTDTC)", True),
        ("from: AE, date: date(AESTDTC), where: date(AESTDTC) >= TRTSDT and AESEQ == 1", True),
        ("from: AE, date: date(AESTDTC), where: date(AESTDTC) >= TRTSDT and AESEQ == 2", False),
        ('date: TRTEDT, where: USUBJID == "B"', True),
        ("date: TRTEDT, where: TRTEDT > TRTSDT", False),
        ("date: TRTEDT", False),
    ],
)
def test_an_event_with_no_date_is_reported(derive, event, is_reported):
    warnings = derive(UNDATED % (event, LAST), AE=domain("AE", "AESTDTC", "2020-02")).attrs["warnings"]
    assert ("events with no date" in warnings) == is_reported


@pytest.mark.parametrize("date", ["DTHDT", "date(DTHDTC)"])
def test_a_partial_date_of_the_subject_shows_an_event(workshop, date):
    adsl = "{dataset: ADSL, structure: ADSL, from: DM, keys: [USUBJID], steps: [compute: {%s}]}"
    adxx = f"dataset: ADXX\nlabel: Test\nkeys: [USUBJID]\nsteps:\n  - {UNDATED % (f'date: {date}', LAST)}"
    workshop.spec(adsl=adsl % "TRTSDT: date(RFXSTDTC), DTHDT: date(DTHDTC)", adxx=adxx)
    (warning,) = workshop.data(DM="USUBJID,RFXSTDTC,DTHDTC\nA,2020-01-10,2020-03\nB,2020-01-10,").build().warnings
    assert warning.endswith("events with no date are left out: A")


def test_a_censoring_record_with_no_date_is_reported_unless_there_is_an_event(derive):
    step = UNDATED % ("date: TRTEDT", f"{LAST}, {{from: SV, date: date(SVSTDTC), description: Visit}}")
    frame = derive(step, SV="USUBJID,SVSEQ,SVSTDTC\nA,1,\nB,1,2020-01-29\nB,2,2020-02")
    assert rows(frame, "AVAL", "CNSR") == [(22, 0), (20, 1)]
    assert frame.attrs["warnings"].endswith("censoring records with no date are left out: B (SVSEQ 2)")
