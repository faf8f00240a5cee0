"""The mistakes in what a dataset exports: its keys, variables, names, labels and expectations."""

import re
from collections.abc import Iterator
from typing import Any

from adam.compiler.plan import PlannedDataset
from adam.data.table import Table
from adam.derive.records import NOTHING, Records
from adam.errors import SpecError
from adam.expr.evaluate import holds
from adam.io import xpt_problems
from adam.runtime.executor import Run
from adam.runtime.export import in_final_order, to_table
from adam.runtime.targets import check_rules
from adam.spec.nodes import error_at

_AT_FAULT = re.compile(r"(?:names|needs) ([\w.]+), which|\.(\w+) is a condition|\.(PARAMCD) must be text")


def export_errors(run: Run, dataset: PlannedDataset, seen: set[str]) -> Iterator[SpecError]:
    """`seen` gathers the mistakes that would show again in every dataset that carries the variable."""
    spec, records = dataset.spec, run.derived[dataset.spec.name]
    alone: list[dict[str, tuple[Any, ...]]] = [{"expect": (each,), "waive": ()} for each in spec.expect]
    own_rules = {each.rule for each in spec.expect}
    alone += [{"expect": (), "waive": (each,)} for each in spec.waive if each.rule not in own_rules]
    for part in alone:
        try:
            check_rules(spec.model_copy(update=part))
            for expect in part["expect"]:
                holds(expect.that, records)
        except SpecError as error:
            yield error
    if spec.internal:
        return
    errors: dict[str, SpecError] = {}
    if table := _table(run, dataset, records, errors):
        errors |= _too_long(run, dataset, table, set(errors))
    for key, found in errors.items():
        is_shared = " " in key or "`core`" in str(found) or "is a condition" in str(found)
        if not (is_shared and key in seen):
            seen |= {key} if is_shared else set()
            yield found


def _table(run: Run, dataset: PlannedDataset, records: Records, errors: dict[str, SpecError]) -> Table | None:
    """Each variable at fault is noted under its name and then mended, so that the next one shows."""
    spec, labels = dataset.spec, dict(run.labels)
    while True:
        try:
            return to_table(in_final_order(records, spec), spec, run.plan.study, labels)
        except SpecError as error:
            if found := re.search(r"\.(\w+) has no label\.(?: Nor have ([^.]*))?", str(error)):
                names = [found[1], *re.findall(r"\w+", found[2] or "")]
                labels |= dict.fromkeys(names, "?")
                # A qualifier takes its label from the data.
                steps = (planned.step for each in run.plan.datasets.values() for planned in each.steps)
                qualifiers = {name for step in steps for name in getattr(step, "qualifiers", ())}
                for name in (name for name in names if name not in qualifiers and not _is_input(records, name)):
                    cause = f"{spec.name}.{name} has no label. Add `{name}: its label` under `variables`."
                    errors[f"{name} label"] = error_at(_place(dataset, name), cause)
                continue
            name = next(filter(None, found.groups())) if (found := _AT_FAULT.search(str(error))) else ""
            is_new, errors[name] = name and name not in errors, error
            if not is_new:
                return None
            records, labels[name.rpartition(".")[2]] = records.assign({name: NOTHING}), "?"


def _is_input(records: Records, name: str) -> bool:
    """Whether the name is taken on trust from an input that was not read, and that may give it a label."""
    if name in records.stored:
        return False
    if domains := [domain for domain in records.domains.values() if domain.find(name)]:
        return any(name not in domain.table.frame for domain in domains)
    return records.subjects is not None and _is_input(records.subjects, name)


def _place(dataset: PlannedDataset, name: str) -> object:
    """Of the first step that sets the variable."""
    for planned in dataset.steps:
        if any(name in effect.writes for effect in planned.effects):
            return getattr(getattr(planned.step, "sets", {}).get(name), "place", None) or planned.place
    return dataset.spec.place


def _too_long(run: Run, dataset: PlannedDataset, table: Table, at_fault: set[str]) -> dict[str, SpecError]:
    errors = {}
    for problem in xpt_problems(table):
        subject, _, cause = problem.partition(": ")
        if (name := subject.partition(".")[2]) not in at_fault:
            declared = run.plan.study.declared(name, table.name).place if name and "label" in cause else None
            errors[f"{name or subject} {cause}"] = error_at(declared or _place(dataset, name), problem)
    return errors
