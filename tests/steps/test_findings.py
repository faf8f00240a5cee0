import pytest

from adam.errors import DataError
from tests.steps.samples import domain
from tests.workshop import rows

COLUMNS = "LBTESTCD,LBSTRESN,LBSTRESC,LBSTRESU,LBSTNRHI,LBDTC"
LB = domain(
    "LB", COLUMNS, "GLU,90,90,mg/dL,180,2020-01-11T08:00", "GLU,4,4,mmol/L,10,2020-01", "ALT,,<5,U/L,40,2020-01-09"
)


def test_a_parameter_renames_converts_and_limits_its_results(derive):
    study = "parameters: {GLUC: {test_code: GLU, label: Glucose, number: 3, category: C, "
    study += "unit: mmol/L, convert: {mg/dL: value / 18}, range: [4.5, 30]}}"
    frame = derive("findings: {from: LB, parameters: GLUC, time: true}", study=study, LB=LB)
    assert rows(frame, "AVAL", "ANRHI", "ADY", "ADTM") == [(5, 10, 2, "2020-01-11T08:00:00"), (None, 10, None, None)]
    assert set(rows(frame, "PARAMCD", "PARAM", "PARAMN", "PARCAT1")) == {("GLUC", "Glucose", 3, "C")}
    assert "set to missing: A GLUC (LBSEQ 2)" in frame.attrs["warnings"]


@pytest.mark.parametrize(("limits", "expected"), [("true", (5, None)), ("false", (None, "<5"))])
def test_a_result_takes_its_limit_only_on_request(derive, limits, expected):
    frame = derive(f"findings: {{from: LB, where: LBSEQ == 3, limits: {limits}}}", LB=LB)
    assert rows(frame, "AVAL", "AVALC") == [expected]


def test_an_unknown_unit_names_its_record(derive):
    study = "parameters: {GLU: {unit: mmol/L}}"
    with pytest.raises(DataError, match=r"mg/dL.*A GLU \(LBSEQ 1\)"):
        derive("findings: LB", study=study, LB=LB)
    assert rows(derive("findings: {from: LB, unknown_unit: missing}", study=study, LB=LB), "AVAL") == [None, 4, None]


def test_mixed_units_and_partial_dates_are_reported(derive):
    warnings = derive("findings: LB", study="parameters: {GLU: Glucose}", LB=LB).attrs["warnings"]
    assert "different units: A GLU (LBSEQ 1, 2)" in warnings
    assert "no ADT: A GLU (LBSEQ 2)" in warnings


def test_an_expression_can_give_the_test_code(derive):
    step = """findings: {from: LB, test: 'concat("U", LBTESTCD)', parameters: UALT}"""
    assert rows(derive(step, LB=LB), "PARAMCD", "SRCSEQ") == [("UALT", 3)]
