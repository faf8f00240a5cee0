"""The command line: arguments and printing."""

import sys
from typing import Annotated

import typer

from adam.cli.authoring import check, init
from adam.cli.build import build
from adam.cli.compare import compare
from adam.cli.explain import explain
from adam.cli.printing import complain
from adam.cli.simulate import simulate
from adam.cli.validate import validate
from adam.errors import OUT_OF_MEMORY, AdamError

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(build)
app.command()(validate)
app.command()(compare)
app.command()(explain)
app.command()(check)
app.command()(init)
app.command()(simulate)


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"adam-engine {version('adam-engine')}")
        raise typer.Exit


@app.callback()
def _adam(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Derive, check and export CDISC ADaM datasets.

    Exit status: 0 success; 1 failed checks or differences; 2 bad spec, input or usage.
    """


def main(arguments: list[str] | None = None) -> None:
    try:
        app(arguments, prog_name="adam")
    except AdamError as error:
        complain("Error", str(error))
        sys.exit(error.exit_status)
    except MemoryError:
        complain("Error", OUT_OF_MEMORY)
        sys.exit(AdamError.exit_status)
