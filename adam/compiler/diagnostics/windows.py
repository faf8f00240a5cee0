"""Every gap and overlap of the window tables. A table's own model stops at its first mistake."""

from collections.abc import Callable
from itertools import pairwise

from adam.errors import Fail, SpecError
from adam.spec.definitions import read_definitions
from adam.spec.model import Known
from adam.spec.nodes import Mapping
from adam.spec.windows import Visit


def gaps_and_overlaps(study: Mapping, fail: Fail, warn: Callable[[str], None]) -> None:
    known, tables = Known(read_definitions(study.get("definitions"))), study.get("windows")
    for name, table in tables.items() if isinstance(tables, dict) else ():
        entries = table.get("visits") if isinstance(table, dict) else None
        fixed: list[tuple[float, float, int, Visit]] = []
        is_whole = True  # else a window that is not known here may fill a gap
        for at, entry in enumerate(entries if isinstance(entries, list) else ()):
            try:
                for visit in Visit.read(entry, known).repeated():
                    if visit.has_days and (days := visit.fixed_days) and days[0] <= days[1]:
                        fixed.append((*days, at, visit))
                    else:
                        is_whole = False
            except SpecError as error:
                fail(error)
                is_whole = False
        fixed.sort(key=lambda each: each[:3])
        reach = float("-inf")
        for (_, high, before, first), (low, _, after, second) in pairwise(fixed):
            reach = max(reach, high)
            start, end = reach + 1 + (reach == -1), low - 1 - (low == 1)  # there is no day 0
            if low <= high:
                fail(second.error(f"{first} and {second} overlap."))
            elif start <= end and (is_whole or abs(after - before) <= 1):
                days_out = f"day {start:g} is" if start == end else f"days {start:g} to {end:g} are"
                warn(f"{second.place}: {days_out} in no window of {name}, between {first.visit} and {second.visit}.")
