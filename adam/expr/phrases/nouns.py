"""Values as noun phrases, and the brackets that keep their grouping."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

LINE = 100  # a longer phrase becomes a list, if it can

# "moment" is a datetime or a time; "value" is anything but a condition; "any" may be a condition too.
Sort = Literal["date", "moment", "number", "text", "condition", "value", "any"]


class Level(IntEnum):
    """How loosely a phrase hangs together. Each place in a sentence takes some levels, and brackets the others."""

    WORD = 0
    SIGNED = 1  # -X
    PRODUCT = 2
    SUM = 3
    PREFIXED = 4  # the date of X
    SUFFIXED = 5  # X in upper case
    CLAUSE = 6  # X is present
    OPEN = 7  # has an "and", an "or" or a comma of its own, or ends in a clause
    JUNCTION = 8  # clauses joined by "and" or "or"
    CHOICE = 9  # A if C, otherwise B


@dataclass(kw_only=True, slots=True)
class Phrase:
    text: str  # on one line
    level: Level = Level.WORD
    sort: Sort = "any"
    block: str = ""  # the same, ending in a list
    needs: frozenset[str] = frozenset()  # it has a value wherever all of these have one
    strict: bool = True  # and nowhere else
    literal: str | float | None = None

    @property
    def whole(self) -> str:
        """For a place that nothing follows."""
        return self.block if self.block and len(self.text) > LINE else self.text

    def within(self, loosest: Level) -> str:
        return self.text if self.level <= loosest else f"({self.text})"

    def noun(self) -> "Phrase":
        return self


@dataclass(kw_only=True, slots=True)
class Listed(Phrase):
    """A list. One that has no name is spliced into the list or the arguments around it."""

    members: tuple[Phrase, ...]
    named: bool = False


Wording = Callable[..., Phrase]
MISSING = Phrase(text="missing", needs=frozenset({"a missing value"}), strict=False)


def value(text: str, level: Level, sort: Sort, block: str = "", *, certain: bool = False) -> Phrase:
    """A value that may be missing for reasons of its own, unless it is certain not to be."""
    return Phrase(text=text, level=level, sort=sort, block=block, needs=frozenset(() if certain else (text,)))


def derived(text: str, level: Level, sort: Sort, *sources: Phrase) -> Phrase:
    """A value that is missing only where one of its sources is."""
    return Phrase(text=text, level=level, sort=sort, needs=needs_of(sources), strict=all(s.strict for s in sources))


def needs_of(phrases: Iterable[Phrase]) -> frozenset[str]:
    return frozenset[str]().union(*(each.needs for each in phrases))


def sort_of(phrases: Sequence[Phrase]) -> Sort:
    """Of values that must be alike."""
    sorts = [each.sort for each in phrases]
    return next((sort for sort in sorts if sort not in ("value", "any")), "value" if "value" in sorts else "any")


def operand(phrase: Phrase, loosest: Level = Level.SUFFIXED) -> str:
    return "a missing value" if phrase is MISSING else phrase.noun().within(loosest)


def tight(phrase: Phrase, beside: Level) -> str:
    """Bare only if it is a word or of that level, so that "the year of X + 1" is never said."""
    return operand(phrase, beside if phrase.level == beside else Level.SIGNED)


def enumerated(phrases: Sequence[Phrase], word: str = "and") -> str:
    *others, last = [operand(each) for each in phrases] or ["no values"]
    return f"{', '.join(others)} {word} {last}" if others else last


def listed(members: Sequence[Phrase]) -> Listed:
    kept = tuple(spliced(members))
    level = Level.OPEN if len(kept) > 1 else Level.WORD
    return Listed(text=enumerated(kept), level=level, sort=sort_of(kept), needs=needs_of(kept), members=kept)


def spliced(phrases: Sequence[Phrase], *, named_too: bool = False) -> list[Phrase]:
    found: list[Phrase] = []
    for each in phrases:
        is_opened = isinstance(each, Listed) and (named_too or not each.named)
        found += spliced(each.members, named_too=named_too) if isinstance(each, Listed) and is_opened else [each]
    return found


def is_one(phrases: Sequence[Phrase]) -> bool:
    return len(phrases) == 1 and not isinstance(phrases[0], Listed)


def bulleted(heading: str, items: Iterable[str]) -> str:
    return "\n- ".join([f"{heading}:", *(item.replace("\n", "\n  ") for item in items)])


def prefixed(words: str, sort: Sort) -> Wording:
    """As in "the year of X"."""
    return lambda x: value(f"{words} {tight(x, Level.PREFIXED)}", Level.PREFIXED, sort)


def suffixed(words: str, sort: Sort) -> Wording:
    """As in "X in upper case"."""
    return lambda x: value(f"{tight(x, Level.SUFFIXED)} {words}", Level.SUFFIXED, sort)


def total(wording: Wording) -> Wording:
    """For a function that has a value wherever its argument has."""

    def worded(x: Phrase) -> Phrase:
        phrase = wording(x)
        return derived(phrase.text, phrase.level, phrase.sort, x)

    return worded
