"""The files of a compared folder that are not compared."""

from collections.abc import Collection, Iterator
from pathlib import Path

from adam.errors import DataError
from adam.io.files import READERS
from adam.io.folder import MANIFEST

# What a build writes beside its datasets, and what an operating system leaves.
_COMPANIONS = ("define.xml", "define.html", "report.html", "spec.xlsx", "issues", MANIFEST, "thumbs.db", "desktop.ini")
_SPLIT = "split"


def left_out(folder: Path, compared: Collection[Path]) -> Iterator[tuple[str, str]]:
    """Each by its name within the folder, with the reason."""
    names = {path.stem.upper() for path in compared}
    for path in _entries(folder):
        name = path.name.lower()
        if path in compared or name in _COMPANIONS or (name.startswith("define") and name.endswith(".xsl")):
            continue
        if path.is_dir() and name == _SPLIT:
            yield from ((f"{path.name}/{part.name}", "split parts") for part in _entries(path))
        elif path.is_dir():
            yield f"{path.name}/", "a subfolder"
        elif path.suffix.lower() not in READERS:
            yield path.name, "a format that is not read"
        else:
            yield path.name, "a second format of a dataset" if path.stem.upper() in names else "no dataset"


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        raise DataError(f"{folder}: cannot list this folder: {error.strerror or error}.") from error
