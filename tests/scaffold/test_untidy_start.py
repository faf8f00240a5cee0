"""The study that init proposes, as it stands, on data that is not tidy."""

import shlex
from pathlib import Path, PureWindowsPath

import pytest

import adam
from adam.cli.authoring import _argument
from tests.workshop import rows

ONE_SUBJECT = "USUBJID,ARM,RFXSTDTC\nA,Drug,2022-05-10"


def started(workshop, checks=False, **domains):
    workshop.data(**domains)
    adam.init(workshop.study, workshop.sdtm)
    return workshop.build(checks=checks)


def subjects(names, arm="Drug"):
    return "\n".join(["USUBJID,ARM", *(f"{name},{arm}" for name in names)])


def vital_signs(columns, *records):
    lines = (f"A,{at},SYSBP,{record}" for at, record in enumerate(records, 1))
    return "\n".join([f"USUBJID,VSSEQ,VSTESTCD,{columns},VSDTC,VSSTRESN", *lines])


def analysed(built, *names):
    return rows(built["ADVS"].query("ANL01FL == 'Y' and AVISITN > 0").sort_values("AVAL"), "AVAL", *names)


def test_partial_open_and_undated_doses(workshop):
    built = started(
        workshop,
        DM=subjects("ABCDEFG"),
        EX="""
            USUBJID,EXSEQ,EXTRT,EXDOSFRQ,EXSTDTC,EXENDTC
            A,1,X,QD,2022-02,2022-04
            B,1,X,QD,2022-02-01,2022-02-14
            B,2,X,QD,2022-02-15,
            C,1,X,QD,2022-02-01,
            C,2,X,QD,2022-02-15,2022-02-20
            D,1,X,ONCE,2022-02-01,
            E,1,X,QD,2022-02-01,
            E,2,Y,QD,2022-02-15,2022-02-20
            F,1,X,QD,,
            G,1,X,QD,2022-02-01,2022-03-05
            G,2,X,QD,2022-03-06,2022-03
        """,
        AE="\n".join(["USUBJID,AESEQ,AETERM,AESTDTC", *(f"{name},1,Cough,2022-09-01" for name in "ABCDEFG")]),
    )
    assert set(built["ADSL"]["SAFFL"]) == {"Y"}
    assert rows(built["ADSL"], "TRTSDT", "TRTSDTF", "TRTEDT", "TRTEDTF") == [
        ("2022-02-01", "D", "2022-04-30", "D"),
        ("2022-02-01", None, None, None),
        ("2022-02-01", None, "2022-02-20", None),
        ("2022-02-01", None, "2022-02-01", None),
        ("2022-02-01", None, None, None),
        (None, None, None, None),
        ("2022-02-01", None, "2022-03-31", "D"),
    ]
    assert rows(built["ADAE"], "TRTEMFL") == [None, "Y", None, None, "Y", "Y", None]


def test_a_partial_date_on_a_later_record_does_not_move_the_first_dose(workshop):
    doses = "USUBJID,EXSEQ,EXSTDTC\nA,1,2022-05-10\nA,2,2022\nB,1,2022-05-10\nB,2,2022\nB,3,2022-05-03"
    # The records of B are not numbered in the order of time, so the partial one may be the first.
    assert rows(started(workshop, DM=subjects("AB"), EX=doses)["ADSL"], "TRTSDT") == ["2022-05-10", "2022-01-01"]


def test_dm_supplies_the_dates_that_ex_lacks(workshop):
    built = started(
        workshop,
        DM="""
            USUBJID,RFXSTDTC,RFXENDTC
            A,2022-02-09,2022-04-12
            B,2022-02-09,2022-04-12
            C,2022-02-09,2022-04-12
            D,2022-02-09,2022-03-01
            E,,
        """,
        EX="USUBJID,EXSTDTC,EXENDTC\nA,2022-02,2022-04\nB,,\nD,2022-02-09,2022-02-28\nD,2022-03-01,",
    )
    assert rows(built["ADSL"], "SAFFL", "TRTSDT", "TRTEDT") == [
        *[("Y", "2022-02-09", "2022-04-12")] * 3,
        ("Y", "2022-02-09", None),  # RFXENDTC only repeats the start of the open record
        ("N", None, None),
    ]


