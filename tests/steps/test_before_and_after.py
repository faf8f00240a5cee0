"""Emergence, periods and imputation bounds use times, partial dates and intervals, under any names."""

import json

import pandas as pd
import pytest

from adam.errors import DataError
from adam.runtime.notebook import prepared
from tests.workshop import rows

FIRST, SECOND = pd.Timestamp("2023-06-14T10:30"), pd.Timestamp("2023-07-20T08:00")
ADSL = pd.DataFrame(
    {"USUBJID": ["A"], "TRTSDT": FIRST.normalize(), "TRTSDTM": FIRST, "TRTEDT": SECOND.normalize()}
    | {"TR01SDT": FIRST.normalize(), "TR01SDTM": FIRST, "TR02SDT": SECOND.normalize(), "TR02SDTM": SECOND}
    | {"TRT01P": "Test", "TRT02P": "Reference"}
)
ONSET = "date: {of: AESTDTC, into: AST}"


class Result:
    """Each event is its start, or its start and its end with a space between."""

    def __init__(self, steps, *events, names=("AESTDTC", "AEENDTC"), adsl=ADSL):
        data = pd.DataFrame([each.partition(" ")[::2] for each in events], columns=list(names))
        data = data.assign(USUBJID="A", ASEQ=range(len(events)))
        run = prepared("\n".join(f"- {each}" for each in steps), data, "periods: [One, Two]", {"ADSL": adsl})
        self.records = run.derive(list(run.plan.datasets.values())[-1])
        self.issues = {each.concern.code: each.keys.size for each in run.log}

    def __getitem__(self, name):
        return [self.records.get(name).cell(row) for row in range(self.records.size)]

    def marks(self, name):
        return "".join(each or "-" for each in self[name])


AROUND_THE_DOSE = {
    "2023-06-14T09": "-",
    "2023-06-14T10": "Y",
    "2023-06-14T10:29": "-",
    "2023-06-14T10:30": "Y",
    "2023-06-14": "Y",
    "2023-06-13": "-",
    "2023-05": "-",
    "2023-06": "Y",
    "2023-06-01/2023-06-13": "-",
    "2023-06-01/2023-06-14T09": "-",
    "2023-05-30/2023-06-15": "Y",
    " 2023-06-13": "-",
    " 2023-05": "-",
    " 2023-06": "Y",
    "2023-06-14 2023-06-14T09": "-",
}


@pytest.mark.parametrize(
    "steps",
    [
        ["emergence: {onset: AESTDTC}"],
        ["emergence: {onset: date(AESTDTC)}"],
        ["emergence: {onset: datetime(AESTDTC), start: TRTSDTM}"],
        [ONSET, "emergence"],
        ["date: {of: AESTDTC, into: AST, time: known}", "emergence: {onset: ASTDTM, start: TRTSDTM}"],
        ["date: {of: AESTDTC, into: ON, time: first}", "emergence: {onset: ONDT}"],
        ["compute: {BEGAN: date(AESTDTC)}", "emergence: {onset: BEGAN}"],
    ],
    ids=json.dumps,
)
def test_emergence_is_the_same_however_the_onset_is_given(steps):
    result = Result(steps, *AROUND_THE_DOSE)
    assert (result.marks("TRTEMFL"), result.issues) == ("".join(AROUND_THE_DOSE.values()), {})


def test_a_dose_given_by_date_alone_has_no_time():
    assert Result([ONSET, "emergence: {start: date(TRTSDT)}"], "2023-06-14T09")["TRTEMFL"] == ["Y"]


def test_an_untimed_dose_counts_by_its_date():
    adsl = ADSL.assign(TRTSDTM=ADSL.TRTSDTM.where([False]))
    result = Result([ONSET, "emergence: {start: TRTSDTM}"], "2023-06-13", "2023-06-14T01:00", adsl=adsl)
    assert result.marks("TRTEMFL") == "-Y"


