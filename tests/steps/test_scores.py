import pytest

from adam.errors import DataError, SpecError
from tests.steps.samples import domain
from tests.workshop import rows

STUDY = """
parameters: {TOT: Total, TOP: Highest}
instruments: {quiz: {from: QS, items: {all: {codes: [Q1, Q2], %s}}, scores: {TOT: sum(all), TOP: max(all)}, %s}}
"""


def scored(derive, *answers, step="parameters: TOT", coding="range: [0, 4]", options=""):
    data = domain("QS", "QSTESTCD,QSSTRESN,QSSTRESC,QSDTC,QSCAT,QSREPNUM", *answers)
    return derive(f"score: {{instrument: quiz, {step}}}", study=STUDY % (coding, options), keys="AVAL", QS=data)


BOTH = "Q1,1,a,2020-01-11T08:00,P,1", "Q2,3,b,2020-01-11T08:00,R,1"


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"step": ""}, [3, 4]),
        ({"step": "parameters: TOT, by: QSCAT"}, [1, 3]),
        ({"step": "parameters: TOT, where: QSSEQ == 1"}, [1]),
        ({"coding": "range: [1, 5], reverse: true"}, [8]),
        ({"coding": "recode: {1: 10, 3: 0.5}"}, [10.5]),
        ({"coding": "answers: {a: 7}"}, [7]),
        ({"options": "codes: {Q1: OTHER}"}, [3]),
    ],
)
def test_options_choose_and_code_the_items(derive, given, expected):
    assert rows(scored(derive, *BOTH, **given), "AVAL") == expected


def test_a_score_is_dated_by_its_items(derive):
    frame = scored(derive, *BOTH, step="parameters: TOT, time: true, from: QS, X: AVAL * 2")
    assert rows(frame, "PARAM", "ADY", "ADTM", "X") == [("Total", 2, "2020-01-11T08:00:00", 8)]


@pytest.mark.parametrize(
    ("answer", "options", "warning"),
    [("5,5", "", "out of range"), (",2", "", "in QSSTRESC only"), ("2,2", "valid: QSSEQ == 1", "left out of quiz")],
)
def test_an_unusable_answer_is_reported_and_missing(derive, answer, options, warning):
    frame = scored(derive, BOTH[0], f"Q2,{answer},2020-01-11T08:00,P,1", options=options)
    assert rows(frame, "AVAL") == [1]
    assert warning in frame.attrs["warnings"]
    assert "QSSEQ 2" in frame.attrs["warnings"]


def test_an_item_answered_twice_needs_a_rule_or_a_repetition_number(derive):
    twice = "Q1,1,,2020-01-11,,1", "Q1,2,,2020-01-11,,1"
    with pytest.raises(DataError, match="QSSEQ 1, 2"):
        scored(derive, *twice)
    assert rows(scored(derive, *twice, options="repeats: highest"), "AVAL") == [2]
    assert rows(scored(derive, twice[0], "Q1,2,,2020-01-11,,2"), "AVAL") == [1, 2]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"step": "parameters: TOTT"}, "no score of these"),
        ({"coding": ""}, "one of `range`"),
        ({"coding": "recode: {}"}, "lists no answer"),
        ({"coding": "range: [4, 0]"}, "lowest answer first"),
        ({"coding": "recode: {1: 2}, reverse: true"}, "needs a `range`"),
        ({"options": "codes: {Q3: A}"}, "no item of quiz"),
        ({"options": "codes: {Q1: Q2}"}, "test code twice"),
    ],
)
def test_a_faulty_instrument_is_refused(derive, given, message):
    with pytest.raises(SpecError, match=message):
        scored(derive, *BOTH, **given)
