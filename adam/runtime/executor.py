"""Runs a plan's steps, dataset by dataset."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import numpy as np

from adam.compiler.lineage import Lineage
from adam.compiler.plan import Plan, PlannedDataset, PlannedStep
from adam.data.values import Misuse
from adam.derive.domain import Domain
from adam.derive.ordering import refuse_ties
from adam.derive.records import Records, of_domain
from adam.derive.step import Context
from adam.errors import DataError
from adam.spec.nodes import error_at


class Run:
    def __init__(self, plan: Plan, read: Callable[[str], Domain], warn: Callable[[str], None]) -> None:
        self.plan, self._read, self._warn = plan, read, warn
        self.derived: dict[str, Records] = {}
        self.lineage = Lineage()
        self.labels: dict[str, str] = {}
        self._domains: dict[str, Records] = {}
        self._doing = ""

    def report(self, message: str) -> None:
        self._warn(f"{self._doing}: {message}" if self._doing else message)

    def source(self, name: str) -> Records:
        if name in self.derived:
            return self.derived[name]
        if name not in self._domains:
            self._domains[name] = of_domain(self._read(name), self.report)
            self._report_strangers(self._domains[name])
        return self._domains[name]

    def _report_strangers(self, records: Records) -> None:
        if records.name != "DM" and "DM" in self.plan.domains and "USUBJID" in records.stored:
            rows = np.flatnonzero(replace(records, subjects=self.source("DM")).subject_rows < 0)
            if len(rows):
                (domain,) = records.domains.values()
                found = records.describe(rows) + domain.places(records.input_rows[domain.name][rows])
                self.report(f"{records.name} has records of subjects who are not in DM: {found}")

    def derive(self, dataset: PlannedDataset) -> Records:
        spec = dataset.spec
        for name in dataset.sources:  # read outside any step, so that a bad file is not blamed on one
            self.source(name)
        subjects = self._subjects(spec.subject_dataset, dataset) if spec.subject_dataset else None

        def source(name: str) -> Records:
            found = self.source(name)
            return found if name in self.derived or name == spec.subject_dataset else replace(found, subjects=subjects)

        context = self.context(spec.name, source)
        records = Records(spec.name, 0, self.report, subjects=subjects)
        for step in dataset.steps:
            records = self.take_step(step, records, context)
        self.derived[spec.name] = records
        return records

    def context(self, dataset: str, source: Callable[[str], Records]) -> Context:
        study = self.plan.study
        attributes = partial(study.attributes, dataset=dataset)
        return Context(source, attributes, self.plan.parameters, study.settings.windows, self.labels, study.functions)

    def take_step(self, step: PlannedStep, records: Records, context: Context) -> Records:
        with self._during(step):
            after = step.step.run(records, context)
            self.lineage.record(step, records, after, context.source)
        return after

    def _subjects(self, name: str, dataset: PlannedDataset) -> Records:
        subjects = self.source(name)
        if subjects.find("USUBJID") is None:
            raise dataset.spec.error(f"{name} has no USUBJID, so it cannot supply the subjects of {dataset.spec.name}.")
        advice = f"{name} must have one record per subject."
        refuse_ties(subjects, *subjects.groups(["USUBJID"]), np.ones(subjects.size, bool), advice, "have one USUBJID:")
        return subjects

    @contextmanager
    def _during(self, step: PlannedStep) -> Iterator[None]:
        self._doing = str(step)
        try:
            with np.errstate(all="ignore"):
                yield
        except Misuse as misuse:
            cause = str(misuse) if str(misuse)[-1] in ".?" else f"{misuse}."
            raise error_at(step.place, f"{step.step.key}: {cause}{misuse.advice}") from None
        except DataError as error:
            raise DataError(f"{step}: {error}") from None
        finally:
            self._doing = ""
