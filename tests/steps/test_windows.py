import pytest

from adam.errors import DataError, SpecError
from tests.steps.samples import WINDOWS, alt
from tests.workshop import rows


def windowed(derive, tables, step, *results):
    return derive(
        "findings: {from: LB, time: true}",
        f"window: {step}",
        study=f"windows: {{{tables}}}",
        keys="SRCSEQ",
        LB=alt(*results),
    )


def test_both_ends_belong_to_a_window(derive):
    frame = derive(
        "findings: LB", "window: main", study=WINDOWS % "closest", keys="SRCSEQ", LB=alt("09,1", "11,1", "20,1", "28,1")
    )
    assert rows(frame, "AVISITN", "AWTDIFF", "ANL01FL") == [(0, 1, "Y"), (1, 6, None), (1, 3, "Y"), (None, None, None)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [("", ["Y", None]), ("include_missing: true", [None, "Y"]), ("where: ADY > 2", [None, None])],
)
def test_only_eligible_records_stand_for_a_visit(derive, options, expected):
    frame = windowed(
        derive, "t: {pick: later, visits: [{visit: V 1, from: 1}]}", f"{{table: t, flag: X, {options}}}", "11,1", "12,"
    )
    assert rows(frame, "X") == expected


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", 0),
        ("anchor: TRTSDT - 1", 1),
        ("anchor_time: datetime(RFXSTDTC)", 1),
        ("exclude: ALT", None),
        ("parameters: AST", None),
        ("where: AVAL > 1", None),
    ],
)
def test_a_table_sets_its_own_day_one_and_scope(derive, options, expected):
    table = f"t: {{visits: [{{visit: Baseline, to: 1}}, {{visit: V 1, from: 2}}], {options}}}"
    assert rows(windowed(derive, table, "t", "10T10:00,1"), "AVISITN") == [expected]


def test_a_record_is_repeated_for_each_basetype(derive):
    tables = "t: {basetype: P, visits: [{visit: V 1, to: 5}]}, u: {basetype: Q, visits: [{visit: V 2, from: 9}]}"
    assert set(rows(windowed(derive, tables, "{table: [t, u]}", "11,1"), "BASETYPE", "AVISITN")) == {
        ("P", 1),
        ("Q", None),
    }


def test_windows_that_overlap_for_a_subject_name_the_record(derive):
    with pytest.raises(DataError, match=r"overlap.*A ALT \(LBSEQ 1\)"):
        windowed(derive, "t: {visits: [{visit: V 1, to: day(TRTEDT)}, {visit: V 2, from: 5}]}", "t", "20,1")


def test_a_window_step_needs_a_table(derive):
    with pytest.raises(SpecError):
        windowed(derive, "", "{table: []}", "20,1")
