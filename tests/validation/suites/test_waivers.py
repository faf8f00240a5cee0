from adam.validation.suites import Target, Waiver, run_checks
from tests.validation.suites.samples import check, clean, table

FLAGS = table(AFL=["X"], BFL=["X"])


def test_a_waived_finding_stays_in_the_report_with_its_reason():
    report = check(FLAGS, waivers=[Waiver("AD0005", "As collected")])
    assert (report.passed, report.notes) == (True, [])
    assert [finding.waived for finding in report.findings] == ["As collected"] * 2
    assert str(report.findings[0]).startswith("AD0005 in ADXX (waived: As collected)")


def test_a_waiver_for_one_variable_leaves_the_others_failing():
    report = check(FLAGS, waivers=[Waiver("AD0005", "As collected", ("BFL",))])
    assert [finding.waived for finding in report.findings] == [None, "As collected"]
    assert not report.passed


def test_a_waiver_that_matches_nothing_is_noted():
    report = check(FLAGS, waivers=[Waiver("AD0046", "Old", ("ADY",))])
    assert report.notes == ["ADXX: the waiver of AD0046 for ADY matched no finding."]
    assert not report.passed


def test_a_waiver_covers_only_its_own_dataset():
    targets = [Target(FLAGS, "OTHER", waivers=[Waiver("AD0005", "Why")]), Target(table("ADYY", AFL=["X"]), "OTHER")]
    findings = run_checks(targets, adsl=clean("ADSL")).findings
    assert [finding.dataset for finding in findings if finding.waived is None] == ["ADYY"]
