"""What a step looked at, beyond the record itself, to give one record its value."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from functools import singledispatch

import numpy as np

from adam.derive.baseline import Baseline
from adam.derive.composites import Derived, visit_keys
from adam.derive.copies import Locf, Summary
from adam.derive.emergence import Emergence
from adam.derive.lookups import Aggregate, Lookup
from adam.derive.matching import is_ours, match
from adam.derive.multiple.step import Impute
from adam.derive.non_response import NonResponder
from adam.derive.ordering import Flag
from adam.derive.records import Records
from adam.derive.scores import Score
from adam.derive.sources import Supplemental
from adam.derive.step import SEQUENCE, SERIES, Context, Step, apart, names_in, narrowed
from adam.derive.time_to_event import TimeToEvent
from adam.derive.windows import Window
from adam.errors import listing, plural
from adam.explanation import contests
from adam.explanation.history import ID
from adam.explanation.outline import Line
from adam.explanation.wording import alike, cell, each, label, origin, stated
from adam.expr.evaluate import evaluate, holds
from adam.expr.syntax import Expr, is_aggregate
from adam.spec.parameters import Parameter

_RESULTS = ("AVAL", "AVALC")
_MOST_FOLLOWED, _MOST_LISTED = 4, 30


@dataclass(frozen=True)
class Case:
    """One variable of one record, just after the step that set it."""

    name: str
    record: Records
    before: Records
    after: Records
    context: Context


@dataclass(frozen=True)
class Lead:
    """Variables of a record to trace further. With no heading, they are the record's own."""

    record: Records
    names: list[str]
    heading: str = ""
    chosen_by: str | None = None  # the flag whose contest is worth showing


Found = Iterator[Line | Lead]


@singledispatch
def evidence(step: Step, case: Case) -> Found | None:
    """None where the variables that the step declares as read tell the whole story."""
    return None


def _others(records: Records, names: list[str], heading: str) -> Found:
    if records.size <= _MOST_FOLLOWED:
        yield from (Lead(record, names, f"{heading} {label(record)}") for record in each(records))
        return
    some = records.take(np.arange(min(records.size, _MOST_LISTED)))
    shown = [Line(f"{label(record)}: {', '.join(stated(record, name) for name in names)}") for record in each(some)]
    rest = [Line(f"and {records.size - some.size:,} more")] if records.size > some.size else []
    yield Line(f"{heading} {plural(records.size, 'record')}:", shown + rest)


def _sides(names: list[str], other: Records, this: Records) -> tuple[list[str], list[str]]:
    theirs = [name for name in names if other.holds_locally(name) and not is_ours(name, other, this)]
    return theirs, [name for name in names if name not in theirs]


@evidence.register
def _lookup(step: Lookup, case: Case) -> Found:
    other, expression = step.other(case.before, case.context), step.sets[case.name]
    matches = step.matches(case.record, other, names_in(step.order))
    pairs = matches.pairs.take(matches.codes == matches.of_this[0])
    theirs, ours = _sides(list(expression.names), other, case.record)
    key = step.key_of(pairs)
    if pairs.size:
        yield from _others(pairs.other.take(key == key.min()), theirs, f"From {other.name},")
        if len(losers := [label(record) for record in each(pairs.other.take(key > key.min()))]):
            yield Line(f"Passed over, as the step takes {step.which}: {listing(losers, limit=_MOST_LISTED)}")
    else:
        yield Line(f"No record of {other.name} matches.")
    yield Lead(case.record, ours + _sides(names_in([step.where]), other, case.record)[1])


@evidence.register
def _aggregate(step: Aggregate, case: Case) -> Found:
    other, expression = step.other(case.before, case.context), step.sets[case.name]
    matches = step.matches(case.record, other, expression.aggregated_names)
    pairs = matches.pairs.take(matches.codes == matches.of_this[0])
    counted = np.zeros(pairs.size, bool)
    for call in (node for node in ast.walk(expression.tree) if isinstance(node, ast.Call) and is_aggregate(node)):
        value = evaluate(Expr(expression.text, call.args[0] if call.args else ast.Constant(True)), pairs)
        counted |= value.true if value.kind == "condition" and ast.unparse(call.func) != "all" else ~value.missing
    theirs, ours = _sides(list(expression.aggregated_names), other, case.record)
    if counted.any():
        yield from _others(pairs.other.take(counted), theirs, f"From {other.name},")
    else:
        yield Line(f"No record of {other.name} counts, of {pairs.size:,} that match.")
    yield Lead(case.record, [*expression.names, *ours, *_sides(names_in([step.where]), other, case.record)[1]])


@evidence.register
def _supplemental(step: Supplemental, case: Case) -> Found:
    supp = case.context.source(step.source)
    supp = supp.take(supp.get("QNAM").is_in([case.name]) & alike(supp, case.record, ["USUBJID"]))
    rows = step.rows(case.record, supp, f"{step.source[4:]}.")[0]
    if rows[0] < 0:
        yield Line(f"No record of {step.source} matches.")
    yield from _others(supp.take(rows[rows >= 0]), ["QVAL"], "From")


