"""The mistakes in what a dataset exports: its keys, variables, names, labels and expectations."""

from collections.abc import Iterator
from typing import Any

from adam.compiler.plan import PlannedDataset
from adam.data.records import Records
from adam.data.table import Table
from adam.data.values import NOTHING
from adam.errors import SpecError
from adam.expr.evaluate import holds
from adam.io.xpt.write import attribute_problems
from adam.operations import Qualify
from adam.runtime.executor import Run
from adam.runtime.export import in_final_order, to_table
from adam.runtime.targets import check_rules
from adam.spec.nodes import error_at

_CARRIED = ("no_label", "absent_core", "exported_condition", "unfit_attribute")  # by every dataset with the variable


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
        is_shared = found.code in _CARRIED
        if not (is_shared and key in seen):
            seen |= {key} if is_shared else set()
            yield found


def _table(run: Run, dataset: PlannedDataset, records: Records, errors: dict[str, SpecError]) -> Table | None:
    """Each variable at fault is noted under its name and then mended, so that the next one shows."""
    spec, labels = dataset.spec, dict(run.labels.get(dataset.spec.name, {}))
    while True:
        try:
            return to_table(in_final_order(records, spec), spec, run.plan.study, labels)
        except SpecError as error:
            if error.code == "no_label":
                labels |= dict.fromkeys(error.names, "?")
                # A qualifier takes its label from the data.
                operations = (each for step in run.plan.steps for each in step.operations)
                qualifiers = {each.qualifier.name for each in operations if isinstance(each, Qualify)}
                for name in (name for name in error.names if name not in qualifiers and not _is_input(records, name)):
                    cause = f"{spec.name}.{name} has no label. Add `{name}: its label` under `variables`."
                    errors[f"{name} label"] = error_at(_place(dataset, name), cause).coded(error.code)
                continue
            name = error.names[0] if error.names else ""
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
        if name in planned.writes:
            return planned.place_of(name)
    return dataset.spec.place


def _too_long(run: Run, dataset: PlannedDataset, table: Table, at_fault: set[str]) -> dict[str, SpecError]:
    errors = {}
    for name, attribute, problem in attribute_problems(table):
        if name not in at_fault:
            declared = run.plan.study.declared(name, table.name).place if name and attribute == "label" else None
            error = error_at(declared or _place(dataset, name), problem).coded("unfit_attribute")
            errors[f"{name or table.name} {attribute}"] = error
    return errors