@pytest.mark.parametrize(("placebo", "arm"), [("Placebo tablet", "B"), ("Control", "B"), ("X", "Placebo")])
def test_a_dose_of_0_counts_for_placebo_and_one_that_did_not_occur_never(workshop, placebo, arm):
    built = started(
        workshop,
        DM=f"USUBJID,ARM\nA,{arm}\nB,Drug\nC,Drug",
        EX=f"""
            USUBJID,EXTRT,EXDOSE,EXOCCUR,EXSTDTC,EXENDTC
            A,{placebo},0,Y,2022-02-01,2022-02-10
            B,X,5,N,2022-02-01,2022-02-02
            B,X,5,,2022-02-03,2022-02-10
            B,X,0,Y,2022-02-11,2022-02-20
            C,X,5,N,2022-02-01,2022-02-10
        """,
    )
    assert rows(built["ADSL"], "SAFFL", "TRTDURD") == [("Y", 10), ("Y", 8), ("N", None)]


def test_collected_exposure_serves_where_there_is_no_other(workshop):
    doses = "USUBJID,ECMOOD,ECSTDTC\nA,SCHEDULED,2022-02-01\nA,PERFORMED,2022-02-02\nB,SCHEDULED,2022-02-01"
    assert rows(started(workshop, DM=subjects("AB"), EC=doses)["ADSL"], "TRTSDT") == ["2022-02-02", None]


def test_only_events_that_occurred_and_may_follow_the_first_dose_emerge(workshop):
    built = started(
        workshop,
        DM=subjects("A"),
        EX="USUBJID,EXSTDTC,EXENDTC\nA,2022-05-10T10:00,2022-06-01",
        AE="""
            USUBJID,AESEQ,AETERM,AEOCCUR,AESTDTC,AEENDTC
            A,1,x,,,2022-04
            A,2,x,,2022-05,2022-05-09
            A,3,x,,2022-05-10T08:00,
            A,4,x,N,,
            A,5,x,Y,2022-05-10,
            A,6,x,,,2022-05
        """,
    )
    assert rows(built["ADAE"], "TRTEMFL") == [None, None, None, None, "Y", "Y"]


def test_subjects_who_have_no_arm_and_those_still_in_the_study(workshop):
    built = started(
        workshop,
        DM="""
            USUBJID,ARMCD,ARM,ACTARM,ARMNRS,RFSTDTC
            A,D,Drug,Drug,,2022-02-01
            B,Scrnfail,Did not qualify,,,
            C,,Screening failure,Screening failure,,2022-02-01
            D,NOTASSGN,Not Assigned,Not Assigned,,
            E,,None,None,NOT ASSIGNED,
            F,D,Drug,Not Treated,,2022-02-01
        """,
        DS="""
            USUBJID,DSSEQ,DSCAT,EPOCH,DSDECOD,DSSTDTC
            A,1,DISPOSITION EVENT,SCREENING,COMPLETED,2022-02-01
            F,1,DISPOSITION EVENT,TREATMENT,WITHDRAWAL BY SUBJECT,2022-02-03
        """,
    )
    assert rows(built["ADSL"], "TRT01P", "TRT01PN", "TRT01A", "SAFFL", "EOSSTT") == [
        ("Drug", 1, "Drug", "Y", "ONGOING"),
        *[(None, None, None, "N", None)] * 4,
        ("Drug", 1, None, "N", "DISCONTINUED"),
    ]