@evidence.register
def _flag(step: Flag, case: Case) -> Found:
    rivals = case.after.take(
        narrowed(case.after, alike(case.after, case.record, apart(step.sets[case.name], case.after)), step.where)
    )
    yield Lead(case.record, names_in([step.where]))
    if holds(step.where, case.record)[0]:
        yield from _others(rivals, [case.name, *names_in(step.order)], "Candidate") if rivals.size > 1 else ()


@evidence.register
def _window(step: Window, case: Case) -> Found | None:
    if case.name not in (step.flag, "AVAL"):
        return None
    verdicts, averaged = contests.for_visit(step, case.record, case.after, case.context)
    return iter([*verdicts, *(_others(averaged, ["AVAL"], "Averaged:") if case.name == "AVAL" else ())])


@evidence.register
def _baseline(step: Baseline, case: Case) -> Found:
    if case.name in ("ABLFL", "AVAL"):
        verdicts, averaged = contests.for_baseline(step, case.record, case.before, case.context)
        yield from verdicts
        yield from _others(averaged, ["AVAL"], "Averaged:") if case.name == "AVAL" else ()
        if not (step.last or step.flagged) and cell(case.record, "ABLFL"):
            yield Lead(case.record, [], chosen_by=step.using)
    elif case.name in ("CHG", "PCHG"):
        yield Lead(case.record, ["AVAL", "BASE", *names_in([step.change])])
    else:
        baselines = case.after.take(alike(case.after, case.record, SERIES) & case.after.flagged("ABLFL"))
        if not baselines.size:
            yield from contests.for_baseline(step, case.record, case.before, case.context)[0]
        names = names_in([step.sets.get(case.name, "AVAL")])
        flag = "ABLFL" if step.last or step.flagged else step.using
        yield from (Lead(record, names, f"Baseline: {label(record)}", flag) for record in each(baselines))


@evidence.register
def _locf(step: Locf, case: Case) -> Found | None:
    if case.name not in ("CHG", "PCHG"):
        return None if case.name in step.sets else iter([])
    return iter([Lead(case.record, ["AVAL", "BASE"])])


@evidence.register
def _summary(step: Summary, case: Case) -> Found | None:
    if case.name in step.sets:
        return None
    verdicts, averaged = contests.for_summary(step, case.record, case.before, case.context)
    return iter([*verdicts, *_others(averaged, ["AVAL"], "Averaged:")])


@evidence.register
def _score(step: Score, case: Case) -> Found | None:
    if case.name in step.sets or case.name == "ADY":
        return None
    code = cell(case.record, "PARAMCD") or ""
    instrument = next(each for each in step.instrument if code in each.scores)
    name, prefix = step.domain(instrument)
    source = case.context.source(name)
    source = source.take(alike(source, case.record, ["USUBJID"]))
    source = source.take(source.get(f"{prefix}TESTCD").is_in(list(instrument.tests.values())))
    first = source.take(source.optional(f"{prefix}SEQ", "number").data == case.record.get(SEQUENCE).data[0])
    if not first.size:
        return iter([Line(f"{name} has no {prefix}SEQ to name the items by.")])
    first = first.take(np.arange(1))
    if case.name not in _RESULTS:
        return iter([Line(f"The items have {stated(first, f'{prefix}DTC')}, the first being {origin(first)}.")])
    tests = [instrument.tests[item] for item in instrument.used_by(code) if item in instrument.tests]
    items = source.take(alike(source, first, step.assessment(prefix)) & source.get(f"{prefix}TESTCD").is_in(tests))
    answers: dict[str, list[str]] = {}
    for item in each(items):
        answer = cell(item, f"{prefix}STRESN") or cell(item, f"{prefix}STRESC") or "missing"
        test, number = cell(item, f"{prefix}TESTCD"), cell(item, f"{prefix}SEQ")
        answers.setdefault(f"{test} = {answer}", []).append(str(number))
    listed = "; ".join(f"{answer} ({_in_runs(numbers)})" for answer, numbers in answers.items())
    return iter([Line(f"{name} on {cell(first, f'{prefix}DTC')}, with {prefix}SEQ in brackets: {listed}")])


def _in_runs(numbers: list[str]) -> str:
    """1, 2, 3, 7 as 1-3, 7."""
    runs: list[list[str]] = []
    for number in numbers:
        if not (runs and number.isdecimal() and runs[-1][-1] == str(int(number) - 1)):
            runs.append([])
        runs[-1].append(number)
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs)


