"""From a study to its steps, the order of its datasets, and the input variables that they use."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from adam.compiler.graph import Cycle, in_order
from adam.derive import STEPS
from adam.derive.step import ALL, Effect, Step, names_in
from adam.errors import Place, SpecError, hint
from adam.expr.syntax import DAY_ONE
from adam.spec.model import Known
from adam.spec.nodes import error_at, place_of
from adam.spec.parameters import Parameter
from adam.spec.study import Dataset, Study


@dataclass(frozen=True, eq=False)
class PlannedStep:
    dataset: str
    number: int  # 0 for the dataset's `from`
    step: Step
    place: Place | None
    sap: str | None = None

    @cached_property
    def effects(self) -> tuple[Effect, ...]:
        return tuple(self.step.effects())

    def __str__(self) -> str:
        return f"{self.dataset}, {f'step {self.number}' if self.number else '`from`'} ({self.step.key}, {self.place})"


@dataclass(frozen=True)
class PlannedDataset:
    spec: Dataset
    steps: tuple[PlannedStep, ...]

    @cached_property
    def sources(self) -> dict[str, Place | None]:
        """The datasets and domains that it reads, each with the first place that names it."""
        found = {self.spec.subject_dataset: self.spec.place} if self.spec.subject_dataset else {}
        for step in self.steps:
            for effect in step.effects:
                if effect.source:
                    found.setdefault(effect.source, step.place)
        return found

    def mentions(self) -> Iterator[str]:
        """Names that may be an input's variables."""
        spec = self.spec
        yield from (*spec.keep, *spec.copied, *spec.keys, *names_in(expect.that for expect in spec.expect))
        for expect in spec.expect:
            for value in expect.kwargs.values():
                yield from map(str, value if isinstance(value, list) else [value])
        for step in self.steps:
            for effect in step.effects:
                yield from names_in(effect.reads)
                yield from (f"{effect.source}.{ALL}" if n == ALL else n for n in names_in(effect.source_reads))


@dataclass(frozen=True)
class Plan:
    study: Study
    datasets: dict[str, PlannedDataset]  # in the order of derivation
    exported: tuple[str, ...]

    @cached_property
    def domains(self) -> dict[str, Place | None]:
        """The inputs, each with the first place that names it."""
        found: dict[str, Place | None] = {}
        for dataset in self.datasets.values():
            found = {name: place for name, place in dataset.sources.items() if name not in self.datasets} | found
        return dict(sorted(found.items()))

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """Those of study.yaml, and those that steps define on the spot."""
        steps = (planned.step for dataset in self.datasets.values() for planned in dataset.steps)
        return self.study.settings.parameters | {
            each.code: each for step in steps for each in step.defined_parameters()
        }

    @cached_property
    def _mentions(self) -> frozenset[str]:
        mentions = [name for dataset in self.datasets.values() for name in dataset.mentions()]
        return frozenset("TRTSDT" if name == DAY_ONE else name for name in [*mentions, *self.study.settings.core])

    def columns(self, domain: str) -> frozenset[str] | None:
        """The variables worth reading from an input; None for all."""
        if f"{domain}.{ALL}" in self._mentions:
            return None
        identifiers = ["STUDYID", "USUBJID", f"{domain}SEQ", "ASEQ"]
        return frozenset(name.rpartition(".")[2] for name in self._mentions).union(identifiers)


StepReader = Callable[[Any, Known, str, int], PlannedStep]


def read_step(entry: Any, known: Known, dataset: str, number: int) -> PlannedStep:
    place = place_of(entry)
    if isinstance(entry, str):
        entry = {entry: None}
    if not isinstance(entry, dict) or not (keys := [key for key in entry if key != "sap"]):
        raise error_at(place, "a step is its name and options, such as `- compute: {AVAL: LBSTRESN}`.")
    if keys[0] not in STEPS:
        advice = hint(keys[0], STEPS) or f" The steps are {', '.join(STEPS)}."
        raise error_at(place_of(keys[0]) or place, f"unknown step `{keys[0]}`.{advice}")
    if len(keys) > 1:
        advice = (
            "Start each step with a hyphen." if keys[1] in STEPS else f"Indent it to make it an option of {keys[0]}."
        )
        raise error_at(keys[1], f"only `sap` may stand beside a step, not `{keys[1]}`. {advice}")
    if not isinstance(sap := entry.get("sap"), str | None):
        raise error_at(place, "`sap` is text, such as a section number.")
    return PlannedStep(dataset, number, STEPS[keys[0]].read(entry[keys[0]], known, place), place, sap)


def plan_dataset(study: Study, spec: Dataset, read: StepReader = read_step) -> PlannedDataset:
    known = study.known[spec.name]
    steps = [read(entry, known, spec.name, number) for number, entry in enumerate(spec.steps, 1)]
    if spec.source:
        steps.insert(0, PlannedStep(spec.name, 0, STEPS["records"].read(spec.source), spec.place))
    if not steps:
        raise spec.error(f"{spec.name} has no records: give it `from` or `steps`.")
    return PlannedDataset(spec, tuple(steps))


def make_plan(study: Study, only: Sequence[str] | None = None, read: StepReader = read_step) -> Plan:
    planned = {name: plan_dataset(study, spec, read) for name, spec in study.datasets.items()}
    _check_inputs(study, planned.values())
    exportable = [name for name, spec in study.datasets.items() if not spec.internal]
    wanted = exportable if only is None else _chosen(only, exportable)
    try:
        order = in_order({name: dataset.sources for name, dataset in planned.items()}, wanted)
    except Cycle as cycle:
        advice = "Move what both need into a dataset with `internal: true`, and name it in `subjects` or `from`."
        if len(cycle.path) == 2:
            advice = "Leave out `from` to read a dataset's own records."
        place = planned[cycle.path[0]].sources[cycle.path[1]]
        raise error_at(place, f"datasets read each other: {cycle}. {advice}") from None
    return Plan(study, {name: planned[name] for name in order}, tuple(name for name in order if name in wanted))


def _check_inputs(study: Study, planned: Iterable[PlannedDataset]) -> None:
    """Under a misspelt name, the files and renames of an input would be passed over."""
    domains = {name for dataset in planned for name in dataset.sources} - set(study.datasets)
    for name, given in study.settings.inputs.items():
        if name not in domains:
            raise given.error(f"`inputs` names {name}, which is no input of any dataset.{hint(name, domains)}")


def _chosen(only: Iterable[str], exportable: list[str]) -> list[str]:
    names = [name.strip().upper() for name in only if name.strip()]
    for name in names or [""]:
        if name not in exportable:
            advice = hint(name, exportable) or f" Its datasets are {', '.join(exportable)}."
            raise SpecError(f'the study exports no dataset "{name}".{advice}')
    return names
