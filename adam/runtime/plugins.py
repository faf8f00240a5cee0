"""Loading the Python file that the user names with --plugin. Nothing in a spec can load one."""

import runpy
import traceback
from dataclasses import replace
from pathlib import Path

from adam.errors import SpecError
from adam.spec.study import Study


def with_plugin(study: Study, file: str | Path | None) -> Study:
    if file is None:
        return study
    if not Path(file).is_file():
        raise SpecError(f"{file}: there is no such plug-in file.")
    try:
        names = runpy.run_path(str(file), run_name="adam_plugin")
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)]
        place = f"{file}:{lines[-1]}" if lines else file
        raise SpecError(f"{place}: the plug-in file raised {type(error).__name__}: {error}") from error
    # Only the file's own functions: a spec must not reach whatever it imported.
    own = {name: value for name, value in names.items() if getattr(value, "__module__", None) == "adam_plugin"}
    return replace(study, functions=own, files=(*study.files, Path(file).resolve()))
