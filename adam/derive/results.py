"""How a derived value becomes a parameter's record."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from adam.data.values import NOUNS, Misuse, Value
from adam.derive.records import Records
from adam.derive.step import UNIT
from adam.expr.functions import yes_no
from adam.spec.parameters import Parameter

DESCRIBED = ("PARAMCD", "PARAM", "PARAMN", "PARCAT1")


def described(
    code: Value, parameters: Mapping[str, Parameter], anywhere: Callable[[str, bool], bool] = lambda _, here: here
) -> dict[str, Value]:
    """PARAM, PARAMN and PARCAT1 as the study's `parameters` give them."""
    entries = [parameters.get(label) or Parameter() for label in code.labels]
    values = {"PARAM": Value.text(code.data, [entry.label for entry in entries])}
    # With no records, as in a check of the spec alone, any parameter may occur.
    used = [entries[at] for at in code.used()] if anywhere("records", len(code.data) > 0) else [*parameters.values()]
    if anywhere("PARAMN", any(entry.number is not None for entry in used)):
        numbers = [np.nan if entry.number is None else entry.number for entry in entries]
        values["PARAMN"] = Value("number", code.per_label(numbers, np.nan))
    if anywhere("PARCAT1", any(entry.category for entry in used)):
        values["PARCAT1"] = Value.text(code.data, [entry.category for entry in entries])
    return values


def identity(code: str, parameters: Mapping[str, Parameter], label: str | None = None) -> dict[str, Value]:
    """The variables that name a derived parameter."""
    constant = Value.constant(code)
    values = {"PARAMCD": constant} | described(constant, parameters)
    if code in parameters and parameters[code].unit:
        values[UNIT] = Value.constant(parameters[code].unit)
    if label or code.startswith("_"):
        values["PARAM"] = Value.constant(label or code)
    if values["PARAM"].missing.all():
        raise Misuse(f"{code} needs a `label`, here or in the study's `parameters`.")
    return values


def result(value: Value) -> dict[str, Value]:
    """A number is AVAL, text is AVALC, and a condition is both: 1 and Y, or 0 and N."""
    if value.kind == "condition":
        return {"AVAL": Value("number", value.data), "AVALC": yes_no(value)}
    if value.kind not in ("number", "text", "unknown"):
        raise Misuse(f"a parameter's value cannot be {NOUNS[value.kind]}.")
    return {"AVALC": value} if value.kind == "text" else {"AVAL": value.to("number")}


def per_subject(records: Records) -> Records:
    """A new, empty record of this dataset for every subject."""
    if records.subjects is None:
        raise Misuse("this step needs a dataset of subjects, such as ADSL.")
    stored = {"USUBJID": records.subjects.get("USUBJID")}
    return replace(records, size=records.subjects.size, stored=stored, rows=None)
