import pytest

from adam.errors import DataError
from tests.steps.samples import WINDOWS, alt, domain
from tests.workshop import rows


@pytest.mark.parametrize(
    ("pick", "expected"),
    [
        ("closest, later, later_time", 4),
        ("closest, later, earlier_time", 2),
        ("closest, earlier", 3),
        ("later", 9),
        ("highest", 9),
        ("lowest", 2),
        ("worst", 2),
        ("closest, average", 3),
        ("{first: SRCSEQ}", 3),
        ("{last: SRCSEQ}", 9),
    ],
)
def test_rules_narrow_the_records_in_order(derive, pick, expected):
    lb = alt("16,3", "18T08:00,2", "18T09:00,4", "20,9")
    frame = derive("findings: {from: LB, time: true}", "window: main", study=WINDOWS % pick, LB=lb)
    assert rows(frame[frame.ANL01FL == "Y"], "AVAL") == [expected]


def test_nominal_prefers_the_visit_of_that_name(derive):
    lb = domain("LB", "LBTESTCD,LBDTC,LBSTRESN,VISIT", "ALT,2020-01-17,1,EXTRA", "ALT,2020-01-18,2,WEEK 1")
    assert rows(derive("findings: LB", "window: main", study=WINDOWS % "nominal", LB=lb), "ANL01FL") == [None, "Y"]


def test_a_tie_names_its_records(derive):
    with pytest.raises(DataError, match=r"2 records tie for A ALT \(LBSEQ 1, 2\)"):
        derive("findings: LB", "window: main", study=WINDOWS % "closest", LB=alt("16,1", "18,2"))
