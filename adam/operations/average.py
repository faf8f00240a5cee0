"""Average: a new record for some that tie. It has the mean of their AVAL, its change, and what they agree on."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.issues import Concern
from adam.data.records import DIFFERS, HIDDEN, LIKE, ROW, Records
from adam.data.values import NOTHING, Value
from adam.expr.aggregates import AGGREGATES
from adam.expr.formulas import constant, formula
from adam.expr.sentences import Phrase, say
from adam.operations.base import Assignment, Name, Need, Output, Task, reading, selected
from adam.operations.new_records import NewRecords
from adam.operations.trace import Evidence, Use, both, own

AVERAGED = "#averaged"  # true on the records that went into an average
IS_AVERAGE = "#average"
DATE_TEXT = "#dtc"  # when a finding was made, as its input says; of an average, the latest
SPANS = {name: (f"#first_{name}", f"#last_{name}") for name in ("ADT", "ADTM", "ADY")}  # of an average's sources
OF_AVERAGING = (AVERAGED, IS_AVERAGE, "ADT", *SPANS["ADT"])  # what `repeats_sources` reads
_OF_THE_RESULT = re.compile(r"P?CHG|ANRIND|ATOXGR[LH]?|(AVAL|P?CHG)CAT\d|CRIT\d+FL|MCRIT\d+ML|SHIFT\d|R2\w+")
_ADVICE = "Put the step that derives it after the one that averages."


@dataclass(frozen=True, eq=False, kw_only=True)
class Average(NewRecords):
    tied: str  # a number that the records of one average share, and that the others lack
    mean: Phrase
    dtype: str | None = "AVERAGE"
    is_summary: bool = False  # then, like a copy, it is no observation
    is_kept: bool = True  # else it only serves its step, and no one sees what it lacks

    @property
    def partition(self) -> Sequence[str]:
        return "USUBJID", "PARAMCD"

    def selects(self) -> Sequence[Name]:
        return reading(self.on, self.tied, "AVAL", *self.where)

    @cached_property
    def _mean(self) -> Assignment:
        return Assignment("AVAL", formula("mean(AVAL)"), self.mean)

    @cached_property
    def _changes(self) -> tuple[Assignment, Assignment]:
        needs = Need("BASE"), Need("CHG")
        change = say("On {}: AVAL - BASE, if a record that was averaged has a change.", self.which)
        percent = say("On {}: in the same ratio to CHG as on the records that were averaged.", self.which)
        return (
            Assignment("CHG", formula("AVAL - BASE"), change, needs=needs),
            Assignment("PCHG", formula("CHG * mean(PCHG / CHG)"), percent, needs=(*needs, Need("PCHG"))),
        )

    def assigns(self) -> Iterator[Output]:
        yield Output(self._mean, self.selects())
        for each in self._changes if self.is_kept else ():
            yield Output(each, reading(self.on, "AVAL", "BASE", "CHG", each.name))
        yield from super().assigns()

    def run(self, task: Task) -> Records:
        records = task[self.on]
        members = records.take(~records.get(self.tied).missing & selected(records, self.where))
        distinct, codes = np.unique(members.get(self.tied).data, return_inverse=True)
        first, count = groups.first_rows(codes, len(distinct)), len(distinct)

        def counted(names: Sequence[str], note: str) -> Evidence:
            return lambda row: [Use(members, np.flatnonzero(codes == row), names, "counted", note)]

        new, blanks = _shared(task, members, codes, first)
        new = self._marked(task, new, lambda row: [Use(members, [first[row]], [self.tied])], self.is_summary)
        mean = AGGREGATES["mean"].run(members.get("AVAL", "number"), codes, count)
        new = task.write(new, self._mean, mean, counted(["AVAL"], "Averaged:"))
        if not self.is_kept:
            return new
        for each, value in self._changed(members, new, codes):
            of_sources, filled = counted(["CHG", each.name], "Averaged:"), new.get(each.name).missing & ~value.missing
            evidence = own(new, ["AVAL", "BASE"]) if each.name == "CHG" else both(own(new, ["CHG"]), of_sources)
            new = task.write(new, each, value, evidence, filled)
        for name, rows in blanks.items():
            lacking = np.flatnonzero(rows & (new.own(name) or NOTHING).missing)
            if len(lacking) and _OF_THE_RESULT.fullmatch(name) and (not self.is_summary or name.endswith("CHG")):
                cause = f"got no {name}, as the averaged records differ in it"
                new.report(Concern("average_lacks_value", cause, "average", _ADVICE, (name,), is_curable=True), lacking)
        return new

    def _changed(self, members: Records, new: Records, codes: Array) -> Iterator[tuple[Assignment, Value]]:
        """Only where the sources show that the usual formula is the spec's."""
        change, percent = (each if all(n.is_met(members) for n in each.needs) else None for each in self._changes)
        if not change or any(members.get(name).kind != "number" for name in ("BASE", "CHG")):
            return

        def some(condition: Array) -> Array:
            return np.bincount(codes, condition, new.size) > 0

        theirs, usual = members.get("CHG").data, members.get("AVAL").data - members.get("BASE").data
        has_one = ~np.isnan(theirs)
        follows = some(has_one) & ~some(has_one & ~np.isclose(theirs, usual, 1e-9, 1e-9))
        ours = np.where(follows, new.get("AVAL").data - new.get("BASE").data, np.nan)
        yield change, Value("number", ours)
        if percent and members.get("PCHG").kind == "number":
            theirs, base, result = members.get("PCHG").data, new.get("BASE").data, np.full(new.size, np.nan)
            for divisor in (np.abs(base), base):
                differs = has_one & ~np.isclose(theirs, usual / divisor[codes] * 100, 1e-9, 1e-9)
                result = np.where(some(differs) | (base == 0), result, ours / divisor * 100)
            yield percent, Value("number", result)


