import pytest

from adam.errors import DataError
from tests.steps.samples import domain
from tests.workshop import rows

AE = domain("AE", "AETERM", "Rash", "Cough")
SUPP = "USUBJID,IDVAR,IDVARVAL,QNAM,QLABEL,QVAL\n"
STEPS = "records: AE", "supplemental: {from: SUPPAE, qualifiers: Q}"


def test_records_of_unknown_subjects_are_left_out_and_reported(derive):
    frame = derive("records: {from: AE, X: AESEQ}", "records: {where: X == 2, X: 9}", AE=AE + "\nD,1,Rash")
    assert rows(frame, "X") == [1, 2, 9]
    assert "D (AESEQ 1)" in frame.attrs["warnings"]


def test_a_padded_idvarval_merges_and_orphans_are_reported(derive):
    frame = derive(*STEPS, variables="Q: Qualifier", AE=AE, SUPPAE=SUPP + 'A,AESEQ,"  1",Q,L,007\nA,AESEQ,3,Q,L,x')
    assert rows(frame, "Q") == ["007", None]
    assert "1 record of SUPPAE for Q with no parent" in frame.attrs["warnings"]


def test_two_qualifiers_of_one_parent_are_an_error(derive):
    with pytest.raises(DataError, match="qualify the same parent: A"):
        derive(*STEPS, AE=AE, SUPPAE=SUPP + "A,AESEQ,1,Q,L,x\nA,AESEQ,1,Q,L,y")


def test_a_qualifier_declared_a_number_must_be_one(derive):
    declared = "Q: {label: Qualifier, type: integer}"
    assert rows(derive(*STEPS, variables=declared, AE=AE, SUPPAE=SUPP + "A,,,Q,L,007"), "Q") == [7, 7]
    with pytest.raises(DataError, match="Q is declared a number"):
        derive(*STEPS, variables=declared, AE=AE, SUPPAE=SUPP + "A,,,Q,L,x")
