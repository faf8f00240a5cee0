"""The `filter` step."""

from typing import ClassVar

from adam.expr.sentences import say
from adam.operations import Filter
from adam.spec.model import Expression
from adam.steps.common.step import Context, Operations, Step


class FilterStep(Step):
    """Keeps the records that meet a condition."""

    key = "filter"
    short_form = "where"
    meanings: ClassVar = {
        "where": "The condition",
    }
    example = """
        steps: |
          - filter: AGE < 65
        data: |
          USUBJID,AGE
          A,64
          B,65
          C,
        result: |
          USUBJID,AGE
          A,64
    """

    where: Expression

    def expand(self, context: Context) -> Operations:
        yield Filter(where=[self.where], method=say("A record is kept only if {}.", self.where))
