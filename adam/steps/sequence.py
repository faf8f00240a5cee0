"""The `sequence` step."""

from typing import ClassVar

from pydantic import Field

from adam.expr.formulas import variable
from adam.expr.sentences import in_turn, named, say, where
from adam.operations import Assignment, Over, Set
from adam.spec.model import Expression, Many, Name
from adam.steps.common.step import IMPUTATION, Context, Operations, Step


class SequenceStep(Step):
    """Numbers the records of each group from 1. Each variable lists those that make its groups."""

    key = "sequence"
    meanings: ClassVar = {
        "order": "The sort order",
        "CAPITALS": "Each key in capitals is a variable to number; `ASEQ: [USUBJID]` if there is none.",
    }
    example = """
        steps: |
          - sequence: {order: ADY, ASEQ: [USUBJID]}
        data: |
          USUBJID,ADY
          A,29
          A,8
          B,15
        result: |
          USUBJID,ADY,ASEQ
          A,8,1
          A,29,2
          B,15,1
    """

    order: Many[Expression]
    where: Expression | None = None
    sets: dict[Name, Many[Name]] = Field(default={"ASEQ": ("USUBJID",)})

    def expand(self, context: Context) -> Operations:
        numbers, advice = [], "Add a variable to `order`."
        for name, by in self.sets.items():
            yield Over(by=[*by, *IMPUTATION], order=self.order, where=[self.where], number=f"${name}", advice=advice)
            group = say("for each {}", named(by)) if by else "through the dataset"
            order, only = in_turn(self.order, ", then "), where(self.where, "among the records where")
            numbers.append(
                Assignment(
                    name, variable(f"${name}"), say("Counts from 1 {}, in the order of {}{}.", group, order, only)
                )
            )
        yield Set(assignments=numbers)
