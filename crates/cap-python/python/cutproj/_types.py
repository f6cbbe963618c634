"""The types that arguments may have, for annotations."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Protocol, SupportsFloat, SupportsIndex, TypeAlias

from numpy.typing import ArrayLike, NDArray

from cutproj._native import (
    Approximant,
    CutProjectSet,
    Factor,
    Interval,
    MechanicalWord,
    Orbit,
    Real,
)


class SympyExpression(Protocol):
    """An expression of SymPy."""

    def as_numer_denom(self) -> Any: ...


class SageElement(Protocol):
    """A number or an expression of SageMath."""

    def parent(self) -> Any: ...


NumberLike: TypeAlias = Real | str | SupportsIndex | Fraction | SympyExpression | SageElement
IntegerLike: TypeAlias = NumberLike
ComparedLike: TypeAlias = NumberLike | float
IntervalLike: TypeAlias = Interval | str | Sequence[NumberLike]
PointLike: TypeAlias = Sequence[IntegerLike] | NDArray[Any]
WordLike: TypeAlias = str | Factor | Iterable[str]
WordOrDigits: TypeAlias = WordLike | Iterable[IntegerLike]
LetterName: TypeAlias = str | SupportsIndex
Spelling: TypeAlias = LetterName | Iterable[LetterName]
FloatsLike: TypeAlias = ArrayLike | Sequence[SupportsFloat]
LetterValues: TypeAlias = Mapping[Any, Any] | Sequence[Any] | NDArray[Any]
LetterNames: TypeAlias = Mapping[str, str] | str
EnergiesLike: TypeAlias = FloatsLike | SupportsFloat
InfiniteWordLike: TypeAlias = CutProjectSet | Orbit | Approximant | MechanicalWord
AnyArray: TypeAlias = NDArray[Any]
Recipe: TypeAlias = tuple[Callable[..., Any], tuple[Any, ...]]
