"""The untidy mode has each kind of untidiness in each trial, and changes nothing else."""

from functools import cache

import pandas as pd
import pytest
from typer.testing import CliRunner

from adam.cli import app
from sdtm_fixtures.simulator import STUDIES, simulate
from tests.simulator.reading import dates, precisions

SUBJECTS = 24


@cache
def both(study):
    return simulate(study, SUBJECTS), simulate(study, SUBJECTS, untidy=True)


@pytest.fixture(params=STUDIES)
def study(request):
    return request.param


@pytest.fixture
def sdtm(study):
    return both(study)[1]


def repeats(frame, *keys):
    return set(frame.groupby(["USUBJID", *keys]).size())


def test_visits_time_points_and_positions_are_sometimes_blank(sdtm):
    for domain in ("LB", "VS", "QS"):
        assert 0 < sdtm[domain].VISITNUM.isna().mean() < 0.1
    assert set(sdtm["VS"].VSPOS.fillna("")) == {"", "SUPINE", "STANDING"}
    assert 0.5 < sdtm["VS"].VSTPT.isna().mean() < 1


def test_results_tie_on_a_day_and_around_a_visit_and_come_in_threes(sdtm):
    assert 3 in repeats(sdtm["VS"], "VSTESTCD", "VSDTC")
    lb = sdtm["LB"].dropna(subset="LBSTRESN")
    assert 2 in repeats(lb, "LBTESTCD", "VISITNUM", "LBDTC")
    days = lb.assign(day=dates(lb, "LBDTC").to_numpy()).groupby(["USUBJID", "LBTESTCD", "VISITNUM"]).day
    assert (days.max() - days.min() == pd.Timedelta(days=2)).any()


def test_dates_are_known_to_the_hour_in_part_or_not_at_all(sdtm):
    for name in ("EXSTDTC", "LBDTC", "VSDTC"):
        assert sdtm[name[:2]][name].str.fullmatch(r".{10}T\d\d").any()
    for name in ("AESTDTC", "AEENDTC", "CMSTDTC", "CMENDTC", "EXSTDTC", "EXENDTC", "DSSTDTC", "LBDTC"):
        assert "9999-99" in precisions(sdtm[name[:2]][name]), name
    for name in ("DSSTDTC", "LBDTC", "QSDTC"):
        assert "" in precisions(sdtm[name[:2]][name]), name
    for name in ("AESTDTC", "CMSTDTC", "LBDTC"):
        assert (sdtm[name[:2]][name] < "1000").any(), name


def test_a_date_of_death_is_partial():
    assert "9999-99" in precisions(simulate("w14-406", 40, untidy=True)["DM"].DTHDTC)


def test_laboratory_results_are_as_laboratories_report_them(sdtm):
    lb = sdtm["LB"]
    text = lb[lb.LBSTRESN.isna()]
    assert {"<2,5", "≤2", ">1,000", "=<2", "<2 mmol/L"} <= set(text.LBSTRESC)
    assert text.query("LBSTRESC == 'HEMOLYZED'").LBSTRESU.isna().value_counts().index.tolist() == [True]
    assert set(lb.query("LBTESTCD == 'HGB'").dropna(subset="LBSTRESN").LBSTRESU.fillna("")) == {"g/L", "g/dL", ""}
    assert (lb.LBSTNRLO > lb.LBSTNRHI).any()


def test_qualifiers_are_empty_or_point_to_their_parents(sdtm):
    assert sdtm["SUPPCM"].empty
    assert set(sdtm["SUPPAE"].RDOMAIN) == {"AE"}
    assert set(sdtm["SUPPAE"].IDVAR) == {"AESEQ", "AEGRPID"}
    for row in sdtm["SUPPAE"].itertuples():
        value = float(row.IDVARVAL) if row.IDVAR == "AESEQ" else row.IDVARVAL
        assert ((sdtm["AE"].USUBJID == row.USUBJID) & (sdtm["AE"][row.IDVAR] == value)).any()


def test_some_things_did_not_happen_or_ended_before_dosing(study):
    clean, untidy = both(study)
    for domain in ("AE", "CM", "MH", "EX"):
        assert set(untidy[domain][f"{domain}OCCUR"].dropna()) == {"N"}
    added = untidy["AE"].iloc[len(clean["AE"]) :].query("AEOCCUR != 'N'")
    first_dose = clean["EX"].groupby("USUBJID").EXSTDTC.min()
    assert (added.AESTDTC.isna() & (added.USUBJID.map(first_dose) > added.AEENDTC)).any()


def test_subjects_are_ongoing_and_screen_failures_have_an_arm(study):
    clean, untidy = both(study)
    lost = clean["DS"].USUBJID.value_counts() - untidy["DS"].USUBJID.value_counts()
    open_ended = untidy["EX"].USUBJID[untidy["EX"].EXENDTC.isna()]
    assert set() < set(lost.index[lost > 0]) <= set(open_ended)
    assert ("Screen Failure" in set(untidy["DM"].ARM)) == ("SCREEN FAILURE" in set(clean["DM"].ARMNRS))


def test_the_subjects_stay_the_same_and_records_keep_distinct_numbers(study):
    clean, untidy = both(study)
    assert untidy["DM"].USUBJID.equals(clean["DM"].USUBJID)
    for domain, frame in untidy.items():
        if f"{domain}SEQ" in frame:
            assert repeats(frame, f"{domain}SEQ") == {1}
            assert frame[f"{domain}SEQ"].notna().all()


@pytest.mark.filterwarnings("ignore:lb.csv. a spreadsheet would run")
def test_the_command_writes_the_same_untidy_data_for_the_same_seed(tmp_path):
    for folder in ("a", "b"):
        arguments = ["simulate", "w14-406", "--untidy", "--subjects", "1", "--format", "csv"]
        assert CliRunner().invoke(app, [*arguments, "--out", str(tmp_path / folder)]).exit_code == 0
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / each).glob("*.csv")} for each in "ab")
    assert first == second
    assert b"HEMOLYZED" in first["lb.csv"]