def _components(parameter: Parameter, records: Records, known: Records, flag: str | None) -> Found:
    """`records` are those of one visit that could serve."""
    wanted: dict[str, list[str]] = {}
    for name in names_in(parameter.formulas):
        code, _, variable = name.partition(".")
        if known.find(name) is None:
            wanted.setdefault(code, []).append(variable or "AVAL")
    for code, names in wanted.items():
        parts = records.take(records.get("PARAMCD").is_in([code]))
        if not parts.size:
            yield Line(f"{code} has no record here.")
        yield from (Lead(part, names, label(part), flag) for part in each(parts))
    yield Lead(known, [name for name in names_in(parameter.formulas) if known.find(name)])


@evidence.register
def _parameter(step: Derived, case: Case) -> Found | None:
    if case.name in step.sets:
        return None
    parameter = next(each for each in step.codes if each.code == cell(case.record, "PARAMCD"))
    keys = ["USUBJID", *step.per]
    if step.per in (("visit",), ("record",)):
        keys = visit_keys(case.after) + ([SEQUENCE, "ADT", "DTYPE"] if step.per == ("record",) else [])
    chosen = alike(case.after, case.record, keys) & (case.after.get(ID).data != case.record.get(ID).data[0])
    if flag := step.component_flag:
        chosen &= case.after.flagged(flag)
    records = case.after.take(narrowed(case.after, chosen, step.where))
    return _components(parameter, records, case.record, flag) if case.name in _RESULTS else iter([])


@evidence.register
def _non_responder(step: NonResponder, case: Case) -> Found:
    record = case.record
    if case.name in step.sets:
        yield Lead(record, names_in([step.sets[case.name]]))
    elif cell(record, "DTYPE") == "WC":
        assessed = case.before.take(alike(case.before, record, SERIES) & case.before.optional("DTYPE", "text").missing)
        yield Line("The assessments were:", [Line(f"{label(one)}: {stated(one, 'AVALC')}") for one in each(assessed)])
    elif cell(record, "DTYPE") != "NRI":
        yield Lead(record, ["AVALC"])
    else:
        visit = case.before.take(alike(case.before, record, visit_keys(record)) & case.before.flagged(step.using))
        observed = visit.take(alike(visit, record, ["PARAMCD"]))
        if step.withdrawal and step.withdrawn(record)[0]:
            until = f"ends on day {cell(record, 'AWHI')}" if cell(record, "AWHI") else "has no end"
            yield Line(f"The subject had withdrawn by the end of this visit's window, which {until}.")
            yield Lead(record, list(step.withdrawal.names))
            yield from _others(observed, ["AVALC"], "Set aside:")
            return
        yield Line(f"The visit has no value with {step.using}.")
        parameter = case.context.parameters.get(cell(record, "PARAMCD") or "")
        yield from _components(parameter, visit, record, step.using) if parameter else ()


@evidence.register
def _impute(step: Impute, case: Case) -> Found:
    if cell(case.record, "DTYPE") == "MI":
        yield Line(
            f"{step.source} has no result here, so the value was drawn for imputation {cell(case.record, 'IMPNUM')}."
        )
    elif case.name in ("AVAL", "ADT", "ADY"):
        source = case.context.source(step.source)
        same = alike(source, case.record, ["USUBJID", "PARAMCD", "BASETYPE", "AVISIT"]) & source.flagged(step.using)
        yield from (Lead(one, [case.name], f"Observed: {label(one)}", step.using) for one in each(source.take(same)))


@evidence.register
def _emergence(step: Emergence, case: Case) -> Found | None:
    if step.worsening is None:
        return None
    same = case.after.take(alike(case.after, case.record, ["USUBJID", *step.worsening.by]))
    same = same.take(same.get(ID).data != case.record.get(ID).data[0])
    reads = names_in(read for effect in step.effects() for read in effect.reads)
    others = _others(same, names_in([step.onset, step.worsening.severity]), "The same event:")
    return iter([Lead(case.record, reads), *others])


@evidence.register
def _time_to_event(step: TimeToEvent, case: Case) -> Found | None:
    if case.name in ("AVAL", "STARTDT", *step.sets):
        return None
    found: list[Line | Lead] = []
    for role, outcomes in (("Event", step.events), ("Censoring date", step.censors)):
        for outcome in outcomes:
            other = case.context.source(outcome.source) if outcome.source else case.record.subjects or case.record
            pairs = match(case.record, other, ["USUBJID"], outcome.where, outcome.date.names).pairs
            taken = evaluate(outcome.date, pairs, "date").data == case.record.get("ADT").data[0]
            taken &= outcome.description == cell(case.record, "EVNTDESC")
            found += _others(pairs.other.take(taken), names_in([outcome.date, outcome.where]), f"{role}: {other.name},")
            rest = [label(one) for one in each(pairs.other.take(~taken))]
            found += [Line(f"{role} not taken ({outcome}): {listing(rest, limit=_MOST_LISTED)}")] if rest else []
    return iter(found)
