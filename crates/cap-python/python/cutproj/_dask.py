"""Lazy Dask arrays of stretches. Any stretch comes from its index alone, so no chunk needs another."""

import hashlib
import operator
import pickle
from typing import Any

import numpy as np

from cutproj._errors import BadInput, LimitReached

try:
    import dask.array
except ImportError as error:
    raise ImportError("to_dask needs Dask: pip install 'dask[array]'") from error

# Dask lists the chunks of an array at once, and needs about a kilobyte for each.
MAX_CHUNKS = 10**7

# `offsets` is not among them, as each chunk would count from its own first point.
_METHODS = ("positions", "digits", "stars", "coordinates")


class Stretch:
    """What Dask slices: an array whose items are computed when they are asked for."""

    def __init__(self, word: Any, start: int, count: int, values: Any, dtype: Any) -> None:
        self._word, self._start = word, start
        self._options: dict[str, Any] = {}
        if values is None or isinstance(values, str):
            known = [name for name in _METHODS if hasattr(word, name)]
            self._method = values or next(iter(known), "")
            if self._method not in known or dtype is not None:
                others = "".join(f', or "{name}" with no dtype' for name in known)
                raise BadInput(f"values must be a dict with a value for each letter{others}")
        else:
            self._method = "values"
            # A copy, so that a later change to the caller's dict changes no chunk.
            self._options = {"values": pickle.loads(pickle.dumps(values)), "dtype": dtype}
        # Bad arguments fail now, and not later on a worker.
        self.empty = self._compute(0, min(count, 1))[:0]
        self.shape = (count, *self.empty.shape[1:])
        self.dtype, self.ndim = self.empty.dtype, self.empty.ndim

    def _compute(self, offset: int, count: int) -> Any:
        return getattr(self._word, self._method)(self._start + offset, count, **self._options)

    def __getitem__(self, key: Any) -> Any:
        rows, *columns = key if isinstance(key, tuple) else (key,)
        places = range(self.shape[0])[rows]
        if isinstance(places, int):
            return self._compute(places, 1)[(0, *columns)]
        if not places:
            return self.empty[(slice(None), *columns)]
        first, last = sorted((places[0], places[-1]))
        items = self._compute(first, last - first + 1)
        return items[(slice(None, None, places.step), *columns)]


def to_dask(word: Any, start: int, count: int, values: Any, chunks: Any, dtype: Any) -> Any:
    stretch = Stretch(word, start, count, values, dtype)
    chunks = _rows_per_chunk(chunks, stretch)
    if isinstance(chunks, int) and count > chunks * MAX_CHUNKS:
        raise LimitReached(
            f"limit reached: the chunks would exceed {MAX_CHUNKS}; make them larger, or ask for less",
            "the chunks",
            MAX_CHUNKS,
        )
    name = hashlib.sha256(pickle.dumps((stretch, chunks))).hexdigest()[:32]
    return dask.array.from_array(
        stretch,
        chunks=(chunks, *stretch.shape[1:]),
        name=f"cutproj-{stretch._method}-{name}",
        asarray=False,
        fancy=False,
        meta=stretch.empty,
        inline_array=True,
    )


def _rows_per_chunk(chunks: Any, stretch: Stretch) -> int | tuple[int, ...]:
    """One number, or the rows of each chunk, from whatever Dask's `chunks` may be."""
    if isinstance(chunks, tuple | list) and len(chunks) == 1:
        chunks = chunks[0]
    if isinstance(chunks, tuple | list):
        return tuple(map(operator.index, chunks))
    if chunks is None or isinstance(chunks, str):
        size = dask.config.get("array.chunk-size") if chunks in (None, "auto") else chunks
        row_bytes = stretch.dtype.itemsize * int(np.prod(stretch.shape[1:]))
        return max(int(dask.utils.parse_bytes(size)) // row_bytes, 1)
    from cutproj._numbers import to_integer

    rows = to_integer(chunks)
    if rows < 1 and rows != -1:
        raise BadInput(f"chunks cannot be {rows}; give the items in a chunk, or -1 for one chunk")
    return rows if rows > 0 else max(stretch.shape[0], 1)
