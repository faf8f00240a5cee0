"""Replace a folder's files all together or not at all.

Files are staged in a hidden work folder, under a lock. A new output folder then appears by one rename. In an existing
one, a journal is written, the earlier files are set aside, and only then are the new ones moved in: the two sets are
never side by side, and whoever next holds the lock undoes an unfinished journal. Where folders can be exchanged
atomically, a stand-in shows the earlier files meanwhile, so that even a kill leaves them in place.
"""

import json
import os
import shutil
import uuid
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from adam import interrupts
from adam.errors import DataError
from adam.io import system
from adam.io.ownership import Owned

_WORK, _LOCK, _STAND_IN = ".adam-work", ".adam-lock", ".adam-stand-in"
_NEW, _EARLIER, _JOURNAL = "new", "earlier", "journal.json"

Owner = Callable[[Path], Owned]  # tells what the command wrote to a folder before


@contextmanager
def publish(out: Path | str, owner: Owner | None = None, *, wait: float = 120) -> Iterator[Path]:
    """Yield an empty folder whose files, if the block succeeds, replace those of the same name in `out`.

    With an `owner`, no one else's file is replaced. Builds into one folder take turns; one that has waited `wait`
    seconds gives up.
    """
    folder = Path(out).resolve()
    try:
        if folder.exists() and not folder.is_dir():
            raise DataError(f"{out}: the output folder's name is taken by a file.")
        with (_updating if folder.exists() else _creating)(folder, owner, wait) as staging:
            yield staging
            for path in staging.rglob("*"):
                if path.is_file():
                    system.flush(path)
    except system.BusyError:
        raise DataError(f"{out}: another build is writing to this folder. Try again when it has finished.") from None
    except OSError as error:
        name = f" {Path(str(error.filename)).name}" if error.filename else ""
        advice = " Is it open in another program, or read-only?" if isinstance(error, PermissionError) else ""
        raise DataError(f"{out}: cannot write{name}: {error.strerror or error}.{advice}") from error


def _beside(folder: Path, suffix: str) -> Path:
    """A hidden name on the same file system as `folder`, whose parents may not exist yet."""
    parent = next((parent for parent in folder.parents if parent.exists()), folder)
    return parent / f".{folder.name}{suffix}"


@contextmanager
def _staging(work: Path, lock: Path) -> Iterator[Path]:
    """A folder of a new name, since a writer of a build that was interrupted in this process may still be running."""

    def abandon() -> None:
        if not (work / _JOURNAL).exists():
            _remove(work)
        lock.unlink()

    with interrupts.cleaning_up(abandon):
        (staging := work / uuid.uuid4().hex[:8]).mkdir(parents=True)
        yield staging


def _remove(work: Path) -> None:
    for _ in range(5):  # an interrupted build's writers may add a last file meanwhile
        if work.exists():
            shutil.rmtree(work, ignore_errors=True)


@contextmanager
def _creating(folder: Path, owner: Owner | None, wait: float) -> Iterator[Path]:
    work, lock = _beside(folder, _WORK), _beside(folder, _LOCK)
    with system.locked(lock, wait):
        _remove(work)
        try:
            with _staging(work, lock) as staging:
                yield staging
                if folder.exists():  # made meanwhile, perhaps by the build that we waited for
                    with _updating(folder, owner, wait) as inner:
                        for path in list(staging.iterdir()):
                            path.replace(inner / path.name)
                else:
                    with interrupts.undisturbed():
                        folder.parent.mkdir(parents=True, exist_ok=True)
                        staging.replace(folder)
        finally:
            _remove(work)


@contextmanager
def _updating(folder: Path, owner: Owner | None, wait: float) -> Iterator[Path]:
    with system.locked(folder / _LOCK, wait):
        _tidy(folder)
        try:
            with _staging(folder / _WORK, folder / _LOCK) as staging:
                yield staging
                names, outdated = list(_entries(staging, folder)), []
                if owner:
                    owned = owner(folder)
                    owned.refuse_others(folder, staging, names)
                    outdated = [name for name in owned.outdated if name not in names and owned.holds(folder, name)]
                staging.rename(folder / _WORK / _NEW)
                with interrupts.undisturbed(), _behind_stand_in(folder) as real:
                    try:
                        _install(real, names, outdated)
                    finally:
                        _undo(real)
        finally:
            _tidy(folder)


