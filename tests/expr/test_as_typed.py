"""Literals as people type them, fractions of a day, and names that are not what they seem."""

from datetime import date, datetime

import pandas as pd
import pytest

from adam.errors import SpecError
from adam.runtime.notebook import prepared
from tests.expr.records import Records


def outcome(text, definitions=None):
    records = Records.of(N=[1200], D=[date(2024, 3, 10)])
    return records.run(text, definitions)[0], " ".join(records.warnings)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2024-11-12", date(2024, 11, 12)),
        ("D - 2024-03-01", 9),
        ("min(D, 2023-12-31)", date(2023, 12, 31)),
        ("D in [2024-03-09, 2024-03-10]", True),
        ("date(2024-02-29) + 1", date(2024, 3, 1)),
        ("2024-03-01T08:15", datetime(2024, 3, 1, 8, 15)),
        ("D < CUT", True),
        ('"1,000 on 12/31/2024"', "1,000 on 12/31/2024"),
        ("2024 - 11 - 12", 2001),
        ("100/10/2", 5),
        ("N/10/2/2000", 0.03),
        ("N-10-5", 1185),
        ("365-1", 364),
        ("when(N in [101,102], 1, 0)", 0),
        ("when(N>5,1,100)", 1),
        ('substr("abc", 2,200)', "bc"),
        ("N in CODES", False),
    ],
)
def test_what_is_plain_is_read_as_meant(text, expected):
    assert outcome(text, {"CUT": "2024-10-15", "CODES": "101,102"}) == (expected, "")


@pytest.mark.parametrize(
    "literal",
    [
        "12/31/2024",
        "31/12/2024",
        "31-12-2024",
        "2024/3/1",
        "2024-3-1",
        "01.03.2024",
        "01MAR2024",
        "2024-02-30",
        "1,000",
    ],
)
@pytest.mark.parametrize("around", ["@", "max(N, @)", "N in [@]", "N > @"])
def test_another_spelling_is_refused_and_quoted(literal, around):
    with pytest.raises(SpecError, match=literal):
        outcome(around.replace("@", literal))


@pytest.mark.parametrize(
    ("text", "expected", "quoted"),
    [
        ("min(N,1,500)", 1, "1,500"),
        ("min(N, 2,5)", 2, "2,5"),
        ("N in [1,200, 2,400]", False, "1,200"),
        ("min(N, LIMIT)", 1, "1,500"),
        ("12/12/25", 0.04, "12/12/25"),
        ("2024-11", 2013, "2024-11"),
        ("N in [18-65]", False, "18-65"),
    ],
)
def test_what_may_be_meant_keeps_its_value_and_is_reported(text, expected, quoted):
    value, said = outcome(text, {"LIMIT": "1,500"})
    assert value == expected and quoted in said


@pytest.mark.parametrize(
    ("text", "expected", "is_reported"),
    [
        ("D >= D + 0.5", False, False),
        ("D - 0.5 == D - 1", False, False),
        ("max(D + 0.5, D) > D", True, False),
        ("D + 0.1 - D == 0.1", True, False),
        ("D + 0.5 + 0.5", date(2024, 3, 11), False),
        ("datetime(D + 0.25)", datetime(2024, 3, 10, 6), False),
        ("date(D + 1.5)", date(2024, 3, 11), False),
        ("D + 1.5", date(2024, 3, 11), True),
        ("day(D + 1.5, D)", 2, True),
        ("when(N < 0, D + 1.5, D)", date(2024, 3, 10), False),
    ],
)
def test_a_fraction_of_a_day_counts_or_is_reported(text, expected, is_reported):
    value, said = outcome(text)
    assert (value, text in said) == (expected, is_reported)


def derived(step, **own):
    days = pd.to_datetime(["2024-03-10", "2024-03-20"])
    data = pd.DataFrame({"USUBJID": "A", "ASEQ": [1, 2], "ADT": days, "TERM": ["X", "Y"], **own})
    others = {"EX": pd.DataFrame({"USUBJID": "A", "EXSEQ": [1, 2], "EXDT": days, "TERM": ["X", "Z"]})}
    others["ADSL"] = pd.DataFrame({"USUBJID": ["A"], "SITEID": "1"})
    run = prepared(f"- {step}", data, "", others)
    records = run.derive(list(run.plan.datasets.values())[-1])
    return [records.get("N").cell(row) for row in range(2)], [each.concern.code for each in run.log]


@pytest.mark.parametrize("where", ["EXDT >= this.ADT + 0.5", "EXDT - 0.5 >= ADT", "EXDT - ADT >= 0.5"])
def test_a_fraction_of_a_day_counts_in_a_join(where):
    assert derived(f"aggregate: {{from: EX, where: {where}, N: count()}}") == (["1", "0"], [])


@pytest.mark.parametrize(
    "step",
    [
        "aggregate: {from: EX, where: ADT >= this.ADT + 7, N: count()}",
        "aggregate: {from: EX, where: ADT - this.ADT >= 7, N: count()}",
        "aggregate: {from: EX, where: TERM == TERM, N: count()}",
        "aggregate: {from: EX, where: upper(EX.TERM) == upper(TERM), N: count()}",
        "aggregate: {from: EX, N: any(ADT > this.ADT)}",
        "aggregate: {where: ADT > ADT + 7 or ASEQ == 1, N: count()}",
        "aggregate: {by: [], where: SITEID == this.SITEID, N: count()}",
        "lookup: {from: EX, first: [abs(ADT - this.ADT), EXSEQ], N: EXSEQ}",
        "lookup: {from: EX, first: EXSEQ, N: this.ADT - ADT}",
    ],
)
def test_a_variable_compared_with_itself_is_reported(step):
    assert derived(step)[1] == ["self_comparison"]


@pytest.mark.parametrize("where", ["TERM == this.TERM", "TERM == upper(TERM)", "ADT <= EXDT <= this.ADT + 7"])
def test_an_ordinary_join_is_not(where):
    assert derived(f"aggregate: {{from: EX, where: {where}, N: count()}}")[1] == []


@pytest.mark.parametrize(("name", "age", "warns"), [("AGE", 41, True), ("AGE", 40, False), ("ADSL.AGE", 41, False)])
def test_an_input_variable_that_hides_a_derived_one_is_reported(workshop, name, age, warns):
    adsl = "{dataset: ADSL, structure: ADSL, from: DM, keys: [USUBJID], steps: [compute: {AGE: 40}]}"
    adxx = f"{{dataset: ADXX, label: Test, from: AE, keys: [USUBJID], steps: [compute: {{AVAL: {name}}}]}}"
    built = workshop.spec(adsl=adsl, adxx=adxx).data(DM="USUBJID\nA", AE=f"USUBJID,AESEQ,AGE\nA,1,{age}").build()
    assert any("hides another value in ADSL" in each for each in built.warnings) == warns
