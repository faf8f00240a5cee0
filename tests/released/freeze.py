"""Writes the folder 0.1.0 with that release's own code: python tests/released/freeze.py CHECKOUT

CHECKOUT is a checkout of release 0.1.0. Run this after changing a file in `own`, never to make a test pass. It stops
unless the specs and cases use every key, option, choice and function of the release.
"""

import contextlib
import inspect
import json
import lzma
import os
import re
import shutil
import sys
import tempfile
import tomllib
import typing
from pathlib import Path

VERSION = "0.1.0"
# The imputation models need more subjects than the other steps do.
SUBJECTS = {"a3921192": 20, "a3921332": 56, "m14-500": 12, "switch": 104, "w14-406": 16}


def use_release(checkout, scratch):
    """Put the release before the installed engine, in this process and in those that it starts."""
    found = tomllib.loads((checkout / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    if found != VERSION:
        sys.exit(f"{checkout} holds release {found}, not {VERSION}.")
    # A manifest takes the version from the installed metadata.
    metadata = scratch / f"adam_engine-{VERSION}.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text(f"Metadata-Version: 2.4\nName: adam-engine\nVersion: {VERSION}\n")
    os.environ |= {"PYTHONPATH": os.pathsep.join([str(checkout), str(scratch)]), "SOURCE_DATE_EPOCH": "1700000000"}
    sys.path[:1] = [str(checkout), str(scratch), str(Path(__file__).resolve().parents[2])]


def write_json(path, content, depth):
    """Indented down to `depth`, so that a variable takes one line."""

    def text(value, level):
        if level == depth or not isinstance(value, dict) or not value:
            return json.dumps(value)
        lines = [f"{' ' * (level + 1)}{json.dumps(key)}: {text(each, level + 1)}" for key, each in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{' ' * level}}}"

    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text(content, 0) + "\n", "utf-8")


