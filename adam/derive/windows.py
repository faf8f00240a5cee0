"""Analysis visits from window tables, and the record that stands for each."""

from collections.abc import Iterator, Sequence
from typing import Annotated

import numpy as np
from pydantic import Field

from adam.data import groups
from adam.data.columns import Array, show
from adam.data.values import Value
from adam.derive.picking import choose, pick_method, pick_reads
from adam.derive.records import Records
from adam.derive.step import Context, Effect, Read, Step, clause, has_result, narrowed, series_names
from adam.errors import DataError
from adam.expr.evaluate import evaluate, holds
from adam.expr.functions import study_day
from adam.expr.syntax import DAY_ONE
from adam.spec.model import Expression, Many, Name, named
from adam.spec.windows import Pick, WindowTable, constant

TABLE, VISIT, IS_BASELINE = "#table", "#visit", "#baseline"
WINDOW_VARIABLES = ("AVISIT", "AVISITN", "AWRANGE", "AWTARGET", "AWTDIFF", "AWLO", "AWHI", "AWU", "AWDY")
NamedTable = Annotated[WindowTable, named("windows", "window table")]


def anchored(records: Records, table: WindowTable) -> Records:
    """So that day() counts from the table's day 1."""
    return records if table.anchor is None else records.assign({DAY_ONE: evaluate(table.anchor, records, "date")})


def counts_days(table: WindowTable) -> bool:
    return any(visit.has_days or visit.target for visit in table.visits)


def _has_own_days(table: WindowTable) -> bool:
    return table.anchor is not None and table.anchor.text != "TRTSDT"


def window_day(records: Records, table: WindowTable) -> Array:
    return study_day(records.get("ADT", "date").data, anchored(records, table).get(DAY_ONE, "date").data)


def positions(records: Records, table: WindowTable) -> Array:
    """The visit of the table that each record falls in; -1 for none."""
    records, found = anchored(records, table), np.full(records.size, -1)
    day = window_day(records, table) if counts_days(table) else np.full(records.size, np.nan)
    if table.anchor_time is not None:
        after_dose = records.get("ADTM", "datetime").data >= evaluate(table.anchor_time, records, "datetime").data
        day = np.where((day == 1) & after_dose, 2, day)
    if table.fixed:
        lows, highs, visits = (np.array(each) for each in zip(*table.fixed, strict=True))
        below = np.searchsorted(lows, day, side="right") - 1
        found = np.where((below >= 0) & (day <= highs[below]), visits[below], -1)
    for at, visit in enumerate(table.visits):
        if visit.fixed_days:
            continue
        inside = holds(visit.when, records)
        if visit.low is not None:
            inside &= day >= evaluate(visit.low, records, "number").data
        if visit.high is not None:
            inside &= ~np.isnan(day) & ~(day > evaluate(visit.high, records, "number").data)
        if len(both := np.flatnonzero(inside & (found >= 0))):
            raise DataError(
                f"the windows of {table.visits[found[both[0]]].visit} and {visit.visit} ({table.place}) overlap, "
                f"and records fall in both: {records.describe(both)}"
            )
        found[inside] = at
    return found


def stamp(records: Records, table: WindowTable, position: Array) -> Records:
    """Give records the variables of a visit of the table."""
    visits = table.visits
    values = {
        TABLE: Value.constant(table.name),
        VISIT: Value("number", position.astype(float)),
        IS_BASELINE: Value.condition(np.array([visit.is_baseline for visit in visits])[position]),
        "AVISIT": Value.text(position, [visit.visit for visit in visits]),
        "AVISITN": Value("number", np.array([visit.avisitn for visit in visits], float)[position]),
    }
    if counts_days(table):
        scope = anchored(records, table)
        low, high, target = (_per_visit(scope, table, part, position) for part in ("low", "high", "target"))
        day = window_day(records, table)
        if table.anchor_time is not None:  # the hours after the dose belong to the window that starts on day 2
            low = np.where((low == 2) & (day == 1), 1, low)
        ranges = _ranges(low, high)
        values |= {"AWRANGE": ranges, "AWLO": Value("number", low), "AWHI": Value("number", high)}
        values["AWU"] = Value.constant("DAYS").only(~ranges.missing | ~np.isnan(target))
        if any(visit.target for visit in visits):
            distance = np.abs((day - (day > 0)) - (target - (target > 0)))
            values |= {"AWTARGET": Value("number", target), "AWTDIFF": Value("number", distance)}
        if _has_own_days(table) or "AWDY" in records.stored:
            values["AWDY"] = Value("number", day)
    return records.assign(values)


def _per_visit(records: Records, table: WindowTable, part: str, position: Array) -> Array:
    expressions = [getattr(visit, part) for visit in table.visits]
    constants = [constant(expression, np.nan) for expression in expressions]
    result = np.array(constants, float)[position]
    for at, expression in enumerate(expressions):
        if constants[at] is None:
            result[position == at] = evaluate(expression, records.take(position == at), "number").data
    return result


def _ranges(low: Array, high: Array) -> Value:
    def worded(low: float, high: float) -> str | None:
        if np.isnan(low):
            return None if np.isnan(high) else f"<={show(high)}"
        if np.isnan(high):
            return f">{show(low - 1)}" if low > 1 else f">={show(low)}"
        return f"{show(low)}{' to ' if low < 0 else '-'}{show(high)}"

    codes, count = groups.group([Value("number", low), Value("number", high)], len(low))
    return Value.text(codes, [worded(low[row], high[row]) for row in groups.first_rows(codes, count)])


