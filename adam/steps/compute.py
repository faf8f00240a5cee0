"""The `compute` step."""

from typing import Self

from pydantic import model_validator

from adam.expr.sentences import say
from adam.operations import Set
from adam.spec.model import Expression
from adam.steps.common.step import Context, Operations, Setting, stated


class ComputeStep(Setting):
    """Sets variables from expressions, in order. With `where`, other records keep what they had."""

    key = "compute"
    example = """
        steps: |
          - compute:
              BMIBL: WEIGHTBL / (HEIGHTBL / 100) ** 2
              OBESEFL: yn(BMIBL >= 30)
        data: |
          USUBJID,WEIGHTBL,HEIGHTBL
          A,64,160
          B,120,200
          C,70,
        result: |
          USUBJID,BMIBL,OBESEFL
          A,25,N
          B,30,Y
          C,,
    """

    where: Expression | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error("`compute` needs a variable in capitals and its expression.")
        return self

    def expand(self, context: Context) -> Operations:
        which = self.where and say("Where {}", self.where)
        yield Set(where=[self.where], assignments=[stated(name, each, which) for name, each in self.sets.items()])
