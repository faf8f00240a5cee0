"""R's write.csv puts text in quotes and numbers in none, which tells "1.50" from 1.50."""

import re
from pathlib import Path

_GLANCE = 1 << 20
_FIELD = r'("[^"]*(?:""[^"]*)*"|[^"{0}\r\n]*)({0}|\r\n?|\n|\Z)'
_HEADER = re.compile(r'"[^"\r\n]*"([,;\t])')
_NUMBER = re.compile(r"-?[0-9][0-9.,e+-]*|NA")


def quoted_columns(path: Path) -> set[str]:
    """Those with quotes that only mark text, in the first records. None unless numbers go without."""
    try:
        with path.open("rb") as file:
            text = file.read(_GLANCE).decode("utf-8-sig", "replace")
    except OSError:  # the reader words the error
        return set()
    if not (header := _HEADER.match(text)):
        return set()
    field, at, rows = re.compile(_FIELD.format(header[1])), 0, list[list[str]]([[]])
    while at < len(text) and (found := field.match(text, at)):
        rows[-1].append(found[1])
        at = found.end()
        if found[2] != header[1]:
            rows.append([])
    cells = {cell for row in rows[1:] for cell in zip(rows[0], row, strict=False)}
    if not any(_NUMBER.fullmatch(value) for _, value in cells):
        return set()
    return {
        name.strip('" ').upper() for name, value in cells if value[:1] == '"' != value[1] and header[1] not in value
    }