def applies(records: Records, table: WindowTable) -> Array:
    chosen = np.ones(records.size, bool)
    if table.parameters or table.exclude:
        code = records.get("PARAMCD", "text")
        chosen = (code.is_in(table.parameters) if table.parameters else chosen) & ~code.is_in(table.exclude)
    return narrowed(anchored(records, table), chosen, table.where)


def window_reads(tables: Sequence[WindowTable]) -> list[Read]:
    reads: list[Read] = ["ADT", "PARAMCD"]
    for table in tables:
        bounds = [each for visit in table.visits for each in (visit.low, visit.high, visit.target, visit.when)]
        reads += [table.anchor or "TRTSDT", table.anchor_time, table.anchor_time and "ADTM", table.where, *bounds]
    return reads


class Window(Step):
    """Give records their analysis visit, and flag the one that stands for it. A record that falls in several tables
    is repeated for each; one that falls in none is kept, once per BASETYPE, with no visit. `where` limits the
    records that can be flagged, and `pick` serves the tables that have none."""

    key = "window"
    short_form = "table"

    table: Many[NamedTable] = Field(min_length=1)
    flag: Name | None = "ANL01FL"
    where: Expression | None = None
    pick: Many[Pick] = ()
    include_missing: bool = False

    def effects(self) -> Iterator[Effect]:
        reads, tables = window_reads(self.table), []
        for table in self.table:
            limits = f" for {', '.join(table.parameters)}" if table.parameters else ""
            limits += f" except {', '.join(table.exclude)}" if table.exclude else ""
            visits = "; ".join(map(str, table.visits))
            tables.append(
                f"Table {table.name}{limits}{clause(table.where)}, day 1 being {table.anchor or 'TRTSDT'}: {visits}."
            )
        yield Effect(("AVISIT",), f"The visit whose window holds the record. {' '.join(tables)}", reads)
        yield Effect(("AVISITN",), "The number of AVISIT.", ["AVISIT"])
        yield Effect(("AWRANGE", "AWTARGET", "AWLO", "AWHI", "AWU"), "From the window of AVISIT.", ["AVISIT", *reads])
        yield Effect(("AWTDIFF",), "Calendar days between the record and AWTARGET.", ["AWTARGET", *reads])
        yield Effect(("AWDY",), "The day of ADT, counted from the window table's day 1.", reads)
        if any(table.basetype for table in self.table):
            yield Effect(("BASETYPE",), "That of the window table; a record is repeated for each.", reads)
        if self.flag:
            picks = [pick for table in self.table for own in self.picks(table) for pick in own]
            rules = dict.fromkeys(pick_method(own) for table in self.table for own in self.picks(table))
            among = "" if self.include_missing else " with a result"
            method = (
                f"Y on one record{among} per subject, parameter and visit{clause(self.where)}: {'; or '.join(rules)}."
            )
            yield Effect((self.flag,), method, ["AVISIT", "AVAL", self.where, *pick_reads(picks)], codelist=("Y",))
            if any(pick.rule == "average" for pick in picks):
                method = "Where records tie for a visit, a record with DTYPE AVERAGE holds their mean."
                yield Effect(("DTYPE", "AVAL"), method, ["AVAL", "AVISIT"])

    def picks(self, table: WindowTable) -> dict[tuple[Pick, ...], list[int]]:
        """The visits that share each list of rules."""
        shared: dict[tuple[Pick, ...], list[int]] = {}
        for at, visit in enumerate(table.visits):
            shared.setdefault((table.pick or self.pick) if visit.pick is None else visit.pick, []).append(at)
        return shared

    def run(self, records: Records, context: Context) -> Records:
        if any(map(_has_own_days, self.table)):
            records = records.assign({"AWDY": records.optional("AWDY", "number")})
        parts, anywhere = [], np.zeros(records.size, bool)
        for basetype in reversed(dict.fromkeys(table.basetype for table in self.table)):
            typed = records.assign({"BASETYPE": Value.constant(basetype)}) if basetype else records
            selected, placed = np.zeros(records.size, bool), np.zeros(records.size, bool)
            for table in (table for table in self.table if table.basetype == basetype):
                rows = np.flatnonzero(applies(typed, table))
                position = positions(typed.take(rows), table)
                selected[rows], placed[rows[position >= 0]] = True, True
                windowed = stamp(typed.take(rows[position >= 0]), table, position[position >= 0])
                parts += self._flagged(windowed, table, context)
            anywhere |= selected
            if basetype == self.table[0].basetype:
                selected |= ~anywhere
            parts.append(typed.take(selected & ~placed))
        return parts[0].append(*parts[1:])

    def _flagged(self, records: Records, table: WindowTable, context: Context) -> list[Records]:
        if self.flag is None:
            return [records]
        eligible = np.ones(records.size, bool) if self.include_missing else has_result(records)
        eligible = narrowed(records, eligible, self.where)
        won, averages = np.zeros(records.size, bool), []
        for picks, visits in self.picks(table).items():
            rows = np.flatnonzero(eligible & np.isin(records.get(VISIT).data, visits))
            what = f"window table {table.name} ({table.place})"
            choice = choose(records.take(rows), [*series_names(records), VISIT], picks, context, what)
            won[rows[choice.won]] = True
            averages.append(choice.averages.assign({self.flag: Value.constant("Y")}))
        return [records.assign({self.flag: Value.flag(won)}), *averages]
