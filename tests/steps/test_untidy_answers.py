import pytest

from tests.steps.samples import domain
from tests.workshop import rows

STUDY = """
parameters: {TOTAL: Total}
instruments:
  pair: {from: QS, items: {both: {codes: [ONE, TWO], %s}}, scores: {TOTAL: sum(both)}}
  sites: {from: QS, site: QSLOC, items: {both: {codes: [ONE, TWO], range: [0, 9]}}, scores: {TOTAL: sum(ONE)}}
"""
NUMBERS = STUDY % "range: [0, 9]"


@pytest.mark.parametrize("instrument", ["pair", "sites"])
@pytest.mark.parametrize("by", ["QSCAT, QSSCAT", "QSSCAT, QSCAT"])
def test_blank_keys_tell_assessments_apart_like_any_value(derive, instrument, by):
    records = "2020-01-10,1,,,1", "2020-01-10,1,a,,2", "2020-01-10,1,,a,3", "2020-01-10,,,,4", ",,,,5"
    answers = domain("QS", "QSTESTCD,QSLOC,QSDTC,VISITNUM,QSCAT,QSSCAT,QSSTRESN", *(f"ONE,,{each}" for each in records))
    frame = derive(f"score: {{instrument: {instrument}, by: [{by}]}}", study=NUMBERS, keys="USUBJID, AVAL", QS=answers)
    assert rows(frame, "AVAL") == [1, 2, 3, 4, 5]


def test_an_answer_that_is_passed_over_is_reported(derive):
    records = "ONE,2,2", "Two,3,3", "TWO,,Often", "TWO,,NOT DONE"
    answers = domain("QS", "QSDTC,QSTESTCD,QSSTRESN,QSSTRESC", *(f"2020-01-10,{each}" for each in records))
    warnings = derive("score: pair", study=NUMBERS, QS=answers).attrs["warnings"]
    assert '1 record left out, as the test code "Two"' in warnings
    assert "no number, taken as missing: A (QSSEQ 3)" in warnings


def test_a_listed_answer_counts_in_any_letter_case(derive):
    answers = domain("QS", "QSDTC,QSTESTCD,QSSTRESC", "2020-01-10,ONE,Often", "2020-01-10,TWO,OFTEN")
    assert rows(derive("score: pair", study=STUDY % "answers: {Often: 3}", QS=answers), "AVAL") == [6]
