"""Compressed values. Dask knows the size of bytes, so it can spill them, and coded columns shrink several times."""

import io
import pickle
from collections.abc import Callable
from typing import Any

import pyarrow as pa

from adam.compiler.plan import Plan, PlannedStep
from adam.data.domain import Domain

_SIZE = 8


class _Pickler(pickle.Pickler):
    """Whoever unpacks has the plan and the input, so steps and domains go by name."""

    def persistent_id(self, value: object) -> tuple[str, int | None] | None:
        if isinstance(value, PlannedStep):
            return value.dataset, value.number
        return (value.name, None) if isinstance(value, Domain) else None


def pack(value: object) -> bytes:
    _Pickler(plain := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
    return plain.tell().to_bytes(_SIZE) + bytes(pa.Codec("zstd", 1).compress(plain.getbuffer(), asbytes=True))


def unpack(packed: bytes, plan: Plan | None = None, read: Callable[[str], Domain] | None = None) -> Any:
    class Unpickler(pickle.Unpickler):
        def persistent_load(self, name: tuple[str, int | None]) -> object:
            if name[1] is None:
                assert read
                return read(name[0])
            assert plan
            return plan.step(name[0], name[1])

    size = int.from_bytes(packed[:_SIZE])
    return Unpickler(pa.BufferReader(pa.Codec("zstd").decompress(memoryview(packed)[_SIZE:], size))).load()
