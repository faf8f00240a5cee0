"""Averages, copies and composites follow one rule, whatever the order of the steps. Day 1 is 10 January."""

import pandas as pd
import pytest

import adam

WEEKLY = """
windows:
  weekly:
    pick: [closest, average]
    visits:
      - {visit: Baseline, target: -2, to: 1}
      - {visit: Week 1, target: 8, from: 2, to: 11}
      - {visit: Week 2, target: 15, from: 12, to: 18}
"""
KEYS = "USUBJID, PARAMCD, AVISITN, DTYPE, SRCSEQ"
BY_SEQUENCE = "USUBJID, PARAMCD, SRCSEQ"


def vs(*readings):
    """Each is a date or datetime in January 2020, a result and optionally a position."""
    rows = [
        f"A,{at},PULSE,{value},2020-01-{when},{''.join(position)}"
        for at, (when, value, *position) in enumerate(readings, 1)
    ]
    return "\n".join(["USUBJID,VSSEQ,VSTESTCD,VSSTRESN,VSDTC,VSPOS", *rows])


def values(frame, name):
    return [None if pd.isna(each) else each for each in frame[name]]


def averages(frame):
    return frame[frame["DTYPE"] == "AVERAGE"]


TIED_IN_WEEK_1 = vs(("10", 50, "SITTING"), ("16", 60, "SUPINE"), ("18", 70, "SUPINE"), ("24", 80, "SUPINE"))


@pytest.mark.parametrize("baseline", ["{last: ADY <= 1}", "{last: ADY <= 1, change: ADY > 1}"])
@pytest.mark.parametrize("order", [1, -1])
def test_an_average_gets_its_change_in_either_order(derive, baseline, order):
    steps = ["window: weekly", f"baseline: {baseline}"][::order]
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1)
    assert averages(result)[["AVAL", "BASE", "CHG", "PCHG"]].to_numpy().tolist() == [[65, 50, 15, 30]]
    assert not result.attrs["warnings"]


def test_an_average_follows_a_percentage_of_the_absolute_baseline(derive):
    steps = "baseline: {last: ADY <= 1}", "compute: {PCHG: 100 * CHG / abs(BASE)}", "window: weekly"
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=vs(("10", -4), ("16", -3), ("18", -1)))
    assert values(averages(result), "PCHG") == [50]


def test_an_average_gets_no_change_by_a_formula_that_the_spec_replaced(derive):
    steps = "baseline: {last: ADY <= 1, percent: false}", "compute: {CHG: AVAL / BASE}", "window: weekly"
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1)
    assert values(averages(result), "CHG") == [None]
    assert "1 average got no CHG" in result.attrs["warnings"]


@pytest.mark.parametrize(("again", "expected"), [([], None), (["ranges: {low: 0, high: 62}"], "HIGH")])
def test_an_average_without_its_class_is_reported_unless_a_later_step_gives_one(derive, again, expected):
    steps = "ranges: {low: 0, high: 62}", "window: weekly", *again
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1)
    assert values(averages(result), "ANRIND") == [expected]
    assert ("got no ANRIND" in result.attrs["warnings"]) == (expected is None)


def test_an_average_keeps_the_input_variables_that_its_sources_share(derive):
    steps = "window: weekly", "compute: {X: VSPOS, Z: VSDTC}"
    result = averages(derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1))
    assert [values(result, name) for name in ("X", "Z", "ADY", "AWTDIFF")] == [["SUPINE"], [None], [None], [None]]


@pytest.mark.parametrize("order", [1, -1])
def test_an_average_of_several_days_has_their_period(workshop, order):
    steps = ", ".join(["findings: VS", *["window: weekly", "period: ADT"][::order]])
    workshop.spec(
        f"{WEEKLY}periods: [First, Second]",
        adsl="""
        dataset: ADSL
        from: DM
        keys: USUBJID
        steps:
          - compute: {TRTSDT: date("2020-01-10"), TR01SDT: TRTSDT, TR02SDT: TRTSDT + 4, TRT01P: ARM, TRT02P: ARMCD}
        """,
        advs=f"{{dataset: ADVS, label: Test, keys: [{KEYS}], steps: [{steps}]}}",
    ).data(DM="USUBJID,ARM,ARMCD\nA,Placebo,Drug", VS=TIED_IN_WEEK_1)
    assert averages(workshop.build()["ADVS"])[["APERIOD", "TRTP"]].to_numpy().tolist() == [[2, "Drug"]]


