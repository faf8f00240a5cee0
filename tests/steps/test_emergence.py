import pytest

from tests.steps.samples import domain
from tests.workshop import rows


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", "-YYY-Y"),
        ("lag: 2", "-YY--Y"),
        ("undated: false", "-YYY--"),
        ("resolved: TRTEDT", "-YYYYY"),
        ("start: TRTEDT", "--YY-Y"),
        ("end: TRTSDT, lag: 0", "-Y---Y"),
    ],
)
def test_an_event_is_emergent_unless_its_dates_show_otherwise(derive, options, expected):
    events = "2020-01-09,", "2020-01-10,", "2020-02-02,", "2020-02-03,", "2020-01,2020-01-05", ","
    frame = derive(
        "records: AE", f"emergence: {{onset: AESTDTC, into: X, {options}}}", AE=domain("AE", "AESTDTC,AEENDTC", *events)
    )
    assert "".join(flag or "-" for flag in rows(frame, "X")) == expected


def test_no_last_dose_leaves_the_window_open_and_no_dose_closes_it(derive):
    frame = derive("records: AE", "emergence: {onset: AESTDTC, lag: 0}", AE="USUBJID,AESEQ,AESTDTC\nB,1,2030\nC,1,2030")
    assert rows(frame, "TRTEMFL") == ["Y", None]


@pytest.mark.parametrize(("options", "expected"), [("", "---Y-"), ("than: last", "--YY-"), ("stays: true", "---YY")])
def test_an_earlier_event_emerges_only_by_worsening(derive, options, expected):
    events = (f"Rash,2020-01-{each}" for each in ("01,2", "05,1", "11,2", "12,3", "13,1"))
    step = f"emergence: {{onset: AESTDTC, worsening: {{by: AETERM, severity: number(AETOXGR), {options}}}}}"
    frame = derive("records: AE", step, AE=domain("AE", "AETERM,AESTDTC,AETOXGR", *events))
    assert "".join(flag or "-" for flag in rows(frame, "TRTEMFL")) == expected
