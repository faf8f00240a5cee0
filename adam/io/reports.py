"""Save a report whole or not at all, and never in place of anything but an earlier report of its kind."""

import os
import shutil
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from adam import interrupts
from adam.errors import DataError
from adam.io import system
from adam.io.ownership import json_object, own_sheets

Kind = Callable[[Path], bool]  # tells whether a file is a report of one kind


def json_with(*keys: str) -> Kind:
    return lambda path: json_object(path).keys() >= set(keys)


def page_with(*texts: str) -> Kind:
    def is_such(path: Path) -> bool:
        with path.open("rb") as file:
            start = file.read(1 << 16)
        return start.lstrip().startswith(b"<!DOCTYPE html>") and all(text.encode() in start for text in texts)

    return is_such


def workbook_with(*titles: str) -> Kind:
    return lambda path: set(own_sheets(path)) >= set(titles)


def save_report(path: Path, content: bytes, kind: Kind) -> None:
    try:
        if _is_stream(path):
            with path.open("ab") as stream:
                stream.write(content)
        elif path.is_file() and path.stat().st_size and not kind(path):
            raise DataError(
                f"{path}: this file is not an earlier report of this kind, as it was written, so it is not replaced. "
                "Give the report another name, or delete the file."
            ).coded("foreign_file", path.name)
        else:
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise DataError(f"{path}: cannot be written: {error.strerror or error}.") from error


def _is_stream(path: Path) -> bool:
    """A pipe, a device, or wherever this process's own output goes, as with /dev/stdout."""
    for descriptor in (1, 2):
        with suppress(OSError):
            if os.path.samestat(path.stat(), os.fstat(descriptor)):
                return True
    return path.exists() and not path.is_file()


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".adam-{uuid.uuid4().hex[:8]}.partial")
    with interrupts.cleaning_up(draft.unlink):
        try:
            draft.write_bytes(content)
            system.flush(draft)
            if path.exists():
                path.open("ab").close()  # a rename would replace even a file that is read-only
                shutil.copymode(path, draft)
            draft.replace(path)
        finally:
            with suppress(OSError):
                draft.unlink()
