"""The five trials on untidy data. The values for invented subjects are worked out by hand from the plans."""

import pandas as pd
import pytest

import adam
from sdtm_fixtures.simulator import STUDIES
from tests.studies.test_safety_and_exposure import AE, CASES, CM, DM, EX, LB, select
from tests.workshop import Workshop


@pytest.mark.parametrize("study", STUDIES)
def test_a_trial_builds_on_untidy_data_with_no_error(study, tmp_path):
    adam.simulate(study, tmp_path, subjects=8, formats="parquet", untidy=True)
    result = adam.build(study, tmp_path)
    assert not [finding for finding in result.findings if finding.severity == "error"]
    assert len(result["ADSL"]) == 8


def derive(folder, study, only, **domains):
    """One subject, A. A domain that the study needs and the test does not give has no records."""
    shop = Workshop(folder)
    for path in (CASES / study / "sdtm").iterdir():
        (shop.sdtm / path.name).write_text(path.read_text().splitlines()[0] + "\n")
    shop.data(dm=f"{DM}\nA, 1, 1, 50, YEARS, F, WHITE, , Drug, Drug, CAN", **domains)
    return adam.build(study, shop.sdtm, only=only, checks=False)


@pytest.mark.parametrize(
    ("study", "epoch"), [("w14-406", "TREATMENT"), ("m14-500", "LEAD-IN"), ("switch", "TREATMENT")]
)
def test_the_open_interval_of_an_ongoing_subject_gives_no_last_dose(study, epoch, tmp_path):
    second_drug = "A, 3, METHOTREXATE, 15, mg, TREATMENT, 2021-01-01, 2021-01-22" * (study == "w14-406")
    result = derive(
        tmp_path,
        study,
        ["ADSL", "ADAE", "ADCM"],
        ex=f"""{EX}
            A, 1, ADALIMUMAB, 40, mg, {epoch}, 2021-01-01, 2021-01-01
            A, 2, ADALIMUMAB, 40, mg, {epoch}, 2021-01-15,
            {second_drug}""".rstrip(),
        ae=f"{AE}\nA, 1, a, Cold, S, MILD, N, , , , 2021-05-01, 2021-05-03",
        cm=f"{CM}\nA, 1, a, NAPROXEN, , PAIN, , , 2021-05-01, 2021-05-03",
    )
    assert select(result["ADSL"], "EOSSTT", "TRTEDT") == [("ONGOING", None)]
    assert select(result["ADAE"], "TRTEMFL") == select(result["ADCM"], "ONTRTFL") == ["Y"]


def test_doses_that_never_have_an_end_are_single_ones_and_a_partly_dated_one_counts(tmp_path):
    doses = f"""{EX}
        A, 1, ADALIMUMAB, 40, mg, TREATMENT, 2021-01-01,
        A, 2, ADALIMUMAB, 40, mg, TREATMENT, 2021-01,
        A, 3, ADALIMUMAB, 40, mg, TREATMENT, 2021-02-12,"""
    subject = derive(tmp_path, "w14-406", "ADSL", ex=doses)["ADSL"].iloc[0]
    assert (subject.NADADOS, pd.Timestamp(subject.ADAEDT)) == (3, pd.Timestamp("2021-02-12"))


@pytest.mark.parametrize(
    ("study", "epoch"), [("w14-406", "TREATMENT"), ("m14-500", "LEAD-IN"), ("a3921192", "OPEN LABEL TREATMENT")]
)
def test_a_result_beyond_a_limit_is_a_measurement(study, epoch, tmp_path):
    result = derive(
        tmp_path,
        study,
        ["ADEFF", "ADLB"],
        ex=f"""{EX}
            A, 1, ADALIMUMAB,   40, mg, {epoch}, 2021-01-01, 2021-01-01
            A, 2, METHOTREXATE, 15, mg, {epoch}, 2021-01-01, 2021-01-01""",
        lb=f"{LB}\nA, 1, CRP, CRP, CHEMISTRY, <0.2, , mg/L, 0, 10, 1, V, 2021-01-01",
    )
    for name in ("ADEFF", "ADLB"):
        assert select(result[name], "AVAL", "DTYPE", PARAMCD="CRP", ABLFL="Y") == [(0.2, "LLOQ")]


def test_a_flare_that_only_the_whole_visit_shows_is_reported(tmp_path):
    for path in (CASES / "m14-500" / "sdtm").iterdir():
        records = pd.read_csv(path, dtype="str")
        if path.stem == "lb":  # blood is drawn the day before the joints are examined
            records["LBDTC"] = (pd.to_datetime(records.LBDTC.str[:10]) - pd.Timedelta(days=1)).dt.strftime("%Y-%m-%d")
        records.to_csv(tmp_path / path.name, index=False)
    result = adam.build("m14-500", tmp_path, only=["ADSL", "ADEFF"])
    assert select(result["ADSL"], "FLAREFL") == ["N"]
    assert "FLAREDAY" in {finding.rule for finding in result.findings}
