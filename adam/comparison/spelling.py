"""Between text and the numbers that it stands for. Dates and times are their SAS numbers."""

import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from adam.data.columns import DTYPES, Array, Kind
from adam.io.coerce import LARGEST_EXACT, as_text, parse_value
from adam.io.sas import to_sas

_MISSING = re.compile(r"\.[A-Za-z_]?|NA|NaN|nan|NaT")  # as SAS, R and pandas write a missing number
_CODE = re.compile(r"\+|-?0[0-9]")  # no program starts a number so
_WHOLE = re.compile(r"-?[0-9]{16,400}")
_UTC = re.compile(r"(?<=[0-9])Z$")  # readr ends every datetime so
_TRUTHS = {"TRUE": 1.0, "FALSE": 0.0}
_SHORT_FRACTION = re.compile(r"-?[0-9]*\.[0-9]{1,6}0")
_EPOCH = np.datetime64("1960-01-01", "us")
_CALENDAR = -715_509, 2_936_550  # the years 1 to 9999, in days
_DAY = 86_400


def read_word(word: str, kind: Kind) -> float | None:
    """None where the word is no value of that kind, or where a number cannot hold all its digits."""
    if (number := parse_value(word, "number")) is not None:
        assert isinstance(number, float)
        loses_digits = abs(number) >= LARGEST_EXACT and _WHOLE.fullmatch(word) and int(word) != int(number)
        return None if loses_digits else number
    if kind in ("number", "condition"):
        return _TRUTHS.get(word.upper()) if kind == "condition" else None
    moment = parse_value(_UTC.sub("", word), "time" if kind == "time" else "datetime")
    return None if moment is None else float(to_sas(np.asarray(moment), kind))


def read_words(words: Sequence[str], kind: Kind, *, marks: bool, codes: bool) -> tuple[Array, Array]:
    """The numbers, and which words are none. With `marks`, NA is missing; with `codes`, 007 and +1 stay text."""
    numbers, unread = np.full(len(words), np.nan), np.zeros(len(words), bool)
    for at, word in enumerate(map(str.strip, words)):
        number = read_word(word, kind)
        if number is None or (codes and kind == "number" and _CODE.match(word)):
            unread[at] = not (marks and _MISSING.fullmatch(word))
        else:
            numbers[at] = number
    return numbers, unread


def could_be_numbers(words: Sequence[str]) -> bool:
    """Whether a program could have written a numeric column so."""
    present = [word for word in map(str.strip, words) if not _MISSING.fullmatch(word)]
    if any(_CODE.match(word) or read_word(word, "number") is None for word in present):
        return False
    # A format pads every value to the same decimals, so 1.50 beside 2.3 was typed.
    padded = any(map(_SHORT_FRACTION.fullmatch, present))
    return not padded or len({len(word.partition(".")[2]) for word in present}) == 1


def spell(numbers: Array, kind: Kind) -> list[str | None]:
    """Every digit is kept, or two values that differ could look the same."""
    digits = [None if np.isnan(number) else _digits(number) for number in numbers.tolist()]
    if kind not in ("date", "datetime", "time"):
        return digits
    days = numbers if kind == "date" else numbers / _DAY
    fits = (days >= _CALENDAR[0]) & (days < _CALENDAR[1])
    seconds = np.floor(numbers[fits]) * _DAY if kind == "date" else numbers[fits]
    whole = np.floor(seconds)
    elapsed = (whole.astype(np.int64) * 10**6 + np.rint((seconds - whole) * 1e6).astype(np.int64)).view(DTYPES["time"])
    moments = elapsed if kind == "time" else (_EPOCH + elapsed).astype(DTYPES[kind])
    exact = to_sas(moments, kind) == numbers[fits]
    for at, text, is_exact in zip(np.flatnonzero(fits), as_text(pd.Series(moments)), exact, strict=True):
        digits[at] = text if is_exact else f"{text} ({digits[at]})"
    return digits


def _digits(number: float) -> str:
    return str(int(number)) if number.is_integer() and abs(number) < 1e21 else repr(number)