@pytest.mark.parametrize(
    ("where", "mean"),
    [("", 65), ("where: AVISITN > 0,", 70), ("where: ADY > 1,", 70), ('where: AVISITN > 0 and ANL01FL == "Y",', 72.5)],
)
def test_an_average_is_never_counted_beside_its_sources(derive, where, mean):
    summary = f"summary: {{{where} pick: average, visit: Mean, number: 90}}"
    result = derive("findings: VS", "window: weekly", summary, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1)
    assert values(result[result["AVISIT"] == "Mean"], "AVAL") == [mean]


@pytest.mark.parametrize(("options", "warns"), [("X: mean(AVAL)", True), ("X: max(AVAL)", False)])
def test_an_aggregate_of_an_average_and_its_sources_is_reported(derive, options, warns):
    steps = "window: weekly", f"aggregate: {{{options}}}", "aggregate: {where: missing(DTYPE), Z: sum(AVAL)}"
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=TIED_IN_WEEK_1)
    assert result.attrs["warnings"].count("counts twice") == warns


def test_an_average_of_several_days_can_be_the_baseline_and_what_precedes_its_last_day_has_no_change(derive):
    readings = vs(("05", 10), ("07", 50), ("09", 60), ("17", 70))
    baseline = 'baseline: {last: ADY <= 1 and ANL01FL == "Y"}'
    result = derive("findings: VS", "window: weekly", baseline, study=WEEKLY, keys=KEYS, VS=readings)
    assert set(result["BASE"]) == {55}
    assert result.dropna(subset="CHG")[["SRCSEQ", "CHG"]].to_numpy().tolist() == [[4, 15]]


def test_an_average_stands_for_its_sources_where_they_tie_for_baseline(derive):
    readings = vs(("09", 50), ("09", 60), ("17", 70))
    steps = "window: weekly", "baseline: {last: ADY <= 1}"
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=readings)
    assert result.loc[result["ABLFL"] == "Y", ["DTYPE", "AVAL"]].to_numpy().tolist() == [["AVERAGE", 55]]


def test_the_mean_of_a_triplicate_can_be_the_baseline(derive):
    readings = vs(("10T08:00", 50), ("10T08:02", 54), ("10T08:04", 61), ("17", 70), ("17", 74))
    summary = "summary: {by: ADT, pick: average, visit: Mean, number: 90}"
    baseline = 'baseline: {last: DTYPE == "AVERAGE" and ADY <= 1}'
    result = derive("findings: VS", summary, baseline, keys="USUBJID, ADT, DTYPE, SRCSEQ", VS=readings)
    assert set(result["BASE"]) == {55}
    assert values(result, "CHG") == [None, None, None, None, 15, 19, 17]


@pytest.mark.parametrize("time", ["true", "false"])
@pytest.mark.parametrize(
    ("when", "change"),
    [("10T07:00", None), ("10T08", None), ("10T09", 5), ("10T13:00", 5), ("10", 5), ("09", None)],
)
def test_only_what_is_not_known_to_precede_the_baseline_has_a_change(derive, time, when, change):
    steps = f"findings: {{from: VS, time: {time}}}", "baseline: {flagged: VSSEQ == 1}"
    result = derive(*steps, keys=BY_SEQUENCE, VS=vs(("10T09:30", 50), (when, 55)))
    assert values(result, "CHG") == [None, change]


@pytest.mark.parametrize(("month", "change"), [("2019-12", None), ("2020-01", None), ("2020-02", 5)])
def test_a_partial_date_has_a_change_if_all_of_it_follows_the_baseline(derive, month, change):
    readings = vs(("10", 50), ("XX", 55)).replace("2020-01-XX", month)
    result = derive("findings: VS", "baseline: {last: ADY <= 1}", keys=BY_SEQUENCE, VS=readings)
    assert values(result, "CHG") == [None, change]


ALT = "USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBSTRESC,LBSTNRLO,LBSTNRHI,LBDTC\n"


