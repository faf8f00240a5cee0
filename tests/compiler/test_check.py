import re
import subprocess
import sys

import pytest

import adam
from adam.spec.load import bundled_studies

STUDY = """
core: [SAFFL, TRTSDT]
windows:
  visits:
    pick: later
    visits:
      - {visit: Baseline, to: 1}
      - {visit: Week 2, from: 2, to: 21}
      - {visit: Week 4, from: 22, to: 35}
      - {visit: Week 6, from: 36, to: 49}
      - {visit: Week 8, from: 50}
parameters:
  ALT: Alanine Aminotransferase
  HIGHALT: {label: High ALT, test: ALT > 100}
"""
ADSL = """
use: library/adsl
steps:
  - aggregate: {from: EX, TRTSDT: min(date(EXSTDTC))}
  - compute:
      SAFFL: yn(present(TRTSDT))
      TRT01P: ARM
      OLDFL: flag(AGE > 65)
variables:
  OLDFL: Over 65
"""
ADLB = """
dataset: ADLB
label: Laboratory
use: library/bds
keys: [USUBJID, PARAMCD, ADT]
copy: [OLDFL]
steps:
  - findings: {from: LB, TRTP: TRT01P}
  - window: visits
  - baseline
  - parameter: HIGHALT
  - locf: {flag: ANL02FL}
  - compute: {R2BASE: AVAL / BASE, where: ADT > TRTSDT}
"""
DM = "USUBJID,SUBJID,SITEID,AGE,AGEU,SEX,RACE,ARM\nA,1,1,50,YEARS,F,ASIAN,Drug"
LB = "USUBJID,LBSEQ,LBTESTCD,LBSTRESN,LBDTC\nA,1,ALT,20,2020-01-01\nA,2,GGT,20,2020-01-01"

# What is replaced, by what, and the one error that this causes.
MISTAKES = {
    "unknown variable": ("AVAL / BASE", "AVAL / BSE", r"adlb.yaml:12: unknown variable BSE .* Did you mean BASE"),
    "second in a step": ("ADT > TRTSDT", "ADT > TRTSTD", r"adlb.yaml:12: unknown variable TRTSTD"),
    "type clash": ("AGE > 65", 'AGE > "65"', r'adsl.yaml:7: .* in "flag\(AGE > "65"\)"'),
    "text for a date": ("min(date(EXSTDTC))", "min(EXSTDTC)", r"adsl.yaml:3: TRTSDT must be a date, but .* text"),
    "overlap": ("from: 22", "from: 20", r"study.yaml:11: Week 2 .* and Week 4 .* overlap"),
    "second overlap": ("from: 50", "from: 49", r"study.yaml:13: Week 6 .* and Week 8 .* overlap"),
    "long label": ("Over 65", "Older than sixty-five years at the first dose", r"adsl.yaml:9: ADSL.OLDFL: the label"),
    "long name": ("dataset: ADLB", "dataset: ADLBSAFETY", r"ADLBSAFETY: the name has 10 characters"),
    "unknown key": ("PARAMCD, ADT]", "PARAMCD, ADTT]", r"adlb.yaml:4: `keys` names ADTT"),
    "unknown core": ("core: [SAFFL,", "core: [SAFL,", r"study.yaml:4: `core` names SAFL"),
    "unknown option": ("{flag: ANL02FL}", "{flag: ANL02FL, filll: true}", r"adlb.yaml:11: unknown key `filll`"),
    "cycle": ("variables:", "  - aggregate: {from: ADLB, _n: count()}\nvariables:", r"read each other: AD.* -> AD"),
}
ALONE = {
    "unknown step": ("- window:", "- windw:", r"adlb.yaml:8: unknown step `windw`"),
    "unknown table": ("window: visits", "window: visit", r"unknown window table visit\."),
    "broken YAML": ("      TRT01P: ARM", "     TRT01P: [ARM", r"adsl.yaml:6: not valid YAML"),
    "broken formula": ("yn(present(TRTSDT))", "yn(present(TRTSDT)", r"adsl.yaml:5: "),
    "broken parameter": ("ALT: Alanine Aminotransferase", "ALT: {lable: ALT}", r"study.yaml:15: unknown key `lable`"),
    "broken source": ("{from: LB, TRTP: TRT01P}", "{from: LB, TRTP: TRT1P}", r"adlb.yaml:7: unknown variable TRT1P"),
    "no label": ("variables:\n  OLDFL: Over 65", "", r"adsl.yaml:7: ADSL.OLDFL has no label"),
    "condition": ("flag(AGE > 65)", "AGE > 65", r"ADSL.OLDFL is a condition"),
}


def checked(workshop, *changes, sdtm=None):
    files = {"study": STUDY, "adsl": ADSL, "adlb": ADLB}
    for old, new, *_ in changes:
        assert sum(old in text for text in files.values()) == 1
        files = {name: text.replace(old, new) for name, text in files.items()}
    return adam.check_spec(workshop.spec(**files).study, sdtm)


def test_a_sound_spec_has_no_problem(workshop):
    assert checked(workshop) == []