@pytest.mark.parametrize("variable", ["VSPOS", "VSTPT", "VSLAT", "VSLOC", "VSMETHOD"])
def test_each_way_of_measuring_has_its_own_baseline(workshop, variable):
    records = "ONE,2022-05-10,130", "TWO,2022-05-10,100", "One,2022-05-24,131", "TWO,2022-05-24,98"
    built = started(workshop, DM=ONE_SUBJECT, VS=vital_signs(variable, *records))
    assert analysed(built, "BASE", "CHG") == [(98, 100, -2), (131, 130, 1)]


def test_a_location_that_only_changes_between_visits_is_one_series_and_is_marked(workshop):
    built = started(workshop, DM=ONE_SUBJECT, VS=vital_signs("VSLOC", "ARM,2022-05-10,130", "LEG,2022-05-24,135"))
    assert analysed(built, "CHG") == [(135, 5)]
    assert "REVIEW: SYSBP: results of any location (VSLOC)" in (workshop.study / "advs.yaml").read_text()


@pytest.mark.parametrize(
    ("dose", "before", "after"),
    [
        ("", "PRE-DOSE,{}", "2 H POST-DOSE,{}"),
        ("T09:00", "0 H,{}T08:50", "2 H,{}T11:00"),
        ("T09", "0 H,{}T08", "2 H,{}T11"),
    ],
)
def test_a_result_after_the_first_dose_is_no_baseline(workshop, dose, before, after):
    days = "2022-05-10", "2022-05-10", "2022-05-24", "2022-05-24"
    records = map("{},{}".format, map(str.format, [before, after] * 2, days), [130, 110, 125, 105])
    built = started(workshop, DM=ONE_SUBJECT + dose, VS=vital_signs("VSTPT", *records))
    assert analysed(built, "AVISITN", "CHG") == [(105, 1, -25), (110, 0.5, -20), (125, 1, -5)]


def test_doses_that_are_all_at_midnight_have_no_time(workshop):
    records = "1,2022-05-10T08:00,130", "2,2022-05-24T08:00,135"
    built = started(workshop, DM=f"{ONE_SUBJECT}T00:00:00", VS=vital_signs("VSSPID", *records))
    assert analysed(built, "CHG") == [(135, 5)]


@pytest.mark.parametrize(("variable", "mark"), [("VSREPNUM", "{}"), ("VSTPT", "Reading {}"), ("VSSPID", "{}")])
def test_triplicates_are_averaged(workshop, variable, mark):
    readings = {"2022-05-10": (120, 121, 128), "2022-05-24": (110, 111, 118)}
    records = [
        f"{mark.format(at)},{day}T08:0{at},{value}" for day in readings for at, value in enumerate(readings[day], 1)
    ]
    built = started(workshop, DM=ONE_SUBJECT, VS=vital_signs(variable, *records))
    assert analysed(built, "DTYPE", "BASE", "CHG") == [(113, "AVERAGE", 123, -10)]


@pytest.mark.parametrize("name", ["My trial", "it's $HOME & (more)", '-a "b"'])
def test_the_next_command_can_be_pasted(workshop, command, monkeypatch, name):
    monkeypatch.chdir(workshop.root)
    sdtm = workshop.data(DM=ONE_SUBJECT).sdtm.rename(workshop.root / "the data")
    for folder, option, given, last in [(name, "--sdtm", sdtm, sdtm), (f"{name}2", "--from", f"./{name}", "DIR")]:
        out = command("init", f"./{folder}", option, given)[1]
        _, _, study, *rest = shlex.split(out[out.rindex("adam ") :].splitlines()[0])
        assert (Path(study), rest) == (Path(folder), ["--sdtm", str(last)])
        assert not study.startswith("-")


def test_windows_gets_double_quotes():
    words = [_argument(PureWindowsPath(each), windows=True) for each in (r"C:\a\b", r"C:\R&D\my trial")]
    assert words == [r"C:\a\b", r'"C:\R&D\my trial"']
