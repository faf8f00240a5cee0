"""An operation that looks across subjects. Each partition sends what it reads, one task runs it, and each partition
gets its part of the result."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from adam.data.columns import Array
from adam.data.domain import Domain
from adam.data.records import ROW, SOURCE, Records
from adam.data.table import Table
from adam.data.values import NOTHING, Value, joined
from adam.runtime.dask.partitions import partition_of

_POSITION = "#position"  # of a record in its partition
_IDENTIFIERS = ("USUBJID", "PARAMCD", "AVISIT", "ADT", SOURCE, ROW, _POSITION)  # they name records in messages


@dataclass(frozen=True)
class Origin:
    """The input records behind an extract's records, one for one."""

    absent: bool
    sequence: str | None
    positions: Array
    values: dict[str, Value]


@dataclass(frozen=True)
class Extract:
    """Records with only some of their variables, each still found where it was: stored, in an input or by subject."""

    name: str
    size: int
    stored: dict[str, Value]
    origins: dict[str, Origin]
    subjects: "Extract | None"


def extract(records: Records, names: Collection[str]) -> Extract:
    stored = {name: records.get(name).compact() for name in records.stored if name in names or name in _IDENTIFIERS}
    origins = {}
    for name, domain in records.domains.items():
        rows, own = records.input_rows[name], {*names, domain.sequence or ""}
        values = {each: value.take(rows).compact() for each in sorted(own) if each and (value := domain.find(each))}
        origins[name] = Origin(domain.absent, domain.sequence, domain.position(rows), values)
    subjects = extract(records.subjects, names) if records.subjects else None
    return Extract(records.name, records.size, stored, origins, subjects)


def numbered(records: Records) -> Records:
    return records.assign({_POSITION: Value("number", np.arange(records.size, dtype=float))})


def gathered(extracts: Sequence[Extract]) -> Records:
    first = extracts[0]
    subjects = gathered([each.subjects for each in extracts if each.subjects]) if first.subjects else None
    # Records without subjects, such as a list of terms, are the same in every partition.
    extracts = extracts if "USUBJID" in first.stored else extracts[:1]
    sizes = [each.size for each in extracts]
    stored, domains = _appended([each.stored for each in extracts], sizes), {}
    if ROW in stored:
        stored[ROW] = Value("number", np.arange(sum(sizes), dtype=float)).only(~stored[ROW].missing)
    for name, origin in first.origins.items():
        values = _appended([each.origins[name].values for each in extracts], sizes)
        sequence = {origin.sequence: values[origin.sequence].array(sum(sizes))} if origin.sequence else {}
        table = Table(name, pd.DataFrame(sequence, index=pd.RangeIndex(sum(sizes))))
        positions = np.concatenate([each.origins[name].positions for each in extracts])
        domains[name] = Domain(table, origin.absent, values.get, positions=positions)
    return Records(first.name, sum(sizes), stored, domains, subjects)


def _appended(parts: Sequence[Mapping[str, Value]], sizes: Sequence[int]) -> dict[str, Value]:
    return {
        name: joined(name, [part.get(name, NOTHING).sized(size) for part, size in zip(parts, sizes, strict=True)])
        for name in dict.fromkeys(name for part in parts for name in part)
    }


def divided(after: Records, written: Collection[str], starts: Sequence[str]) -> list[dict[str, Value]]:
    """For each partition, what the operation wrote, and which of its records each result is."""
    names = [name for name in after.stored if name in written or name == _POSITION]
    if "USUBJID" not in after.stored:
        return [{name: after.get(name).compact() for name in names}] * (len(starts) + 1)
    partition = partition_of(after.get("USUBJID", "text"), starts)
    order = np.argsort(partition, kind="stable")
    cuts = np.searchsorted(partition[order], np.arange(len(starts)) + 1)
    return [{name: after.get(name).take(rows).compact() for name in names} for rows in np.split(order, cuts)]


def rejoined(records: Records, returned: Mapping[str, Value]) -> Records:
    records = records.take(returned[_POSITION].data.astype(int))
    return records.assign({name: value for name, value in returned.items() if name != _POSITION})
