"""Every step option, default, function and aggregate of 0.1.0 keeps its meaning."""

import pandas as pd
import pytest

import adam
from tests.released.digests import assert_unchanged, describe
from tests.released.frozen import (
    RELEASE,
    read_json,
    read_yaml,
    records,
    released_results,
    run_step,
    step_cases,
    step_results,
)

RESULTS = released_results("steps")
DEFAULTS = read_json(RELEASE / "surface.json")["defaults"]
EXAMPLES = read_yaml(RELEASE / "functions.yaml")
CASES = step_cases()["cases"]


@pytest.mark.parametrize("case", CASES)
def test_a_step_gives_the_same_records_with_each_option(case):
    assert_unchanged("steps", RESULTS[case], {name: describe(frame) for name, frame in step_results(case).items()})


@pytest.mark.parametrize("step", [step for step in CASES if DEFAULTS.get(step)])
def test_spelling_out_the_defaults_changes_nothing(step):
    pd.testing.assert_frame_equal(run_step(step, DEFAULTS[step] | CASES[step]["with"]), run_step(step))


@pytest.mark.parametrize("step", [step for step in CASES if "stops" in CASES[step]])
def test_a_step_still_stops_by_default(step):
    with pytest.raises(adam.DataError):
        run_step(step, CASES[step]["stops"])


def shown(value):
    if pd.isna(value):
        return ""
    if isinstance(value, pd.Timestamp):
        return value.isoformat().removesuffix("T00:00:00")
    return f"{round(value, 4):g}" if isinstance(value, float) else str(value)


@pytest.mark.parametrize(
    ("key", "step", "data"), [("functions", "compute:", "record"), ("aggregates", "aggregate:\n    by: []", "group")]
)
def test_functions_give_what_the_manual_of_the_release_shows(key, step, data):
    expected = {call: {"true": "Y", "false": "N"}.get(result, result) for _, call, result in EXAMPLES[key]}
    calls = [f"yn({call})" if result in ("true", "false") else call for _, call, result in EXAMPLES[key]]
    lines = "".join(f"\n    X{at}: {call}" for at, call in enumerate(calls))
    result = adam.run_steps(f"- {step}{lines}", records(EXAMPLES[data]))
    assert {call: shown(result[f"X{at}"].iloc[0]) for at, call in enumerate(expected)} == expected


@pytest.mark.parametrize(("order", "expected"), [each[1:] for each in EXAMPLES["orders"]])
def test_sort_orders_are_what_the_manual_of_the_release_shows(order, expected):
    data = records(EXAMPLES["group"]).reset_index()
    result = adam.run_steps(f"- sequence: {{order: [{order}, INDEX], N: []}}", data)
    assert ", ".join(shown(value) or "missing" for value in result.sort_values("N")["AVAL"]) == expected
