"""Shows how far long calls have come."""

import sys
from collections.abc import Callable
from contextvars import ContextVar, Token


class progress:
    """Inside `with cp.progress():`, each long call shows on standard error how far it has come.

    With a callback, that is called instead, as `callback(task, done, total)`, up to twenty times a
    second. `task` says what is counted, such as "letters", and `total` is None for a search whose
    end is not known. An exception from the callback stops the work, and passes to the caller.
    Calls that end within a twentieth of a second report nothing.

    >>> with cp.progress(lambda task, done, total: print(task, done, total)):
    ...     cp.CutProjectSet.preset("fibonacci").letter(0)
    'A'
    """

    __module__ = "cutproj"

    def __init__(self, callback: Callable[[str, int, int | None], object] | None = None) -> None:
        self._callback = callback or self._show
        self._tokens: list[Token[progress | None]] = []
        self._width = 0

    def __enter__(self) -> None:
        self._tokens.append(_current.set(self))

    def __exit__(self, *exception: object) -> None:
        _current.reset(self._tokens.pop())

    def _show(self, task: str, done: int, total: int | None) -> None:
        line = f"{done:,} of {total:,} {task} ({done / total:.0%})" if total else f"{done:,} {task}"
        print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
        self._width = len(line)

    def _clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0


_current: ContextVar[progress | None] = ContextVar("cutproj_progress", default=None)


def report(task: str, done: int, total: int | None) -> None:
    """Tells the innermost `progress`, if there is one."""
    if listener := _current.get():
        # The callback's own long calls must not call it again.
        token = _current.set(None)
        try:
            listener._callback(task, done, total)
        finally:
            _current.reset(token)


def finish() -> None:
    """Ends a call that has reported."""
    if listener := _current.get():
        listener._clear()
