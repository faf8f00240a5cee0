"""Non-responder imputation of yes/no parameters."""

from collections.abc import Iterator
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Value
from adam.derive.copies import in_time_order
from adam.derive.marks import as_copies
from adam.derive.ordering import refuse_ties
from adam.derive.records import COPY, NOTHING, Records
from adam.derive.results import identity, per_subject, result
from adam.derive.step import Context, Effect, Setting, clause
from adam.derive.windows import IS_BASELINE, VISIT, NamedTable, anchored, counts_days, stamp, window_day, window_reads
from adam.errors import DataError
from adam.expr.evaluate import evaluate, holds
from adam.expr.syntax import DAY_ONE
from adam.spec.model import Expression, Many, Name

_SERIES = ("USUBJID", "PARAMCD")


class NonResponder(Setting):
    """Give every subject who meets `where` one record with `flag` per yes/no parameter and post-baseline visit of a
    window table: the one flagged by `using`, or else a new one with AVALC N and DTYPE NRI.

    From the visit whose window holds the `withdrawal` date on, `replace` sets aside an observed response too. With
    `missing: false`, only visits from then on are imputed. With `neighbours`, an empty visit that has an assessment
    on each side takes the worse of the nearest two, with DTYPE WC; derive the parameter `per: record` for that."""

    key = "non_responder"

    parameters: Many[Name] = Field(min_length=1)
    table: NamedTable
    flag: Name = "ANL02FL"
    using: Name = "ANL01FL"
    where: Expression | None = None
    withdrawal: Expression | None = None
    replace: bool = True
    missing: bool = True
    neighbours: bool = False

    @model_validator(mode="after")
    def _days_known(self) -> Self:
        for visit in self.table.visits if self.withdrawal or self.neighbours else ():
            if not visit.has_days and not visit.is_baseline:
                raise self.error(f"`withdrawal` and `neighbours` go by days, so {visit.visit} needs `from` or `to`.")
        return self

    def effects(self) -> Iterator[Effect]:
        rules = ["a visit with no value is N"] if self.missing else []
        if self.neighbours:
            rules.insert(0, "a visit with no value and an assessment on each side takes the worse of the nearest two")
        if self.withdrawal:
            which = "every" if self.replace else "an empty"
            rules.insert(0, f"{which} visit from the window that holds {self.withdrawal.in_full} on is N")
        method = f"At the post-baseline visits of {self.table.name}{clause(self.where)}: {'; else '.join(rules)}."
        reads = [*_SERIES, "AVISIT", "AVAL", self.using, self.where, self.withdrawal, *window_reads([self.table])]
        yield Effect((), method, reads, parameters=self.parameters)
        yield Effect(("AVAL", "AVALC", "DTYPE"), method, reads, parameters=self.parameters)
        method = f"Y on the record with {self.using}, or on the imputed one that stands for it. {method}"
        yield Effect((self.flag,), method, reads, parameters=self.parameters, codelist=("Y",))
        yield from self.set_effects(" on the imputed records", self.parameters)

    def run(self, records: Records, context: Context) -> Records:
        value = records.get("AVAL", "number")
        mine = records.get("PARAMCD", "text").is_in(self.parameters) & ~value.missing
        if self.table.basetype:
            mine &= records.get("BASETYPE", "text").is_in([self.table.basetype])
        if len(bad := np.flatnonzero(mine & ~np.isin(value.data, (0, 1)))):
            raise DataError(f"only a yes/no parameter has non-responders: {records.describe(bad)}")
        due = self._due(records, context)
        rows = _matching(due, records, mine & records.flagged(self.using))
        for code in dict.fromkeys(self.parameters):
            has_value = context.anywhere(code, bool((mine & records.get("PARAMCD").is_in([code])).any()))
            if not has_value and due.get("PARAMCD").is_in([code]).any():
                records.warn(f"{code} has no value before this step, so it can have no responder.")
        withdrawn = self.withdrawn(due)
        stands = (rows >= 0) & ~(withdrawn & self.replace & value.take(rows).true)
        imputed = ~stands & (withdrawn | self.missing)

        added = []
        if self.neighbours:
            empty = np.flatnonzero(~stands & ~withdrawn)
            assessed = records.take(mine & ~records.optional(COPY, "condition").true)
            worse = self._worse_neighbour(due.take(empty), assessed)
            filled = empty[worse >= 0]
            imputed[filled] = False
            copies = as_copies(assessed.take(worse[worse >= 0]), "WC")
            added.append(stamp(copies, self.table, due.get(VISIT).data[filled].astype(int)))
        added.append(as_copies(due.take(imputed), "NRI").assign(result(Value.constant(False))))
        flagged = np.zeros(records.size, bool)
        flagged[rows[stands]] = True
        yes = {self.flag: Value.constant("Y")}
        return records.assign(yes, flagged).append(*(new.assign(yes).compute(self.sets) for new in added))

    def _due(self, records: Records, context: Context) -> Records:
        """An empty record for every subject, visit and parameter that the analysis needs."""
        subjects = per_subject(records).assign({"ADT": NOTHING.to("date")})
        if counts_days(self.table):
            subjects = subjects.take(~anchored(subjects, self.table).get(DAY_ONE).missing)
        if self.table.basetype:
            subjects = subjects.assign({"BASETYPE": Value.constant(self.table.basetype)})
        order, after_baseline = in_time_order(self.table)
        visits = order[after_baseline]
        grid = subjects.take(np.repeat(np.arange(subjects.size), len(visits)))
        grid = stamp(grid, self.table, np.tile(visits, subjects.size))
        parts = [grid.assign(identity(code, context.parameters)) for code in dict.fromkeys(self.parameters)]
        due = parts[0].append(*parts[1:])
        return due.take(holds(self.where, anchored(due, self.table)))

    def withdrawn(self, due: Records) -> Array:
        if self.withdrawal is None:
            return np.zeros(due.size, bool)
        day = window_day(due.assign({"ADT": evaluate(self.withdrawal, due, "date")}), self.table)
        return np.asarray(~np.isnan(day) & ~(day > due.get("AWHI").data))

    def _worse_neighbour(self, empty: Records, assessed: Records) -> Array:
        """For each empty visit, the position of the worse of the nearest assessments; -1 unless both sides have one."""
        keys = [*map(empty.get, _SERIES)], [*map(assessed.get, _SERIES)]
        visit, other = groups.pairs(*groups.joint_groups(*keys, (empty.size, assessed.size)))
        day, value = window_day(assessed, self.table)[other], assessed.get("AVAL")
        low, high = empty.get("AWLO").data[visit], empty.get("AWHI").data[visit]
        after_baseline = (day > 1) & ~assessed.optional(IS_BASELINE, "condition").true[other]
        sides = []
        for side, sign in ((day < low, -1), ((day > high) & ~(day < low), 1)):
            rows = np.flatnonzero(side & after_baseline)
            key = groups.sort_key([Value("number", sign * day[rows]), value.take(other[rows])], len(rows))
            rows = rows[groups.lowest(visit[rows], empty.size, key)]
            sides.append(np.append(other[rows], -1)[groups.first_rows(visit[rows], empty.size)])
        before, after = sides
        worse = np.where(value.take(after).data < value.take(before).data, after, before)
        return np.where((before >= 0) & (after >= 0), worse, -1)


def _matching(due: Records, records: Records, among: Array) -> Array:
    """For each visit that is due, the position of its record; -1 for none."""
    some, keys = records.take(among), [*_SERIES, "AVISIT"]
    ours, theirs, count = groups.joint_groups([*map(due.get, keys)], [*map(some.get, keys)], (due.size, some.size))
    refuse_ties(some, theirs, count, np.ones(some.size, bool), "A visit can have only one analysis record.")
    return np.asarray(np.append(np.flatnonzero(among), -1)[groups.first_rows(theirs, count)][ours])