def repeats_sources(tied: Records, codes: Array) -> Array:
    """The earlier averages whose own sources are in the same group. Those count instead."""
    averaged = tied.optional(AVERAGED, "condition").true
    if not averaged.any():
        return averaged

    def places(name: str) -> Array:
        return np.asarray(codes * 1e7 + np.nan_to_num(tied.optional(name, "date").data, nan=-4e6))

    sources, (first, last) = np.sort(places("ADT")[averaged]), SPANS["ADT"]
    within = np.searchsorted(sources, places(last), "right") > np.searchsorted(sources, places(first))
    return np.asarray(tied.optional(IS_AVERAGE, "condition").true & within)


def _differs(value: Value, codes: Array, first: Array) -> Array:
    ours = value.data[first][codes]
    return np.bincount(codes, (value.data != ours) & ~(value.missing & np.isnan(ours)), len(first)) > 0


def _shared(task: Task, members: Records, codes: Array, first: Array) -> tuple[Records, dict[str, Array]]:
    """A record per group with what they agree on; and by variable, the groups whose values all exist but differ."""
    new, count, blanks = members.take(first), len(first), {}
    if not count:
        return new.assign({ROW: NOTHING}), {}
    stored = {name: members.own(name) or NOTHING for name in members.stored if name[0] != "@"}
    differing = {name: _differs(value, codes, first) for name, value in stored.items()}
    if "AWTDIFF" in stored and "ADT" in stored:  # a distance is from one day
        differing["AWTDIFF"] |= differing["ADT"]
    for name, differs in differing.items():
        if differs.any():
            new = new.assign({name: stored[name].take(first).only(~differs)})
            blanks[name] = differs & (np.bincount(codes, stored[name].missing, count) == 0)
            if task.trace and name[0] not in HIDDEN:
                blank = Assignment(name, constant(None), say("Missing, as the averaged records differ in it."))
                new = task.trace.wrote(new, blank, lambda _: [], differs)
    marks = {ROW: NOTHING, AVERAGED: NOTHING.to("condition"), IS_AVERAGE: Value.constant(True)}
    for name, (low, high) in SPANS.items():
        value = stored.get(name) or (NOTHING.to("date") if name == "ADT" else NOTHING).sized(members.size)
        for end, aggregate in ((low, "min"), (high, "max")) if value.kind not in ("unknown", "text") else ():
            ends = value.like(np.where(value.missing, stored.get(end, value).data, value.data))
            marks[end] = AGGREGATES[aggregate].run(ends, codes, count).only(np.bincount(codes, ends.missing) == 0)
    if (text := stored.get(DATE_TEXT)) and text.kind == "text":
        marks[DATE_TEXT] = AGGREGATES["max"].run(text, codes, count)
    return new.assign(marks | _of_input(members.handed(None), codes, first)), blanks


def _of_input(members: Records, codes: Array, first: Array) -> dict[str, Value]:
    """An average has no input record, but reads the variables that its sources agree on from the first one's."""
    if (row := members.own(ROW)) is None:
        return {}
    like = np.where(row.missing, (members.own(LIKE) or row).data, row.data)[first]
    names = sorted(
        {str(name) for domain in members.domains.values() for name in domain.table.frame} - {*members.stored}
    )
    table = np.array([_differs(members.get(name), codes, first) for name in names], bool).reshape(
        len(names), len(first)
    )
    patterns, which = np.unique(table.T, axis=0, return_inverse=True)
    labels = ["|".join(["", *np.array(names, object)[pattern]]) or "|" for pattern in patterns]
    return {LIKE: Value("number", like), DIFFERS: Value.text(which.ravel(), labels)}