@pytest.mark.parametrize("name", [*MISTAKES, *ALONE])
def test_one_mistake_gives_one_error(workshop, name):
    mistake = (MISTAKES | ALONE)[name]
    (problem,) = checked(workshop, mistake)
    assert problem.severity == "error"
    assert re.search(mistake[2], problem.message)


def test_one_run_finds_every_mistake_and_nothing_else(workshop):
    mistakes = [each for name, each in MISTAKES.items() if name not in ("long name", "unknown core")]
    problems = checked(workshop, *mistakes)
    patterns = [re.sub(r"yaml:\d+", "yaml:[0-9]+", pattern) for *_, pattern in mistakes]
    assert [sum(bool(re.search(each, str(problem))) for problem in problems) for each in patterns] == [1] * 10
    assert len(problems) == 10


def test_a_long_name_is_reported_once_where_it_is_set(workshop):
    files = {name: text.replace("OLDFL", "ELDERLYFL") for name, text in (("adsl", ADSL), ("adlb", ADLB))}
    (problem,) = adam.check_spec(workshop.spec(STUDY, **files).study)
    assert problem.message.endswith("adsl.yaml:7: ADSL.ELDERLYFL: the name has 9 characters; XPT allows 8.")


def test_a_gap_is_a_warning_even_beside_an_overlap(workshop):
    _, gap = checked(workshop, MISTAKES["overlap"], ("from: 50", "from: 53"))
    assert gap.severity == "warning"
    assert gap.message.endswith("study.yaml:13: days 50 to 52 are in no window of visits, between Week 6 and Week 8.")


def test_day_0_is_no_gap(workshop):
    assert checked(workshop, ("Baseline, to: 1", "Baseline, to: -1"), ("from: 2, to", "from: 1, to")) == []


def test_what_only_the_data_can_settle_is_a_warning_without_it(workshop):
    problems = checked(workshop, ("ALT > 100", "GGT > 100"), ("date(EXSTDTC)", "date(EXSTDT)"))
    assert [problem.severity for problem in problems] == ["warning", "warning"]
    assert "unknown variable GGT" in problems[0].message
    assert re.search(r"adsl.yaml:3: EXSTDT is no standard variable of EX.*EXSTDTC", problems[1].message)


def test_limits_that_need_a_later_variable_are_reported(workshop):
    changes = ("core:", "use: library/grades/ctcae_5\ncore:"), ("  - baseline", "  - baseline\n  - grade: ctcae_5")
    (problem,) = checked(workshop, *changes)
    assert re.search(r"ALT, AST, .* cannot be graded, as ADLB has no BNRIND", problem.message)


def test_test_codes_on_one_side_only_are_reported(workshop):
    workshop.data(DM=DM, EX="USUBJID,EXSTDTC\nA,2020-01-01", LB=LB)
    changes = ("parameters:", "parameters:\n  BILI: Bilirubin"), ("core:", "use: library/instruments/dlqi\ncore:")
    first, second = checked(workshop, *changes, sdtm=workshop.sdtm)
    assert first.message == "LB has tests that the spec never names: GGT."
    assert second.message.endswith("no input has a test BILI for this parameter.")
    problems = checked(workshop, ("from: LB,", "from: LB, parameters: [ALT, AST, GGT],"), sdtm=workshop.sdtm)
    assert list(map(str, problems)) == ["LB has no record of these tests, which the spec expects: AST."]


def test_an_absent_domain_or_variable_is_one_error_with_the_data(workshop):
    workshop.data(DM=DM.replace("RACE", "ETHNIC"), LB=LB.replace("GGT", "ALT"))
    first, second = checked(workshop, sdtm=workshop.sdtm)
    assert "has no file ex" in first.message
    assert "`copy` names RACE" in second.message


def test_errors_exit_with_2_and_warnings_with_0(workshop, command):
    checked(workshop, MISTAKES["overlap"])
    status, out, err = command("check", workshop.study)
    assert (status, out.split(" in ")[0], err[:6]) == (2, "1 error and 0 warnings", "Error:")
    checked(workshop, ("from: 50", "from: 53"))
    assert command("check", workshop.study)[0] == 0


@pytest.mark.parametrize("study", bundled_studies())
def test_a_copy_of_a_bundled_study_has_no_problem(study, tmp_path):
    adam.init(tmp_path, like=study)
    assert adam.check_spec(tmp_path) == []


def test_checking_does_not_import_great_expectations(workshop):
    rules = "expect: [{rule: ST1, type: expect_column_values_to_not_be_null, kwargs: {column: AVAL}}]\nsteps:\n  - fi"
    assert checked(workshop, ("steps:\n  - fi", "waive: [{rule: AD0225, reason: Rounded}]\n" + rules)) == []
    code = "import adam, psutil, sys; adam.check_spec(sys.argv[1])\n"
    code += "sys.exit('great_expectations' in sys.modules or bool(psutil.Process().children()))"
    assert subprocess.run([sys.executable, "-c", code, workshop.study], check=False).returncode == 0
