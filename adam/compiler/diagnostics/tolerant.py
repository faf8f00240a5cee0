"""A plan and a run on no records that carry on past a mistake, so that one check finds them all."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import pandas as pd

from adam.compiler.graph import Cycle, in_order
from adam.compiler.plan import Plan, PlannedDataset, PlannedStep, make_plan, plan_dataset, read_step
from adam.data.table import Table
from adam.data.values import NOUNS, Value
from adam.derive.composites import Derived
from adam.derive.domain import Domain
from adam.derive.findings import Findings
from adam.derive.grades import Grade
from adam.derive.records import NOTHING, Records
from adam.derive.step import SEQUENCE, UNIT, Context, Effect, Setting, Step
from adam.derive.windows import IS_BASELINE, TABLE, VISIT
from adam.errors import AdamError, SpecError
from adam.expr.evaluate import evaluate
from adam.runtime.executor import Run
from adam.spec.model import Known
from adam.spec.nodes import error_at, place_of
from adam.spec.parameters import Parameter
from adam.spec.study import Study
from adam.spec.variables import standard

Note = Callable[[AdamError], None]
_UNKNOWN = re.compile(r"(?:unknown|has no) variable ([\w.]*\w)")
_HIDDEN = {TABLE: NOTHING.to("text"), VISIT: NOTHING.to("number"), IS_BASELINE: NOTHING.to("condition")}


class Unreadable(Step):
    """Stands for a step that did not parse."""

    key = "unreadable"

    words: tuple[str, ...] = ()

    def effects(self) -> Iterator[Effect]:
        return iter(())

    def run(self, records: Records, context: Context) -> Records:
        return _forgiving(records, self.words)


def tolerant_plan(study: Study, fail: Note) -> Plan:
    """A cycle is cut where it closes, and a dataset that cannot be planned is left out."""

    def read(entry: Any, known: Known, dataset: str, number: int) -> PlannedStep:
        try:
            return read_step(entry, known, dataset, number)
        except SpecError as error:
            fail(error)
        return PlannedStep(dataset, number, Unreadable(words=tuple(re.findall(r"\w+", str(entry)))), place_of(entry))

    try:
        return make_plan(study, read=read)
    except SpecError as error:
        fail(error)
        first = str(error)
    planned = {}
    for name, spec in study.datasets.items():
        try:
            planned[name] = plan_dataset(study, spec, read)
        except SpecError as error:
            fail(error)
    needs = {name: list(dataset.sources) for name, dataset in planned.items()}
    wanted = [name for name, dataset in planned.items() if not dataset.spec.internal]
    while True:
        try:
            return Plan(study, {name: planned[name] for name in in_order(needs, wanted)}, tuple(wanted))
        except Cycle as cycle:
            # Without its subjects or its `from`, little of a dataset could be checked.
            specs = {name: planned[name].spec for name in cycle.path}
            reader, source = min(
                pairwise(cycle.path),
                key=lambda edge: edge[1] in (specs[edge[0]].subject_dataset, specs[edge[0]].source),
            )
            if f": {cycle}." not in first:
                fail(error_at(planned[reader].sources[source], f"datasets read each other: {cycle}."))
            needs[reader].remove(source)


def anything(name: str) -> Domain:
    """Stands for a dataset that could not be derived. It has every variable."""
    return Domain(Table(name, pd.DataFrame()), stand_in=lambda each: _usual(each) or NOTHING)


def _usual(name: str) -> Value | None:
    if not (known := standard("adam").find(name) or standard("sdtm").find(name)):
        return None
    return NOTHING.to(known.kind) if known.kind else NOTHING


def _forgiving(records: Records, words: tuple[str, ...]) -> Records:
    """Whatever a failed step might have set or brought in now exists, so it causes no further error."""
    stems = tuple(word for word in words if word.isupper() or word[0] == "_")

    def stand_in(name: str) -> Value | None:
        return _usual(name) or (NOTHING if name.startswith((*stems, UNIT, SEQUENCE)) else None)

    unknown = Domain(Table(f"?{len(records.domains)}", pd.DataFrame()), stand_in=stand_in)
    records = replace(records, domains={**records.domains, unknown.name: unknown})
    return records.assign({"USUBJID": NOTHING.to("text")} | _HIDDEN)


def is_damaged(records: Records) -> bool:
    """Whether a failed step may have left variables or parameters out."""
    return any(name.startswith("?") for name in records.domains)


class TolerantRun(Run):
    def __init__(
        self, plan: Plan, read: Callable[[str], Domain], fail: Note, doubt: Callable[[str], None], has_data: bool
    ) -> None:
        super().__init__(plan, read, lambda _: None)
        self._fail, self._doubt, self._has_data = fail, doubt, has_data

    def derive(self, dataset: PlannedDataset) -> Records:
        try:
            return super().derive(dataset)
        except AdamError as error:
            self._fail(error)
        name = dataset.spec.name
        self.derived[name] = _forgiving(Records(name, 0, lambda _: None, domains={name: anything(name)}), ())
        return self.derived[name]

    def source(self, name: str) -> Records:
        if name in self.plan.study.datasets and name not in self.derived:
            return _forgiving(Records(name, 0, lambda _: None, domains={name: anything(name)}), ())
        return super().source(name)

    def take_step(self, step: PlannedStep, records: Records, context: Context) -> Records:
        if isinstance(step.step, Grade):
            self._try_limits(step.step, records)
        if after := self._with_stand_ins(step, records, context):
            return self._as_declared(step, after)
        if isinstance(step.step, Setting) and len(step.step.sets) > 1:
            for name, expression in step.step.sets.items():
                part = replace(step, step=step.step.model_copy(update={"sets": {name: expression}}))
                records = self.take_step(part, records, context)
            return records
        writes = [name for effect in step.effects for name in effect.writes]
        if any(not effect.writes for effect in step.effects) or step.step.key == "window":
            sources = [context.source(effect.source) for effect in step.effects if effect.source]
            domains = {name: domain for source in sources for name, domain in source.domains.items()}
            names = tuple(name for source in sources for name in source.stored)
            return _forgiving(replace(records, domains={**records.domains, **domains}), (*names, *writes))
        return records.assign({name: self._blank(name) for name in writes if name not in records.stored})

    def _blank(self, name: str) -> Value:
        kind = self.plan.study.attributes(name).kind
        return NOTHING.to(kind) if kind else NOTHING

    def _with_stand_ins(self, step: PlannedStep, records: Records, context: Context) -> Records | None:
        """Each unknown name is reported and then taken for granted, so that the step's other mistakes show."""
        unknown: list[str] = []
        is_composite = isinstance(step.step, Derived)
        while True:
            try:
                after = super().take_step(step, records, context)
            except AdamError as error:
                name = found[1] if (found := _UNKNOWN.search(str(error))) else None
                is_component = is_composite and name is not None and "unknown variable" in str(error)
                if is_component and self._takes_any_test(step) and not self._has_data:
                    self._doubt(f"{error} If it is a test in the data, list it under `parameters`.")
                elif not (is_component and is_damaged(records)):
                    self._fail(error)
                if name is None or name in unknown:
                    return None
                unknown.append(name)
                if is_component:
                    code = name.partition(".")[0]
                    context = replace(context, parameters={code: Parameter(code=code), **context.parameters})
                else:
                    records = records.assign({name: NOTHING})
                continue
            gone = set(unknown) - {name for effect in step.effects for name in effect.writes}
            kept = {name: value for name, value in after.columns.items() if name not in gone}
            return replace(after, stored=kept, rows=None) if gone else after

    def _takes_any_test(self, step: PlannedStep) -> bool:
        steps = (each.step for each in self.plan.datasets[step.dataset].steps)
        return any(isinstance(each, Findings) and not each.parameters for each in steps)

    def _try_limits(self, step: Grade, records: Records) -> None:
        """The step evaluates a test's limits only if it meets that test."""
        tests: dict[str, list[str]] = {}
        for test, grading in step.table.items():
            for limit in (*grading.below, *grading.above):
                for name in limit.names:
                    if records.find(name) is None:
                        tests.setdefault(name, []).append(test)
                if all(records.find(name) for name in limit.names):
                    try:
                        evaluate(limit, records)
                    except SpecError as error:
                        self._fail(error)
        for name, own in tests.items():
            codes = ", ".join(dict.fromkeys(own))
            self._doubt(f"{step.place}: {codes} cannot be graded, as {records.name} has no {name} at this step.")

    def _as_declared(self, step: PlannedStep, records: Records) -> Records:
        """A variable that is exported in another type than its own is a mistake here, and not where it is used."""
        dataset = self.plan.datasets[step.dataset]
        spec = dataset.spec
        if spec.internal or any(waive.rule == "SP0002" for waive in spec.waive):
            return records
        later = {name for each in dataset.steps if each.number > step.number for e in each.effects for name in e.writes}
        for name in dict.fromkeys(name for effect in step.effects for name in effect.writes):
            value, kind = records.stored.get(name), self.plan.study.attributes(name, spec.name).kind
            exported = name not in later and name not in spec.drop and name in (spec.keep or [name])
            if exported and value and kind and value.kind not in (kind, "unknown", "condition"):
                cause = f"{name} must be {NOUNS[kind]}, but this step makes it {NOUNS[value.kind]}."
                sets = getattr(step.step, "sets", {})
                self._fail(error_at(place_of(sets.get(name)) or step.place, cause))
                records = records.assign({name: NOTHING.to(kind)})
        return records
