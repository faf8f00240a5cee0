"""The input of a build: the user's folder, or the example data of a bundled study."""

from importlib.util import find_spec
from pathlib import Path

from adam import bundled
from adam.errors import DataError, SpecError
from adam.runtime.inputs import Sdtm
from adam.spec.nodes import read_yaml
from adam.spec.study import Study


def find_sdtm(study: Study, folder: str | Path | None) -> Sdtm:
    if folder is not None:
        if not Path(folder).is_dir():
            raise DataError(f"{folder}: there is no such folder of SDTM files.")
        return Sdtm(str(folder), Path(folder))
    example = bundled.FIXTURES / study.folder.name
    if study.folder.parent != bundled.SPECS.resolve() or not example.is_dir():
        raise SpecError("say where the SDTM files are, with --sdtm DIR. Only bundled studies have example data.")
    if not (example / "source.yaml").is_file():
        return Sdtm(f"INVENTED example data for {study.folder.name}; no real subject is in it", example)
    about = read_yaml(example / "source.yaml")
    package = find_spec(about["package"])
    if package is None or package.origin is None:
        raise DataError(
            f"the example data of {study.folder.name} is in the package {about['package']}, which is not installed. "
            f'Install it with `pip install "{about["requirement"]}"` (the `examples` extra of adam-engine), '
            "or give your own data with --sdtm DIR."
        )
    root = Path(package.origin).parent
    return Sdtm(
        about["description"], files={name: [root / each for each in files] for name, files in about["files"].items()}
    )
