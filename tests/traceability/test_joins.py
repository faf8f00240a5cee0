"""`lookup` and `aggregate` on random records, against a comparison of every record with every other."""

import json
import operator
import random
import statistics
from datetime import date, timedelta
from functools import cmp_to_key
from types import SimpleNamespace

import pandas as pd
import pytest

import adam
from tests.workshop import rows

DAYS = [date(2021, 3, 1) + timedelta(days) for days in range(8)]
WORDS = ["A", "AB", "B", "a"]
NUMBERS = [-1.5, 0, 1, 2, 10]
OURS = {"DT": DAYS, "ENDT": DAYS, "NUM": NUMBERS, "WORD": WORDS, "KIND": WORDS[:2], "PART": [1, 2]}
THEIRS = {"FROMDT": DAYS, "TODT": DAYS, "DOSE": NUMBERS, "TERM": WORDS, "KIND": WORDS[:2], "PART": [1, 2]}


def drawn(chance, size, subjects, choices):
    """Records with few different values, so that many are equal, and a fifth of them missing."""
    return [
        SimpleNamespace(
            USUBJID=chance.choice(subjects),
            ID=number,
            **{name: None if chance.random() < 0.2 else chance.choice(values) for name, values in choices.items()},
        )
        for number in chance.sample(range(size), size)
    ]


def sample(seed):
    """Subjects have many records or few. Y has none on the other side, and Z none on this one."""
    chance = random.Random(str(seed))
    return drawn(chance, 80, "AAAABBBCCDEY", OURS), drawn(chance, 80, "AAAABBBCCDEZ", THEIRS)


def frame(records, choices):
    result = pd.DataFrame([vars(each) for each in records], columns=["USUBJID", "ID", *choices])
    kinds = {date: "datetime64[s]", str: "str"}
    return result.astype(
        {"USUBJID": "str", "ID": float} | {name: kinds.get(type(values[0]), float) for name, values in choices.items()}
    )


def run(step, options, ours, theirs=None):
    if theirs is None:
        return adam.run_steps(json.dumps([{step: options}]), frame(ours, OURS))
    steps = json.dumps([{step: {"from": "XX", **options}}])
    return adam.run_steps(steps, frame(ours, OURS), XX=frame(theirs, THEIRS))


def known(operation):
    return lambda left, right: None if left is None or right is None else operation(left, right)


# A comparison with a missing value gives None, which `and` and `or` treat as false: right wherever no `not` follows.
lt, le, gt, ge, eq, ne, minus = map(
    known, (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne, operator.sub)
)


def later(day, days):
    return day and day + timedelta(days)