def write_packed(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(lzma.compress(json.dumps(content, separators=(",", ":")).encode(), preset=6 | lzma.PRESET_EXTREME))


def freeze_input(checkout):
    import pandas as pd

    from tests.released.frozen import PUBLIC, RELEASE, read_yaml

    fixtures = checkout / "sdtm_fixtures"
    public = {study: read_yaml(fixtures / study / "source.yaml")["files"] for study in PUBLIC}
    write_json(RELEASE / "sdtm" / "public.json", public, 2)
    for trial, count in SUBJECTS.items():
        frames = {path.stem: pd.read_parquet(path) for path in sorted((fixtures / trial).glob("*.parquet"))}
        subjects, domains = frames["dm"]["USUBJID"][:count], {}
        for name, frame in frames.items():
            kept = frame[frame["USUBJID"].isin(subjects)] if "USUBJID" in frame else frame
            domains[name] = {
                variable: [str(column.dtype), [None if pd.isna(value) else value for value in column]]
                for variable, column in kept.items()
            }
        write_packed(RELEASE / "sdtm" / f"{trial}.json.xz", domains)


def freeze_studies():
    import adam
    from tests.released.digests import describe
    from tests.released.frozen import RELEASE, STUDIES, build_study

    for study in STUDIES:
        if study != "own":
            for path in adam.init(RELEASE / "studies" / study, like=study):
                if path.suffix != ".yaml":
                    path.unlink()
        with tempfile.TemporaryDirectory() as folder:
            result, formats = build_study(study, Path(folder))
        datasets = {name: describe(frame, formats.get(name)) for name, frame in result.items()}
        if "ADMI" in result and not (result["ADMI"]["DTYPE"] == "MI").any():
            sys.exit(f"{study} has too few subjects to impute anything.")
        write_json(RELEASE / "results" / f"{study}.json", datasets, 3)


def freeze_steps():
    import adam
    from tests.released.digests import describe
    from tests.released.frozen import RELEASE, run_step, step_cases, step_results, variants

    frozen, idle = {}, []
    for case in step_cases()["cases"]:
        frozen[case] = {name: describe(frame) for name, frame in step_results(case).items()}
        for name, options in variants(case).items():
            with contextlib.suppress(adam.AdamError):
                if describe(run_step(case, dict(list(options.items())[:-1]))) == frozen[case][f"{case}({name})"]:
                    idle.append(f"{case}({name})")
    if idle:
        sys.exit(f"The last option of these changes nothing: {', '.join(idle)}")
    write_packed(RELEASE / "results" / "steps.json.xz", frozen)


def freeze_stored():
    import adam
    from tests.released.frozen import COMPARISON, OWN, PLUGIN, RELEASE

    stored = RELEASE / "stored"
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(shutil.copytree(OWN, Path(folder, "own"))):
        adam.build("study", "sdtm", plugin=PLUGIN.name).save("production", "xpt,json,ndjson,parquet,csv")
        adam.build("qc-study", "sdtm", plugin=PLUGIN.name, checks=False).save("qc")
        for page in Path().glob("*/*.html"):
            page.unlink()
        for side in ("production", "qc"):
            shutil.copytree(side, stored / side)
        adam.compare("production", "qc", **COMPARISON).save_json(stored / "comparison.json")
        adam.validate("production", sdtm="traced").save_json(stored / "validation.json")


def freeze_surface(checkout):
    import typer

    import adam
    from adam.cli import app
    from adam.expr.aggregates import AGGREGATES
    from adam.expr.functions import FUNCTIONS
    from adam.steps import STEPS
    from tests.released.frozen import RELEASE, library_names, read_yaml

    calls = {name: each for name in adam.__all__ if inspect.isfunction(each := getattr(adam, name))}
    signatures = {
        name: [[each.name, each.kind.name, repr(each.default)] for each in inspect.signature(call).parameters.values()]
        for name, call in (calls | {"Build.save": adam.Build.save}).items()
    }
    flags = {
        name: [flag for each in command.params for flag in each.opts if flag.startswith("--")]
        for name, command in typer.main.get_command(app).commands.items()
    }
    defaults = {
        key: {
            name: json.loads(json.dumps(value, default=str))
            for name, field in keys_of(step).items()
            if not field.is_required() and (value := field.get_default(call_default_factory=True)) not in (None, (), {})
        }
        for key, step in STEPS.items()
    }
    surface = {"names": adam.__all__, "signatures": signatures, "flags": flags, "defaults": defaults}
    write_json(RELEASE / "surface.json", surface, 2)

    library = checkout / "specs" / "library"
    files = sorted(path.relative_to(library).with_suffix("").as_posix() for path in library.rglob("*.yaml"))
    write_json(RELEASE / "library.json", {file: sorted(library_names(library, file)) for file in files}, 1)

    examples = read_yaml(checkout / "tests" / "authoring" / "reference" / "functions.yaml")
    shown = {call.partition("(")[0] for key in ("functions", "orders", "aggregates") for call, *_ in examples[key]}
    assert shown == {*FUNCTIONS, *AGGREGATES}
    shutil.copy(checkout / "tests" / "authoring" / "reference" / "functions.yaml", RELEASE)


def keys_of(model):
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return {key: field for key, field in fields.items() if key[0] != "#" and key != "sets"}


def choices(kind):
    if typing.get_origin(kind) is typing.Literal:
        return list(typing.get_args(kind))
    return [choice for each in typing.get_args(kind) for choice in choices(each)]


@contextlib.contextmanager
def every_key_used():
    """Notes each key and choice of the specs that are read meanwhile."""
    from adam.spec.model import Model
    from adam.steps import STEPS

    read, models, used = Model.read.__func__, set(STEPS.values()), set()

    def note(value):
        if isinstance(value, Model):
            models.add(model := type(value))
            for name in value.model_fields_set:
                key, given = model.model_fields[name].alias or name, getattr(value, name)
                values = given.values() if isinstance(given, dict) else [given]
                used.update({(model, key, None), *((model, key, each) for each in values if isinstance(each, str))})
                note(given)
        elif isinstance(value, dict | tuple):
            for each in value.values() if isinstance(value, dict) else value:
                note(each)
        return value

    Model.read = classmethod(lambda *arguments, **keywords: note(read(*arguments, **keywords)))
    yield
    # A test spells out the default of each step's option.
    unused = [
        f"{model.__name__}.{key}{f'={choice}' if choice else ''}"
        for model in models
        for key, field in keys_of(model).items()
        for choice in [None, *choices(field.annotation)]
        if (model, key, choice) not in used and not (choice and choice == field.default and model in STEPS.values())
    ]
    if unused:
        sys.exit(f"No spec or case uses: {', '.join(sorted(unused))}")


def main(checkout):
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        use_release(checkout, Path(scratch))
        import adam
        from tests.released.frozen import RELEASE, ROOT

        assert Path(adam.__file__).is_relative_to(checkout)
        shutil.rmtree(RELEASE, ignore_errors=True)
        freeze_input(checkout)
        freeze_surface(checkout)
        with every_key_used():
            freeze_steps()
            freeze_stored()
            freeze_studies()
    local = re.compile(b"|".join(re.escape(os.fsencode(each)) for each in (checkout, ROOT, tempfile.gettempdir())))
    if leaks := [path.name for path in RELEASE.rglob("*") if path.is_file() and local.search(path.read_bytes())]:
        sys.exit(f"These hold a local path: {', '.join(leaks)}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