@pytest.mark.parametrize("time", ["true", "false"])
def test_a_result_before_the_baseline_is_graded_by_the_normal_range(derive, time):
    rows = [f"A,{at},ALT,{value},,5,40,2020-01-10T{hour}:00" for at, value, hour in [(1, 150, "07"), (2, 140, "09")]]
    steps = f"findings: {{from: LB, time: {time}}}", "ranges", "baseline: {flagged: LBSEQ == 2, BNRIND: ANRIND}"
    results = ALT + "\n".join([*rows, "A,3,ALT,150,,5,40,2020-01-10T11:00"])
    result = derive(*steps, "grade: ctcae_5", study="use: library/grades/ctcae_5", keys=BY_SEQUENCE, LB=results)
    assert values(result, "ATOXGR") == ["2", "2", "0"]


def test_a_result_above_a_limit_is_past_a_grade_that_starts_there(derive):
    results = f"{ALT}A,1,ALT,,>800,5,40,2020-01-12\nA,2,ALT,800,800,5,40,2020-01-13"
    steps = "findings: {from: LB, limits: true}", "grade: ctcae_4"
    result = derive(*steps, study="use: library/grades/ctcae_4", keys=BY_SEQUENCE, LB=results)
    assert values(result, "ATOXGR") == ["4", "3"]


def test_a_carried_record_keeps_its_change_and_a_carried_baseline_has_none(derive):
    steps = (
        "window: weekly",
        "baseline",
        "compute: {PCHG: 100 * CHG / abs(BASE)}",
        "locf: {flag: ANL02FL, baseline: true}",
    )
    readings = vs(("10", -4), ("17", -3)) + "\nB,1,PULSE,9,2020-01-10,"
    result = derive("findings: VS", *steps, study=WEEKLY, keys=KEYS, VS=readings)
    carried = result.loc[result["DTYPE"] == "LOCF", ["USUBJID", "CHG", "PCHG"]]
    assert carried.to_numpy().tolist() == [["A", 1, 25], ["B", 0, 0], ["B", 0, 0]]


@pytest.mark.parametrize("per", ["ADT, VSPOS", "VSPOS, ADT"])
def test_a_blank_key_of_a_composite_groups_like_any_other_value(derive, per):
    step = f"parameter: {{code: TWICE, label: Twice, value: 2 * PULSE.AVAL, per: [{per}]}}"
    readings = vs(("10", 50, "SUPINE"), ("10", 60))
    result = derive(
        "findings: VS", step, study="parameters: {PULSE: Pulse}", keys="USUBJID, PARAMCD, AVAL", VS=readings
    )
    assert values(result[result["PARAMCD"] == "TWICE"], "AVAL") == [100, 120]


def test_a_blank_key_of_a_look_up_matches_a_blank(derive):
    steps = "aggregate: {by: [USUBJID, VSPOS], X: sum(AVAL)}", "sequence: {Z: [USUBJID, VSPOS], order: SRCSEQ}"
    result = derive("findings: VS", *steps, keys=BY_SEQUENCE, VS=vs(("10", 1, "SUPINE"), ("11", 2), ("12", 4)))
    assert (values(result, "X"), values(result, "Z")) == ([1, 6, 6], [1, 1, 2])


@pytest.mark.parametrize(("other", "base"), [("10T08", 50), ("10T11", 60), ("10T09", 55), ("10", 55)])
def test_an_hour_alone_decides_which_record_is_later_unless_both_lie_in_it(derive, other, base):
    steps = "findings: {from: VS, time: true}", "baseline: {last: ADY <= 1, pick: [later_time, average]}"
    result = derive(*steps, keys=BY_SEQUENCE, VS=vs(("10T09:30", 50), (other, 60)))
    assert set(result["BASE"]) == {base}


def test_an_hour_alone_puts_a_record_of_day_1_after_the_dose(derive):
    study = WEEKLY.replace("    pick:", "    anchor_time: datetime(RFXSTDTC)\n    pick:")
    steps = "findings: {from: VS, time: true}", "window: weekly"
    result = derive(*steps, study=study, keys=BY_SEQUENCE, VS=vs(("10T08", 50), ("10T14", 60)))
    assert values(result, "AVISIT") == ["Baseline", "Week 1"]


