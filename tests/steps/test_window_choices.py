import pytest

from adam.errors import SpecError
from tests.steps.samples import alt, domain
from tests.workshop import rows


def windowed(derive, data, pick="later", visits="{visit: V 1, from: 1}", step="t"):
    study = f"windows: {{t: {{pick: [{pick}], visits: [{visits}]}}}}"
    return derive("findings: LB", f"window: {step}", study=study, keys="SRCSEQ", LB=data)


def results(*given):
    columns = "LBTESTCD,LBDTC,LBSTRESN,LBSTRESC,LBSTRESU,LBSTNRLO,LBSTNRHI"
    return domain("LB", columns, *(f"K,2020-01-{each}" for each in given))


@pytest.mark.parametrize(
    ("unit", "text", "expected"),
    [("mmol/L", "CLOTTED", ["Y", None]), ("", "CLOTTED", ["Y", None]), ("", "TRACE", [None, "Y"])],
)
def test_text_wins_a_window_only_as_a_reading_of_a_test_without_a_unit(derive, unit, text, expected):
    assert rows(windowed(derive, results(f"11,4,4,{unit},,", f"12,,{text},{unit},,")), "ANL01FL") == expected


@pytest.mark.parametrize(("pick", "expected"), [("", ["Y", None]), ("later", [None, "Y"])])
def test_the_pick_of_the_step_serves_a_table_with_none(derive, pick, expected):
    assert rows(windowed(derive, alt("11,1", "12,2"), pick, step="{table: t, pick: earlier}"), "ANL01FL") == expected


def test_repeat_gives_a_visit_for_each_k(derive):
    visits = "{visit: Week K, repeat: {from: 1, to: 3, by: 2}, target: K * 7, from: K * 7 - 1, to: K * 7 + 1}"
    frame = windowed(derive, alt("15,1", "23,1", "31,1"), visits=visits)
    assert rows(frame, "AVISIT", "AWTARGET") == [("Week 1", 7), (None, None), ("Week 3", 21)]


@pytest.mark.parametrize("repeat", ["from: 2, to: 1", "from: 1, to: 1001"])
def test_repeat_gives_a_sensible_number_of_visits(derive, repeat):
    with pytest.raises(SpecError, match="from 1 to 1000"):
        windowed(derive, alt("11,1"), visits=f"{{visit: W K, repeat: {{{repeat}}}, from: K, to: K}}")


@pytest.mark.parametrize(("days", "expected"), [("from: 2, to: ", 1), ("to: 9, from: ", None)])
def test_a_missing_end_leaves_a_window_open_and_a_missing_start_removes_it(derive, days, expected):
    visits = f'{{visit: V 1, {days}"when(AVAL > 5, 1)"}}'
    assert rows(windowed(derive, alt("11,1"), visits=visits), "AVISITN") == [expected]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (["11,2,,,3,5", "12,5.5,,,3,5"], ["Y", None]),
        (["11,4.8,,,3,5", "12,3.5,,,3,5"], ["Y", None]),
        (["11,4,,,3,5", "12,9,,,,"], [None, "Y"]),
    ],
)
def test_worst_is_farthest_from_mid_range_and_undecided_without_a_range(derive, given, expected):
    assert rows(windowed(derive, results(*given), "worst, later"), "ANL01FL") == expected


@pytest.mark.parametrize("pick", ["average, later", "average, later, average"])
def test_average_passes_over_text(derive, pick):
    data = results("11,1,,,,", "12,2,,,,", "21,,TRACE,,,", "22,,NEGATIVE,,,")
    frame = windowed(derive, data, pick, "{visit: V 1, to: 5}, {visit: V 2, from: 6}")
    assert set(rows(frame[frame["ANL01FL"] == "Y"], "AVAL", "AVALC")) == {(1.5, None), (None, "NEGATIVE")}
