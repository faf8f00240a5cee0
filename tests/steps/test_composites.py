import pytest

from adam.errors import AdamError, DataError
from tests.steps.samples import WINDOWS, domain
from tests.workshop import rows

STUDY = (WINDOWS % "closest").replace("{ALT:", "{AST: Enzyme, ALT:")
RESULTS = "ALT,2020-01-09,10", "AST,2020-01-10,1", "ALT,2020-01-17,5", "AST,2020-01-18,2", "ALT,2020-01-24,4"
LB = domain("LB", "LBTESTCD,LBDTC,LBSTRESN", *RESULTS)


def derived(derive, options, *more, label="label: New,"):
    steps = "findings: LB", "window: main", "baseline", f"parameter: {{code: NEW, {label} {options}}}", *more
    return derive(*steps, 'filter: PARAMCD == "NEW"', study=STUDY, keys="AVISITN, ADT", LB=LB)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("value: ALT + AST", [(1, 11), (9, 7)]),
        ("value: ALT + AST, where: ADY > 1", [(9, 7)]),
        ("value: ALT + AST, per: ADT", []),
        ("value: ALT + AST, per: USUBJID, pick: later", [(15, 6)]),
        ("value: ALT * 2, per: record", [(-1, 20), (8, 10), (15, 8)]),
        ("value: ALT.CHG, where: ADY > 1", [(8, -5), (15, -6)]),
    ],
)
def test_a_composite_joins_its_components_and_takes_the_latest_date(derive, options, expected):
    assert rows(derived(derive, options), "ADY", "AVAL") == expected


def test_a_test_is_decided_as_soon_as_the_known_components_allow(derive):
    frame = derived(derive, "test: ALT > 4 and AST > 1, X: AVISITN")
    assert rows(frame, "X", "AVAL", "AVALC", "ANL01FL") == [(0, 0, "N", "Y"), (1, 1, "Y", "Y"), (2, 0, "N", "Y")]


def test_otherwise_needs_every_case_to_be_false(derive):
    assert rows(derived(derive, "cases: {HIGH: AST > 1}, otherwise: LOW"), "AVALC") == ["LOW", "HIGH"]


def test_only_a_visit_with_an_imputed_component_gets_an_imputed_composite(derive):
    again = "parameter: {code: NEW, label: New, value: ALT + AST, using: ANL03FL}"
    frame = derived(derive, "value: ALT + AST", "locf: {flag: ANL03FL, parameters: [ALT, AST]}", again)
    assert rows(frame, "AVAL", "DTYPE", "ANL01FL", "ANL03FL")[1:] == [(7, None, "Y", "Y"), (6, "LOCF", None, "Y")]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "needs a `code`, and `value`"),
        ("value: ALT, test: ALT > 1", "only one of"),
        ("value: ALT, otherwise: LOW", "no `cases`"),
        ("value: ALT, convert: {g: value}", "needs the `unit`"),
        ("value: ALT, range: [2, 1]", "lowest result first"),
        ("value: 1", "names no parameter"),
        ("value: ALTT + AST", "Did you mean ALT"),
        ("value: ALT.ADT", "cannot be a date"),
        ("value: ALT + AST, per: record", "takes one component"),
    ],
)
def test_a_faulty_parameter_is_refused(derive, options, message):
    with pytest.raises(AdamError, match=message):
        derived(derive, options)


def test_a_parameter_needs_a_label(derive):
    with pytest.raises(AdamError, match="needs a `label`"):
        derived(derive, "value: ALT", label="")


def test_two_records_of_a_component_need_a_pick(derive):
    with pytest.raises(DataError, match="Add a rule"):
        derived(derive, "value: ALT, per: USUBJID")
