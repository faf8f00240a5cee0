"""Compressed values. Dask knows the size of bytes, so it can spill them, and coded columns shrink several times."""

import pickle
from typing import Any

import pyarrow as pa

_SIZE = 8


def pack(value: object) -> bytes:
    plain = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    return len(plain).to_bytes(_SIZE) + bytes(pa.Codec("zstd", 1).compress(plain, asbytes=True))


def unpack(packed: bytes) -> Any:
    size = int.from_bytes(packed[:_SIZE])
    return pickle.loads(pa.Codec("zstd").decompress(memoryview(packed)[_SIZE:], size))
