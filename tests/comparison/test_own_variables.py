"""A spec may read what no standard has. Without the data, the comparison must take that on trust."""

import pytest

import adam

ADSL = """
    dataset: ADSL
    label: Subjects
    structure: ADSL
    from: DM
    keys: [USUBJID]
    copy: [{copied}]
    steps:
      - {step}
      - compute: {{TWICE: 2 * SIZE}}
    variables: {{SIZE: Size, TWICE: Twice the Size, HEIGHT: Height}}
"""


def study(workshop, step, copied="STUDYID", **files):
    workshop.data(
        DM="USUBJID,HEIGHT,ARMSPAN\nA,170,171\nB,180,182",
        SC="USUBJID,SCSEQ,GIRTH,ROUND\nA,1,70,1\nB,1,80,1",
        SIZES="USUBJID,SHOE\nA,40\nB,44",
        VS="USUBJID,VSSEQ,VSTESTCD,VSTEST,VSSTRESN,VSSTRESU,VSDTC\nA,1,REACH,Reach,60,cm,2021-03-01",
    )
    return workshop.spec(adsl=ADSL.format(step=step, copied=copied), **files).build()


@pytest.mark.parametrize(
    ("step", "copied"),
    [
        ("compute: {SIZE: DM.HEIGHT}", "STUDYID"),
        ("compute: {SIZE: HEIGHT + ARMSPAN}", "STUDYID"),
        ("compute: {SIZE: ARMSPAN}", "HEIGHT"),
        ("compute: {SIZE: ARMSPAN}", "DM.HEIGHT"),
        ("lookup: {from: SC, where: GIRTH < this.HEIGHT, last: ROUND, SIZE: GIRTH}", "STUDYID"),
        ("aggregate: {from: SC, SIZE: max(SC.GIRTH)}", "STUDYID"),
        ("lookup: {from: SIZES, SIZE: SHOE}", "STUDYID"),
    ],
)
def test_causes_are_found_through_variables_of_the_sponsor(workshop, step, copied):
    adsl = study(workshop, step, copied)["ADSL"]
    other = adsl.assign(SIZE=adsl["SIZE"] + [1, 0], TWICE=adsl["TWICE"] + [2, 0])
    (cause,) = adam.compare({"ADSL": adsl}, {"ADSL": other}, spec=workshop.study).causes
    assert (cause["variable"], cause["explains"]) == ("SIZE", {"ADSL.TWICE": {"count": 1, "of": 1}})


def test_another_dataset_may_read_one_through_its_subjects_and_use_a_test_that_only_the_data_name(workshop):
    advs = """
        dataset: ADVS
        label: Vital Signs
        structure: BDS
        subjects: ADSL
        keys: [USUBJID, PARAMCD]
        steps:
          - findings: VS
          - parameter: {code: SPAN, label: Span, value: 2 * REACH, per: ADT}
          - compute: {SHARE: AVAL / ADSL.ARMSPAN}
        variables: {SHARE: Share}
    """
    built = study(workshop, "compute: {SIZE: HEIGHT}", advs=advs)["ADVS"]
    other = built.assign(SHARE=[9, built["SHARE"].iloc[1]])
    (cause,) = adam.compare({"ADVS": built}, {"ADVS": other}, spec=workshop.study).causes
    assert cause["variable"] == "SHARE"


def test_a_variable_of_a_dataset_that_is_not_read_is_still_refused(workshop):
    adsl = study(workshop, "compute: {SIZE: HEIGHT}")["ADSL"]
    workshop.spec(adsl=ADSL.format(step="compute: {SIZE: XX.HEIGHT}", copied="STUDYID"))
    with pytest.raises(adam.SpecError, match=r"XX\.HEIGHT"):
        adam.compare({"ADSL": adsl}, {"ADSL": adsl}, spec=workshop.study)
