"""Results go to standard output; progress, warnings and errors to standard error. Users' text is never markup."""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

import typer

from adam.errors import DataError

_COLOURS = {"Error": "red", "Warning": "yellow"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _printable(text: str, stream: TextIO | None) -> str:
    """Data can hold terminal escapes, and characters that the terminal's encoding lacks."""
    encoding = (stream and stream.encoding) or "utf-8"
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text).encode(encoding, "backslashreplace").decode(encoding)


def say(text: str = "") -> None:
    try:
        typer.echo(_printable(text, sys.stdout), nl=False)
        typer.echo()  # an unbuffered stream passes over a write that was cut short, and fails only at the next
    except OSError as error:
        raise DataError(f"standard output cannot be written: {error.strerror or error}.") from error


@contextmanager
def saying(text: str) -> Iterator[None]:
    """Print a result, and save its reports in the block even if no one is reading any more."""
    try:
        say(text)
    except DataError:
        yield
        raise
    yield


def progress(text: str) -> None:
    typer.secho(f"{_printable(text, sys.stderr)}...", err=True, dim=True)


def complain(kind: str, text: str) -> None:
    typer.echo(typer.style(f"{kind}: ", fg=_COLOURS.get(kind), bold=True) + _printable(text, sys.stderr), err=True)


def table(header: Sequence[str], rows: Sequence[Sequence[str | int]]) -> None:
    """Numbers align to the right."""
    cells = [list(header), *([f"{cell:,}" if isinstance(cell, int) else cell for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    numeric = [isinstance(cell, int) for cell in (rows[0] if rows else header)]
    for row in cells:
        padded = zip(row, widths, numeric, strict=True)
        say("  ".join(cell.rjust(width) if right else cell.ljust(width) for cell, width, right in padded).rstrip())
