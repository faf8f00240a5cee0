"""The library's files, which a copied study builds on, on data that is not tidy."""

from tests.workshop import rows


def test_completing_screening_or_an_earlier_period_does_not_complete_the_study(workshop):
    workshop.spec("use: library/trial", adsl="use: library/adsl\nsteps:\n  - use: library/steps/disposition")
    workshop.data(
        DM="\n".join(["USUBJID,SUBJID,SITEID,AGE,AGEU,SEX,RACE,ARM", *(f"{name},,,,,,," for name in "ABCD")]),
        DS="""
            USUBJID,DSSEQ,DSCAT,EPOCH,DSDECOD,DSSTDTC
            A,1,DISPOSITION EVENT,SCREENING,COMPLETED,2022-02-01
            B,1,DISPOSITION EVENT,RUN-IN,COMPLETED,2022-02
            C,1,DISPOSITION EVENT,,SCREEN FAILURE,2022-02-01
            D,1,DISPOSITION EVENT,TREATMENT,COMPLETED,2022-04
        """,
        EX="USUBJID,EPOCH,EXSTDTC\nB,TREATMENT,2022-03-01\nD,RUN-IN,2022-04-02",
    )
    assert rows(workshop.build()["ADSL"], "EOSSTT", "SCRFFL") == [
        ("ONGOING", "N"),
        ("ONGOING", "N"),
        ("DISCONTINUED", "Y"),
        ("COMPLETED", "N"),
    ]


def test_a_medication_that_was_not_taken_is_in_no_dataset_and_no_flag(workshop):
    workshop.spec(
        "use: library/trial\ndefinitions: {concomitant_until: TRTSDT + 30}",
        adsl="""
            dataset: ADSL
            label: Subjects
            from: DM
            keys: USUBJID
            variables: {PRIORFL: Prior Medication}
            steps:
              - aggregate: {from: EX, TRTSDT: min(dose_start)}
              - aggregate: {from: CM, PRIORFL: yn(any(taken_before(TRTSDT)))}
        """,
        adcm="use: library/adcm",
    )
    workshop.data(
        DM="USUBJID\nA\nB",
        EX="USUBJID,EXOCCUR,EXSTDTC\nA,N,2022-02-01\nA,Y,2022-02-08\nB,,2022-02-01",
        CM="USUBJID,CMSEQ,CMOCCUR\nA,1,N\nB,1,",
    )
    built = workshop.build()
    assert rows(built["ADSL"], "TRTSDT", "PRIORFL") == [("2022-02-08", "N"), ("2022-02-01", "Y")]
    assert rows(built["ADCM"], "USUBJID") == ["B"]