def test_averages_of_several_days_are_no_components_of_one_date(derive):
    readings = vs(("16", 60), ("18", 70), ("23", 80), ("25", 90))
    step = "parameter: {code: TWICE, label: Twice, value: 2 * PULSE, per: ADT}"
    study = f"{WEEKLY}parameters: {{PULSE: Pulse}}"
    result = derive("findings: VS", "window: weekly", step, study=study, keys="USUBJID, PARAMCD, AVAL", VS=readings)
    assert values(result[result["PARAMCD"] == "TWICE"], "AVAL") == [120, 140, 160, 180]


@pytest.mark.parametrize(("name", "value", "warns"), [("PULSE", 50, True), ("PULSE.AVAL", 50, False)])
def test_a_parameter_that_hides_a_subjects_variable_is_reported(workshop, name, value, warns):
    step = f"parameter: {{code: SAME, label: Same, value: {name}, per: ADT}}"
    workshop.spec(
        "variables: {PULSE: Pulse}",
        adsl="{dataset: ADSL, from: DM, keys: USUBJID, steps: [compute: {PULSE: 70}]}",
        advs=f"{{dataset: ADVS, label: Test, keys: [USUBJID, PARAMCD], steps: [findings: VS, {step}]}}",
    ).data(DM="USUBJID\nA", VS=vs(("10", 50)))
    result = workshop.build()
    assert values(result["ADVS"], "AVAL") == [50, value]
    assert any("ADSL.PULSE" in each for each in result.warnings) == warns


def test_a_grading_table_in_mega_units_does_not_grade_milli_units(derive):
    study = "grades: {own: {TSH: {high: Raised, above: [1], unit: MU/L}}}"
    results = "USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBSTRESU,LBDTC\nA,1,TSH,2,mU/L,2020-01-12\nA,2,TSH,2,MU/l,2020-01-13"
    result = derive("findings: LB", "grade: own", study=study, keys=BY_SEQUENCE, LB=results)
    assert values(result, "ATOXGR") == [None, "1"]


@pytest.mark.parametrize("position", range(6))
def test_an_average_passes_the_checks_wherever_its_step_stands(workshop, position):
    steps = [
        "ranges",
        "period: ADT",
        "baseline: {last: ADY <= 1, BNRIND: ANRIND}",
        "criterion: {into: CRIT1, ALT: AVAL > 100}",
        "grade: ctcae_4",
    ]
    steps.insert(position, "window: weekly")
    steps.append("summary: {where: ADY > 1, pick: average, visit: Mean, number: 90}")
    readings = [("10", 20), ("16", 30), ("18", 150), ("24", 50)]
    workshop.spec(
        f"use: library/grades/ctcae_4\nperiods: Only\nparameters: {{ALT: ALT}}\n{WEEKLY}",
        adsl="""
        {dataset: ADSL, label: Subjects, use: library/adsl, steps: [compute: {
          TRTSDT: date(RFSTDTC), TRTEDT: TRTSDT + 30, TR01SDT: TRTSDT, TR01EDT: TRTEDT,
          TRT01P: ARM, TRT01A: ARM, SAFFL: '"Y"'}]}
        """,
        adlb=f"""
        {{dataset: ADLB, label: Test, use: library/bds, keys: [{KEYS}],
          steps: [{", ".join(["findings: {from: LB, time: true}", *steps])}]}}
        """,
    ).data(
        DM="USUBJID,SUBJID,SITEID,AGE,AGEU,SEX,RACE,ETHNIC,COUNTRY,ARM,ARMCD,ACTARM,RFSTDTC\n"
        "A,1,1,50,YEARS,F,WHITE,,USA,Drug,D,Drug,2020-01-10",
        LB=ALT + "\n".join(f"A,{at},ALT,{v},{v},5,40,2020-01-{day}T08:00" for at, (day, v) in enumerate(readings, 1)),
    )
    result = adam.build(workshop.study, workshop.sdtm)
    assert [str(each) for each in result.findings if each.dataset == "ADLB"] == []
    assert values(averages(result["ADLB"]), "CHG") == [70, pytest.approx(230 / 3 - 20)]
