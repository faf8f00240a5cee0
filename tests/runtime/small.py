"""A valid study of three subjects, for tests that change one thing in it."""

DM = """
USUBJID, SUBJID, SITEID, AGE, AGEU,  SEX, RACE,  ARM
S2,      2,      01,     70,  YEARS, M,   ASIAN, Drug
S1,      1,      01,     40,  YEARS, F,   WHITE, Placebo
S3,      3,      02,     55,  YEARS, F,   WHITE, Drug
"""
AE = """
USUBJID, AESEQ, AETERM, AESEV
S2,      1,     RASH,   MILD
S1,      2,     COUGH,  SEVERE
S1,      1,     FEVER,  MILD
"""
ADSL = 'use: library/adsl\nsteps:\n  - compute: {TRT01P: ARM, SAFFL: "yn(AGE > 0)"}\n'
ADXX = "dataset: ADXX\nlabel: Events\nfrom: AE\nkeys: [USUBJID, AESEQ]\n"


def small(workshop, study="", adsl="", adxx="", **files):
    """Each text is added to the end of its file: from line 3 of study.yaml, 4 of adsl.yaml and 5 of adxx.yaml."""
    return workshop.spec(study, adsl=ADSL + adsl, adxx=ADXX + adxx, **files).data(DM=DM, AE=AE)
