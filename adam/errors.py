"""What can go wrong, and how it is worded. Every error here is a user's to fix, and prints without a traceback."""

import difflib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Self

OUT_OF_MEMORY = "there is not enough memory. Close other programs, or build with --scheduler local."


class AdamError(Exception):
    """The base of every error that the engine raises on purpose. Code that must tell one error from another goes by
    `code`, and by the `names` that are at fault, never by the message."""

    exit_status = 2
    code = "error"
    names: tuple[str, ...] = ()
    place: "Place | None" = None  # in the spec, if the message names one

    def at(self, place: "Place | None") -> Self:
        """With the place before the message."""
        if place and not self.place:
            self.place, self.args = place, (f"{place}: {self}",)
        return self

    def coded(self, code: str, *names: str) -> Self:
        self.code, self.names = code, names
        return self


class SpecError(AdamError):
    """The spec, or the way that a command was called, is wrong."""

    code = "spec"


class DataError(AdamError):
    """A file cannot be read or written, or its records cannot be derived as the spec asks."""

    code = "data"


Fail = Callable[[SpecError], None]  # raises, or takes note so that further mistakes are found too


def stop(error: SpecError) -> None:
    raise error


@dataclass(frozen=True)
class Place:
    """A line of a spec file."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


def hint(word: str, known: Iterable[str]) -> str:
    """Return ' Did you mean X?' for the nearest known word, or nothing."""
    by_lower_case = {name.lower(): name for name in known}
    nearest = difflib.get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.6)
    return f" Did you mean {by_lower_case[nearest[0]]}?" if nearest else ""


def listing(items: Sequence[str], total: int | None = None, limit: int = 5, separator: str = "; ") -> str:
    """Join the first few items, and say how many of `total` are left out."""
    shown = items[:limit]
    rest = (len(items) if total is None else total) - len(shown)
    return separator.join(shown) + (f"{separator}and {rest} more" if rest > 0 else "")


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