# Each condition, and the same in Python of this record (a) and the other (b).
CONDITIONS = {
    "FROMDT < this.DT": lambda a, b: lt(b.FROMDT, a.DT),
    "FROMDT <= DT": lambda a, b: le(b.FROMDT, a.DT),
    "FROMDT > DT": lambda a, b: gt(b.FROMDT, a.DT),
    "FROMDT >= DT": lambda a, b: ge(b.FROMDT, a.DT),
    "this.DT >= FROMDT": lambda a, b: ge(a.DT, b.FROMDT),
    "DOSE < NUM": lambda a, b: lt(b.DOSE, a.NUM),
    "TERM <= WORD": lambda a, b: le(b.TERM, a.WORD),
    "DOSE * 0.1 * 3 <= NUM * 0.3": lambda a, b: le(b.DOSE, a.NUM),
    "DOSE * 0.1 * 3 > NUM * 0.3": lambda a, b: gt(b.DOSE, a.NUM),
    "FROMDT + 2 < DT": lambda a, b: lt(later(b.FROMDT, 2), a.DT),
    "DT - FROMDT <= 2": lambda a, b: le(minus(a.DT, b.FROMDT), timedelta(2)),
    "DT - 3 <= FROMDT < DT": lambda a, b: le(later(a.DT, -3), b.FROMDT) and lt(b.FROMDT, a.DT),
    "FROMDT > DT and FROMDT <= ENDT": lambda a, b: gt(b.FROMDT, a.DT) and le(b.FROMDT, a.ENDT),
    "FROMDT <= DT and FROMDT < ENDT": lambda a, b: le(b.FROMDT, a.DT) and lt(b.FROMDT, a.ENDT),
    "FROMDT <= DT <= TODT": lambda a, b: le(b.FROMDT, a.DT) and le(a.DT, b.TODT),
    "FROMDT <= ENDT and TODT >= DT": lambda a, b: le(b.FROMDT, a.ENDT) and ge(b.TODT, a.DT),
    "FROMDT <= DT and (missing(TODT) or DT < TODT)": (
        lambda a, b: le(b.FROMDT, a.DT) and (b.TODT is None or lt(a.DT, b.TODT))
    ),
    "FROMDT <= DT <= coalesce(TODT, DT)": lambda a, b: le(b.FROMDT, a.DT) and le(a.DT, b.TODT or a.DT),
    "FROMDT >= DT and (FROMDT <= ENDT or missing(ENDT))": (
        lambda a, b: ge(b.FROMDT, a.DT) and (a.ENDT is None or le(b.FROMDT, a.ENDT))
    ),
    "not holds(FROMDT > DT)": lambda a, b: not gt(b.FROMDT, a.DT),
    "not FROMDT > DT": lambda a, b: le(b.FROMDT, a.DT),
    "FROMDT <= DT and not holds(TODT < DT)": lambda a, b: le(b.FROMDT, a.DT) and not lt(b.TODT, a.DT),
    "not holds(FROMDT <= DT <= TODT)": lambda a, b: not (le(b.FROMDT, a.DT) and le(a.DT, b.TODT)),
    "FROMDT < DT or DOSE > NUM": lambda a, b: lt(b.FROMDT, a.DT) or gt(b.DOSE, a.NUM),
    "FROMDT < DT and DOSE > NUM": lambda a, b: lt(b.FROMDT, a.DT) and gt(b.DOSE, a.NUM),
    "this.NUM > 0": lambda a, b: gt(a.NUM, 0),
    "FROMDT <= DT and this.NUM > 0": lambda a, b: le(b.FROMDT, a.DT) and gt(a.NUM, 0),
    "FROMDT <= DT and DOSE > 0": lambda a, b: le(b.FROMDT, a.DT) and gt(b.DOSE, 0),
    "FROMDT <= DT and KIND == this.KIND": lambda a, b: le(b.FROMDT, a.DT) and eq(b.KIND, a.KIND),
    "this.PART == PART and FROMDT > DT": lambda a, b: eq(a.PART, b.PART) and gt(b.FROMDT, a.DT),
    "FROMDT <= DT and KIND != this.KIND": lambda a, b: le(b.FROMDT, a.DT) and ne(b.KIND, a.KIND),
}
SELF_CONDITIONS = {
    "DT < this.DT": lambda a, b: lt(b.DT, a.DT),
    "DT >= this.DT and ID != this.ID": lambda a, b: ge(b.DT, a.DT) and b.ID != a.ID,
    "this.DT - 2 <= DT <= this.DT": lambda a, b: le(later(a.DT, -2), b.DT) and le(b.DT, a.DT),
    "DT <= this.DT <= ENDT": lambda a, b: le(b.DT, a.DT) and le(a.DT, b.ENDT),
    "ID < this.ID and KIND == this.KIND": lambda a, b: b.ID < a.ID and eq(b.KIND, a.KIND),
}
AS_OF = "FROMDT <= DT"


def matches(record, others, condition, by=("USUBJID",)):
    """Unlike in a condition, a missing value in `by` equals another."""
    same = [other for other in others if all(getattr(record, key) == getattr(other, key) for key in by)]
    return [other for other in same if condition(record, other)]


def ranked(records, order):
    """A missing value is the smallest, so desc() puts it last, as does missing_last()."""

    def compared(one, other):
        for key in order:
            function, _, name = key.rstrip(")").rpartition("(")
            x, y = (getattr(each, name) for each in (one, other))
            if x != y:
                smaller = x < y if None not in (x, y) else (x is None) != (function == "missing_last")
                return -1 if smaller != (function == "desc") else 1
        return 0

    return sorted(records, key=cmp_to_key(compared))


