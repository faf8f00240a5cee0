import pytest

from tests.steps.samples import WINDOWS, alt
from tests.workshop import rows


def carried(derive, options, *results, study=WINDOWS % "closest"):
    frame = derive("findings: LB", "window: main", f"locf: {{flag: ANL02FL, {options}}}", study=study, LB=alt(*results))
    return frame[frame.DTYPE == "LOCF"]


def test_locf_copies_the_selected_record_into_a_visit_with_no_result(derive):
    frame = carried(derive, "X: 1", "17,5", "19,7", "24,")
    assert rows(frame, "AVISITN", "AVAL", "ADT", "SRCSEQ", "ANL01FL", "ANL02FL", "X") == [
        (2, 5, "2020-01-17", 1, None, "Y", 1)
    ]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", []),
        ("baseline: true", [1, 2]),
        ("baseline: true, fill: AVISITN < 2", [1]),
        ("baseline: true, where: AVAL > 5", []),
        ("baseline: true, parameters: AST", []),
    ],
)
def test_baseline_is_carried_only_on_request(derive, options, expected):
    assert rows(carried(derive, options, "10,5"), "AVISITN") == expected


def test_screening_is_not_carried_past_baseline(derive):
    study = "windows: {main: {visits: [{visit: Screening, number: -1, to: -2}, "
    study += "{visit: Baseline, from: -1, to: 1}, {visit: V 1, from: 2}]}}"
    assert carried(derive, "", "01,5", "10,6", study=study).empty


def test_locf_follows_time_however_the_visits_are_listed(derive):
    study = "windows: {main: {visits: [{visit: V 3, from: 12}, {visit: V 2, from: 6, to: 11}, {visit: V 1, to: 5}]}}"
    assert rows(carried(derive, "", "17,5", study=study), "AVISITN") == [3]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("pick: highest, dtype: MAXIMUM", [(7, "MAXIMUM", None)]),
        ("pick: average", [(6, "AVERAGE", None)]),
        ("pick: later, dtype: LOV, include_missing: true", [(None, "LOV", None)]),
        ("pick: later, dtype: LOV, where: ADY < 9, keep_flags: true", [(5, "LOV", "Y")]),
        ("pick: later, dtype: LOV, by: AVISITN", [(7, "LOV", None)]),
    ],
)
def test_a_summary_copies_the_chosen_record(derive, options, expected):
    steps = "findings: LB", "window: main", f"summary: {{visit: End, number: 99, {options}}}"
    frame = derive(*steps, study=WINDOWS % "closest", LB=alt("17,5", "19,7", "24,"))
    assert rows(frame[frame.AVISITN == 99], "AVAL", "DTYPE", "ANL01FL") == expected


def test_an_average_does_not_count_an_earlier_average(derive):
    steps = "findings: LB", "window: main", "summary: {visit: End, number: 99, pick: average}"
    frame = derive(*steps, study=WINDOWS % "average", LB=alt("16,1", "18,3", "24,8"))
    assert rows(frame[frame.AVISITN == 99], "AVAL") == [4]
