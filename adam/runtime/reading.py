"""From an input's table to records."""

from collections.abc import Collection

import numpy as np

from adam.data import groups
from adam.data.columns import Array
from adam.data.domain import Domain
from adam.data.records import ROW, SOURCE, Records
from adam.data.values import Value


def of_domain(domain: Domain, first: Collection[str] = ()) -> tuple[Records, Array]:
    """In the order of subject and sequence number, so that the order of a file's rows never matters. Where those do
    not settle it the other variables do, `first` those that are named. Also gives the rows that they did not settle."""
    frame, size = domain.table.frame, domain.size
    key = groups.sort_key([Value.of(frame[name]) for name in ("USUBJID", domain.sequence) if name in frame], size)
    order = np.argsort(key, kind="stable")
    repeats = order[1:][np.diff(key[order]) == 0]
    if len(repeats):
        rest = [Value.of(frame[name]) for name in sorted(frame.columns, key=lambda name: (name not in first, name))]
        order = np.lexsort([groups.sort_key(rest, size), key])
        repeats = order[np.isin(key[order], key[repeats])]
    stored = {SOURCE: Value.constant(domain.name).sized(size), ROW: Value("number", order.astype(float))}
    if subject := domain.find("USUBJID"):
        stored["USUBJID"] = subject.take(order)
    return Records(domain.name, size, stored, {domain.name: domain}), repeats
