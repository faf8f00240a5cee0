"""sas7bdat and version 8 transport files, through pyreadstat."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from adam.data import columns
from adam.data.table import Table, Variable
from adam.io.coerce import assemble
from adam.io.request import Request
from adam.io.sas import Decoder, Format, from_sas
from adam.io.xpt.layout import check_version_8

# This encoding maps each byte to one character, which lets our own decoder see the file's bytes.
_BYTES = "ISO-8859-1"


def read_sas7bdat(request: Request) -> Table:
    import pyreadstat

    # A sas7bdat states its encoding, so only an explicit option overrides it.
    return _read(request, pyreadstat.read_sas7bdat, _BYTES if request.options.encoding else None)


def read_xpt_version_8(request: Request) -> Table:
    import pyreadstat

    _, meta = _call(request, pyreadstat.read_xport, encoding=_BYTES, metadataonly=True)
    check_version_8(request.path, sum(meta.variable_storage_width.values()))
    return _read(request, pyreadstat.read_xport, _BYTES)


def _call(request: Request, read: Callable[..., Any], **arguments: Any) -> Any:
    import pyreadstat

    try:
        return read(str(request.path), output_format="dict", disable_datetime_conversion=True, **arguments)
    except TypeError as error:  # how pyreadstat meets a variable without a name
        raise request.error("cannot be read as a SAS file: its list of variables is damaged.") from error
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, ValueError, OverflowError) as error:
        advice = " Set the encoding." if "encoding" in str(error) or isinstance(error, UnicodeError) else ""
        raise request.error(f"cannot be read as a SAS file: {error}.{advice}") from error


def _read(request: Request, read: Callable[..., Any], encoding: str | None) -> Table:
    decoder = Decoder(request)

    def decode(text: str | None, where: str) -> str:
        return decoder((text or "").encode(_BYTES), where) if encoding else text or ""

    data, meta = _call(request, read, encoding=encoding, metadataonly=True)
    selected = request.select([decode(name, "a variable name") for name in meta.column_names])
    stored = {name: meta.column_names[at] for name, at in selected.items()}
    if not request.header_only:
        # With no column wanted, one is still read to count the records.
        data, _ = _call(request, read, encoding=encoding, usecols=list(stored.values()) or meta.column_names[:1])
    rows = max(map(len, data.values()), default=0)

    arrays: dict[str, Any] = {}
    variables = {}
    for name, own in stored.items():
        values = data.pop(own, [])
        shown_as = Format.parse(meta.original_variable_types.get(own) or "") or Format()
        if meta.readstat_variable_types[own] == "string":
            codes, distinct = pd.factorize(np.array(values, dtype=object))
            arrays[name] = columns.text(codes, [decode(value, name) for value in distinct])
        else:
            arrays[name] = from_sas(request, name, np.array(values, dtype=np.float64), shown_as)
        label = decode(meta.column_names_to_labels.get(own), f"the label of {name}")
        variables[name] = Variable(label, str(shown_as), meta.variable_storage_width[own])
    name, label = decode(meta.table_name, "the dataset name"), decode(meta.file_label, "the dataset label")
    return assemble(request, arrays, rows, variables, name=name, label=label)
