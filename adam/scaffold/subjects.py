"""What the data suggest for ADSL: the arms, the records that are doses, and the one that ends the study."""

import re
from collections.abc import Iterable

import pandas as pd

from adam.scaffold.survey import Survey
from adam.scaffold.text import literal

# The usual spellings are always listed, as later data may bring them.
_NO_ARM = ("SCREEN FAILURE", "SCRNFAIL", "NOT ASSIGNED", "NOTASSGN")
_LIKE_NO_ARM = r"SCR\w*[ _-]*FAIL\w*|FAILED SCREEN\w*|(NOT|NON|UN)[ _-]*(ASSI?GN|RANDOMI[SZ]|ALLOCAT|ENROL)\w*"
_UNTREATED = ("NOT TREATED", "NOTTRT", "ASSIGNED, NOT TREATED")
_PLACEBO = ("PLACEBO", "PBO", "VEHICLE", "SHAM", "DUMMY", "SALINE")
_NO_DOSE = {"OCCUR": ("N", "NO"), "STAT": ("NOT DONE",), "MOOD": ("SCHEDULED",)}


class Subjects:
    """Conditions are expressions of the spec, over the variables that the data has."""

    def __init__(self, survey: Survey) -> None:
        assert survey.dosing
        self._survey, self._source, self._start = survey, *survey.dosing[:2]
        said = {each for name in ("ARM", "ACTARM", "ARMNRS") for each in survey.text("DM", name).unique()}
        self.no_arm = list(dict.fromkeys([*_NO_ARM, *sorted(filter(re.compile(_LIKE_NO_ARM).fullmatch, said))]))
        self.untreated = list(_UNTREATED)

    @property
    def arms(self) -> list[str]:
        survey = self._survey
        if not survey.has("DM", "ARM"):
            return []
        has_none = pd.concat([survey.text("DM", name) for name in ("ARM", "ARMCD", "ARMNRS")], axis=1).isin(self.no_arm)
        return sorted(map(str, survey.frames["DM"]["ARM"][~has_none.any(axis=1)].dropna().unique()))

    @property
    def placebo(self) -> str | None:
        """Known by its name, by the subject's arm, or by never having a dose above 0."""
        survey, drug, dose = self._survey, f"{self._source}TRT", f"{self._source}DOSE"
        if not survey.has(self._source, drug, dose):
            return None
        amounts = pd.to_numeric(survey.frames[self._source][dose], errors="coerce")
        highest = amounts.groupby(survey.text(self._source, drug)).max()
        inert = [str(name) for name in highest.index[highest == 0] if name and not _is_placebo(str(name))]
        tests = [f"contains(upper({drug}), {_listed(_PLACEBO)})"]
        tests += [f"upper({drug}) in [{_listed(inert)}]"] if inert else []
        # Blinded data gives every arm's drug one name.
        if not any(_is_placebo(str(name)) for name in highest.index):
            arms = [each for each in survey.text("DM", "ARM").unique() if _is_placebo(each)]
            tests += [f"upper(this.ARM) in [{_listed(sorted(arms))}]"] if arms else []
        return " or ".join(tests)

    @property
    def dosed(self) -> str:
        survey, source = self._survey, self._source
        if self._start == "RFXSTDTC":
            return "present(RFXSTDTC)"
        if source == "DM":  # RFSTDTC is also given to subjects who were never treated
            names, never = ("ARM", "ACTARM", "ARMNRS"), _listed([*self.no_arm, *self.untreated])
            tests = [f"upper({name}) in [{never}]" for name in names if survey.has("DM", name)]
            return "present(RFSTDTC)" + (f" and not holds({' or '.join(tests)})" if tests else "")
        tests = [
            f"upper({source}{name}) in [{_listed(values)}]"
            for name, values in _NO_DOSE.items()
            if survey.has(source, source + name)
        ]
        tests += [f"{source}DOSE == 0 and not placebo"] if self.placebo else []
        return f"not holds({' or '.join(tests)})" if tests else "present(USUBJID)"

    @property
    def leaves(self) -> str:
        """Completing screening does not end the study, nor does ending treatment where DS records both."""
        survey, tests = self._survey, []
        events = survey.text("DS", "DSCAT") == "DISPOSITION EVENT"
        kinds = {*survey.text("DS", "DSSCAT")[events]}
        of_treatment = {each for each in kinds if re.search("TREATMENT|DRUG|MEDICATION|^EOT$", each)}
        if of_treatment and kinds - of_treatment:
            tests.append(f"upper(DSSCAT) in [{_listed(sorted(of_treatment))}]")
        for name in ("EPOCH", "DSSCAT"):
            if survey.has("DS", name) and (name == "EPOCH" or any("SCREEN" in each for each in kinds)):
                tests.append(f'(contains(upper({name}), "SCREEN", "RUN-IN") and upper(DSDECOD) == "COMPLETED")')
        return 'upper(DSCAT) == "DISPOSITION EVENT"' + (f" and not holds({' or '.join(tests)})" if tests else "")


def _is_placebo(name: str) -> bool:
    return any(word in name for word in _PLACEBO)


def _listed(texts: Iterable[str]) -> str:
    return ", ".join(map(literal, texts))
