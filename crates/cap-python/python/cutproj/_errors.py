"""The exceptions and the warning of the package."""

import sys
import warnings


class Error(Exception):
    """Any error of cutproj. Its message names the cause and the way out."""

    __module__ = "cutproj"


class BadInput(Error, ValueError):
    """The question has no answer: change the input."""

    __module__ = "cutproj"


class WrongType(BadInput, TypeError):
    """An argument is of the wrong type, such as a float where an exact number is needed."""

    __module__ = "cutproj"


class DivisionByZero(BadInput, ZeroDivisionError):
    """A divisor is exactly zero."""

    __module__ = "cutproj"


class LimitReached(Error):
    """The answer exists, but is too large to compute or to hold.

    `what` is the quantity that is too large, and `limit` the most that it may be, where known.
    """

    __module__ = "cutproj"

    def __init__(self, message: str, what: str | None = None, limit: int | None = None) -> None:
        super().__init__(message)
        self.what = what
        self.limit = limit


class OutOfMemory(LimitReached, MemoryError):
    """The system has no room for an array."""

    __module__ = "cutproj"


class Undecided(Error):
    """A question about numbers is left open. It never means "no".

    `precision` is the number of bits that did not suffice. `Real(x, precision=...)` raises it.
    """

    __module__ = "cutproj"

    def __init__(self, message: str, precision: int | None = None) -> None:
        super().__init__(message)
        self.precision = precision


class Caveat(UserWarning):
    """A result rests on an assumption, or has lost something on the way."""

    __module__ = "cutproj"


def warn(message: str) -> None:
    """Warns at the first line outside the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == "cutproj":
        frame, level = frame.f_back, level + 1
    warnings.warn(message, Caveat, stacklevel=level)