def chosen(records, end, order):
    return ranked(records, order)[0 if end == "first" else -1].ID if records else None


def over(name, function, empty=None):
    def result(records):
        values = [getattr(each, name) for each in records if getattr(each, name) is not None]
        return function(values) if values else empty

    return result


AGGREGATES = {
    "count()": len,
    "count(DOSE)": over("DOSE", len, 0),
    "count(DOSE > 0)": over("DOSE", lambda values: sum(each > 0 for each in values), 0),
    "count_distinct(TERM)": over("TERM", lambda values: len(set(values)), 0),
    "min(DOSE)": over("DOSE", min),
    "max(DOSE)": over("DOSE", max),
    "min(TERM)": over("TERM", min),
    "max(TODT)": over("TODT", lambda values: max(values).isoformat()),
    "sum(DOSE)": over("DOSE", sum),
    "mean(DOSE)": over("DOSE", statistics.mean),
    "median(DOSE)": over("DOSE", statistics.median),
    "yn(any(DOSE > 1))": over("DOSE", lambda values: "Y" if max(values) > 1 else "N", "N"),
    "yn(all(DOSE > 0))": over("DOSE", lambda values: "Y" if min(values) > 0 else "N", "Y"),
    "join(TERM)": over("TERM", lambda values: "; ".join(sorted(set(values)))),
}


def assert_aggregates(ours, theirs, options, groups):
    names = {f"V{at}": expression for at, expression in enumerate(AGGREGATES)}
    result = run("aggregate", options | names, ours, theirs)
    for name, expression in names.items():
        assert rows(result, name) == pytest.approx([AGGREGATES[expression](each) for each in groups]), expression


@pytest.mark.parametrize("where", CONDITIONS)
def test_aggregates_run_over_the_matching_records(where):
    ours, theirs = sample(where)
    groups = [matches(each, theirs, CONDITIONS[where]) for each in ours]
    assert any(groups)
    assert_aggregates(ours, theirs, {"where": where}, groups)


@pytest.mark.parametrize("where", CONDITIONS)
def test_a_lookup_takes_the_first_or_last_match(where):
    ours, theirs = sample(where)
    groups = [matches(each, theirs, CONDITIONS[where]) for each in ours]
    for end, order in [("first", ["FROMDT", "ID"]), ("last", ["FROMDT", "ID"]), ("last", ["DOSE", "desc(ID)"])]:
        result = run("lookup", {"where": where, end: order, "FOUND": "ID"}, ours, theirs)
        assert rows(result, "FOUND") == [chosen(each, end, order) for each in groups], (end, order)


@pytest.mark.parametrize("where", CONDITIONS)
def test_each_repeats_a_record_for_every_match(where):
    ours, theirs = sample(where)
    result = run("lookup", {"where": where, "each": True, "FOUND": "ID"}, ours, theirs)
    expected = [(a.ID, b.ID) for a in ours for b in matches(a, theirs, CONDITIONS[where])]
    assert rows(result, "ID") == [number for number, _ in expected]
    assert sorted(rows(result, "ID", "FOUND")) == sorted(expected)


@pytest.mark.parametrize("end", ["first", "last"])
@pytest.mark.parametrize(
    "order",
    [
        ["desc(FROMDT)", "ID"],
        ["FROMDT", "desc(DOSE)", "ID"],
        ["desc(TERM)", "TODT", "desc(ID)"],
        ["missing_last(TODT)", "TERM", "ID"],
    ],
    ids=", ".join,
)
def test_the_keys_of_an_order_apply_in_turn(end, order):
    ours, theirs = sample(order)
    result = run("lookup", {"where": AS_OF, end: order, "FOUND": "ID"}, ours, theirs)
    assert rows(result, "FOUND") == [chosen(matches(a, theirs, CONDITIONS[AS_OF]), end, order) for a in ours]


@pytest.mark.parametrize("by", [[], ["KIND"], ["PART"], ["USUBJID", "KIND", "PART"]], ids=str)
def test_text_and_number_keys_divide_the_records(by):
    ours, theirs = sample(by)
    groups, order = [matches(each, theirs, CONDITIONS[AS_OF], by) for each in ours], ["FROMDT", "ID"]
    assert_aggregates(ours, theirs, {"by": by, "where": AS_OF}, groups)
    result = run("lookup", {"by": by, "where": AS_OF, "last": order, "FOUND": "ID"}, ours, theirs)
    assert rows(result, "FOUND") == [chosen(each, "last", order) for each in groups]


