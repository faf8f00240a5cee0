"""From a study's folder, or a bundled name, to its models."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from adam import bundled
from adam.errors import Fail, Place, SpecError, hint, stop
from adam.spec.definitions import read_definitions
from adam.spec.includes import Reader
from adam.spec.model import Known, Model
from adam.spec.nodes import Mapping, error_at, shown
from adam.spec.study import FORMAT, Dataset, Settings, Study

STUDY_FILE = "study.yaml"
_Model = TypeVar("_Model", bound=Model)


def bundled_studies() -> list[str]:
    return sorted(path.parent.name for path in bundled.SPECS.glob(f"*/{STUDY_FILE}"))


def locate(study: str | Path) -> Path:
    """A folder of that name wins over a bundled study."""
    path = Path(study)
    if path.name == STUDY_FILE and path.is_file():
        return path.parent
    if (path / STUDY_FILE).is_file():
        return path
    names = bundled_studies()
    if str(study).lower() in names:
        return bundled.SPECS / str(study).lower()
    if path.is_dir():
        near = sorted(each.name for each in path.glob("*") if each.name.lower().startswith("study.y"))
        raise SpecError(f"{study}: this folder has no {STUDY_FILE}.{f' Rename {near[0]} to that.' if near else ''}")
    advice = hint(str(study), names) or f" The bundled studies are {', '.join(names)}."
    raise SpecError(f"{study} is neither a folder nor a bundled study.{advice}")


def load(study: str | Path, fail: Fail = stop) -> Study:
    folder, reader = locate(study).resolve(), Reader()
    _check_format(reader, folder / STUDY_FILE)
    settings, shared = read_settings(reader.read(folder / STUDY_FILE), fail)

    contents = {}
    for path in sorted(folder.iterdir()):
        if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != "." and path.name != STUDY_FILE:
            with _noting(fail):
                contents[path] = reader.read(path)
    datasets: dict[str, Dataset] = {}
    known = {}
    for path, content in contents.items():
        if path.resolve() in reader.used and "dataset" not in reader.raw(path):
            continue
        with _noting(fail):
            if "dataset" not in content:
                cause = "this file has no `dataset`, and no other file names it in `use`."
                raise SpecError(cause).at(Place(shown(path), 1)).coded("unused_file", path.stem)
            own = Known({**shared.definitions, **read_definitions(content.get("definitions"))}, shared.tables)
            dataset = _sifted(Dataset, content, own, fail)
            if dataset.name in datasets:
                raise dataset.error(f"{dataset.name} is also defined in {datasets[dataset.name].place.file}.")
            datasets[dataset.name], known[dataset.name] = dataset, own
    if all(dataset.internal for dataset in datasets.values()):
        raise SpecError(f"{shown(folder)}: there is no dataset to build. Add a file such as adsl.yaml.")
    return Study(folder, settings, datasets, known, tuple(reader.files))


def read_settings(raw: Mapping, fail: Fail = stop) -> tuple[Settings, Known]:
    definitions = read_definitions(raw.get("definitions"))
    settings = _sifted(Settings, raw, Known(definitions), fail)
    return settings, Known(definitions, dict(settings))


@contextmanager
def _noting(fail: Fail) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        fail(error)


def _sifted(model: type[_Model], raw: Mapping, known: Known, fail: Fail) -> _Model:
    """Where a file does not fit its model, try each entry alone, and go on with those that do."""
    try:
        return model.read(raw, known)
    except SpecError as error:
        fail(error)
    required = {key: raw[key] for key in ("format", "study", "dataset") if key in raw}
    good = Mapping(required)
    good.place = raw.place
    model.read(good, known)
    for key, value in raw.items():
        for part in [{name: each} for name, each in value.items()] if isinstance(value, dict) else [value]:
            trial = Mapping({**required, key: part})
            trial.place = raw.place
            with _noting(fail):
                model.read(trial, known)
                good[key] = {**good.get(key, {}), **part} if isinstance(value, dict) else part
    return model.read(good, known)


def _check_format(reader: Reader, path: Path) -> None:
    """Before anything else, since a later format may have keys that this one lacks."""
    raw = reader.raw(path)
    if not raw.get("format") or not isinstance(raw["format"], str):
        raise error_at(raw, f"the spec must state its format: add `format: {FORMAT}`.")
    if raw["format"] != str(FORMAT):
        cause = f"this release reads format {FORMAT}, not {raw['format']}. A later format needs a later adam-engine."
        raise error_at(raw["format"], cause)
