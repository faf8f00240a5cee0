"""What the report's figures share."""

import math
from collections.abc import Callable
from typing import NamedTuple

# Okabe and Ito's colours, which stay apart for colour-blind readers.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7f7f7f")

Label = tuple[str, str]  # a position along an axis, and the text there


class Line(NamedTuple):
    colour: str
    course: str  # its points or its path
    dots: str  # a path


def colour(position: int) -> str:
    return _COLOURS[position % len(_COLOURS)]


def scale(low: float, high: float, start: float, end: float) -> Callable[[float], float]:
    """From values to positions. Where all values are one, it goes in the middle."""
    if high <= low:
        return lambda _: (start + end) / 2
    return lambda value: start + (value - low) / (high - low) * (end - start)


def ticks(low: float, high: float, about: int) -> list[float]:
    """Round values from at most `low` to at least `high`."""
    span = high - low
    if not math.isfinite(span) or span <= 1e-9 * max(abs(low), abs(high), 1e-290):
        return [low]
    power = 10.0 ** math.floor(math.log10(span / about))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= span / about)
    return [at * step for at in range(math.floor(low / step), math.ceil(high / step) + 1)]


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def by_visit(number: object, visit: object) -> tuple[bool, bool, float, str]:
    """A sort key: by AVISITN, and what has no visit last."""
    return visit is None, not isinstance(number, float), number if isinstance(number, float) else 0, str(visit)
