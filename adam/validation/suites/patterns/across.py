"""Patterns that hold a dataset against ADSL or an SDTM domain, which `needs` names."""

from dataclasses import replace

from adam.validation.suites import families, probe
from adam.validation.suites.dataset import Dataset
from adam.validation.suites.patterns.rule import Rule, select
from adam.validation.suites.patterns.structure import Whole
from adam.validation.suites.probe import Check, Probe


class HasAdsl(Whole):
    """The study has an ADSL."""

    def probe(self, data: Dataset, *names: str) -> Probe:
        return probe.true("ADSL" in data.others)


class Joined(Rule):
    """A rule that pairs records by the variable and `within`."""

    def keys(self, data: Dataset, *names: str) -> list[str]:
        return [*(name for name in self.grouping(data) if name in data.others[self.needs]), names[0]]

    def obstacle(self, data: Dataset, *names: str) -> str:
        for side in (data, data.others[self.needs]):
            if absent := [name for name in ("USUBJID", *self.keys(data, *names)) if name not in side]:
                return f"{side.table.name} has no {absent[0]}"
        return ""

    def applies(self, data: Dataset, *names: str) -> bool:
        return data.others[self.needs] is not data


class FoundIn(Joined):
    """The other dataset has a record with these keys."""

    def probe(self, data: Dataset, *names: str) -> Probe:
        rows = data.rows_in(data.others[self.needs], self.keys(data, *names))
        return probe.bounded(rows >= 0, self.selected(data, names[0]), min_value=1)


class Covers(Joined):
    """Every record of the other dataset that meets `where`, if its subject is in ADSL, has one here with its keys."""

    def check(self, data: Dataset, *names: str) -> Check:
        return replace(super().check(data, *names), source=self.needs)

    def probe(self, data: Dataset, *names: str) -> Probe:
        other, adsl = data.others[self.needs], data.others.get("ADSL")
        analysed = other.rows_in(adsl, ["USUBJID"]) >= 0 if adsl and "USUBJID" in adsl else True
        covered = other.rows_in(data, self.keys(data, *names)) >= 0
        return probe.bounded(covered, select(other, self.where) & analysed, min_value=1)


class AsIn(Joined):
    """The variable has the value that the subject has in the other dataset, if that has the variable."""

    @property
    def message(self) -> str:
        return f"{{0}} differs from the subject's value in {self.needs}"

    def keys(self, data: Dataset, *names: str) -> list[str]:
        return ["USUBJID"]

    def applies(self, data: Dataset, *names: str) -> bool:
        return super().applies(data) and names[0] in data.others[self.needs]

    def probe(self, data: Dataset, *names: str) -> Probe:
        other, name = data.others[self.needs], names[0]
        subject = data.rows_in(other, self.keys(data))
        result = probe.same(data, name, other, name, subject, self.selected(data) & (subject >= 0))
        return replace(result, beside=lambda rows: {f"{self.needs}.{name}": other.columns[name].array[subject[rows]]})


class PeriodInAdsl(Rule):
    """For each value of the variable, ADSL has the variable of the `family` with that number."""

    family: str

    @property
    def message(self) -> str:
        return f"ADSL has no {self.family} for this value of {{0}}"

    def probe(self, data: Dataset, *names: str) -> Probe:
        periods = families.members(self.family, data.others["ADSL"].columns)
        return probe.among(data, names[0], [int(wildcards["xx"]) for wildcards in periods.values()])
