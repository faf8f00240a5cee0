"""Results that are given as beyond a limit, such as <2,5 or ≥90 mL/min."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from adam.data.scope import Scope
from adam.data.values import Value

_OR_EQUAL = r"(?:\s*=|\s*/\s*=|\s*or\s*=|\s+or equal to)"
_SIDES = {
    "<=": re.compile(rf"[≤≦⩽]|=\s*<|(?:[<\uff1c]|less than){_OR_EQUAL}", re.IGNORECASE),
    ">=": re.compile(rf"[≥≧⩾]|=\s*>|(?:[>\uff1e]|greater than|more than){_OR_EQUAL}", re.IGNORECASE),
    "<": re.compile(r"[<\uff1c]|less than", re.IGNORECASE),
    ">": re.compile(r"[>\uff1e]|greater than|more than", re.IGNORECASE),
}
_GAP = "[ '\u00a0\u202f]"
# Each spelling of a number, with its decimal mark. The first that fits counts.
_NUMBERS = [
    (re.compile(rf"([+-]?(?:{digits})(?:[eE][+-]?[0-9]+)?)(?![0-9.,:])\s*(.*)"), mark)
    for digits, mark in (
        (rf"[1-9][0-9]{{0,2}}(?:(?:,|{_GAP})[0-9]{{3}})+(?:\.[0-9]+)?", "."),
        (r"[0-9]+\.?[0-9]*|\.[0-9]+", "."),
        (rf"(?:[1-9][0-9]{{0,2}}(?:(?:\.|{_GAP})[0-9]{{3}})+|[0-9]*)(?:,[0-9]+|(?<=[0-9]))", ","),
    )
]
# A limit in the thousands is a round number, as 1,000 is. 1,030 may as well be a specific gravity.
_EITHER_WAY = re.compile(r"[+-]?[1-9],[0-9](?!00)[0-9]{2}")
_UNIT = re.compile(r"(?:[^\W\d]|[%°]|/[^\W\d]|10[\^*E][0-9])\S*")


class _Limit(NamedTuple):
    side: str | None = None
    number: float = np.nan
    unit: str | None = None


@lru_cache(4096)
def _read(text: str) -> _Limit:
    text = text.strip().replace("\u2212", "-")
    for side, spelling in _SIDES.items():
        if sign := spelling.match(text):
            return _Limit(side, *_amount(text[sign.end() :].strip()))
    return _Limit()


def _amount(text: str) -> tuple[float, str | None]:
    for spelling, mark in _NUMBERS:
        if found := spelling.fullmatch(text):
            digits, unit = found[1], found[2].strip("()[]")
            number = float(re.sub(rf"[^0-9eE+{mark}-]", "", digits).replace(",", "."))
            if np.isfinite(number) and not _EITHER_WAY.fullmatch(digits) and (not unit or _UNIT.fullmatch(unit)):
                return number, unit or None
            break
    return np.nan, None


def side_in(scope: Scope, text: Value) -> Value:
    """<, <=, > or >=, however it is spelt; missing for a text that starts with none."""
    return Value.text(text.data, [_read(label).side for label in text.labels])


def limit_in(scope: Scope, text: Value) -> Value:
    """5 for <5 or >=5 mg/L; missing unless it is certain."""
    return Value("number", text.per_label([_read(label).number for label in text.labels], np.nan))


def unit_in(scope: Scope, text: Value) -> Value:
    """What follows the limit."""
    return Value.text(text.data, [_read(label).unit for label in text.labels])