def test_an_order_and_a_value_may_read_both_records():
    ours, theirs = sample(0)
    groups = [matches(each, theirs, CONDITIONS[AS_OF]) for each in ours]
    options = {"where": AS_OF, "first": ["abs(ID - this.ID)", "ID"], "GAP": "DT - FROMDT"}
    nearest = [
        min(group, key=lambda b: (abs(b.ID - a.ID), b.ID), default=None) for a, group in zip(ours, groups, strict=True)
    ]
    gaps = [b and (a.DT - b.FROMDT).days for a, b in zip(ours, nearest, strict=True)]
    assert rows(run("lookup", options, ours, theirs), "GAP") == gaps

    result = run("aggregate", {"where": AS_OF, "TOTAL": "sum(DT - FROMDT) + ID"}, ours, theirs)
    assert rows(result, "TOTAL") == [
        sum((a.DT - b.FROMDT).days for b in group) + a.ID if group else None
        for a, group in zip(ours, groups, strict=True)
    ]


@pytest.mark.parametrize("where", SELF_CONDITIONS)
def test_a_dataset_joins_itself(where):
    ours, _ = sample(where)
    groups, order = [matches(each, ours, SELF_CONDITIONS[where]) for each in ours], ["DT", "ID"]
    result = run("lookup", {"where": where, "last": order, "FOUND": "ID"}, ours)
    assert rows(result, "FOUND") == [chosen(each, "last", order) for each in groups]
    result = run("aggregate", {"where": where, "HOWMANY": "count()", "LOWEST": "min(NUM)"}, ours)
    assert rows(result, "HOWMANY", "LOWEST") == [(len(each), over("NUM", min)(each)) for each in groups]


@pytest.mark.parametrize("end", ["first", "last", None])
@pytest.mark.parametrize("where", [AS_OF, "FROMDT > DT", "FROMDT <= DT <= TODT", "not holds(FROMDT > DT)"])
def test_a_tie_is_refused_only_where_it_decides(where, end):
    """Records that tie behind the winner, or that match nothing, are no obstacle."""
    ours, theirs = sample(4)
    options = {"where": where, "FOUND": "ID"} | ({end: "FROMDT"} if end else {})
    decided, undecided = [], []
    for record in ours:
        group = ranked(matches(record, theirs, CONDITIONS[where]), ["FROMDT"])[:: -1 if end == "last" else 1]
        if len(group) > 1 and (end is None or group[0].FROMDT == group[1].FROMDT):
            undecided.append(record)
        else:
            decided.append((record, group[0].ID if group else None))
    assert decided and undecided
    clear = [record for record, _ in decided]
    assert rows(run("lookup", options, clear, theirs), "FOUND") == [found for _, found in decided]
    for record in undecided[:2]:
        with pytest.raises(adam.DataError, match=rf"\b{record.USUBJID}\b"):
            run("lookup", options, [*clear, record], theirs)


def test_no_record_on_the_other_side_matches_nothing():
    ours, _ = sample(0)
    assert_aggregates(ours, [], {"where": AS_OF}, [[] for _ in ours])
    assert rows(run("lookup", {"where": AS_OF, "last": "FROMDT", "FOUND": "ID"}, ours, []), "FOUND") == [None] * len(
        ours
    )


def test_a_running_sum_keeps_small_values_beside_large_ones():
    """The difference of two cumulative sums would lose them."""
    ours, theirs = sample(0)
    for each in theirs:
        each.DOSE = 1e17 if DAYS[0] == each.FROMDT else 0.25
    where = "DT - 3 <= FROMDT < DT"
    result = run("aggregate", {"where": where, "TOTAL": "sum(DOSE)"}, ours, theirs)
    assert rows(result, "TOTAL") == pytest.approx(
        [over("DOSE", sum)(matches(a, theirs, CONDITIONS[where])) for a in ours]
    )
