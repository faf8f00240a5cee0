"""The `flag` step."""

from typing import ClassVar, Self

from pydantic import Field, model_validator

from adam.expr.formulas import formula, variable
from adam.expr.sentences import named, say, where
from adam.operations import Assignment, Choose, Rule, Set
from adam.spec.model import Expression, Many, Name
from adam.steps.common.step import IMPUTATION, Context, Operations, Ordered


class FlagStep(Ordered):
    """Puts Y on the first or last record of each group. Each flag lists the variables that make its groups."""

    key = "flag"
    meanings: ClassVar = {
        "where": "The records that can be flagged",
        "CAPITALS": "Each key in capitals is a flag, with the variables that make its groups.",
    }
    example = """
        steps: |
          - flag: {first: ASTDT, AOCCFL: [USUBJID], AOCCPFL: [USUBJID, AEDECOD]}
        data: |
          USUBJID,AEDECOD,ASTDT
          A,RASH,2021-03-02
          A,RASH,2021-03-09
          A,NAUSEA,2021-03-05
        result: |
          AEDECOD,ASTDT,AOCCFL,AOCCPFL
          RASH,2021-03-02,Y,Y
          RASH,2021-03-09,,
          NAUSEA,2021-03-05,,Y
    """

    where: Expression | None = None
    sets: dict[Name, Many[Name]] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error("`flag` needs a flag and its groups, such as `AOCCFL: [USUBJID]`.")
        return self

    def expand(self, context: Context) -> Operations:
        rules = [Rule(say("the {} by {}", self.end, each), each, highest=bool(self.last)) for each in self.order]
        flags, (advice, verb) = [], self.on_a_tie
        for name, by in self.sets.items():
            won = f"${name}"
            yield Choose(by=[*by, *IMPUTATION], where=[self.where], rules=rules, chosen=won, advice=advice, verb=verb)
            group = say("for each {}", named(by)) if by else "of the dataset"
            method = say("Y on {}, {}{}.", self.which, group, where(self.where, "among those where"))
            flags.append(Assignment(name, formula("flag(won)", won=variable(won)), method, ("Y",)))
        yield Set(assignments=flags)