def _entries(staged: Path, folder: Path, prefix: str = "") -> Iterator[str]:
    """What to move: a new subfolder as a whole, and the files of one that is already there."""
    for path in sorted(staged.iterdir()):
        name, target = prefix + path.name, folder / path.name
        if path.is_dir() and target.is_dir():
            yield from _entries(path, target, f"{name}/")
        elif target.is_dir() or (path.is_dir() and os.path.lexists(target)):
            kind = "folder" if target.is_dir() else "file"
            raise DataError(f"cannot write {name}: the output folder has a {kind} of that name.")
        else:
            yield name


def _install(folder: Path, names: list[str], outdated: Collection[str]) -> None:
    work = folder / _WORK
    for parent in {Path(), *(Path(name).parent for name in (*names, *outdated))}:
        (work / _EARLIER / parent).mkdir(parents=True, exist_ok=True)
    draft = work / "journal.partial"
    draft.write_text(json.dumps(names), "utf-8")
    system.flush(draft)
    draft.replace(work / _JOURNAL)
    for name in (*names, *outdated):
        if os.path.lexists(folder / name):
            (folder / name).replace(work / _EARLIER / name)
    for name in names:
        (work / _NEW / name).replace(folder / name)
    (work / _JOURNAL).unlink()  # from here on, the new files count
    for name in outdated:
        with suppress(OSError):  # unless it is empty
            (folder / name).parent.rmdir()


def _undo(folder: Path) -> None:
    """Reverse an unfinished `_install`. This may itself be cut short and run again."""
    work = folder / _WORK
    if not (work / _JOURNAL).exists():
        return
    for name in json.loads((work / _JOURNAL).read_text("utf-8")):
        staged = work / _NEW / name
        if not Path(name).anchor and ".." not in Path(name).parts and not staged.exists():
            try:
                (folder / name).replace(staged)
            except FileNotFoundError:  # deleted since; a second run must not take the earlier file for it
                staged.touch()
    for path in list((work / _EARLIER).rglob("*")):
        if path.is_symlink() or not path.is_dir():
            path.replace(folder / path.relative_to(work / _EARLIER))
    (work / _JOURNAL).unlink()


def _tidy(folder: Path) -> None:
    _undo(folder)  # if this fails, the work folder stays, because it holds earlier files
    _remove(folder / _WORK)
    shutil.rmtree(_beside(folder, _STAND_IN), ignore_errors=True)


@contextmanager
def _behind_stand_in(folder: Path) -> Iterator[Path]:
    """Yield where the real folder is, while hard links to its files take its place, if that can be done.

    The real folder comes back afterwards, so its owner, its permissions and any shell that is in it are undisturbed.
    """
    stand_in, real = _beside(folder, _STAND_IN), folder.stat()
    linked = _link_files(folder, stand_in)
    try:
        yield stand_in if linked and system.exchange(folder, stand_in) else folder
    finally:
        if not os.path.samestat(real, folder.stat()):
            if not system.exchange(folder, stand_in):
                raise DataError(f"{folder}: cannot put the new files in place. The earlier ones are unchanged.")
            for name in list(_contents(stand_in)):  # what another program saved in that instant
                if os.path.lexists(path := stand_in / name) and linked.get(name) != path.lstat().st_ino:
                    (folder / name).parent.mkdir(exist_ok=True)
                    path.replace(folder / name)


def _contents(folder: Path) -> Iterator[Path]:
    """The names in a folder and in its subfolders, but no deeper."""
    for path in folder.iterdir():
        if path.name != _WORK:
            yield Path(path.name)
            if path.is_dir() and not path.is_symlink():
                yield from (each.relative_to(folder) for each in path.iterdir())


def _link_files(folder: Path, stand_in: Path) -> dict[Path, int]:
    """Fill `stand_in`, the lock included, and return the inodes by name. Empty where it cannot be a full copy."""
    with suppress(OSError, NotImplementedError):
        names = list(_contents(folder)) if system.CAN_EXCHANGE else []
        folders = [name for name in names if (folder / name).is_dir()]
        if names and not any(len(name.parts) > 1 or (folder / name).is_symlink() for name in folders):
            for name in (Path(), *folders):
                (stand_in / name).mkdir()
                shutil.copystat(folder / name, stand_in / name)
            for name in set(names).difference(folders):
                os.link(folder / name, stand_in / name, follow_symlinks=False)
            return {name: (stand_in / name).lstat().st_ino for name in names}
    return {}
