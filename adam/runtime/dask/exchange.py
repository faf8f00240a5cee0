"""Steps that look across subjects. Each share sends what the step reads, one task runs it, and each gets its part."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from adam.compiler.plan import PlannedStep
from adam.data.columns import Array
from adam.data.table import Table
from adam.data.values import Value, alike
from adam.derive.domain import Domain
from adam.derive.records import NOTHING, ROW, Records
from adam.derive.step import SERIES, names_in
from adam.expr.syntax import DAY_ONE
from adam.runtime.dask.partitions import share_of

_POSITION = "#position"  # of a record in its share
_IDENTIFIERS = (*SERIES, "AVISIT", "ADT")  # they keep groups apart, and name records in messages


@dataclass(frozen=True)
class Origin:
    """The input records behind a parcel's records, one for one."""

    absent: bool
    sequence: str | None
    positions: Array
    values: dict[str, Value]


@dataclass(frozen=True)
class Parcel:
    """Records with only some of their variables, each still found where it was: stored, in an input or by subject."""

    name: str
    size: int
    stored: dict[str, Value]
    origins: dict[str, Origin]
    subjects: "Parcel | None"

    @property
    def is_dealt(self) -> bool:
        """Records without subjects, such as a list of terms, are the same in every share."""
        return "USUBJID" in self.stored


def wanted_by(step: PlannedStep) -> set[str]:
    names = [name for each in step.effects for name in (*names_in([*each.reads, *each.source_reads]), *each.writes)]
    return {"TRTSDT" if name == DAY_ONE else name.rpartition(".")[2] for name in names}.union(_IDENTIFIERS)


def _is_sent(name: str, wanted: Collection[str]) -> bool:
    return name in wanted or name.startswith("#")


def parcel(records: Records, names: Collection[str]) -> Parcel:
    stored = {name: records.get(name).compact() for name in records.stored if _is_sent(name, names)}
    origins = {}
    for name, domain in records.domains.items():
        rows, own = records.input_rows[name], {*names, domain.sequence or ""}
        values = {each: value.take(rows).compact() for each in sorted(own) if each and (value := domain.find(each))}
        origins[name] = Origin(domain.absent, domain.sequence, domain.position(rows), values)
    return Parcel(
        records.name, records.size, stored, origins, parcel(records.subjects, names) if records.subjects else None
    )


def numbered(records: Records) -> Records:
    return records.assign({_POSITION: Value("number", np.arange(records.size, dtype=float))})


def gathered(parcels: Sequence[Parcel], report: Callable[[str], None]) -> Records:
    first = parcels[0]
    subjects = gathered([each.subjects for each in parcels if each.subjects], report) if first.subjects else None
    parcels = parcels if first.is_dealt else parcels[:1]
    sizes = [each.size for each in parcels]
    stored, domains = _appended([each.stored for each in parcels], sizes), {}
    if ROW in stored:
        stored[ROW] = Value("number", np.arange(sum(sizes), dtype=float)).only(~stored[ROW].missing)
    for name, origin in first.origins.items():
        values = _appended([each.origins[name].values for each in parcels], sizes)
        sequence = {origin.sequence: values[origin.sequence].array(sum(sizes))} if origin.sequence else {}
        table = Table(name, pd.DataFrame(sequence, index=pd.RangeIndex(sum(sizes))))
        positions = np.concatenate([each.origins[name].positions for each in parcels])
        domains[name] = Domain(table, origin.absent, values.get, positions=positions)
    return Records(first.name, sum(sizes), report, stored, domains, subjects)


def _appended(parts: Sequence[Mapping[str, Value]], sizes: Sequence[int]) -> dict[str, Value]:
    appended = {}
    for name in dict.fromkeys(name for part in parts for name in part):
        values = alike([part.get(name, NOTHING).sized(size) for part, size in zip(parts, sizes, strict=True)])
        appended[name] = values[0].like(np.concatenate([value.data for value in values]))
    return appended


def dealt_back(after: Records, starts: Sequence[str]) -> list[dict[str, Value]]:
    """For each share, the variables of its records after the step."""
    names = [name for name in after.stored if name != ROW]
    if "USUBJID" not in after.stored:
        return [{name: after.get(name).compact() for name in names}] * (len(starts) + 1)
    share = share_of(after.get("USUBJID", "text"), starts)
    order = np.argsort(share, kind="stable")
    parts = (after.take(rows) for rows in np.split(order, np.searchsorted(share[order], np.arange(len(starts)) + 1)))
    return [{name: part.get(name).compact() for name in names} for part in parts]


def rejoined(records: Records, returned: Mapping[str, Value], names: Collection[str]) -> Records:
    """A record that the step added has no position, and so starts out empty."""
    rows = np.nan_to_num(returned[_POSITION].data, nan=-1).astype(int)
    records = records.take(rows) if records.stored else replace(records, size=len(rows), rows=None)
    for name, value in returned.items():
        if name != _POSITION:
            stayed_here = name in records.stored and not _is_sent(name, names)
            records = records.assign({name: value}, rows < 0 if stayed_here else None)
    return records