def test_the_imputed_part_of_a_dose_time_does_not_count():
    adsl = ADSL.assign(TRTSDTM=pd.Timestamp("2023-06-14T10:59:59"), TRTSTMF="M")
    assert Result([ONSET, "emergence"], "2023-06-14T09:59", "2023-06-14T10:00", adsl=adsl).marks("TRTEMFL") == "-Y"


def test_the_rule_of_imputation_still_decides():
    assert Result(["date: {of: AESTDTC, into: AST, impute: day}", "emergence"], "2023-06")["TRTEMFL"] == [None]


def test_the_end_is_found_under_any_name_and_before_it_is_derived():
    steps = ["date: {of: BEGAN, into: AST}", "emergence", "date: {of: ENDED, into: AEN}"]
    assert Result(steps, "2023 2023-05", "2023 2023-06", names=("BEGAN", "ENDED")).marks("TRTEMFL") == "-Y"


def test_an_end_that_contradicts_the_onset_is_reported_and_one_that_is_no_date_is_passed_over():
    result = Result([ONSET, "emergence"], "2023-06-20 2023-06-01", "2023-06-20 ONGOING")
    assert (result.marks("TRTEMFL"), result.issues) == ("YY", {"ended_before_onset": 1})


def test_half_a_day_of_lag_does_not_reach_the_next_date():
    assert Result([ONSET, "emergence: {lag: 2.5}"], "2023-07-22", "2023-07-23").marks("TRTEMFL") == "Y-"


@pytest.mark.parametrize("step", [ONSET, "emergence: {onset: AESTDTC}", "compute: {X: earliest(AESTDTC)}"])
def test_an_absurd_year_is_reported(step):
    assert Result([step], "0202-06-20", "2202", "1931-02-03", "2023").issues == {"absurd_year": 2}


def test_a_far_date_that_the_spec_writes_is_meant():
    assert Result(["compute:\n    X: date(coalesce(AEENDTC, '9999-12-31'))"], "2023").issues == {}


ON_THE_SECOND_DOSE = "2023-07-20T07", "2023-07-20T08", "2023-07-20T07:59", "2023-07-20T08:00", "2023-07-20"


@pytest.mark.parametrize(
    ("steps", "expected", "issues"),
    [
        ([ONSET, "period: {date: ASTDT, first_day: previous}"], "12121", {}),
        (["period: {date: date(AESTDTC), first_day: previous}"], "12121", {}),
        (["date: {of: AESTDTC, into: ON, time: known}", "period: {date: ONDTM, first_day: previous}"], "12121", {}),
        (["period: AESTDTC"], "12122", {}),
        ([ONSET, "period: {date: ASTDT, first_day: current}"], "22222", {}),
        ([ONSET, "period: ASTDT"], "22222", {"before_period_dose": 2}),
    ],
)
def test_a_period_starts_with_its_dose(steps, expected, issues):
    result = Result(steps, *ON_THE_SECOND_DOSE)
    assert (result.marks("APERIOD"), result.issues) == (expected, issues)


def test_a_partial_date_has_the_period_that_all_of_it_lies_in():
    result = Result([ONSET, "period: ASTDT"], "2023-05", "2023-06-20/2023-07-19", "2023-07", "2023-08", "")
    assert (result.marks("APERIOD"), result.issues) == ("-1-2-", {"undecided_period": 1})


@pytest.mark.parametrize("names", [("AESTDTC", "AEENDTC"), ("BEGAN", "ENDED")])
@pytest.mark.parametrize("stems", [("AST", "AEN"), ("DOSS", "DOSE")])
@pytest.mark.parametrize("order", [1, -1])
def test_a_start_and_its_end_are_imputed_alike_in_either_order(names, stems, order):
    steps = [
        f"date: {{of: {names[0]}, into: {stems[0]}, impute: day, not_before: TRTSDT}}",
        f"date: {{of: {names[1]}, into: {stems[1]}, impute: day}}",
    ]
    result = Result(steps[::order], "2023-06 2023-06", "2023-06 2023-06-09", names=names)
    assert [result[f"{each}DT"] for each in stems] == [["2023-06-14", "2023-06-01"], ["2023-06-14", "2023-06-09"]]


