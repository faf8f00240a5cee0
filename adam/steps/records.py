"""The `records` step."""

from typing import ClassVar

from pydantic import Field

from adam.expr.sentences import Source, say, where
from adam.operations import THIS, Append, Filter, Read
from adam.spec.model import Expression, Name
from adam.steps.common.step import NEW, Context, Operations, Setting


class RecordsStep(Setting):
    """Adds the records of a domain or dataset. Without `from`, it adds copies of this dataset's own."""

    key = "records"
    short_form = "from"
    meanings: ClassVar = {
        "from": "The domain or dataset",
        "where": "Which of its records",
    }
    example = """
        steps: |
          - records: {from: AE, where: AESER == "Y", ACAT1: text("Serious")}
        AE: |
          USUBJID,AESEQ,AESER
          A,1,N
          A,2,Y
          B,1,Y
        result: |
          USUBJID,ACAT1
          A,Serious
          B,Serious
    """

    source: Name | None = Field(default=None, alias="from")
    where: Expression | None = None

    def expand(self, context: Context) -> Operations:
        if self.source:
            yield Read(on=self.source, into=NEW)
        of = say("One record per record of {}", Source(self.source)) if self.source else "A copy of each record"
        method = say("{}{}.", of, where(self.where))
        yield Filter(on=NEW if self.source else THIS, into=NEW, where=[self.where], method=method)
        which = say("On the records from {}", Source(self.source)) if self.source else "On the copies of the records"
        yield from self.setting(say("{}{}", which, where(self.where)))
        yield Append(others=(NEW,))
