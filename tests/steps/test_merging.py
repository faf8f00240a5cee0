"""A merge leaves alone what is not its own, or says what is lost."""

import pytest

from tests.steps.samples import domain
from tests.workshop import rows

AE, CM = domain("AE", "AETERM", "Rash", "Cough"), domain("CM", "CMTRT", "Aspirin")
SUPP = "USUBJID,RDOMAIN,IDVAR,IDVARVAL,QNAM,QLABEL,QVAL\n"
MERGE = "supplemental: {from: SUPPAE, qualifiers: Q}"


@pytest.mark.parametrize(("link", "expected"), [("AESEQ,1", ["a", None, "c"]), (",", ["a", "a", "c"])])
def test_each_qualifier_stays_with_its_own_domain(derive, link, expected):
    merges = "supplemental: {from: SUPPCM, qualifiers: Q}", MERGE
    supps = {"SUPPAE": f"{SUPP}A,AE,{link},Q,L,a", "SUPPCM": f"{SUPP}A,CM,,,Q,L,c"}
    frame = derive("records: AE", "records: CM", *merges, AE=AE, CM=CM, **supps)
    assert (rows(frame, "Q"), frame.attrs["warnings"]) == (expected, "")


def test_a_qualifier_does_not_replace_a_value(derive):
    supp = f"{SUPP}A,AE,AESEQ,1,AETERM,L,Rash\nA,AE,AESEQ,2,AETERM,L,Fever"
    frame = derive("records: AE", "supplemental: {from: SUPPAE, qualifiers: AETERM}", AE=AE, SUPPAE=supp)
    assert rows(frame, "AETERM") == ["Rash", "Cough"]
    assert "another AETERM than SUPPAE gives: A (AESEQ 2)" in frame.attrs["warnings"]


@pytest.mark.parametrize(
    ("link", "why"),
    [("CM,AESEQ,1", "another RDOMAIN"), ("AE,,1", "no IDVAR"), ("AE,AESEQ,", "no parent"), ("AE,AESEQ,7", "no parent")],
)
def test_a_qualifier_that_names_no_record_is_reported(derive, link, why):
    frame = derive("records: AE", MERGE, AE=AE, SUPPAE=f"{SUPP}A,{link},Q,L,x\nA,ae,aeseq,2,q,L,y")
    assert rows(frame, "Q") == [None, "y"]
    assert why in frame.attrs["warnings"]


def test_a_qualifier_may_have_no_records_yet(derive):
    frame = derive("records: AE", MERGE, AE=AE, SUPPAE=SUPP)
    assert (rows(frame, "Q"), frame.attrs["warnings"]) == ([None, None], "")


@pytest.mark.parametrize(
    "step",
    [
        "lookup: {from: CM, where: CMSEQ == AESEQ, X: CMTRT}",
        "aggregate: {from: CM, where: CMSEQ == AESEQ, X: min(CMTRT)}",
        "recode: {of: AESEQ, into: X, values: {1: Aspirin}, unlisted: missing}",
    ],
)
def test_an_earlier_value_is_not_blanked_in_silence(derive, step):
    frame = derive("records: {from: AE, X: AETERM}", step, AE=AE, CM=CM)
    assert rows(frame, "X") == ["Aspirin", None]
    assert "1 record lost an earlier X" in frame.attrs["warnings"]
    assert "lost" not in derive("records: AE", step, AE=AE, CM=CM).attrs["warnings"]