def test_an_end_that_a_step_has_used_stays_and_bounds_the_start():
    steps = [
        "date: {of: AEENDTC, into: AEN, impute: day, to: middle}",
        "compute: {X: AENDT}",
        "date: {of: AESTDTC, into: AST, impute: day, to: last}",
    ]
    result = Result(steps, "2023-06 2023-06")
    assert result["ASTDT"] == result["AENDT"] == result["X"] == ["2023-06-15"]


@pytest.mark.parametrize(
    ("options", "event", "expected"),
    [
        ("time: first, not_before: TRTSDTM", "2023-06--T09", "2023-06-15T09:00:00"),
        ("time: first, not_before: TRTSDTM", "2023-06--T10", "2023-06-14T10:30:00"),
        ("time: first, to: last, not_after: TRTSDTM", "2023-06--T11:00", "2023-06-13T11:00:00"),
        ("time: first, to: last", "2023-06--T11:00 2023-06-05T08:00", "2023-06-04T11:00:00"),
        ("time: first", "2023-06-03T07:15/2023-06-09", "2023-06-03T07:15:00"),
        ("time: last, to: last", "2023-06-03/2023-06-09T16:20", "2023-06-09T16:20:59"),
        ("time: first, to: middle", "2023-06-03/2023-06-09", "2023-06-06T00:00:00"),
        ("time: first, not_before: TRTSDTM", "2023-06-10/2023-06-20", "2023-06-14T10:30:00"),
    ],
)
def test_an_imputed_datetime_keeps_to_its_bounds(options, event, expected):
    result = Result([f"date: {{of: AESTDTC, into: AST, impute: day, {options}}}"], event)
    assert (result["ASTDTM"], result["ASTDTF"]) == ([expected], ["D"])


@pytest.mark.parametrize("text", ["2023-06-09/2023-06-03", "2023-06-09/", "2023/06/09", "2023-06/2023-07/2023-08"])
def test_what_is_no_interval_is_refused(text):
    with pytest.raises(DataError, match="not a valid ISO 8601"):
        Result([ONSET], text)


@pytest.mark.parametrize(
    ("timed", "start"),
    [
        ("compute: {TRTSDT: date(RFXSTDTC), TRTSDTM: datetime(RFXSTDTC)}", "TRTSDT"),
        ("date: {of: RFXSTDTC, into: TRTS, time: known}", "TRTSDTM"),
        ("compute: {TRTSDT: date(RFXSTDTC)}", "datetime(RFXSTDTC)"),
    ],
)
def test_the_hour_of_a_dose_counts_without_its_minute(workshop, timed, start):
    adsl = f"{{dataset: ADSL, structure: ADSL, from: DM, keys: [USUBJID], steps: [{timed}]}}"
    step = f"emergence: {{onset: AESTDTC, start: {start}}}"
    workshop.spec(adsl=adsl, adae=f"{{dataset: ADAE, label: Events, from: AE, keys: [AESEQ], steps: [{step}]}}")
    events = "USUBJID,AESEQ,AESTDTC\nA,1,2023-06-14T09:59\nA,2,2023-06-14T10:05"
    built = workshop.data(DM="USUBJID,RFXSTDTC\nA,2023-06-14T10", AE=events).build()
    assert rows(built["ADAE"], "TRTEMFL") == [None, "Y"]


@pytest.mark.parametrize("order", [1, -1])
def test_an_imputed_time_does_not_end_an_event_before_it_starts(order):
    steps = ["date: {of: AESTDTC, into: AST, time: last}", "date: {of: AEENDTC, into: AEN, time: first}"]
    result = Result(steps[::order], "2023-06-20T14 2023-06-20")
    assert result["ASTDTM"] == result["AENDTM"] == ["2023-06-20T14:59:59"]
