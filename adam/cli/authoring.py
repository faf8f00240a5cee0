"""adam init and adam check"""

import os
import re
import shlex
from pathlib import Path
from typing import Annotated

import typer

import adam
from adam.cli.build import StudyArgument
from adam.cli.printing import complain, say
from adam.errors import plural

_Sdtm = Annotated[Path | None, typer.Option(metavar="DIR", help="The SDTM files.")]


def check(study: StudyArgument, sdtm: _Sdtm = None) -> None:
    """Find the mistakes in a spec without deriving anything."""
    problems = adam.check_spec(study, sdtm)
    for problem in problems:
        complain(problem.severity.title(), problem.message)
    errors = sum(problem.severity == "error" for problem in problems)
    say(f"{plural(errors, 'error')} and {plural(len(problems) - errors, 'warning')} in {study}.")
    raise typer.Exit(adam.SpecError.exit_status if errors else 0)


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    sdtm: _Sdtm = None,
    like: Annotated[str | None, typer.Option("--from", metavar="STUDY", help="Copy this study instead.")] = None,
) -> None:
    """Write a first spec, proposed from your data or copied from a bundled study."""
    paths = adam.init(folder, sdtm, like=like)
    say(f"Wrote {', '.join(path.name for path in paths)} to {folder}.")
    if sdtm:
        say(f"Review the lines marked REVIEW, then: adam build {_argument(folder)} --sdtm {_argument(sdtm)}")
    else:
        say(f"Next, hold it against your data: adam check {_argument(folder)} --sdtm DIR")


def _argument(path: Path, windows: bool = os.name == "nt") -> str:
    """The path as one word of a command, which is not taken for an option."""
    text = f".{os.sep}{path}" if str(path).startswith("-") else str(path)
    if windows:  # cmd knows only double quotes, and no Windows path can hold one
        return text if re.fullmatch(r"[\w.:/\\-]+", text) else f'"{text}"'
    return shlex.quote(text)
