"""The plug-in step, and steps on DataFrames."""

import pandas as pd
import pytest

import adam
from tests.workshop import rows

ADSL = """
dataset: ADSL
label: Subjects
from: DM
keys: [USUBJID]
steps:
  - plugin: {function: ranked, reads: [AGE], writes: [AGERANK], method: The rank of AGE.}
variables:
  AGERANK: {label: Rank of Age, type: number}
"""


@pytest.fixture
def plugin(workshop):
    """Write the function with this body, and return its file."""
    workshop.spec(adsl=ADSL).data(DM="USUBJID,AGE\nA,70\nB,30\nC,50")

    def write(body):
        path = workshop.root / "rules.py"
        path.write_text(f"from shutil import copy\ndef ranked(frame):\n    {body}\n")
        return path

    return write


def explained(workshop, file):
    return adam.explain(workshop.study, "ADSL.AGERANK", workshop.sdtm, where='USUBJID == "A"', plugin=file)


def test_values_return_to_their_records_in_any_order(workshop, plugin):
    text = explained(workshop, plugin('return frame.sort_values("AGE").assign(AGERANK=[1, 2, 3])'))
    assert "AGERANK = 3" in text
    assert "The rank of AGE." in text


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('return frame.sort_values("AGE", ignore_index=True).assign(AGERANK=[1, 2, 3])', "under the index"),
        ("return frame.head(2).assign(AGERANK=1)", "every row"),
        ("return frame", "one column named AGERANK"),
        ("frame['AGERANK'] = 1", "must return a DataFrame, not NoneType"),
        ("return frame.assign(AGERANK=[1, 'x', 3])", "AGERANK holds mixed"),
        ("return frame.assign(AGERANK=frame.AGE / 0)", "AGERANK holds infinity"),
        ("return frame['SEX']", r"ranked raised KeyError \(.*rules.py:3\)"),
        ("raise SystemExit(0)", "ranked raised SystemExit"),
        ("return (", "the plug-in file raised SyntaxError"),
        ("pass\nimport absent_module", r"rules.py:4: the plug-in file raised ModuleNotFoundError"),
    ],
)
def test_a_faulty_function_is_an_error_that_names_the_fault(workshop, plugin, body, message):
    with pytest.raises(adam.AdamError, match=message):
        explained(workshop, plugin(body))


def test_a_spec_reaches_only_the_functions_of_the_file_that_the_user_names(workshop, plugin):
    file = plugin("return frame")
    with pytest.raises(adam.SpecError, match="Name its file with --plugin"):
        explained(workshop, None)
    workshop.spec(adsl=ADSL.replace("function: ranked", "function: copy"))
    with pytest.raises(adam.SpecError, match="there is no function copy"):
        explained(workshop, file)


def test_a_build_runs_the_file_that_the_user_names(workshop, plugin, command):
    file, out = plugin("return frame.assign(AGERANK=frame.AGE.rank())"), workshop.root / "out"
    assert rows(workshop.build(plugin=file)["ADSL"], "AGERANK") == [3, 1, 2]
    arguments = ["build", workshop.study, "--sdtm", workshop.sdtm, "--out", out, "--no-checks", "--format", "csv"]
    assert command(*arguments)[0] == 2
    assert command(*arguments, "--plugin", file)[0] == 0
    assert list(pd.read_csv(out / "adsl.csv")["AGERANK"]) == [3, 1, 2]


def test_a_spec_with_a_plugin_step_is_checked_without_the_file(workshop, plugin):
    assert adam.check_spec(workshop.study, workshop.sdtm) == []


def test_steps_keep_the_order_and_leave_the_frame_alone():
    frame = pd.DataFrame({"usubjid": [2, 1], "aval": [3, None]}, index=[7, 7])
    before = frame.copy()
    result = adam.run_steps("- compute: {CHG: AVAL - BASE}", frame, ADSL=pd.DataFrame({"USUBJID": [1, 2], "BASE": 1}))
    assert rows(result, "USUBJID", "CHG") == [("2", 2), ("1", None)]
    pd.testing.assert_frame_equal(frame, before)


def test_a_frames_own_basetype_keeps_its_baselines_apart():
    dates = pd.to_datetime(["2020-01-01", "2020-01-02"])
    frame = pd.DataFrame({"USUBJID": "A", "PARAMCD": "X", "BASETYPE": ["1", "2"], "ADT": dates, "AVAL": [5, 7]})
    assert rows(adam.run_steps("- baseline: {last: true}", frame), "BASE") == [5, 7]


def test_steps_may_use_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "double.yaml").write_text("steps: [compute: {B: 2 * A}]")
    assert rows(adam.run_steps("- use: double", pd.DataFrame({"A": [4]})), "B") == [8]


@pytest.mark.parametrize(
    ("steps", "data", "message"),
    [
        ("compute: {B: A}", pd.DataFrame({"A": [1]}), "a list of steps is needed"),
        ("- compute: {B: AA}", pd.DataFrame({"A": [1]}), "steps:1: unknown variable AA"),
        ("- findings: LB", None, "no DataFrame was given as LB"),
        ("- compute: {B: A}", [1], "must be a pandas DataFrame"),
        ("- compute: {B: A}", pd.DataFrame({"A": [1], "a": [2]}), "two columns named A"),
    ],
)
def test_a_mistake_in_a_notebook_is_the_engines_own_error(steps, data, message):
    with pytest.raises(adam.AdamError, match=message):
        adam.run_steps(steps, data)
