"""The `supplemental` step."""

from typing import ClassVar

from pydantic import Field, field_validator

from adam.data.issues import Concern
from adam.expr.formulas import applied, formula, variable
from adam.expr.internal.results import number_in
from adam.expr.sentences import say
from adam.operations import Assignment, Qualify, Report
from adam.spec.model import Many, Name
from adam.steps.common.step import Context, Operations, Step


class SupplementalStep(Step):
    """Merges qualifiers of a SUPP-- dataset into the records of its parent domain. They take QLABEL as their label,
    and are text unless the spec declares them numbers. A value that a record already has stays, and a qualifier that
    contradicts it or finds no parent is reported. One that has no records yet is missing, with its name as label."""

    key = "supplemental"
    meanings: ClassVar = {
        "from": "The SUPP-- dataset",
        "qualifiers": "The values of QNAM to merge",
    }
    example = """
        steps: |
          - records: AE
          - supplemental: {from: SUPPAE, qualifiers: AESI}
        AE: |
          USUBJID,AESEQ
          A,1
          A,2
        SUPPAE: |
          USUBJID,IDVAR,IDVARVAL,QNAM,QVAL
          A,AESEQ,2,AESI,Y
        result: |
          USUBJID,AESI
          A,
          A,Y
    """

    source: Name = Field(alias="from")
    qualifiers: Many[Name]

    @field_validator("source")
    @classmethod
    def _is_supplemental(cls, source: str) -> str:
        if not source.startswith("SUPP") or len(source) < 6:
            raise ValueError("a dataset such as SUPPAE is needed")
        return source

    def expand(self, context: Context) -> Operations:
        for name in self.qualifiers:
            value, is_number = variable("QVAL", "text"), context.attributes(name).kind == "number"
            if is_number:
                value = applied(number_in, value)
                bad = formula(
                    "upper(trim(QNAM)) == name and present(QVAL) and missing(value)", name=name.upper(), value=value
                )
                concern = Concern("qualifier_not_a_number", f"{name} is declared a number, but its QVAL is none")
                yield Report(on=self.source, into="$checked", concern=concern, where=[bad], stops=True)
            method = say('QVAL of {} where QNAM is "{}"{}.', self.source, name, ", as a number" if is_number else None)
            qualifier, label = Assignment(name, value, method), "" if context.attributes(name).label else name
            yield Qualify(other=self.source, parent=self.source[4:], qualifier=qualifier, label=label)
