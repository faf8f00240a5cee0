"""What every operation promises, held against every step's example and every bundled study."""

from dataclasses import dataclass

import pytest

from adam.data.issues import Issue
from adam.data.records import UndeclaredRead
from adam.expr.formulas import formula
from adam.operations import Assignment, Set
from adam.operations.base import ALL
from adam.operations.new_records import written_as
from tests.examples import EVERYTHING, run_of


@pytest.mark.parametrize("name", EVERYTHING)
def test_an_operation_reads_writes_and_changes_only_what_it_declares(name, monkeypatch):
    run = run_of(name)
    result_of, seen = run.result_of, []

    def watched(step, index, sets):
        operation, run_operation = step.operations[index], type(step.operations[index]).run

        def probed(self, task):
            for key, records in task.sets.items():
                if ALL not in self.reads[key]:
                    with pytest.raises(UndeclaredRead):
                        records.take(records.subject_rows[:1] * 0).find("UNDECLARED")
            return run_operation(self, task)

        with monkeypatch.context() as patch:
            patch.setattr(type(operation), "run", probed)
            after = result_of(step, index, sets)
        before = sets[operation.on]
        written = {name for output in operation.outputs for name in written_as(output.assignment.name, after)}
        had = {name for records in sets.values() for name in records.stored}
        assert {name for name in after.stored if name[0] != "#"} - had <= written, step
        assert {"keeps": after.size == before.size, "drops": after.size <= before.size, "adds": True}[operation.effect]
        if operation.effect == "keeps":
            for each in (each for each in before.stored if each in after.stored and each not in written):
                assert after._columns[each] is before._columns[each] or (
                    after.own(each).data.tobytes() == before.own(each).data.tobytes()
                )
        seen.append(operation)
        return after

    run.result_of = watched
    for dataset in run.plan.datasets.values():
        run.derive(dataset)
    assert seen
    for issue in (each for each in run.log if isinstance(each, Issue)):
        assert issue.concern.code and issue.dataset


@pytest.mark.parametrize("name", EVERYTHING)
def test_whatever_gives_a_variable_a_value_has_a_method(name):
    for step in run_of(name).plan.steps:
        for assignment, *_ in (output for operation in step.operations for output in operation.outputs):
            if assignment.formula and assignment.name[0] not in "#$" and not assignment.scratch:
                only_empties = "None" in assignment.formula.text or assignment.formula.text == assignment.name
                assert assignment.method or assignment.by_parameter or only_empties, (str(step), assignment.name)


def test_an_undeclared_read_stops_the_run():
    @dataclass(frozen=True, eq=False, kw_only=True)
    class Prying(Set):
        def run(self, task):
            task[self.on].optional("HEIGHTBL")
            return super().run(task)

    run = run_of("compute")
    (dataset,) = run.plan.datasets.values()
    dataset.steps[-1].operations = (Prying(assignments=[Assignment("X", formula("WEIGHTBL"))]),)
    with pytest.raises(UndeclaredRead, match="HEIGHTBL"):
        run.derive(dataset)


def test_an_issue_is_data(workshop):
    run = run_of("compute")
    (dataset,) = run.plan.datasets.values()
    dataset.steps[-1].operations = (Set(assignments=[Assignment("X", formula("1 / (WEIGHTBL - 64)"))]),)
    run.derive(dataset)
    (issue,) = run.log
    assert (issue.concern.code, issue.concern.variables, issue.dataset) == ("undefined_result", ("X",), "RESULT")
    assert (issue.keys.texts("USUBJID"), issue.step) == (["A"], str(dataset.steps[-1]))
