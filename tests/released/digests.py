"""A dataset as a few short texts, and how today's are held against the release's."""

import hashlib
import json
import re
from fnmatch import fnmatchcase
from functools import lru_cache

import numpy as np
import pandas as pd

from tests.released.frozen import HERE, read_yaml

EXEMPT, ABSENT = "exempt", "absent"
TOLERANCE = 1e-7


def _hash(content):
    return hashlib.sha256(content).hexdigest()[:8]


@lru_cache(1)
def _weights(count):
    """From 1 to 2, and unlike a random generator's numbers the same in every version of NumPy."""
    return 1 + np.frombuffer(hashlib.shake_128(b"").digest(4 * count), "<u4") / 2**32


def digest(column):
    """Numbers give a weighted sum: a hash of rounded ones would flip when the last bit crosses a rounding boundary."""
    if column.dtype.kind in "fiu":
        # arcsinh keeps large results from drowning small ones.
        total = np.sum(_weights(len(column)) * np.arcsinh(column.to_numpy(float, na_value=0)))
        return f"number {_hash(column.isna().to_numpy().tobytes())} {total:.8f}"
    if column.dtype.kind in "Mm":
        ticks = column.dt.as_unit("ms").to_numpy().astype("<i8")
        return f"{'date' if column.dtype.kind == 'M' else 'time'} {_hash(ticks.tobytes())}"
    codes, values = pd.factorize(column.astype("str").fillna(""))
    return f"text {_hash(codes.astype('<i4').tobytes() + chr(0).join(values).encode())}"


def describe(frame, formats=None):
    """Each variable has its digest, label and format."""
    labels, formats = frame.attrs.get("labels", {}), formats or {}
    variables = {name: [digest(frame[name]), labels.get(name, ""), formats.get(name) or ""] for name in frame}
    return {"records": len(frame), "label": frame.attrs.get("label", ""), "variables": variables}


def flattened(datasets, released):
    flat = {}
    for name, dataset in datasets.items():
        old = released.get(name, dataset)["variables"]
        order = [variable for variable in dataset["variables"] if variable in old]
        flat |= {f"{name}.records": str(dataset["records"]), f"{name}.label": dataset["label"]}
        flat[f"{name}.order"] = " ".join(order)
        for variable, (values, label, shown_as) in dataset["variables"].items():
            flat[f"{name}.{variable}"] = values
            if variable in old:
                flat |= {f"{name}.{variable}.label": label, f"{name}.{variable}.format": shown_as}
    return flat


def same(old, new):
    (old_head, _, old_sum), (new_head, _, new_sum) = old.rpartition(" "), new.rpartition(" ")
    if old_head.startswith("number ") and old_head == new_head:
        return abs(float(old_sum) - float(new_sum)) <= TOLERANCE
    return old == new


def corrections():
    return read_yaml(HERE / "corrections.yaml") or {}


def corrections_of(study):
    return {key: value for entry in corrections().values() for key, value in entry.get(study, {}).items()}


def _quoted(text):
    return text if re.fullmatch(r"\w[\w .-]*", text) else json.dumps(text)


def differences(released, today, corrected):
    """Lines in the form of corrections.yaml."""
    old, new = flattened(released, released), flattened(today, released)
    exempt = [key for key, value in corrected.items() if value == EXEMPT]
    wanted = old | {key: value for key, value in corrected.items() if value != EXEMPT}
    return [
        f"{key}: {_quoted(new.get(key, ABSENT))}  # expected {wanted.get(key, ABSENT)}"
        for key in wanted | new
        if not same(wanted.get(key, ABSENT), new.get(key, ABSENT))
        and not any(fnmatchcase(key, pattern) for pattern in exempt)
    ]


def assert_unchanged(study, released, today):
    # The cases of `steps` are compared one at a time, so each takes only its own corrections.
    names = tuple(f"{name}." for name in (*released, *today))
    own = {key: value for key, value in corrections_of(study).items() if study != "steps" or key.startswith(names)}
    lines = differences(released, today, own)
    advice = "These differ from 0.1.0. If they are corrections, name them in docs/upgrading.md and corrections.yaml:"
    assert not lines, "\n".join([advice, f"  {study}:", *(f"    {line}" for line in lines)])
