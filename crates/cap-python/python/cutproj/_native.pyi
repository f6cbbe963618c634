"""
The compiled part of cutproj. Import its names from `cutproj`.
"""

from collections.abc import Iterable, Iterator
from cutproj._point import Point
from cutproj._types import AnyArray, ComparedLike, EnergiesLike, FloatsLike, InfiniteWordLike, IntegerLike, IntervalLike, LetterName, LetterNames, LetterValues, NumberLike, PointLike, Recipe, Spelling, WordLike, WordOrDigits
from fractions import Fraction
from numpy import float64, int64, uint64, uint8
from numpy.typing import NDArray
from os import PathLike
from typing import Any, Final, SupportsFloat, SupportsIndex, final

__all__ = ["__version__", "Analysis", "AperiodicGenerator", "Approximant", "BSplines", "Bands", "Basis", "Beta", "BispecialFactor", "BlockDecomposition", "Case", "Chain", "Coefficients", "ContinuedFraction", "Criterion", "CriticalExponent", "Cut", "CutProjectSet", "DenoisedSignal", "DensityClass", "Derivation", "Diffraction", "Digits", "Distance", "Edge", "Expansion", "Factor", "Factors", "FixedPoint", "Gap", "Gaps", "Grammar", "Hierarchy", "Interval", "Invariance", "Language", "MechanicalWord", "Mirror", "Module", "Morphism", "Neighbourhood", "Nesting", "NormalForm", "Orbit", "Ostrowski", "Outline", "Peak", "PeriodicContinuedFraction", "PeriodicPoint", "Perron", "Picture", "Plan", "QuadraticOrder", "RauzyGraph", "Real", "Recognition", "Refinement", "Repetition", "Repetitions", "ReturnWord", "Rung", "Runs", "ScalingFunction", "SelfSimilarity", "Signal", "Spline", "SteppingFunction", "Steps", "Substitution", "Summary", "TwoScale", "Wavelet", "_suggest_irrational", "all_factors", "analyze", "bands", "butterfly", "christoffel_word", "count_factors", "denoise", "floor_sum", "plot_butterfly", "plot_denoised", "recognize", "sqrt"]

__version__: Final[str]

@final
class Analysis:
    """
    The wavelet coefficients of a signal, with all that is needed to make it again, from `analyze`.

    `to_json` gives the coefficient file of the command line, and `from_json` reads any version.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def centres(self, /, level: IntegerLike) -> NDArray[float64]:
        """
        Where each wavelet of a level stands, less the origin, from 0 for the finest level.
        """
    @property
    def coefficients(self, /) -> Coefficients:
        """
        The coarse part and the details.
        """
    @staticmethod
    def from_json(text: str) -> Analysis:
        """
        Reads the text of a coefficient file, and checks it against its transform.
        """
    @property
    def hierarchy(self, /) -> Hierarchy | None:
        """
        The sets whose points are the knots, or None if those are the samples' own x.
        """
    @property
    def labels(self, /) -> tuple[str, ...] | None:
        """
        A text for each site, such as the time stamps that the command line read, or None.
        """
    @property
    def levels(self, /) -> int:
        """
        The number of lists of details.
        """
    @property
    def order(self, /) -> int:
        """
        The degree of the splines plus one.
        """
    @property
    def origin(self, /) -> Real:
        """
        What the sites count from.
        """
    @property
    def plan(self, /) -> Plan | None:
        """
        The transform on a set, or None if the knots are the samples' own x.
        """
    def plot(self, /) -> Picture:
        """
        Draws the scalogram: the signal, and its details by place and level.

        >>> "A signal of 100 samples" in cp.analyze(np.arange(100) >= 60).plot().svg
        True
        """
    @property
    def sites(self, /) -> NDArray[float64]:
        """
        The distinct x, less the origin, in the order in which they first came.
        """
    def synthesize(self, /, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The signal that the coefficients stand for, at each of the sites, in `out` if it is given.
        """
    def to_json(self, /) -> str:
        """
        The text of its coefficient file, which every later release reads.
        """
    def with_coefficients(self, /, coefficients: Coefficients) -> Analysis:
        """
        The analysis on the same sites with other coefficients, of the same sizes.
        """

@final
class AperiodicGenerator:
    """
    Random numbers with no period: one PCG generator for each letter, steered by the word of a set.

    Output n comes from the generator that letter n names. Any stretch of outputs is computed from
    its index alone, and equals that of `cutproj random`. It is not for cryptography.

    >>> generator = cp.AperiodicGenerator(cp.CutProjectSet.preset("fibonacci"), seed=7)
    >>> bool(generator.integers(10**30, 5)[4] == generator.integers(10**30 + 4, 1)[0])
    True
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, set: CutProjectSet, seed: IntegerLike | None = None) -> AperiodicGenerator: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def integers(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[uint64]:
        """
        So many outputs from an index on, as a uint64 array, which is `out` if that is given.
        """
    def random(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The same outputs as floats in [0, 1), each from the 53 highest bits of one.
        """
    @property
    def seed(self, /) -> int:
        """
        What the generators of the letters are made from.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set whose word steers it.
        """

@final
class Approximant:
    """
    A periodic chain with the distances of a set, and as nearly its word as the period allows. Its
    point 0 is at 0. It comes from `CutProjectSet.approximant`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def alphabet(self, /) -> str:
        """
        The letters that occur: "AC" or "ABC".
        """
    def bands(self, /, onsite: LetterValues | None = None, hopping: LetterValues | None = None) -> Bands:
        """
        The bands of the periodic tight-binding chain, in O(size log size). `Chain` explains the model.

        >>> cp.CutProjectSet.preset("fibonacci").approximant(2).bands(hopping={"C": 0.5}).upper
        array([-0.5,  1.5])
        """
    def best_shift(self, /) -> int:
        """
        The argument for which `shifted` follows the set furthest from index 0.
        """
    def conumbers(self, /) -> NDArray[int64]:
        """
        The conumber of each site of a period: the rank of its star in the window. Sort an
        eigenvector by them to bring sites with like surroundings together.

        >>> cp.CutProjectSet.preset("fibonacci").approximant(8).conumbers()
        array([0, 3, 6, 1, 4, 7, 2, 5])
        """
    @property
    def convergent(self, /) -> Fraction:
        """
        The fraction that stands for the rotation number: a convergent, or the given slope.
        """
    def grammar(self, /, start: IntegerLike, count: IntegerLike) -> Grammar:
        """
        The `Grammar` of so many letters from an index on, for products along them in
        O(log count) steps. Both integers may have thousands of digits.
        """
    def letter(self, /, n: IntegerLike) -> str:
        """
        The letter at an index of any size and sign, in logarithmic time.
        """
    def letter_counts(self, /, start: IntegerLike, count: IntegerLike) -> dict[str, int]:
        """
        How often each letter occurs in a stretch of any length, in logarithmic time.

        >>> cp.CutProjectSet.preset("fibonacci").letter_counts(0, 10**12)
        {'A': 618033988750, 'C': 381966011250}
        """
    def letters_before(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n - 1, n - 2, ...
        """
    def letters_followed(self, /) -> int:
        """
        How many letters from index 0 on are those of the set, up to a whole period.
        """
    def letters_from(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n, n + 1, ...
        """
    @property
    def orbit(self, /) -> Orbit:
        """
        The periodic orbit that has its word.
        """
    @property
    def period(self, /) -> Distance:
        """
        The period as a distance. Its star is the phason strain of one period.
        """
    @property
    def period_counts(self, /) -> dict[str, int]:
        """
        How often each letter occurs in a period.
        """
    def point(self, /, n: IntegerLike) -> Point:
        """
        The point with an index of any size and sign, as its integers (a, b).
        """
    def positions(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The positions of so many points from an index on, each the nearest float. `out` is a
        float64 array of `count` items to write in place, and is returned.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set that it approximates.
        """
    @property
    def shift(self, /) -> int:
        """
        The number of its phason shifts, below the size. Each moves the window down by about
        1/size of its length.
        """
    def shifted(self, /, shifts: IntegerLike) -> Approximant:
        """
        The approximant after so many more phason shifts. They repeat after `size` of them.
        """
    @property
    def size(self, /) -> int:
        """
        The number of letters in a period.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: Any | None = None, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of a stretch, each of whose chunks is computed from its index alone.

        With a dict for `values` it equals `values(start, count, values)`. Otherwise name the
        method to use: "positions", which is the default, or for a set "stars" or
        "coordinates". `chunks` is the number of items in a chunk, or what else Dask takes.

        >>> chain = cp.CutProjectSet.preset("fibonacci")
        >>> int(chain.to_dask(0, 10**6, {"A": 1, "C": 0}, chunks=10**5).sum().compute())
        618034
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath, which is infinite if there is no count.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each letter of a stretch, such as its hopping or its mass.

        `values` needs one for each letter that occurs. The array has the type `dtype`, or
        that of `out`, or that which NumPy gives the values. `out` is an array of `count`
        items to write in place, and is returned.

        >>> cp.CutProjectSet.preset("paper").values(-10, 5, {"A": 1.0, "B": 0.8, "C": 0.5})
        array([1. , 0.5, 1. , 1. , 0.8])
        """
    def word(self, /, start: IntegerLike, count: IntegerLike, *, letters: LetterNames | None = None) -> str:
        """
        So many letters from an index on. `letters` gives them other names.

        >>> cp.CutProjectSet.preset("fibonacci").word(-3, 8)
        'CACAACAA'
        >>> cp.CutProjectSet.preset("fibonacci").word(0, 5, letters={"A": "L", "C": "S"})
        'LLSLL'
        """

@final
class BSplines:
    """
    The B-splines of one order on knots that do not decrease. The order is the degree plus one.

    A knot may stand up to `order` times. If `clamped`, each end is repeated so often, and the
    B-splines then sum to 1 between the ends. It is a sequence of Splines.

    >>> hats = cp.BSplines([0, 1, 3], order=2, clamped=True)
    >>> len(hats), hats[1]([0.5, 1, 2])
    (3, array([0.5, 1. , 0.5]))
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __getitem__(self, index: IntegerLike, /) -> Spline: ...
    def __hash__(self, /) -> int: ...
    def __len__(self, /) -> int: ...
    def __new__(cls, /, knots: FloatsLike, order: IntegerLike, *, clamped: bool = False) -> BSplines: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def gram(self, /) -> NDArray[float64]:
        """
        The band of the symmetric Gram matrix. Row i has the inner products of B-spline i with itself
        and with the `order - 1` after it, and 0 where there are no more.
        """
    @property
    def knots(self, /) -> NDArray[float64]:
        """
        The knots, each as often as it is repeated.
        """
    @property
    def order(self, /) -> int:
        """
        The degree plus one.
        """
    def spline(self, /, coefficients: FloatsLike) -> Spline:
        """
        The sum of the B-splines, each times its coefficient.
        """

@final
class Bands:
    """
    The spectrum of a periodic chain: one band for each site of its period, in increasing order.
    Each edge is within 1e-12 of the matrix's norm.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, lower: FloatsLike, upper: FloatsLike, measure: SupportsFloat | SupportsIndex) -> Bands: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def lower(self, /) -> NDArray[float64]:
        """
        The lower edge of each band.
        """
    @property
    def measure(self, /) -> float:
        """
        The sum of their widths.
        """
    @property
    def upper(self, /) -> NDArray[float64]:
        """
        The upper edge of each band.
        """

@final
class Basis:
    """
    The splines of one order on the two finest sets of a hierarchy, and the wavelets between them.

    >>> basis = cp.Basis(cp.Hierarchy(cp.CutProjectSet.preset("fibonacci")), order=2)
    >>> [function.word for function in basis.scaling_functions()]
    ['AA', 'AC', 'CA']
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, hierarchy: Hierarchy, order: IntegerLike = ...) -> Basis: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def has_quadratic_knots(self, /) -> bool:
        """
        Whether eta is quadratic, so that the functions have exact coefficients.
        """
    @property
    def hierarchy(self, /) -> Hierarchy:
        """
        The sets whose points are the knots.
        """
    @property
    def order(self, /) -> int:
        """
        The degree of the splines plus one.
        """
    def plot(self, /, *, letters: LetterNames | None = None) -> Picture:
        """
        Draws the most frequent scaling functions and mother wavelets, each over its tiles.
        """
    def refinements(self, /) -> tuple[Refinement, ...]:
        """
        All the refinement equations, in the order of their fine words.
        """
    def riesz_bounds(self, /) -> tuple[float, float]:
        """
        Estimates of the lower and the upper Riesz bound of one level's wavelets. Both would be 1
        for orthonormal ones, and a transform loses about as many digits as their ratio has.
        """
    def scaling_functions(self, /) -> tuple[ScalingFunction, ...]:
        """
        The scaling functions of the coarser level, in the order of their words.
        """
    def wavelets(self, /) -> tuple[Wavelet, ...]:
        """
        All the mother wavelets. Each wavelet of the level is one of these, moved along the line.
        """

@final
class Beta:
    """
    A real base above 1, with its greedy expansions and its beta-integers.

    >>> beta = cp.Beta("tau")
    >>> two = beta.expand(2)
    >>> two.integer, two.fraction.prefix
    ((1, 0), (0, 1))
    >>> [str(x) for x in beta.integers(3)]
    ['0', '1', '(1+sqrt(5))/2']
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, value: NumberLike) -> Beta: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def equal_set(self, /) -> CutProjectSet:
        """
        The cut-and-project set whose points >= 0 are the beta-integers >= 0. There is one exactly
        if the base is a quadratic Pisot unit. Otherwise BadInput says which condition fails.
        """
    def expand(self, /, x: NumberLike, digits: IntegerLike = ...) -> Expansion:
        """
        The greedy expansion of x >= 0, with up to so many digits after the point. It stops early
        if it ends or repeats.
        """
    def gaps(self, /, budget: IntegerLike = ...) -> tuple[Real, ...] | None:
        """
        The distances between neighbouring beta-integers. None means that they are unknown, as the
        Rényi development is not complete within `budget` digits.
        """
    def integers(self, /, count: IntegerLike) -> tuple[Real, ...]:
        """
        The first beta-integers, from 0 up. They are symmetric about 0.
        """
    def is_admissible(self, /, digits: Iterable[IntegerLike]) -> bool:
        """
        Parry's condition: whether the digits, highest first, are the expansion of a beta-integer.
        """
    def is_integer(self, /, x: NumberLike) -> bool:
        """
        Whether x is a beta-integer: the expansion of |x| has nothing after the point.
        """
    def renyi(self, /, budget: IntegerLike = ...) -> Digits:
        """
        The Rényi development of 1, which is incomplete unless it ends or repeats within `budget`
        digits. The base is a Parry number exactly if some budget makes it complete.
        """
    def substitution(self, /, budget: IntegerLike = ...) -> Morphism | None:
        """
        Fabre's substitution, whose fixed point from "0" codes the gaps between the beta-integers.
        None means that the Rényi development is not complete within `budget` digits.
        """
    @property
    def value(self, /) -> Real:
        """
        The base.
        """

@final
class BispecialFactor:
    """
    A factor with several extensions on each side. `Language.bispecial(length)` has its letters.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, length: SupportsIndex, shortest_return: SupportsIndex) -> BispecialFactor: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def length(self, /) -> int:
        """
        The number of its letters.
        """
    @property
    def shortest_return(self, /) -> int:
        """
        The least distance between two of its occurrences.
        """

@final
class BlockDecomposition:
    """
    The word of a set as two blocks that follow each other in a Sturmian order. A block starts
    at index 0.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, blocks: tuple[WordLike, WordLike], order: MechanicalWord) -> BlockDecomposition: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def blocks(self, /) -> tuple[str, str]:
        """
        The blocks for the digits 0 and 1. The second is the rarer.
        """
    @property
    def order(self, /) -> MechanicalWord:
        """
        The order in which they come.
        """

@final
class Case:
    """
    Window lengths that share their factors of one length, from `Language.cases`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, lengths: tuple[Real, Real], is_single: bool, language: Language) -> Case: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def is_single(self, /) -> bool:
        """
        Whether it is one critical length, and not the open interval between two.
        """
    @property
    def language(self, /) -> Language:
        """
        The language for one of its lengths.
        """
    @property
    def lengths(self, /) -> tuple[Real, Real]:
        """
        The two ends of its lengths, which are equal for a single length.
        """

@final
class Chain:
    """
    The tight-binding chain on the sites start, ..., start + size - 1 of a word, with open ends.

    The word is that of a set, an orbit, an approximant, or a mechanical word with A for 0 and C
    for 1. Site n has the energy `onsite` of its letter, and its bond to the next site has the
    `hopping` of that letter. A letter that is left out has the energy 0 and the hopping 1. Numbers
    are exact, and a float stands for its binary value. One energy costs O(log size).

    For an approximant the size is one period unless it is given. A sweep over the phason takes
    `approximant(size, shift)` for each shift, or moves the window with `with_window`.

    >>> fibonacci = cp.CutProjectSet.preset("fibonacci")
    >>> cp.Chain(fibonacci, size=3, start=1, hopping={"A": 3, "C": 4}).eigenvalues()
    array([-5.,  0.,  5.])
    >>> cp.Chain(fibonacci, size=10**18, onsite={"A": 1.0}).count_below(0)
    381966011250105151
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, word: InfiniteWordLike, size: IntegerLike | None = None, start: IntegerLike | None = None, onsite: LetterValues | None = None, hopping: LetterValues | None = None) -> Chain: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def count_below(self, /, energy: ComparedLike) -> int:
        """
        The proved number of eigenvalues strictly below an exact energy. It raises Undecided if the
        energy cannot be told from an eigenvalue, and is not proved to be one.
        """
    def diagonals(self, /) -> tuple[NDArray[float64], NDArray[float64]]:
        """
        The diagonal of the matrix and the one beside it, as `scipy.linalg.eigh_tridiagonal` takes
        them to find eigenvectors.
        """
    def eigenvalue(self, /, index: IntegerLike) -> float:
        """
        The eigenvalue with an index from 0 to size - 1, within 1e-12 of the matrix's norm.
        """
    def eigenvalues(self, /, first: IntegerLike | None = None, count: IntegerLike | None = None) -> NDArray[float64]:
        """
        The eigenvalues in increasing order: all of them, or `count` from the index `first` on.

        Each is within 1e-12 of the matrix's norm, and costs O(log size). A list of more than 2**27
        raises LimitReached.
        """
    @property
    def hopping(self, /) -> dict[str, Real]:
        """
        The exact hopping of each letter.
        """
    def local_density(self, /, site: IntegerLike, energy: EnergiesLike, broadening: ComparedLike) -> Any:
        """
        The local density of states at the site with this index of the word, at an energy or at
        each of an array. Each eigenvalue is a Lorentzian whose half-width is the broadening.
        """
    def log_transmission(self, /, energy: EnergiesLike) -> Any:
        """
        The natural logarithm of the transmission at an energy, or at each of an array.

        The leads have the energy 0 and the hopping 1, as do the two bonds to them. Where
        abs(energy) >= 2 they carry nothing, and the value is -inf.
        """
    def lyapunov(self, /, energy: EnergiesLike) -> Any:
        """
        The Lyapunov exponent at an energy, or at each of an array: the logarithm of the spectral
        norm of the whole transfer matrix, over the size.

        >>> chain = cp.Chain(cp.CutProjectSet.preset("paper"), size=10**18)
        >>> np.cosh(chain.lyapunov([1.0, 3.0]))
        array([1. , 1.5])
        """
    @property
    def onsite(self, /) -> dict[str, Real]:
        """
        The exact energy of each letter.
        """
    @property
    def size(self, /) -> int:
        """
        The number of sites.
        """
    @property
    def start(self, /) -> int:
        """
        The index of the first site.
        """
    @property
    def word(self, /) -> Any:
        """
        The set, orbit, approximant or mechanical word that it lies on.
        """

@final
class Coefficients:
    """
    A spline as its part in the coarsest space, and its details at each level, finest first.

    Its arrays are read-only. To edit them, make new Coefficients:

    >>> analysis = cp.analyze(np.sin(np.arange(100) / 10))
    >>> finest, *others = analysis.coefficients.details
    >>> smooth = cp.Coefficients(analysis.coefficients.coarse, [0 * finest, *others])
    >>> analysis.with_coefficients(smooth).synthesize().shape
    (100,)
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, coarse: FloatsLike, details: Iterable[FloatsLike]) -> Coefficients: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def coarse(self, /) -> NDArray[float64]:
        """
        The coefficients of the coarsest B-splines.
        """
    @property
    def details(self, /) -> tuple[NDArray[float64], ...]:
        """
        The coefficients of the wavelets of each level, finest first.
        """
    def keep_largest(self, /, count: IntegerLike) -> Coefficients:
        """
        The coefficients with the coarse part, so many of the largest details, and 0 for the others.
        """
    def thresholded(self, /, threshold: SupportsFloat | SupportsIndex, shrinkage: str = "hard") -> Coefficients:
        """
        The coefficients with 0 for each detail that is not above a threshold in size. With "hard"
        shrinkage the others stay, and with "soft" they move towards 0 by the threshold.
        """

@final
class ContinuedFraction:
    """
    The first terms of the continued fraction of a number, from `Real.continued_fraction`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    def convergents(self, /) -> tuple[Fraction, ...]:
        """
        The value of the fraction cut after each term.
        """
    @property
    def terms(self, /) -> tuple[int, ...]:
        """
        The partial quotients, from the floor of the number.
        """

@final
class Criterion:
    """
    The verdict of the theorem of Baláži, Masáková and Pelantová, from `CutProjectSet.criterion`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, exists: bool | None, failed_condition: str | None, explanation: str) -> Criterion: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def exists(self, /) -> bool | None:
        """
        Whether a primitive substitution on A, B and C fixes the word. It is None if the window's
        length lies in Z + Z*eps, of which the theorem says nothing.
        """
    @property
    def explanation(self, /) -> str:
        """
        The verdict and its reason, as a sentence.
        """
    @property
    def failed_condition(self, /) -> str | None:
        """
        The first condition that fails: "sturm_number", "field", "left_end" or "right_end".
        """

@final
class CriticalExponent:
    """
    What is known of the supremum of the exponents. None means unknown, unless `is_finite` is
    False. The last of `Repetitions.records` always gives a lower bound.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, value: Real | None, attained: bool | None, asymptotic_exponent: Real | None, is_finite: bool | None) -> CriticalExponent: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def asymptotic_exponent(self, /) -> Real | None:
        """
        The limit superior of the exponents as the period grows.
        """
    @property
    def attained(self, /) -> bool | None:
        """
        Whether some factor has that exponent.
        """
    @property
    def is_finite(self, /) -> bool | None:
        """
        Whether the two are finite.
        """
    @property
    def value(self, /) -> Real | None:
        """
        The supremum, if the slope is quadratic and the window's length lies in its field.
        """

@final
class Cut:
    """
    A point at which Step 2 cuts the window. It is the closed end of the cell of one letter.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, point: Real, index: SupportsIndex, image: Real, return_time: SupportsIndex) -> Cut: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def image(self, /) -> Real:
        """
        The point that is reached so, over gamma. It is a cut too.
        """
    @property
    def index(self, /) -> int:
        """
        The least number of steps back from x to gamma times the window.
        """
    @property
    def point(self, /) -> Real:
        """
        The point x.
        """
    @property
    def return_time(self, /) -> int:
        """
        The steps in which gamma*x returns: the length of its letter's image.
        """

@final
class CutProjectSet:
    """
    The numbers a + b*eta, for the integers a and b whose star a + b*eps lies in the window.

    eps and eta are distinct irrationals. By default eta is the conjugate of a quadratic eps, and
    otherwise -1/eps, and the window is "[0,1)". Texts other than that of eps may name `eps`.
    `precision` is that of the comparisons, as for `Real`.

    The points are numbered by all the integers, and point 0 is the least one >= 0. The gaps have at
    most three lengths, coded A, B and C, and letter n is the gap from point n to point n + 1. A
    stretch is always a start and a count, and its cost hardly depends on the start.

    >>> chain = cp.CutProjectSet("-1/tau", eta="tau", window="[0,1)")
    >>> chain.word(10**30, 8)
    'ACAACACA'
    >>> chain.positions(0, 3)
    array([0.        , 2.61803399, 5.23606798])
    >>> chain.count("[0,100)")
    45
    """
    def __contains__(self, point: PointLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, eps: NumberLike, eta: NumberLike | None = None, window: IntervalLike | None = None, *, precision: IntegerLike | None = None) -> CutProjectSet: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def _repr_svg_(self, /) -> str | None:
        """
        For Jupyter.
        """
    @property
    def alphabet(self, /) -> str:
        """
        The letters that occur: "AC" or "ABC".
        """
    def approximant(self, /, size: IntegerLike | None = None, shift: IntegerLike | None = None, slope: NumberLike | None = None, *, nth: IntegerLike | None = None) -> Approximant:
        """
        The periodic chain whose period has `size` letters, after so many phason shifts. For a size
        that is not among `approximant_sizes`, BadInput names the nearest ones.

        In place of the size, `nth` counts those sizes from 0, and `slope` is any fraction to stand
        for the rotation number, convergent or not.

        >>> cp.CutProjectSet.preset("fibonacci").approximant(8).word(0, 16)
        'AACAACACAACAACAC'
        """
    def approximant_sizes(self, /, bound: IntegerLike) -> tuple[int, ...]:
        """
        The sizes up to a bound at which the set has an approximant, in increasing order.
        """
    def coordinates(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[int64]:
        """
        An int64 array with a row (a, b) for each of so many points from an index on, which is `out`
        if that is given. Coordinates that do not fit raise LimitReached.
        """
    def count(self, /, interval: IntervalLike) -> int:
        """
        The number of points in an interval of the line, in time logarithmic in its ends.

        >>> cp.CutProjectSet.preset("fibonacci").count("[0, 10^20)")
        44721359549995793929
        """
    def criterion(self, /) -> Criterion:
        """
        Decides whether a primitive substitution fixes the set's two-sided word, if the window's
        length is not in Z + Z*eps. `invariance` looks for the substitution itself.

        >>> verdict = cp.CutProjectSet("-1/tau", window="[2-sqrt(5),1/2)").criterion()
        >>> verdict.exists, verdict.failed_condition
        (False, 'left_end')
        """
    @property
    def density(self, /) -> Real:
        """
        The number of points for each unit of length.
        """
    def diffraction(self, /, weights: LetterValues | None = None) -> Diffraction:
        """
        The diffraction pattern, with the weight 1 at each point, or with a weight for each letter.
        A point has that of the gap on its right.

        >>> pattern = cp.CutProjectSet.preset("fibonacci").diffraction()
        >>> [(peak.p, peak.q, round(peak.intensity, 3)) for peak in pattern.peaks("[0,1]", 0.05)]
        [(0, 0, 0.2), (0, 1, 0.099), (1, 1, 0.155)]
        """
    @property
    def distances(self, /) -> dict[str, Distance]:
        """
        The gap that each letter of the alphabet codes. B is the sum of A and C.

        >>> cp.CutProjectSet.preset("fibonacci").distances["C"].value == cp.tau
        True
        """
    @property
    def eps(self, /) -> Real:
        """
        The irrational in the stars a + b*eps.
        """
    @property
    def eta(self, /) -> Real:
        """
        The irrational in the points a + b*eta.
        """
    def first_index(self, /, x: NumberLike, *, strict: bool = False) -> int:
        """
        The index of the least point >= x, or with `strict` of the least point > x.
        """
    def gaps(self, /, min_width: ComparedLike, onsite: LetterValues | None = None, hopping: LetterValues | None = None) -> Gaps:
        """
        Every bounded gap of the infinite tight-binding chain that is wider than `min_width`, with
        its exact label. `Chain` explains the model. It warns if an interval is left undecided.

        >>> gap = cp.CutProjectSet.preset("fibonacci").gaps(0.5, onsite={"A": 1})[0]
        >>> round(gap.lower, 4), round(gap.upper, 4), gap.ids == 1 / cp.tau**2, gap.label
        (-0.4806, 0.2024, True, (-1, 0))
        """
    def grammar(self, /, start: IntegerLike, count: IntegerLike) -> Grammar:
        """
        The `Grammar` of so many letters from an index on, for products along them in
        O(log count) steps. Both integers may have thousands of digits.
        """
    def index_of(self, /, point: PointLike) -> int:
        """
        The index of a point of the set. Any other lattice point raises BadInput.
        """
    def indices_in(self, /, interval: IntervalLike) -> "range":
        """
        The indices of the points in an interval of the line.
        """
    @property
    def internal_module(self, /) -> Module:
        """
        Z + Z*eps, where the stars lie.
        """
    def invariance(self, /) -> Invariance:
        """
        Looks for a substitution on A, B and C themselves that fixes the word. It is
        `Steps(set).invariance()`, and so needs what `substitution` does.

        >>> print(cp.CutProjectSet.preset("fibonacci").invariance().morphism)
        A->AAC,C->AC
        """
    def is_self_similar(self, /) -> bool:
        """
        Whether some factor above 1 takes the set into itself. That needs a quadratic eps, its
        conjugate as eta, and 0 in the window or at an end.
        """
    def ladder(self, /, steps: IntegerLike) -> tuple[Rung, ...]:
        """
        The set's `rung` with so many more on each side, shortest first.
        """
    def language(self, /) -> Language:
        """
        The factors of the set's infinite word.
        """
    def letter(self, /, n: IntegerLike) -> str:
        """
        The letter at an index of any size and sign, in logarithmic time.
        """
    def letter_counts(self, /, start: IntegerLike, count: IntegerLike) -> dict[str, int]:
        """
        How often each letter occurs in a stretch of any length, in logarithmic time.

        >>> cp.CutProjectSet.preset("fibonacci").letter_counts(0, 10**12)
        {'A': 618033988750, 'C': 381966011250}
        """
    def letter_of(self, /, gap: PointLike) -> str | None:
        """
        The letter that codes a lattice vector as a gap, or None if none does.
        """
    def letters_before(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n - 1, n - 2, ...
        """
    def letters_from(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n, n + 1, ...
        """
    def meyer_set(self, /) -> tuple[Point, ...]:
        """
        A finite set F such that each difference of two points is a point plus a member of F: the
        Meyer property.
        """
    def neighbourhood(self, /, point: PointLike, radius: NumberLike) -> tuple[Point, ...]:
        """
        The points at a distance below the radius from a point of the set, from left to right.
        """
    def neighbourhoods(self, /, radius: NumberLike) -> tuple[Neighbourhood, ...]:
        """
        Every shape that a neighbourhood of this radius takes, in the order of their stars.
        """
    def nesting(self, /, theta: NumberLike | None = None) -> Nesting:
        """
        The nested copies of a self-similar set for a factor, which by default is the least.
        """
    def normal_form(self, /) -> NormalForm:
        """
        The set as a multiple of one in normal form.
        """
    def offsets(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        Like `positions`, but measured from the first of the points, and so accurate at any index.

        >>> cp.CutProjectSet.preset("fibonacci").offsets(10**30, 3)
        array([0.        , 2.61803399, 4.23606798])
        """
    @property
    def orbit(self, /) -> Orbit:
        """
        The orbit of the star of point 0 under the stepping function. It has the set's word.
        """
    @property
    def physical_module(self, /) -> Module:
        """
        Z + Z*eta, where the points lie.
        """
    def plot_exchange(self, /, *, letters: LetterNames | None = None) -> Picture:
        """
        Draws the graph of the stepping function.
        """
    def plot_ladder(self, /, steps: IntegerLike = ..., *, letters: LetterNames | None = None) -> Picture:
        """
        Draws the distances for the window lengths of so many rungs on each side of this set's.
        """
    def plot_spectrum(self, /, onsite: LetterValues | None = None, hopping: LetterValues | None = None, *, min_width: ComparedLike | None = None, letters: LetterNames | None = None) -> Picture:
        """
        Draws the integrated density of states of the tight-binding chain, and labels each gap that
        is wider than `min_width`, or than a hundredth of the spectrum. `Chain` explains the model.

        >>> cp.CutProjectSet.preset("fibonacci").plot_spectrum(onsite={"A": 1}).width
        800
        """
    def plot_strip(self, /, start: IntegerLike | None = None, count: IntegerLike = ..., *, letters: LetterNames | None = None) -> Picture:
        """
        Draws the lattice, the strip that the window cuts from it, and the projection of some tiles.
        """
    def plot_tiling(self, /, start: IntegerLike | None = None, count: IntegerLike = ..., *, theta: NumberLike | None = None, levels: IntegerLike | None = None, letters: LetterNames | None = None) -> Picture:
        """
        Draws some tiles with their letters, and under them the finer levels of a self-similar set.
        By default there are up to two `levels`, and `theta` is the least factor.
        """
    def point(self, /, n: IntegerLike) -> Point:
        """
        The point with an index of any size and sign, as its integers (a, b), in logarithmic time.

        >>> a, b = cp.CutProjectSet.preset("fibonacci").point(10**12)
        >>> a, b
        (618033988750, 1000000000000)
        """
    def points(self, /, start: IntegerLike, count: IntegerLike) -> tuple[Point, ...]:
        """
        So many exact points from an index on. `coordinates` is far faster where they fit int64.
        """
    def points_before(self, /, n: IntegerLike) -> Iterator[Point]:
        """
        An endless iterator of the points n - 1, n - 2, ...
        """
    def points_from(self, /, n: IntegerLike) -> Iterator[Point]:
        """
        An endless iterator of the points n, n + 1, ...
        """
    def points_in(self, /, interval: IntervalLike) -> Iterator[Point]:
        """
        An iterator of the points in an interval of the line, from left to right.
        """
    def positions(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The positions a + b*eta of so many points from an index on, each the nearest float.

        `out` is a float64 array of `count` items to write in place, and is returned. So far from 0
        that neighbours round to one float, it warns with a Caveat: use `offsets` there.
        """
    def predecessor(self, /, point: PointLike) -> Point:
        """
        The next point to the left of a point of the set.
        """
    @staticmethod
    def preset(name: str) -> CutProjectSet:
        """
        A well-known set, by one of the names in `presets()`.

        >>> cp.CutProjectSet.preset("paper").word(-10, 32)
        'ACAABABAACAABAACAABAACAABABAACAA'
        """
    @staticmethod
    def presets() -> tuple[str, ...]:
        """
        The names that `preset` takes.
        """
    def reflected(self, /) -> CutProjectSet:
        """
        The set with each point negated.
        """
    def repetitions(self, /) -> Repetitions:
        """
        The repetitions in the set's infinite word.
        """
    @property
    def rung(self, /) -> Rung:
        """
        The least window length, from this one up, that has only two distances.
        """
    def self_similarity(self, /) -> SelfSimilarity:
        """
        The factors that take the set into itself. If there are none, BadInput says why.

        >>> cp.CutProjectSet.preset("fibonacci").self_similarity().least_factor() == cp.tau**2
        True
        """
    @property
    def singular_point(self, /) -> Point | None:
        """
        None, unless the window is singular: closed or open at both ends, which both lie in
        Z + Z*eps. Then it is the point that the set has more or fewer than that of [left, right).
        Such a set has points, counts and indices, but no word.
        """
    def star(self, /, point: PointLike) -> Real:
        """
        a + b*eps: the star of the lattice point (a, b).
        """
    def stars(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The stars a + b*eps of so many points from an index on, each the nearest float.
        `out` is as for `positions`.
        """
    @property
    def stepping_function(self, /) -> SteppingFunction:
        """
        The map of the window that takes the star of each point to that of the next.
        """
    def substitution(self, /, *, gamma: NumberLike | None = None, max_alphabet: IntegerLike | None = None, max_letters: IntegerLike | None = None) -> Substitution:
        """
        A substitution that is proved to give the set's word.

        It needs a quadratic eps, and both ends of the window in Q(eps). The arguments are those of
        `Steps`, which shows how it is found.
        """
    def successor(self, /, point: PointLike) -> Point:
        """
        The next point to the right of a point of the set.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: Any | None = None, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of a stretch, each of whose chunks is computed from its index alone.

        With a dict for `values` it equals `values(start, count, values)`. Otherwise name the
        method to use: "positions", which is the default, or for a set "stars" or
        "coordinates". `chunks` is the number of items in a chunk, or what else Dask takes.

        >>> chain = cp.CutProjectSet.preset("fibonacci")
        >>> int(chain.to_dask(0, 10**6, {"A": 1, "C": 0}, chunks=10**5).sum().compute())
        618034
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath, which is infinite if there is no count.
        """
    def transformed(self, /, matrix: Iterable[PointLike]) -> tuple[Real, CutProjectSet]:
        """
        The action of an integer matrix [[a, b], [c, d]] of determinant 1 or -1: a pair (scale, set)
        whose product is this set. The scale is a + c*eta, of either sign.
        """
    def translated(self, /, point: PointLike) -> CutProjectSet:
        """
        The set moved by a lattice point, whose window is moved by the star of that point.
        """
    def value(self, /, point: PointLike) -> Real:
        """
        a + b*eta: where the lattice point (a, b) lies on the line.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each letter of a stretch, such as its hopping or its mass.

        `values` needs one for each letter that occurs. The array has the type `dtype`, or
        that of `out`, or that which NumPy gives the values. `out` is an array of `count`
        items to write in place, and is returned.

        >>> cp.CutProjectSet.preset("paper").values(-10, 5, {"A": 1.0, "B": 0.8, "C": 0.5})
        array([1. , 0.5, 1. , 1. , 0.8])
        """
    @property
    def window(self, /) -> Interval:
        """
        The interval that holds the stars of the points.
        """
    def with_window(self, /, window: IntervalLike) -> CutProjectSet:
        """
        The set with the same eps and eta, and another window.
        """
    def word(self, /, start: IntegerLike, count: IntegerLike, *, letters: LetterNames | None = None) -> str:
        """
        So many letters from an index on. `letters` gives them other names.

        >>> cp.CutProjectSet.preset("fibonacci").word(-3, 8)
        'CACAACAA'
        >>> cp.CutProjectSet.preset("fibonacci").word(0, 5, letters={"A": "L", "C": "S"})
        'LLSLL'
        """

@final
class DenoisedSignal:
    """
    A signal with its noise removed, and what was found on the way.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, values: FloatsLike, noise: SupportsFloat | SupportsIndex, levels: SupportsIndex) -> DenoisedSignal: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def levels(self, /) -> int:
        """
        The number of levels whose details were thresholded.
        """
    @property
    def noise(self, /) -> float:
        """
        The standard deviation of the noise on one reading, as given or as estimated.
        """
    @property
    def values(self, /) -> NDArray[float64]:
        """
        The value of each row, in the order given. A row with a missing value has NaN.
        """

@final
class DensityClass:
    """
    The factors of one length that share a density.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, density: Real, count: SupportsIndex) -> DensityClass: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def count(self, /) -> int:
        """
        How many there are.
        """
    @property
    def density(self, /) -> Real:
        """
        The density of each.
        """

@final
class Derivation:
    """
    A proved result of the five steps, from `Steps.run`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, gamma: Real, cuts: Iterable[Real], substitution: Substitution) -> Derivation: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def cuts(self, /) -> tuple[Real, ...]:
        """
        The left end of each letter's cell, in the window less the star of point 0.
        """
    @property
    def gamma(self, /) -> Real:
        """
        The unit by which the window is scaled.
        """
    @property
    def substitution(self, /) -> Substitution:
        """
        The morphism, its seed and its projection.
        """

@final
class Diffraction:
    """
    The Bragg peaks of a set, from `CutProjectSet.diffraction`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def fourier_module(self, /) -> tuple[Real, Real]:
        """
        The wave numbers of (p, q) = (1, 0) and (0, 1), which generate the Fourier module.
        """
    def intensities(self, /, k: IntervalLike, min_intensity: SupportsFloat | SupportsIndex) -> tuple[NDArray[float64], NDArray[float64]]:
        """
        The wave numbers and the intensities of `peaks`, as two arrays of floats for plotting.
        """
    def peak(self, /, p: IntegerLike, q: IntegerLike) -> Peak:
        """
        The peak with these indices, however weak.
        """
    def peak_at(self, /, k: NumberLike) -> Peak | None:
        """
        The peak at a wave number, or None if that is outside the Fourier module.
        """
    def peaks(self, /, k: IntervalLike, min_intensity: SupportsFloat | SupportsIndex) -> tuple[Peak, ...]:
        """
        Every peak in an interval of wave numbers that reaches an intensity, by increasing k.
        """
    def plot(self, /, k: IntervalLike, min_intensity: SupportsFloat | SupportsIndex, *, scale: str = "linear") -> Picture:
        """
        Draws the `peaks` as stems, on a "linear" or a "log" scale.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set that scatters.
        """
    def strongest(self, /, low: NumberLike, high: NumberLike) -> Peak | None:
        """
        The strongest peak with k from `low` to `high`, both included, or None if all is dark there.
        """
    @property
    def weights(self, /) -> dict[str, float]:
        """
        The weight of each letter.
        """

@final
class Digits:
    """
    A sequence of digits, as far as it is known.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, prefix: Iterable[SupportsIndex], period: Iterable[SupportsIndex] | None, is_complete: bool) -> Digits: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def is_complete(self, /) -> bool:
        """
        Whether the sequence is proved to end, or to repeat.
        """
    @property
    def period(self, /) -> tuple[int, ...] | None:
        """
        The least period, if the sequence is infinite and one was found.
        """
    @property
    def prefix(self, /) -> tuple[int, ...]:
        """
        The digits before the period: all that are known, if there is none.
        """

@final
class Distance:
    """
    A gap between two points: a lattice vector with its length and its star.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, vector: PointLike, value: Real, star: Real) -> Distance: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def star(self, /) -> Real:
        """
        a + b*eps.
        """
    @property
    def value(self, /) -> Real:
        """
        a + b*eta.
        """
    @property
    def vector(self, /) -> Point:
        """
        (a, b).
        """

@final
class Edge:
    """
    An edge of a Rauzy graph. In a reduced graph it stands for a path with no branch inside.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, source: SupportsIndex, target: SupportsIndex, factor: Factor, weight: Real, length: SupportsIndex) -> Edge: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def factor(self, /) -> Factor:
        """
        The first factor of length n + 1 on it.
        """
    @property
    def length(self, /) -> int:
        """
        How many edges of the full graph it stands for.
        """
    @property
    def source(self, /) -> int:
        """
        The place among the `vertices` of the one that it leaves.
        """
    @property
    def target(self, /) -> int:
        """
        The place of the vertex that it reaches.
        """
    @property
    def weight(self, /) -> Real:
        """
        The density of each factor on it.
        """

@final
class Expansion:
    """
    The greedy expansion of a number in a base, from `Beta.expand`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, integer: Iterable[SupportsIndex], fraction: Digits) -> Expansion: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def fraction(self, /) -> Digits:
        """
        The digits after the point.
        """
    @property
    def integer(self, /) -> tuple[int, ...]:
        """
        The digits before the point, highest first: a single 0 for a number below 1.
        """

@final
class Factor:
    """
    A factor of a language, held as its length and its interval of the window.

    So it can be 10**18 letters long. Only `str(factor)` spells it out.

    >>> factor = cp.CutProjectSet.preset("fibonacci").language().factor("ACA")
    >>> factor.density, factor.first_occurrence(), sorted(factor.right_extensions())
    (Real('(3-sqrt(5))/2'), 1, ['A', 'C'])
    """
    def __bool__(self, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __iter__(self, /) -> Iterator[str]: ...
    def __len__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    @property
    def density(self, /) -> Real:
        """
        The share of the indices at which it starts.
        """
    def first_occurrence(self, /) -> int:
        """
        The least index >= 0 at which it starts in the set's word.
        """
    @property
    def interval(self, /) -> Interval:
        """
        The stars of the points at which it starts.
        """
    def is_left_special(self, /) -> bool:
        """
        Whether it has more than one left extension.
        """
    def is_right_special(self, /) -> bool:
        """
        Whether it has more than one right extension.
        """
    @property
    def language(self, /) -> Language:
        """
        The language that it belongs to.
        """
    def left_extensions(self, /) -> dict[str, Factor]:
        """
        The factors that are one letter longer on the left, by that letter.
        """
    @property
    def length(self, /) -> int:
        """
        The number of letters. Unlike `len`, it may be of any size.
        """
    def mirror(self, /) -> Factor:
        """
        The factor read from right to left, which has the same density.
        """
    def moved_by(self, /, steps: IntegerLike) -> Factor:
        """
        The factor of the same length that starts so many letters later in its `orbit()`.
        """
    def occurrences(self, /) -> CutProjectSet:
        """
        The points at which it starts, which form a cut-and-project set.
        """
    def orbit(self, /) -> Orbit:
        """
        An orbit whose letters from index 0 on start with it, to read any part of a long factor.
        """
    def return_words(self, /) -> tuple[ReturnWord, ...]:
        """
        Its two or three return words, in the order of their intervals.
        """
    def right_extensions(self, /) -> dict[str, Factor]:
        """
        The factors that are one letter longer on the right, by that letter.
        """
    def steps_to(self, /, other: Factor) -> int:
        """
        The least number of letters >= 1 after which another factor starts in its `orbit()`.
        """
    def to_sage(self, /) -> Any:
        """
        The factor as a finite word of SageMath.
        """

@final
class Factors:
    """
    The sequence of the factors of one length, in alphabetical order, from `Language.factors`.

    >>> factors = cp.CutProjectSet.preset("fibonacci").language().factors(3)
    >>> len(factors), factors[0], factors.balance()
    (4, <Factor 'AAC'>, 1)
    """
    def __contains__(self, word: WordLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __getitem__(self, index: Any, /) -> Any: ...
    def __hash__(self, /) -> int: ...
    def __iter__(self, /) -> Iterator[Factor]: ...
    def __len__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def abelian_complexity(self, /) -> int:
        """
        The number of Parikh vectors.
        """
    def balance(self, /) -> int:
        """
        The most by which two of the factors differ in their count of one letter.
        """
    @property
    def language(self, /) -> Language:
        """
        The language that they belong to.
        """
    @property
    def length(self, /) -> int:
        """
        The number of letters in each.
        """
    def letter_counts(self, /) -> tuple[dict[str, int], ...]:
        """
        The distinct counts of the letters among the factors: their Parikh vectors.
        """

@final
class FixedPoint:
    """
    An infinite word that a morphism fixes, from `Morphism.fixed_point`.

    For a primitive morphism, any index takes logarithmic time.

    >>> thue_morse = cp.Morphism("0->01, 1->10").fixed_point("0")
    >>> thue_morse.word(0, 8), thue_morse.letter(2**100)
    ('01101001', '1')
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def factors(self, /, n: IntegerLike) -> tuple[str, ...]:
        """
        All its factors of length n, in alphabetical order.
        """
    def letter(self, /, n: IntegerLike) -> str:
        """
        The letter at an index of any size.
        """
    def letters_from(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n, n + 1, ...
        """
    @property
    def morphism(self, /) -> Morphism:
        """
        The morphism that fixes it.
        """
    @property
    def seed(self, /) -> str:
        """
        What it grows from.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of `values`. See `CutProjectSet.to_dask`.
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath, which is infinite if there is no count.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each letter of a stretch, as `CutProjectSet.values` gives.
        `values` needs one for each letter of the morphism.
        """
    def word(self, /, start: IntegerLike, count: IntegerLike) -> str:
        """
        So many letters from an index on.
        """

@final
class Gap:
    """
    A bounded gap in the spectrum of an infinite chain.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, lower: SupportsFloat | SupportsIndex, upper: SupportsFloat | SupportsIndex, ids: Real, label: tuple[SupportsIndex, SupportsIndex]) -> Gap: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def ids(self, /) -> Real:
        """
        The integrated density of states: the exact, proved share of the states below the gap.
        """
    @property
    def label(self, /) -> tuple[int, int]:
        """
        The least (m, n) with ids = m*f_A + n*f_C modulo 1, where f is a letter's frequency. For
        two letters n is 0.
        """
    @property
    def lower(self, /) -> float:
        """
        The lower edge. It lies in the gap, within 1e-9 of the matrix's norm from the spectrum.
        """
    @property
    def upper(self, /) -> float:
        """
        The upper edge, likewise.
        """

@final
class Gaps:
    """
    Every gap of an infinite chain that is wider than some width, from `CutProjectSet.gaps`.
    It is a sequence of the proved ones.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __getitem__(self, index: Any, /) -> Any: ...
    def __hash__(self, /) -> int: ...
    def __iter__(self, /) -> Iterator[Gap]: ...
    def __len__(self, /) -> int: ...
    def __new__(cls, /, proved: Iterable[Gap], undecided: Iterable[tuple[SupportsFloat | SupportsIndex, SupportsFloat | SupportsIndex]]) -> Gaps: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def proved(self, /) -> tuple[Gap, ...]:
        """
        The gaps, in increasing order.
        """
    @property
    def undecided(self, /) -> tuple[tuple[float, float], ...]:
        """
        The intervals of energy that may hold a further one, but where no proof was found.
        """

@final
class Grammar:
    """
    A stretch of n letters, held as O(log n) rules that each join two letters or earlier rules. It
    comes from the method `grammar` of a set, an orbit, an approximant or a mechanical word.

    >>> grammar = cp.CutProjectSet.preset("paper").grammar(0, 10**18)
    >>> grammar.evaluate({"A": 0, "B": 1, "C": 0}, lambda left, right: left + right)
    207106781186547524
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def evaluate(self, /, values: LetterValues, join: Any, *, identity: Any | None = None) -> Any:
        """
        The product of the letters' values along the stretch, or `identity` if it is empty.

        `values` has any object for each letter of the word; those of a mechanical word are 0 and 1,
        or A and C. `join(left, right)` gives the value of one word followed by another. It must be
        associative, and must not change its arguments, which are used again. Transfer matrices act
        from the left, so for them it is `right @ left`. NumPy's integers overflow silently, and its
        floats lose digits in proportion to the length.

        >>> grammar = cp.CutProjectSet.preset("fibonacci").grammar(-3, 8)
        >>> grammar.evaluate({"A": "L", "C": "S"}, str.__add__)
        'SLSLLSLL'
        """
    @property
    def length(self, /) -> int:
        """
        The number of letters.
        """
    @property
    def rule_count(self, /) -> int:
        """
        The number of rules, which is how often `evaluate` calls its join.
        """
    @property
    def start(self, /) -> int:
        """
        The index of the first letter.
        """

@final
class Hierarchy:
    """
    A set and ever sparser subsets of it, whose points are the knots of each level of wavelets.

    The subsets are so many multiples of a self-similar set by the powers of a factor `theta`, which
    by default is the least. `Hierarchy.nested` needs no self-similarity.

    >>> cp.Hierarchy(cp.CutProjectSet.preset("fibonacci"), levels=3).theta == cp.tau**2
    True
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, set: CutProjectSet, levels: IntegerLike = ..., theta: NumberLike | None = None) -> Hierarchy: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def levels(self, /) -> int:
        """
        The number of sets after the finest, and so of lists of details.
        """
    @staticmethod
    def nested(set: CutProjectSet, windows: Iterable[IntervalLike]) -> Hierarchy:
        """
        Any set, with the sets of smaller windows inside its own, which are given coarsest first.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The finest set, at whose points the samples stand.
        """
    @property
    def theta(self, /) -> Real | None:
        """
        The factor from each level to the next coarser one, or None for nested windows.
        """
    @property
    def windows(self, /) -> tuple[Interval, ...] | None:
        """
        The smaller windows, coarsest first, or None for multiples of one set.
        """

@final
class Interval:
    """
    A bounded interval of positive length, with exact ends.

    Give its text, or its two ends. `closed` says which of those it holds: "left", "right", "both"
    or "neither". Wherever an interval is needed, its text will do, or a pair for [left, right).

    >>> window = cp.Interval("(-1/tau, 1]")
    >>> window == cp.Interval(-1 / cp.tau, 1, closed="right")
    True
    >>> 1 in window, window.length == cp.tau
    (True, True)
    """
    def __contains__(self, x: NumberLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, left: "IntervalLike | NumberLike", right: NumberLike | None = None, closed: str | None = None) -> Interval: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    def _repr_latex_(self, /) -> str | None:
        """
        For Jupyter.
        """
    @property
    def closed(self, /) -> str:
        """
        Which ends it holds: "left", "right", "both" or "neither".
        """
    @property
    def left(self, /) -> Real:
        """
        The left end.
        """
    @property
    def length(self, /) -> Real:
        """
        right - left.
        """
    def overlap(self, /, other: IntervalLike) -> Interval | None:
        """
        The part that it shares with another interval, or None unless that has positive length.
        """
    @property
    def right(self, /) -> Real:
        """
        The right end.
        """
    def scaled(self, /, factor: NumberLike) -> Interval:
        """
        Its image under x -> factor * x. A negative factor turns it round.
        """
    def to_latex(self, /) -> str:
        """
        The interval for LaTeX's math mode, with no delimiters.
        """
    def translated(self, /, shift: NumberLike) -> Interval:
        """
        Its image under x -> x + shift.
        """

@final
class Invariance:
    """
    Whether a two-sided word is a fixed point of a substitution on its own letters.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, is_invariant: bool | None, morphism: Morphism | None, power: SupportsIndex | None, explanation: str) -> Invariance: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def explanation(self, /) -> str:
        """
        The verdict and its reason, as a sentence.
        """
    @property
    def is_invariant(self, /) -> bool | None:
        """
        True or False where that is proved. None means that none was found, and is no "no".
        """
    @property
    def morphism(self, /) -> Morphism | None:
        """
        The substitution, if one was found within the limits.
        """
    @property
    def power(self, /) -> int | None:
        """
        The least power of the unit gamma that gives it, if it comes from one.
        """

@final
class Language:
    """
    The factors of the word of a set, from `CutProjectSet.language`.

    Each answer is about the infinite word, and none comes from a sample of it. A length may be any
    integer, such as 10**18, except where all the factors of that length are listed.

    >>> language = cp.CutProjectSet.preset("paper").language()
    >>> [str(factor) for factor in language.factors(2)]
    ['AA', 'AB', 'AC', 'BA', 'CA']
    >>> language.complexity(10**18), "BB" in language
    (1000000000000000004, False)
    """
    def __contains__(self, word: WordLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def bispecial(self, /, n: IntegerLike) -> tuple[Factor, ...]:
        """
        The factors of length n that are special on both sides.
        """
    def block_decomposition(self, /) -> BlockDecomposition | None:
        """
        The word as two blocks in a Sturmian order, or None if the window's length is not in
        Z + Z*eps, when there are no such blocks.
        """
    def cases(self, /, n: IntegerLike) -> tuple[Case, ...]:
        """
        The `critical_lengths` and the intervals between them, in increasing order. Within each, the
        factors of length n do not change.
        """
    def complexities(self, /, start: IntegerLike, count: IntegerLike) -> tuple[int, ...]:
        """
        The numbers of factors of `count` successive lengths from `start` on.
        """
    def complexity(self, /, n: IntegerLike) -> int:
        """
        The number of factors of length n.
        """
    def critical_lengths(self, /, n: IntegerLike) -> tuple[Real, ...]:
        """
        The window lengths with fewer than 2n + 1 factors of length n, in increasing order, from
        above the rung below this set's up to its own.
        """
    def densities(self, /, n: IntegerLike) -> tuple[DensityClass, ...]:
        """
        The at most five densities of the factors of any length n, in increasing order.
        """
    def factor(self, /, word: WordLike) -> Factor | None:
        """
        A word as a factor, with its interval and density, or None if it never occurs.
        """
    def factor_at(self, /, start: IntegerLike, length: IntegerLike) -> Factor:
        """
        The factor of any length that starts at an index. It is not spelt out until that is asked.
        """
    def factors(self, /, n: IntegerLike) -> Factors:
        """
        The sequence of the factors of length n, in alphabetical order. It takes O(n) memory.
        """
    def left_special(self, /, n: IntegerLike) -> tuple[Factor, ...]:
        """
        The one or two factors of length n with several left extensions.
        """
    def left_special_branches(self, /) -> tuple[Orbit, ...]:
        """
        The one or two words all of whose prefixes from index 0 are left special.
        """
    def n0(self, /) -> int | None:
        """
        The last n with 2n + 1 factors, after which there are n + n0 + 1. It is 0 for a Sturmian
        word, and None if there are always 2n + 1.
        """
    def palindromes(self, /, n: IntegerLike) -> tuple[Factor, ...]:
        """
        The palindromes of length n, of which there are at most three.
        """
    def plot_cases(self, /, n: IntegerLike, *, letters: LetterNames | None = None) -> Picture:
        """
        Draws the window lengths at which each factor of length n occurs.
        """
    def rauzy_graph(self, /, n: IntegerLike, reduced: bool = False) -> RauzyGraph:
        """
        The weighted Rauzy graph of the factors of length n.

        The `reduced` graph keeps only the special factors. It has at most four vertices and six
        edges, and n may then be of any size.
        """
    def recurrence(self, /, n: IntegerLike) -> int:
        """
        The least length at which every factor holds all the factors of length n.
        """
    def right_special(self, /, n: IntegerLike) -> tuple[Factor, ...]:
        """
        The one or two factors of length n with several right extensions.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set whose word it describes.
        """
    def special(self, /, n: IntegerLike) -> tuple[Factor, ...]:
        """
        The factors of length n that are special on some side.
        """

@final
class MechanicalWord:
    """
    The two-sided word of 0s and 1s that codes a line, with a slope in [0, 1] and any intercept.

    Digit n is floor((n + 1)*slope + intercept) - floor(n*slope + intercept), or with the rounding
    "upper" the same with ceilings. It is Sturmian if the slope is irrational, and else periodic.

    >>> word = cp.MechanicalWord.characteristic("1/tau^2")
    >>> word.word(0, 13), word.digit(10**18)
    ('0100101001001', 0)
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, slope: NumberLike, intercept: NumberLike | None = None, rounding: str = "lower") -> MechanicalWord: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @staticmethod
    def characteristic(slope: NumberLike) -> MechanicalWord:
        """
        The characteristic word, from index 0 on: the lower word whose intercept is its slope.
        """
    def digit(self, /, n: IntegerLike) -> int:
        """
        The digit at an index of any size and sign, in logarithmic time.
        """
    def digits(self, /, start: IntegerLike, count: IntegerLike, *, out: AnyArray | None = None) -> NDArray[uint8]:
        """
        So many digits from an index on, as a uint8 array, which is `out` if that is given.
        """
    def digits_before(self, /, n: IntegerLike) -> Iterator[int]:
        """
        An endless iterator of the digits at n - 1, n - 2, ...
        """
    def digits_from(self, /, n: IntegerLike) -> Iterator[int]:
        """
        An endless iterator of the digits at n, n + 1, ...
        """
    def factors_starting_with_one(self, /, n: IntegerLike) -> int:
        """
        How many factors of length n of a Sturmian word start with 1.
        """
    def grammar(self, /, start: IntegerLike, count: IntegerLike) -> Grammar:
        """
        The `Grammar` of so many letters from an index on, for products along them in
        O(log count) steps. Both integers may have thousands of digits.
        """
    @property
    def intercept(self, /) -> Real:
        """
        The height of the line at 0.
        """
    def invariance(self, /) -> Invariance:
        """
        Decides whether a substitution on 0 and 1 fixes this Sturmian word, and gives it.

        >>> cp.MechanicalWord("1/tau^2", "1/2").invariance().is_invariant
        True
        >>> cp.MechanicalWord("1/pi").invariance().is_invariant
        False
        """
    def ones_in_factors(self, /, n: IntegerLike) -> tuple[int, int]:
        """
        The least and the greatest number of 1s in a factor of length n.
        """
    @property
    def orbit(self, /) -> Orbit | None:
        """
        The orbit of a rotation that it codes, with A for 0 and C for 1. A constant word has None.
        """
    def repetitions(self, /) -> Repetitions:
        """
        The repetitions in the word, whose slope must be irrational.
        """
    @property
    def rounding(self, /) -> str:
        """
        "lower" or "upper".
        """
    def runs(self, /) -> Runs:
        """
        The digit of a Sturmian word that repeats, and the lengths of its runs.
        """
    @property
    def slope(self, /) -> Real:
        """
        The density of 1s.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: Any | None = None, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of `values`, or with no values of `digits`. See `CutProjectSet.to_dask`.
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath over the integers 0 and 1. It is infinite if
        there is no count.
        """
    def universal_factor(self, /, n: IntegerLike) -> str:
        """
        A factor of length 2n of a Sturmian word that holds each factor of length n once.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each digit of a stretch, as `CutProjectSet.values` gives.

        >>> cp.MechanicalWord("2/5").values(0, 5, {0: 1.0, 1: 0.5})
        array([1. , 1. , 0.5, 1. , 0.5])
        """
    def word(self, /, start: IntegerLike, count: IntegerLike) -> str:
        """
        So many digits from an index on, as text.
        """

@final
class Mirror:
    """
    The map of a Rauzy graph onto its reverse that takes each factor to its mirror image.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, vertices: Iterable[SupportsIndex], edges: Iterable[SupportsIndex]) -> Mirror: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def edges(self, /) -> tuple[int, ...]:
        """
        The place of the image of each edge.
        """
    @property
    def vertices(self, /) -> tuple[int, ...]:
        """
        The place of the image of each vertex.
        """

@final
class Module:
    """
    The group Z + Z*generator for an irrational generator. It need not be a ring.

    >>> module = cp.Module("tau")
    >>> module.point_of("tau^5"), "1/2" in module
    (Point(a=3, b=5), False)
    """
    def __contains__(self, x: NumberLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, generator: NumberLike) -> Module: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def expression(self, /, x: NumberLike) -> str | None:
        """
        x written as "p+qε" with rational p and q, or None if it provably has no such form.
        """
    @property
    def generator(self, /) -> Real:
        """
        The irrational that generates it together with 1.
        """
    def point_of(self, /, x: NumberLike) -> Point | None:
        """
        The point (a, b) whose value is x, or None if x is provably not in the group.
        """
    def value(self, /, point: PointLike) -> Real:
        """
        a + b*generator, for the point (a, b).
        """

@final
class Morphism:
    """
    A map from the letters of an alphabet to words over it, which may be empty.

    Give its rules as text, as a dict, as a list of the images of 0, 1, ..., or as a WordMorphism of
    SageMath. A letter is a str. A word is a str too: its letters stand side by side if each is one
    character, and are otherwise parted by spaces. The alphabet is always in one order, numbers by
    value and then other names. `*` composes morphisms, the right one first, and `**` iterates.

    >>> fibonacci = cp.Morphism("a->ab, b->a")
    >>> fibonacci("aba"), (fibonacci**3).images
    ('abaab', {'a': 'abaab', 'b': 'aba'})
    >>> fibonacci.fixed_point("a").word(0, 8)
    'abaababa'
    """
    def __call__(self, /, word: Spelling) -> str: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __mul__(self, inner: object, /) -> Morphism: ...
    def __new__(cls, /, rules: Any) -> Morphism: ...
    def __pow__(self, exponent: object, modulus: object = None, /) -> Morphism: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    def _repr_latex_(self, /) -> str | None:
        """
        For Jupyter.
        """
    @property
    def alphabet(self, /) -> tuple[str, ...]:
        """
        The letters, in order.
        """
    def factors(self, /, n: IntegerLike, seed: Spelling | None = None) -> tuple[str, ...]:
        """
        The factors of length n of the images of a word under all its powers, in alphabetical
        order. With no `seed`, they are those of the images of all the letters.
        """
    def fixed_point(self, /, seed: LetterName) -> FixedPoint:
        """
        The infinite word that grows from a seed. The seed "a" gives the indices >= 0, and "b|a" a
        two-sided word with b at the index -1.
        """
    @property
    def images(self, /) -> dict[str, str]:
        """
        The image of each letter.
        """
    def is_erasing(self, /) -> bool:
        """
        Whether some image is empty.
        """
    def is_primitive(self, /) -> bool:
        """
        Whether some power of its matrix is positive.
        """
    def matrix(self, /) -> NDArray[int64]:
        """
        The matrix whose row i counts the letters in the image of letter i. SageMath's is the
        transpose.
        """
    def mirror(self, /) -> Morphism:
        """
        The morphism with each image read from right to left.
        """
    def periodic_points(self, /) -> tuple[PeriodicPoint, ...]:
        """
        The letters that come back to the start of their own images, and grow. Those of the
        `mirror()` are the left halves of two-sided words.
        """
    def perron(self, /) -> Perron:
        """
        The dominant eigenvalue of the matrix and its eigenvectors. It must be primitive.

        >>> cp.Morphism("a->ab, b->a").perron().frequencies["a"] == 1 / cp.tau
        True
        """
    def to_latex(self, /) -> str:
        """
        The rules as a LaTeX `align*` environment.
        """
    def to_sage(self, /) -> Any:
        """
        The morphism as a WordMorphism of SageMath. Its letters are ints if all are numbers.
        """

@final
class Neighbourhood:
    """
    One of the finitely many shapes that the neighbourhood of a point takes.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, offsets: Iterable[PointLike], stars: Interval) -> Neighbourhood: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def offsets(self, /) -> tuple[Point, ...]:
        """
        The points less the centre, from left to right.
        """
    @property
    def stars(self, /) -> Interval:
        """
        The part of the window where the stars of its centres lie.
        """

@final
class Nesting:
    """
    A self-similar set divided by each power of a factor theta, from `CutProjectSet.nesting`. Each
    level holds the one before it.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def deflate(self, /, point: PointLike) -> Point | None:
        """
        A lattice point over theta, or None if that is no point of the set.
        """
    def details(self, /, j: IntegerLike, interval: IntervalLike) -> Iterator[Real]:
        """
        An iterator of the points in an interval that level j + 1 has and level j lacks.
        """
    def inflate(self, /, point: PointLike) -> Point:
        """
        theta times a lattice point.
        """
    def level(self, /, j: IntegerLike, interval: IntervalLike) -> Iterator[Real]:
        """
        An iterator of the points of the set over theta**j in an interval, from left to right.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set of level 0.
        """
    @property
    def theta(self, /) -> Real:
        """
        The factor from each level to the next coarser one.
        """

@final
class NormalForm:
    """
    A set written as `scale` times one with eps in (-1, 0), eta > 0, and the distances 1 + eta,
    1 + 2*eta and eta.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, set: CutProjectSet, scale: Real, swaps_letters: bool) -> NormalForm: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def scale(self, /) -> Real:
        """
        The positive factor from it to the given set.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set in normal form.
        """
    @property
    def swaps_letters(self, /) -> bool:
        """
        Whether A and C trade places in the word.
        """

@final
class Orbit:
    """
    The images of a point under all the powers of a stepping function, and the two-sided word of
    the pieces that they fall in. It comes from `SteppingFunction.orbit`.

    >>> f = cp.CutProjectSet.preset("paper").stepping_function
    >>> f.orbit("1/pi").word(0, 10)
    'ABAACAABAB'
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def alphabet(self, /) -> str:
        """
        The letters that occur: "AC" or "ABC".
        """
    def cell(self, /, n: IntegerLike) -> Interval:
        """
        The points whose orbits have the same first n letters as this one.
        """
    def first_entry(self, /, target: IntervalLike) -> int | None:
        """
        The least index >= 0 whose point is in an interval. Only a periodic orbit can give None.
        """
    def grammar(self, /, start: IntegerLike, count: IntegerLike) -> Grammar:
        """
        The `Grammar` of so many letters from an index on, for products along them in
        O(log count) steps. Both integers may have thousands of digits.
        """
    def index_of(self, /, point: NumberLike) -> int | None:
        """
        The index of a point, or None if it is on another orbit.
        """
    def last_entry(self, /, target: IntervalLike) -> int | None:
        """
        The greatest index <= 0 whose point is in an interval. Only a periodic orbit can give None.
        """
    def letter(self, /, n: IntegerLike) -> str:
        """
        The letter at an index of any size and sign, in logarithmic time.
        """
    def letter_counts(self, /, start: IntegerLike, count: IntegerLike) -> dict[str, int]:
        """
        How often each letter occurs in a stretch of any length, in logarithmic time.

        >>> cp.CutProjectSet.preset("fibonacci").letter_counts(0, 10**12)
        {'A': 618033988750, 'C': 381966011250}
        """
    def letters_before(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n - 1, n - 2, ...
        """
    def letters_from(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n, n + 1, ...
        """
    def point(self, /, n: IntegerLike) -> Real:
        """
        The point after n steps, for any integer n, in logarithmic time.
        """
    @property
    def start(self, /) -> Real:
        """
        The point at index 0.
        """
    @property
    def stepping_function(self, /) -> SteppingFunction:
        """
        The map.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: Any | None = None, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of a stretch, each of whose chunks is computed from its index alone.

        With a dict for `values` it equals `values(start, count, values)`. Otherwise name the
        method to use: "positions", which is the default, or for a set "stars" or
        "coordinates". `chunks` is the number of items in a chunk, or what else Dask takes.

        >>> chain = cp.CutProjectSet.preset("fibonacci")
        >>> int(chain.to_dask(0, 10**6, {"A": 1, "C": 0}, chunks=10**5).sum().compute())
        618034
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath, which is infinite if there is no count.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each letter of a stretch, such as its hopping or its mass.

        `values` needs one for each letter that occurs. The array has the type `dtype`, or
        that of `out`, or that which NumPy gives the values. `out` is an array of `count`
        items to write in place, and is returned.

        >>> cp.CutProjectSet.preset("paper").values(-10, 5, {"A": 1.0, "B": 0.8, "C": 0.5})
        array([1. , 0.5, 1. , 1. , 0.8])
        """
    def word(self, /, start: IntegerLike, count: IntegerLike, *, letters: LetterNames | None = None) -> str:
        """
        So many letters from an index on. `letters` gives them other names.

        >>> cp.CutProjectSet.preset("fibonacci").word(-3, 8)
        'CACAACAA'
        >>> cp.CutProjectSet.preset("fibonacci").word(0, 5, letters={"A": "L", "C": "S"})
        'LLSLL'
        """

@final
class Ostrowski:
    """
    Ostrowski numeration for an irrational alpha, whose convergents are p_k/q_k.

    >>> cp.Ostrowski("1/tau").integer_digits(12)  # 1 + 3 + 8
    (0, 1, 0, 1, 0, 1)
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, alpha: NumberLike) -> Ostrowski: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def alpha(self, /) -> Real:
        """
        The irrational of the numeration. Only its fractional part matters.
        """
    def integer_digits(self, /, n: IntegerLike) -> tuple[int, ...]:
        """
        The digits b_0, b_1, ... with n = sum(b_k * q_k), for an integer n >= 0.
        """
    def real_digits(self, /, x: NumberLike, count: IntegerLike) -> tuple[int, ...]:
        """
        The first greedy digits b_0, b_1, ... of x = sum(b_k * |q_k*alpha - p_k|), for x in [0, 1).
        """

@final
class Outline:
    """
    What the five steps found before a limit stopped them. A part that was not reached is None.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, refusal: str, gamma: Real | None, cuts: Iterable[Real] | None, seed: tuple[SupportsIndex, SupportsIndex] | None, projection: WordLike | None) -> Outline: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def cuts(self, /) -> tuple[Real, ...] | None:
        """
        The left end of each letter's cell.
        """
    @property
    def gamma(self, /) -> Real | None:
        """
        The unit by which the window is scaled.
        """
    @property
    def projection(self, /) -> str | None:
        """
        "A", "B" or "C" for each letter, in order.
        """
    @property
    def refusal(self, /) -> str:
        """
        The message of the limit.
        """
    @property
    def seed(self, /) -> tuple[int, int] | None:
        """
        The numbers of the letters at the indices -1 and 0.
        """

@final
class Peak:
    """
    The amplitude of a set at one wave number of its Fourier module.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, p: SupportsIndex, q: SupportsIndex, k: Real, k_star: Real, amplitude: complex, intensity: SupportsFloat | SupportsIndex, phase: SupportsFloat | SupportsIndex) -> Peak: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def amplitude(self, /) -> complex:
        """
        The mean of w(x) * exp(-2*pi*i*k*x) over a unit of length.
        """
    @property
    def intensity(self, /) -> float:
        """
        The squared modulus of the amplitude.
        """
    @property
    def k(self, /) -> Real:
        """
        The wave number (q - p*eps)/(eta - eps), in turns for each unit of length.
        """
    @property
    def k_star(self, /) -> Real:
        """
        p - k. The peak is strong where this is small.
        """
    @property
    def p(self, /) -> int:
        """
        The first index.
        """
    @property
    def phase(self, /) -> float:
        """
        The argument of the amplitude, in (-pi, pi].
        """
    @property
    def q(self, /) -> int:
        """
        The second index.
        """

@final
class PeriodicContinuedFraction:
    """
    A continued fraction that ends in a period for ever, and so has a quadratic value.

    The terms need not be the shortest. With no period the value is rational.

    >>> cp.PeriodicContinuedFraction([], [1]).value == cp.tau
    True
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, preperiod: Iterable[IntegerLike], period: Iterable[IntegerLike]) -> PeriodicContinuedFraction: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    @property
    def period(self, /) -> tuple[int, ...]:
        """
        The terms that repeat.
        """
    @property
    def preperiod(self, /) -> tuple[int, ...]:
        """
        The terms before the period.
        """
    @property
    def value(self, /) -> Real:
        """
        The number itself.
        """

@final
class PeriodicPoint:
    """
    A letter from which a fixed point of some power of a morphism grows.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, letter: str, period: SupportsIndex, first_letter: str) -> PeriodicPoint: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def first_letter(self, /) -> str:
        """
        The letter at index 0 of the word. It is the seed if the morphism erases nothing.
        """
    @property
    def letter(self, /) -> str:
        """
        The seed.
        """
    @property
    def period(self, /) -> int:
        """
        The least such power, which is 1 for a fixed point.
        """

@final
class Perron:
    """
    The dominant eigenvalue of a primitive morphism, and its eigenvectors, from `Morphism.perron`.

    Each number is a Real for an alphabet of up to 24 letters, and mostly for a larger one if the
    eigenvalue is quadratic. Otherwise it is a float.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def eigenvalue(self, /) -> Real | float:
        """
        The factor by which the morphism lengthens a long word.
        """
    @property
    def frequencies(self, /) -> dict[str, Real | float]:
        """
        The density of each letter in a fixed point: the left eigenvector, with sum 1.
        """
    @property
    def morphism(self, /) -> Morphism:
        """
        The morphism that they belong to.
        """
    def positions(self, /, word: Spelling) -> tuple[Real | float, ...]:
        """
        0, and the right end of each tile of a word when they are laid side by side.
        """
    @property
    def tile_lengths(self, /) -> dict[str, Real | float]:
        """
        The length of each letter's tile: the right eigenvector, with the shortest tile 1.
        """

@final
class Picture:
    """
    A finished picture: an SVG document that refers to no other file.

    Jupyter shows it, and `save` writes it. The methods that draw are named `plot` or `plot_...`.
    Those that show letters take `letters`, such as {"A": "L", "C": "S"}, for other names.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, svg: str, width: SupportsIndex, height: SupportsIndex) -> Picture: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __str__(self, /) -> str: ...
    def _repr_svg_(self, /) -> str:
        """
        For Jupyter.
        """
    @property
    def height(self, /) -> int:
        """
        The height in pixels at its natural size.
        """
    def save(self, /, path: str | PathLike[str]) -> None:
        """
        Writes it to a file, whose name must end in ".svg".
        """
    @property
    def svg(self, /) -> str:
        """
        The SVG document.
        """
    @property
    def width(self, /) -> int:
        """
        The width in pixels at its natural size.
        """

@final
class Plan:
    """
    The wavelet transform of one stretch, made once and used for any number of signals.

    It is for `count` samples at the set's own sites from the index `start` on: the points for an
    even order, and the midpoints of the gaps for an odd one. Each step takes linear time.

    >>> plan = cp.Plan(cp.Hierarchy(cp.CutProjectSet.preset("fibonacci"), 3), 0, 500)
    >>> y = np.sin(plan.sites / 50)
    >>> np.allclose(plan.synthesize(plan.analyze(y)), y)
    True
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, hierarchy: Hierarchy, start: IntegerLike, count: IntegerLike, order: IntegerLike = ...) -> Plan: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def analysis(self, /, coefficients: Coefficients) -> Analysis:
        """
        Coefficients together with this plan, to draw or to store. Given knots cannot be stored.
        """
    def analyze(self, /, y: FloatsLike) -> Coefficients:
        """
        The coefficients of the spline through the samples, or nearest to them.
        """
    def analyze_batch(self, /, signals: Iterable[FloatsLike]) -> tuple[Coefficients, ...]:
        """
        `analyze` for each signal, or each row of an array, on all the cores.
        """
    def basis(self, /, level: IntegerLike) -> BSplines:
        """
        The B-splines of a level, from 0 for the finest. Their knots count from the origin.
        """
    def centres(self, /, level: IntegerLike) -> NDArray[float64]:
        """
        Where each wavelet of a level stands, from 0 for the finest: its new knot, less the origin.
        """
    @property
    def condition(self, /) -> float:
        """
        The worst level's ratio of Riesz bounds, within a factor of about 3.
        """
    def denoise(self, /, y: FloatsLike, *, shrinkage: str = "hard", noise: SupportsFloat | SupportsIndex | None = None) -> DenoisedSignal:
        """
        Removes white noise from samples at the sites. The options are those of `cutproj.denoise`.
        """
    def estimate_noise(self, /, coefficients: Coefficients) -> float:
        """
        The standard deviation of white noise on the samples, from the median of the finest details.
        """
    @staticmethod
    def for_samples(hierarchy: Hierarchy, x: FloatsLike, order: IntegerLike = ..., origin: NumberLike | None = None) -> Plan:
        """
        For samples at any x, in any order, which are fitted by least squares on the set's points in
        their range. `origin` is an exact number that each x counts from.
        """
    @property
    def levels(self, /) -> int:
        """
        The number of lists of details.
        """
    @staticmethod
    def on_knots(knots: Iterable[FloatsLike], order: IntegerLike = ...) -> Plan:
        """
        For any nested lists of increasing knots, coarsest first. The samples stand at the knots of
        the last list for an even order, and at its midpoints for an odd one.
        """
    @property
    def order(self, /) -> int:
        """
        The degree of the splines plus one.
        """
    @property
    def origin(self, /) -> Real:
        """
        What all its positions count from: the first point of the stretch, or 0 for given knots.
        """
    def project(self, /, function: Any) -> Coefficients:
        """
        The coefficients of the orthogonal projection of a function onto the finest splines. It is
        called with one float at a time: x less the origin.
        """
    @property
    def sites(self, /) -> NDArray[float64]:
        """
        Where the samples stand, less the origin, in the order in which `analyze` takes them.
        """
    def spline(self, /, coefficients: Coefficients) -> Spline:
        """
        The function that coefficients stand for. Its argument is x less the origin.
        """
    def synthesize(self, /, coefficients: Coefficients, *, out: AnyArray | None = None) -> NDArray[float64]:
        """
        The values at the sites of the spline that coefficients stand for, in `out` if it is given.
        """
    def synthesize_batch(self, /, batch: Iterable[Coefficients]) -> tuple[NDArray[float64], ...]:
        """
        `synthesize` for each, on all the cores.
        """
    def two_scale(self, /, level: IntegerLike, i: IntegerLike) -> TwoScale:
        """
        B-spline i of a level, split into the next coarser level and its details.
        """

@final
class QuadraticOrder:
    """
    The order Z + Z*(D + sqrt(D))/2 of discriminant D in a real quadratic field, maximal or not.

    >>> cp.QuadraticOrder.multipliers_of("sqrt(94)").fundamental_unit()
    Real('2143295+221064*sqrt(94)')
    """
    def __contains__(self, x: NumberLike, /) -> bool: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, discriminant: IntegerLike) -> QuadraticOrder: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def discriminant(self, /) -> int:
        """
        D.
        """
    def fundamental_unit(self, /) -> Real:
        """
        The least unit above 1. Its norm is 1 or -1.
        """
    @property
    def generator(self, /) -> Real:
        """
        The w > 1 with a conjugate in (-1, 0) for which the order is Z + Z*w.
        """
    @staticmethod
    def multipliers_of(x: NumberLike) -> QuadraticOrder:
        """
        The multiplier ring of Z + Z*x for a quadratic irrational x: all the numbers that multiply
        that group into itself.
        """
    def totally_positive_unit(self, /) -> Real:
        """
        The least unit above 1 of norm 1: the fundamental unit, or its square.
        """

@final
class RauzyGraph:
    """
    A weighted Rauzy graph, from `Language.rauzy_graph`.

    Its vertices are factors of length n. Each factor of length n + 1 is an edge from its prefix to
    its suffix. Both are in alphabetical order.

    >>> graph = cp.CutProjectSet.preset("fibonacci").language().rauzy_graph(2)
    >>> [(str(edge.factor), edge.source, edge.target) for edge in graph.edges]
    [('AAC', 0, 1), ('ACA', 1, 2), ('CAA', 2, 0), ('CAC', 2, 1)]
    >>> sum(edge.weight for edge in graph.edges)
    Real('1')
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def _repr_svg_(self, /) -> str | None:
        """
        For Jupyter.
        """
    @property
    def edges(self, /) -> tuple[Edge, ...]:
        """
        Its edges. Each use makes the tuple anew.
        """
    def find_vertex(self, /, word: WordLike) -> int | None:
        """
        The place of a word among the `vertices`, or None if it is not one of them.
        """
    @property
    def is_reduced(self, /) -> bool:
        """
        Whether it keeps only the special factors.
        """
    @property
    def language(self, /) -> Language:
        """
        The language that it comes from.
        """
    def mirror(self, /) -> Mirror:
        """
        Where reading each factor backwards takes its vertices and edges.
        """
    @property
    def order(self, /) -> int:
        """
        The length n of the factors at its vertices.
        """
    def plot(self, /, *, letters: LetterNames | None = None) -> Picture:
        """
        Draws it, laid out by its cycles, with its exact weights.
        """
    def shape(self, /) -> str:
        """
        The form of the reduced graph of this order: the paper's "G1", "G2" or "G3", or the size of
        a graph with fewer than four vertices.
        """
    def to_dot(self, /) -> str:
        """
        The graph in Graphviz's DOT language.
        """
    def to_graphml(self, /) -> str:
        """
        The graph in GraphML.
        """
    def to_networkx(self, /) -> Any:
        """
        The graph as a `networkx.MultiDiGraph`.

        A node is its word, or its place if the words are too long to spell, and has the attribute
        `factor`. An edge has `weight` as a float, the same as a Real in `exact`, `length` and `factor`.
        """
    @property
    def vertices(self, /) -> tuple[Factor, ...]:
        """
        The factors at its vertices. Each use makes the tuple anew.
        """

@final
class Real:
    """
    An exact real number.

    It is made from text, an int, a Fraction, a Decimal, or an expression of SymPy or SageMath.
    Any of those will do wherever the package needs a number. A float is refused.

    Text may hold rationals ("3/4", "0.25"), `tau`, `pi` and `e`, powers and roots, logarithms and
    trigonometric functions, a root of a polynomial ("root(x^3-x-1, 1.3)"), or a continued fraction
    with its period in round brackets ("[0;2,(1,2)]").

    A comparison is right, or raises Undecided after `precision` bits, which is 4096 by default.
    A float in a comparison means its exact binary value, as it does for a Fraction.

    >>> small = cp.Real("(sqrt(2)-1)^50")
    >>> float(small), small > 0
    (7.264667356934824e-20, True)
    >>> cp.tau**2 - cp.tau == 1
    True
    >>> f"{cp.pi:.30f}"
    '3.141592653589793238462643383280'
    """
    def __abs__(self, /) -> Real: ...
    def __add__(self, other: object, /) -> Real: ...
    def __bool__(self, /) -> bool: ...
    def __ceil__(self, /) -> int:
        """
        The least integer that is not below it, exactly.
        """
    def __divmod__(self, other: object, /) -> tuple[int, Real]: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __float__(self, /) -> float: ...
    def __floor__(self, /) -> int:
        """
        The greatest integer that is not above it, exactly.
        """
    def __floordiv__(self, other: object, /) -> int: ...
    def __format__(self, format_spec: str, /) -> str:
        """
        The exact text, or with a type as in ".20f" or ".5e" so many correctly rounded digits.
        """
    def __ge__(self, other: object, /) -> bool: ...
    def __gt__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __int__(self, /) -> int: ...
    def __le__(self, other: object, /) -> bool: ...
    def __lt__(self, other: object, /) -> bool: ...
    def __mod__(self, other: object, /) -> Real: ...
    def __mul__(self, other: object, /) -> Real: ...
    def __neg__(self, /) -> Real: ...
    def __new__(cls, /, value: NumberLike, precision: IntegerLike | None = None) -> Real: ...
    def __pos__(self, /) -> Real: ...
    def __pow__(self, other: object, modulus: object = None, /) -> Real: ...
    def __radd__(self, other: object, /) -> Real: ...
    def __rdivmod__(self, other: object, /) -> tuple[int, Real]: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def __rfloordiv__(self, other: object, /) -> int: ...
    def __rmod__(self, other: object, /) -> Real: ...
    def __rmul__(self, other: object, /) -> Real: ...
    def __round__(self, ndigits: IntegerLike | None = None, /) -> "Any":
        """
        The nearest int, or the nearest Real with so many decimal places. A half goes to even.
        """
    def __rpow__(self, other: object, modulus: object = None, /) -> Real: ...
    def __rsub__(self, other: object, /) -> Real: ...
    def __rtruediv__(self, other: object, /) -> Real: ...
    def __str__(self, /) -> str: ...
    def __sub__(self, other: object, /) -> Real: ...
    def __truediv__(self, other: object, /) -> Real: ...
    def __trunc__(self, /) -> int:
        """
        The integer part, exactly.
        """
    def _algebraic_(self, /, field: Any) -> Any:
        """
        For SageMath's `AA(x)` and `QQbar(x)`.
        """
    def _latex_(self, /) -> str:
        """
        For SageMath's `latex`.
        """
    def _mpfr_(self, /, field: Any) -> Any:
        """
        For SageMath's `RR(x)`, at any precision.
        """
    def _rational_(self, /) -> Any:
        """
        For SageMath's `QQ(x)`.
        """
    def _repr_latex_(self, /) -> str | None:
        """
        For Jupyter.
        """
    def _symbolic_(self, /, ring: Any) -> Any:
        """
        For SageMath's `SR(x)`, which keeps radicals as they are spelt.
        """
    def _sympy_(self, /) -> Any:
        """
        For `sympy.sympify`.
        """
    def acos(self, /) -> Real:
        """
        The angle in [0, pi] with this cosine.
        """
    def asin(self, /) -> Real:
        """
        The angle in [-pi/2, pi/2] with this sine.
        """
    def atan(self, /) -> Real:
        """
        The angle in (-pi/2, pi/2) with this tangent.
        """
    def continued_fraction(self, /, count: IntegerLike) -> ContinuedFraction:
        """
        The first terms of the continued fraction. A rational may have fewer.

        >>> fraction = cp.pi.continued_fraction(4)
        >>> fraction.terms, fraction.convergents()[-1]
        ((3, 7, 15, 1), Fraction(355, 113))
        """
    def coordinates_in(self, /, basis: NumberLike) -> tuple[Fraction, Fraction] | None:
        """
        The fractions (p, q) with this number equal to p + q*basis, or None if there are provably
        none. The basis must be irrational.
        """
    def cos(self, /) -> Real:
        """
        The cosine, which is algebraic at a rational multiple of pi.
        """
    def degree(self, /) -> int:
        """
        The degree of the minimal polynomial.
        """
    def exp(self, /) -> Real:
        """
        e to the power of this number.
        """
    def farey_neighbours(self, /, order: IntegerLike) -> tuple[Fraction, Fraction]:
        """
        The nearest fractions below and above the number whose denominators are at most `order`.
        They are equal if it is such a fraction.

        >>> cp.pi.farey_neighbours(10)
        (Fraction(25, 8), Fraction(22, 7))
        """
    def galois_conjugate(self, /) -> Real:
        """
        (a - b*sqrt(d))/c for the number (a + b*sqrt(d))/c. Any other raises BadInput.

        >>> cp.tau.galois_conjugate() == -1 / cp.tau
        True
        """
    def is_algebraic(self, /) -> bool:
        """
        Whether it is a root of a polynomial with integer coefficients.
        """
    def is_algebraic_integer(self, /) -> bool:
        """
        Whether it is a root of a monic polynomial with integer coefficients.
        """
    @property
    def is_decidable(self, /) -> bool:
        """
        Whether a theorem tells this number from every algebraic one. If not, as for pi + e, a
        comparison with an equal number that is spelt in another way raises Undecided.
        """
    def is_pisot(self, /) -> bool:
        """
        Whether it is an algebraic integer above 1 whose other conjugates all lie strictly inside
        the unit circle.
        """
    def is_quadratic(self, /) -> bool:
        """
        Whether it is rational or a quadratic irrational.
        """
    def is_rational(self, /) -> bool:
        """
        Whether the number is rational, however it is spelt. Like each such test, it raises
        Undecided where it has no proof either way.
        """
    def is_sturm(self, /) -> bool:
        """
        Whether it is a Sturm number: a quadratic irrational in (0, 1) whose conjugate is not.
        """
    def is_unit(self, /) -> bool:
        """
        Whether it and its reciprocal are both algebraic integers.
        """
    def log(self, /, base: NumberLike | None = None) -> Real:
        """
        The logarithm, which is natural unless a base is given.
        """
    def minimal_polynomial(self, /) -> tuple[int, ...]:
        """
        The coefficients of the minimal polynomial, from the constant term up: coprime integers,
        with a positive last one. A transcendental number raises BadInput.

        >>> cp.Real("sqrt(2) + sqrt(3)").minimal_polynomial()
        (1, 0, -10, 0, 1)
        """
    def norm(self, /) -> Fraction:
        """
        The product of the conjugates of an algebraic number, itself included.
        """
    def periodic_continued_fraction(self, /) -> PeriodicContinuedFraction:
        """
        The whole continued fraction of a rational or quadratic number, with the shortest preperiod
        and period. Any other number raises BadInput.

        >>> print(cp.sqrt(7).periodic_continued_fraction())
        [2;(1,1,1,4)]
        """
    def quadratic_parts(self, /) -> tuple[int, int, int, int]:
        """
        The integers (a, b, d, c) of (a + b*sqrt(d))/c, with c > 0, and b = d = 0 for a rational.
        A number that is not quadratic raises BadInput.
        """
    @staticmethod
    def root(coefficients: Iterable[IntegerLike], near: NumberLike) -> Real:
        """
        The real root of a polynomial that is nearest to a number. The coefficients start from the
        constant term.

        >>> cp.Real.root([-1, -1, 0, 1], near=1).is_pisot()
        True
        """
    @staticmethod
    def roots(coefficients: Iterable[IntegerLike]) -> tuple[Real, ...]:
        """
        The distinct real roots of a polynomial with integer coefficients, in increasing order.
        The coefficients start from the constant term.

        >>> cp.Real.roots([-1, -1, 1])
        (Real('(1-sqrt(5))/2'), Real('(1+sqrt(5))/2'))
        """
    def sign(self, /) -> int:
        """
        -1, 0 or 1.
        """
    def simplified(self, /) -> Real:
        """
        The same number, spelt as (a + b*sqrt(d))/c if it is proved to be one.
        """
    def sin(self, /) -> Real:
        """
        The sine, which is algebraic at a rational multiple of pi.
        """
    def sqrt(self, /) -> Real:
        """
        The square root. A negative number raises BadInput.
        """
    def tan(self, /) -> Real:
        """
        The tangent, which is algebraic at a rational multiple of pi.
        """
    def to_fraction(self, /) -> Fraction:
        """
        The number as a Fraction. An irrational one raises BadInput.
        """
    def to_latex(self, /) -> str:
        """
        The exact form for LaTeX's math mode, with no delimiters.

        >>> print(cp.tau.to_latex())
        \\frac{1 + \\sqrt{5}}{2}
        """
    def to_sage(self, /) -> Any:
        """
        The number in SageMath: in QQ if it is spelt as a rational, in AA if it is spelt with
        radicals and roots alone, and otherwise in SR.
        """
    def to_scientific(self, /, digits: IntegerLike) -> str:
        """
        The number in scientific notation, rounded to so many significant digits. It serves where
        a float would overflow or underflow.

        >>> cp.Real("tau^10000").to_scientific(5)
        '7.5232e2089'
        """
    def to_sympy(self, /) -> Any:
        """
        The number as an expression of SymPy. `sympy.sympify` gives the same.
        """
    def trace(self, /) -> Fraction:
        """
        The sum of the conjugates of an algebraic number, itself included.
        """

@final
class Recognition:
    """
    Whether a finite word is a factor of any set's word, and of which. It comes from `recognize`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, is_factor: bool, longest_prefix: SupportsIndex, witness: CutProjectSet | None, mechanical_witness: MechanicalWord | None, eps_range: Interval | None, vertices: Iterable[tuple[Real, Real, Real]], permutations: Iterable[WordLike]) -> Recognition: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def eps_range(self, /) -> Interval | None:
        """
        The eps of the normal forms that have it. Each irrational in the interval occurs.
        """
    @property
    def is_factor(self, /) -> bool:
        """
        Whether some set has it as a factor.
        """
    @property
    def longest_prefix(self, /) -> int:
        """
        The length of its longest prefix that is one.
        """
    @property
    def mechanical_witness(self, /) -> MechanicalWord | None:
        """
        The same as a mechanical word, with 0 for A and 1 for C, if the word has no B.
        """
    @property
    def permutations(self, /) -> tuple[str, ...]:
        """
        For a word that is no factor, the new names of A, B and C that would make it one.
        """
    @property
    def vertices(self, /) -> tuple[tuple[Real, Real, Real], ...]:
        """
        The vertices (eps, l, y) of the convex region of the normal forms, with the window
        [-y, l - y), whose word starts with it.
        """
    @property
    def witness(self, /) -> CutProjectSet | None:
        """
        A set with simple quadratic parameters whose word starts with it at index 0.
        """

@final
class Refinement:
    """
    A scaling function as a sum of the B-splines of the finer level.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, word: WordLike, fine_word: WordLike, knots: Iterable[Real], frequency: Real, coefficients: Iterable[SupportsFloat | SupportsIndex], exact_coefficients: Iterable[Real] | None) -> Refinement: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def coefficients(self, /) -> tuple[float, ...]:
        """
        The coefficient of each fine B-spline, from left to right.
        """
    @property
    def exact_coefficients(self, /) -> tuple[Real, ...] | None:
        """
        The coefficients exactly, if the knots are proved quadratic.
        """
    @property
    def fine_word(self, /) -> str:
        """
        The letters of the fine gaps under it.
        """
    @property
    def frequency(self, /) -> Real:
        """
        The share of the coarse points at which this equation holds.
        """
    @property
    def knots(self, /) -> tuple[Real, ...]:
        """
        The fine knots under it, from 0.
        """
    @property
    def word(self, /) -> str:
        """
        The word of the scaling function.
        """

@final
class Repetition:
    """
    A factor with a period, from `Repetitions.records`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, period: SupportsIndex, length: SupportsIndex, start: SupportsIndex) -> Repetition: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def exponent(self, /) -> Real:
        """
        The length over the period.
        """
    @property
    def length(self, /) -> int:
        """
        The number of its letters.
        """
    @property
    def period(self, /) -> int:
        """
        Letters that are so far apart in it are equal.
        """
    @property
    def start(self, /) -> int:
        """
        An index of the word at which it starts.
        """

@final
class Repetitions:
    """
    The repetitions in an infinite word, from `CutProjectSet.repetitions` or
    `MechanicalWord.repetitions`.

    A factor of length L in which letters p apart are equal has the period p and the exponent L/p.

    >>> repetitions = cp.CutProjectSet.preset("paper").repetitions()
    >>> repetitions.records(1154)[-1]
    Repetition(period=1154, length=5089, start=5573)
    >>> repetitions.critical_exponent().value
    Real('3+sqrt(2)')
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def abelian_exponent(self, /, period: IntegerLike) -> int:
        """
        The most successive blocks of `period` letters that all have the same letter counts. The
        word must be Sturmian.

        >>> fibonacci = cp.MechanicalWord("1/tau^2").repetitions()
        >>> [fibonacci.abelian_exponent(period) for period in range(1, 9)]
        [2, 4, 6, 2, 11, 3, 3, 17]
        """
    def bispecial_factors(self, /, max_length: IntegerLike) -> tuple[BispecialFactor, ...]:
        """
        The bispecial factors of up to `max_length` letters, by length and then alphabetically.
        """
    def critical_exponent(self, /) -> CriticalExponent:
        """
        The supremum of all the exponents, as far as it is known. It is exact for a quadratic slope
        with the window's length in its field.
        """
    def records(self, /, max_period: IntegerLike) -> tuple[Repetition, ...]:
        """
        The longest repetition of each period up to `max_period` whose exponent beats that of every
        shorter period. The bound may be any integer, such as 10**18.
        """

@final
class ReturnWord:
    """
    What stands from one occurrence of a factor up to the next.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, factor: Factor, complete: Factor) -> ReturnWord: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def complete(self, /) -> Factor:
        """
        The return word followed by the factor. Its interval is the part that returns so.
        """
    @property
    def factor(self, /) -> Factor:
        """
        The return word itself.
        """

@final
class Rung:
    """
    A window length at which a set has only two distances, from `CutProjectSet.rung`.

    Each length between that of the `shorter()` rung and this one has three: these two and their sum.

    >>> rung = cp.CutProjectSet.preset("fibonacci").rung
    >>> rung.length, rung.longer().length
    (Real('1'), Real('(1+sqrt(5))/2'))
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def coordinates(self, /, vector: PointLike) -> tuple[int, int]:
        """
        The integers (i, j) with vector = i*delta1 + j*delta2.
        """
    @property
    def delta1(self, /) -> Distance:
        """
        The distance of the letter A, whose star is positive.
        """
    @property
    def delta2(self, /) -> Distance:
        """
        The distance of the letter C, whose star is negative.
        """
    @property
    def length(self, /) -> Real:
        """
        The window length.
        """
    def longer(self, /) -> Rung:
        """
        The next rung up.
        """
    def shorter(self, /) -> Rung:
        """
        The next rung down.
        """
    @property
    def sum(self, /) -> Distance:
        """
        The distance of the letter B, for lengths just below this one.
        """
    def to_set(self, /) -> CutProjectSet:
        """
        The set with the window [0, length).
        """

@final
class Runs:
    """
    The runs of a Sturmian word, in which one digit repeats and the other stands alone.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, digit: SupportsIndex, lengths: tuple[SupportsIndex, SupportsIndex]) -> Runs: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def digit(self, /) -> int:
        """
        The digit that repeats.
        """
    @property
    def lengths(self, /) -> tuple[int, int]:
        """
        The two lengths of its runs.
        """

@final
class ScalingFunction:
    """
    The B-spline on a factor whose length is the order, moved to start at 0.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, word: WordLike, knots: Iterable[Real], frequency: Real, spline: Spline, pieces: Iterable[Iterable[SupportsFloat | SupportsIndex]], exact_pieces: Iterable[Iterable[Real]] | None) -> ScalingFunction: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def exact_pieces(self, /) -> tuple[tuple[Real, ...], ...] | None:
        """
        The pieces exactly, if the knots are proved quadratic.
        """
    @property
    def frequency(self, /) -> Real:
        """
        The share of the points at which it starts.
        """
    @property
    def knots(self, /) -> tuple[Real, ...]:
        """
        Its knots, from 0.
        """
    @property
    def pieces(self, /) -> tuple[tuple[float, ...], ...]:
        """
        For the gap from each knot t, the coefficients of 1, x - t, (x - t)**2, ...
        """
    @property
    def spline(self, /) -> Spline:
        """
        It as a function.
        """
    @property
    def word(self, /) -> str:
        """
        The letters of the gaps under it.
        """

@final
class SelfSimilarity:
    """
    The numbers above 1 that multiply a set into itself, from `CutProjectSet.self_similarity`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def factor_set(self, /) -> CutProjectSet:
        """
        The cut-and-project set whose points above 1 are the factors.
        """
    def factors(self, /) -> Iterator[Real]:
        """
        An endless iterator of the factors, in increasing order.
        """
    def is_factor(self, /, gamma: NumberLike) -> bool:
        """
        Whether a number is above 1, and multiplies the set into itself.
        """
    def least_factor(self, /) -> Real:
        """
        The least factor.
        """
    def least_unit(self, /) -> Real:
        """
        The least factor that is a unit.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The self-similar set.
        """

@final
class Signal:
    """
    Samples, sorted and cleaned once for any number of transforms. y and x are as for `denoise`.

    `origin` is an exact number that each x counts from, for positions that floats cannot hold.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, y: FloatsLike, x: FloatsLike | None = None, origin: NumberLike | None = None) -> Signal: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def analyze(self, /, *, order: IntegerLike = ..., levels: IntegerLike | None = None, on: CutProjectSet | Hierarchy | None = None, start: IntegerLike | None = None) -> Analysis:
        """
        Its wavelet coefficients, as `cutproj.analyze` gives them.
        """
    def denoise(self, /, *, order: IntegerLike = ..., levels: IntegerLike | None = None, shrinkage: str = "hard", noise: SupportsFloat | SupportsIndex | None = None, on: CutProjectSet | Hierarchy | None = None, start: IntegerLike | None = None) -> DenoisedSignal:
        """
        The result of `cutproj.denoise`, with the noise and the levels that it found.
        """
    @property
    def origin(self, /) -> Real:
        """
        What the sites count from. For times it is in seconds since 1970, and the sites are seconds.
        """
    @property
    def sites(self, /) -> NDArray[float64]:
        """
        The distinct x in increasing order, less the origin.
        """
    @property
    def values(self, /) -> NDArray[float64]:
        """
        The mean of the samples at each of the sites.
        """

@final
class Spline:
    """
    A combination of B-splines, which is 0 outside their knots. Call it on a number or an array.
    """
    def __call__(self, /, x: Any, *, out: AnyArray | None = None) -> Any:
        """
        Its values at points in any shape. Sorted points are fastest. `out` is a float64 array of
        that shape to write in place.
        """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def basis(self, /) -> BSplines:
        """
        The B-splines that it combines.
        """
    @property
    def coefficients(self, /) -> NDArray[float64]:
        """
        The coefficient of each B-spline, from left to right.
        """
    def derivative(self, /) -> Spline:
        """
        The derivative between the knots, and from the right at them. Jumps are ignored.
        """
    def integral(self, /, lower: SupportsFloat | SupportsIndex | None = None, upper: SupportsFloat | SupportsIndex | None = None) -> float:
        """
        The integral from one point to another, and by default over the whole line.
        """

@final
class SteppingFunction:
    """
    An exchange f of two or three intervals, named A, B and C from left to right.

    It moves A by star1 > 0, C by star2 < 0, and B by their sum. The window must be half-open.

    >>> f = cp.CutProjectSet.preset("fibonacci").stepping_function
    >>> f(0), f.letter(0), f.inverse(f(0))
    (Real('(3-sqrt(5))/2'), 'A', Real('0'))
    """
    def __call__(self, /, y: NumberLike) -> Real: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, window: IntervalLike, star1: NumberLike, star2: NumberLike) -> SteppingFunction: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def cell_of(self, /, word: WordLike) -> Interval | None:
        """
        The points whose orbits start with a word, or None if there are none.
        """
    def connection(self, /, bound: IntegerLike | None = None) -> int | None:
        """
        The number of steps, of either sign, from the second discontinuity to the first, or None if
        provably none lead there. With a bound it looks only so far, which can always be decided.
        """
    @property
    def discontinuities(self, /) -> tuple[Real, Real]:
        """
        Where A ends and where C starts.
        """
    def inverse(self, /, y: NumberLike) -> Real:
        """
        The point that it takes to y.
        """
    @property
    def inverse_discontinuities(self, /) -> tuple[Real, Real]:
        """
        The discontinuities of its inverse.
        """
    @property
    def is_rotation(self, /) -> bool:
        """
        Whether there is no B, so that only two intervals are exchanged.
        """
    def letter(self, /, y: NumberLike) -> str:
        """
        The letter of the piece that holds y.
        """
    def orbit(self, /, y: NumberLike) -> Orbit:
        """
        The orbit of any point of the window.
        """
    def partition(self, /, length: IntegerLike) -> Iterator[tuple[str, Interval]]:
        """
        The intervals that its power of this order exchanges, from left to right, each with its word.
        """
    @property
    def pieces(self, /) -> dict[str, Interval]:
        """
        The piece of the window where each letter starts.
        """
    def previous_letter(self, /, y: NumberLike) -> str:
        """
        The letter of the piece that holds `inverse(y)`.
        """
    @property
    def shifts(self, /) -> dict[str, Real]:
        """
        What it adds on the piece of each letter.
        """
    @property
    def window(self, /) -> Interval:
        """
        Its domain, which is half-open.
        """

@final
class Steps:
    """
    The paper's five steps from a set to a substitution for its word, to take one by one or to run.

    `gamma` replaces the unit of Step 1. `max_alphabet` and `max_letters` change the limits on the
    number of letters, and on the length of all their images.

    >>> steps = cp.Steps(cp.CutProjectSet.preset("paper"))
    >>> steps.unit(), len(steps.cuts())
    (Real('3-2*sqrt(2)'), 4)
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, set: CutProjectSet, gamma: NumberLike | None = None, max_alphabet: IntegerLike | None = None, max_letters: IntegerLike | None = None) -> Steps: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def cuts(self, /) -> tuple[Cut, ...]:
        """
        Step 2: the points that cut the window into a cell for each letter, in increasing order.
        """
    def explain(self, /, *, brief: bool = False, letters: LetterNames | None = None) -> str:
        """
        Each step with its cuts and orbits, as text for a reader who follows the paper. If `brief`,
        it covers only the first letters, and abbreviates long images.
        """
    def invariance(self, /) -> Invariance:
        """
        Looks for a substitution on A, B and C themselves that fixes the set's word.
        """
    @property
    def is_induced(self, /) -> bool:
        """
        Whether that is smaller than the set's, as it must be where the conjugates of the stars of
        the two distances differ in sign.
        """
    def morphism(self, /) -> Morphism:
        """
        Step 3: the morphism, which takes each letter to the cells of its tower.
        """
    def projection(self, /) -> tuple[str, ...]:
        """
        Step 5: what each letter stands for. That is one of A, B and C unless the window is induced.
        """
    def run(self, /) -> Derivation:
        """
        All five steps, with the result proved.
        """
    def run_or_outline(self, /) -> Derivation | Outline:
        """
        Like `run`, but past a limit it gives an Outline of what was found, and does not raise.
        """
    def seed(self, /) -> tuple[int, int]:
        """
        Step 4: the numbers of the letters at the indices -1 and 0.
        """
    @property
    def set(self, /) -> CutProjectSet:
        """
        The set whose word is sought.
        """
    def tower(self, /, letter: IntegerLike) -> tuple[tuple[Real, int], ...]:
        """
        The orbit of gamma times a letter's cut until it returns, with the number of each point's cell.
        """
    def unit(self, /) -> Real:
        """
        Step 1: the unit gamma in (0, 1).
        """
    @property
    def window(self, /) -> Interval:
        """
        The window that the steps work on, which holds 0.
        """

@final
class Substitution:
    """
    A two-sided word over A, B and C, given as the image of a fixed point of a morphism.

    `seed` is the pair of letters at the indices -1 and 0, and `projection` has "A", "B" or "C" for
    each letter of the morphism, in the order of its alphabet. `CutProjectSet.substitution` finds one.

    >>> chain = cp.CutProjectSet.preset("paper")
    >>> chain.substitution().word(10**30, 20) == chain.word(10**30, 20)
    True
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, morphism: Morphism, seed: Iterable[LetterName], projection: "WordLike | dict[str, str]") -> Substitution: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def _repr_latex_(self, /) -> str | None:
        """
        For Jupyter.
        """
    @property
    def alphabet(self, /) -> str:
        """
        The letters that occur: "AC" or "ABC".
        """
    def check(self, /, set: CutProjectSet, gamma: NumberLike, cuts: Iterable[NumberLike]) -> None:
        """
        Proves that this is the word of a set, on both sides and for ever, or raises BadInput with
        the first condition that fails. `gamma` and `cuts` are as in a `Derivation`.
        """
    @property
    def fixed_point(self, /) -> FixedPoint:
        """
        The two-sided fixed point, over the letters of the morphism.
        """
    def letter(self, /, n: IntegerLike) -> str:
        """
        The letter at an index of any size and sign, in logarithmic time.
        """
    def letters_from(self, /, n: IntegerLike) -> Iterator[str]:
        """
        An endless iterator of the letters at n, n + 1, ...
        """
    def merged(self, /) -> Substitution:
        """
        The same word from the fewest letters that merging equivalent ones leaves.
        """
    @property
    def morphism(self, /) -> Morphism:
        """
        The morphism.
        """
    def power(self, /, exponent: IntegerLike) -> Substitution:
        """
        The same word from a power of the morphism.
        """
    @property
    def projection(self, /) -> dict[str, str]:
        """
        "A", "B" or "C" for each letter of the morphism.
        """
    @property
    def seed(self, /) -> tuple[str, str]:
        """
        The letters of the fixed point at the indices -1 and 0.
        """
    def to_dask(self, /, start: IntegerLike, count: IntegerLike, values: Any | None = None, *, chunks: Any | None = None, dtype: Any | None = None) -> Any:
        """
        A lazy Dask array of a stretch, each of whose chunks is computed from its index alone.

        With a dict for `values` it equals `values(start, count, values)`. Otherwise name the
        method to use: "positions", which is the default, or for a set "stars" or
        "coordinates". `chunks` is the number of items in a chunk, or what else Dask takes.

        >>> chain = cp.CutProjectSet.preset("fibonacci")
        >>> int(chain.to_dask(0, 10**6, {"A": 1, "C": 0}, chunks=10**5).sum().compute())
        618034
        """
    def to_latex(self, /) -> str:
        """
        The rules, the projection and the seed, for the body of a LaTeX document.
        """
    def to_sage(self, /, start: IntegerLike | None = None, count: IntegerLike | None = None) -> Any:
        """
        The word from an index on as one of SageMath, which is infinite if there is no count.
        """
    def to_sage_morphisms(self, /) -> Any:
        """
        The morphism and the projection as SageMath's `WordMorphism`s, and the seed in their letters.
        `to_sage` gives the word itself.
        """
    def values(self, /, start: IntegerLike, count: IntegerLike, values: LetterValues, *, dtype: Any | None = None, out: AnyArray | None = None) -> NDArray[Any]:
        """
        An array with a value for each letter of a stretch, such as its hopping or its mass.

        `values` needs one for each letter that occurs. The array has the type `dtype`, or
        that of `out`, or that which NumPy gives the values. `out` is an array of `count`
        items to write in place, and is returned.

        >>> cp.CutProjectSet.preset("paper").values(-10, 5, {"A": 1.0, "B": 0.8, "C": 0.5})
        array([1. , 0.5, 1. , 1. , 0.8])
        """
    def word(self, /, start: IntegerLike, count: IntegerLike, *, letters: LetterNames | None = None) -> str:
        """
        So many letters from an index on. `letters` gives them other names.

        >>> cp.CutProjectSet.preset("fibonacci").word(-3, 8)
        'CACAACAA'
        >>> cp.CutProjectSet.preset("fibonacci").word(0, 5, letters={"A": "L", "C": "S"})
        'LLSLL'
        """

@final
class Summary:
    """
    The main facts about a set, each of which may raise an error of its own.

    The arguments are those of `CutProjectSet`. An undecided tie at an end of the window can stop a
    set from being built, yet its distances, density and complexity do not depend on that tie.

    >>> summary = cp.Summary("-1/tau")
    >>> summary.density() == 1 / cp.sqrt(5), sorted(summary.distances()), summary.n0()
    (True, ['A', 'C'], 0)
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, eps: NumberLike, eta: NumberLike | None = None, window: IntervalLike | None = None, *, precision: IntegerLike | None = None) -> Summary: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    def density(self, /) -> Real:
        """
        The number of points for each unit of length.
        """
    def distances(self, /) -> dict[str, Distance]:
        """
        The gap that each letter codes.
        """
    def is_self_similar(self, /) -> bool:
        """
        As `CutProjectSet.is_self_similar`.
        """
    def n0(self, /) -> int | None:
        """
        As `Language.n0`.
        """
    def normal_form(self, /) -> NormalForm:
        """
        As `CutProjectSet.normal_form`.
        """
    def set(self, /) -> CutProjectSet:
        """
        The set itself.
        """
    def singular_point(self, /) -> Point | None:
        """
        As `CutProjectSet.singular_point`.
        """

@final
class TwoScale:
    """
    One B-spline in terms of the next coarser level, from `Plan.two_scale`.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, tendency: FloatsLike, detail: FloatsLike, tendency_decay: SupportsFloat | SupportsIndex, detail_decay: SupportsFloat | SupportsIndex) -> TwoScale: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def detail(self, /) -> NDArray[float64]:
        """
        The coefficient of each wavelet in what that leaves over.
        """
    @property
    def detail_decay(self, /) -> float:
        """
        The same for the detail.
        """
    @property
    def tendency(self, /) -> NDArray[float64]:
        """
        The coefficient of each coarse B-spline in its projection.
        """
    @property
    def tendency_decay(self, /) -> float:
        """
        An estimate of the ratio by which the tendency falls from one coefficient to the next.
        """

@final
class Wavelet:
    """
    A mother wavelet: a combination of the fine B-splines on its knots.
    """
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self, /) -> int: ...
    def __new__(cls, /, word: WordLike, knots: Iterable[Real], new_knots: Iterable[bool], frequency: Real, spline: Spline, coefficients: Iterable[SupportsFloat | SupportsIndex], exact_coefficients: Iterable[Real] | None, exact_norm_squared: Real | None) -> Wavelet: ...
    def __reduce__(self, /) -> Recipe:
        """
        The public call that makes this value again, for `pickle` and `copy`.
        """
    def __repr__(self, /) -> str: ...
    @property
    def coefficients(self, /) -> tuple[float, ...]:
        """
        The coefficient of each fine B-spline, for norm 1.
        """
    @property
    def exact_coefficients(self, /) -> tuple[Real, ...] | None:
        """
        The exact coefficients, of which the first is 1, for up to 64 quadratic knots.
        """
    @property
    def exact_norm_squared(self, /) -> Real | None:
        """
        The square of the norm that the exact coefficients give.
        """
    @property
    def frequency(self, /) -> Real:
        """
        Its share of the wavelets of a level.
        """
    @property
    def knots(self, /) -> tuple[Real, ...]:
        """
        Its knots, from 0.
        """
    @property
    def new_knots(self, /) -> tuple[bool, ...]:
        """
        For each knot, whether the coarse level lacks it. The two ends are marked False.
        """
    @property
    def spline(self, /) -> Spline:
        """
        It as a function of norm 1.
        """
    @property
    def word(self, /) -> str:
        """
        The letters of the fine gaps under it.
        """

def _suggest_irrational(decimal: NumberLike) -> str | None:
    """
    A simple irrational with the digits of a decimal, as a hint in the error for a float.
    """

def all_factors(length: IntegerLike) -> tuple[str, ...]:
    """
    All the words of a length up to 64 that are factors of some set's word, in alphabetical order.

    >>> words = cp.all_factors(3)
    >>> len(words), words[:3], "ABC" in words
    (25, ('AAA', 'AAB', 'AAC'), False)
    """

def analyze(y: FloatsLike, x: FloatsLike | None = None, *, order: IntegerLike = ..., levels: IntegerLike | None = None, on: CutProjectSet | Hierarchy | None = None, start: IntegerLike | None = None) -> Analysis:
    """
    The wavelet coefficients of the samples y at the positions x, or with no x at 0, 1, 2, ...

    The arguments are those of `denoise`. With no set the wavelets are orthonormal on the samples,
    and there are as many coefficients as distinct x.

    >>> analysis = cp.analyze([1, 4, 2, 8, 5, 7], x=[0, 1, 3, 4, 6, 9])
    >>> analysis.synthesize().round(12)
    array([1., 4., 2., 8., 5., 7.])
    """

def bands(slope: NumberLike, onsite: LetterValues | None = None, hopping: LetterValues | None = None) -> Bands:
    """
    The q bands of the lower mechanical word of a slope p/q in lowest terms, with A for 0 and C for
    1. `Chain` explains the model.

    >>> cp.bands("1/2", hopping={"C": 0.5}).measure
    2.0
    """

def butterfly(max_denominator: IntegerLike, onsite: LetterValues | None = None, hopping: LetterValues | None = None) -> tuple[tuple[Fraction, Bands], ...]:
    """
    Kohmoto's butterfly: each slope in [0, 1] whose denominator is at most the bound, in increasing
    order, with its `bands`. A bound over 500 raises LimitReached.

    >>> [str(slope) for slope, bands in cp.butterfly(3, onsite={"C": 2})]
    ['0', '1/3', '1/2', '2/3', '1']
    """

def christoffel_word(slope: NumberLike, rounding: str = "lower") -> str:
    """
    The "lower" or "upper" Christoffel word with p 1s among q digits, for a slope p/q in [0, 1].

    >>> cp.christoffel_word("3/8")
    '00100101'
    """

def count_factors(length: IntegerLike) -> int:
    """
    How many words of a length up to 128 are factors of some set's word.

    >>> [cp.count_factors(length) for length in range(1, 6)]
    [3, 9, 25, 55, 113]
    """

def denoise(y: FloatsLike, x: FloatsLike | None = None, *, order: IntegerLike = ..., levels: IntegerLike | None = None, shrinkage: str = "hard", noise: SupportsFloat | SupportsIndex | None = None, on: CutProjectSet | Hierarchy | None = None, start: IntegerLike | None = None, out: AnyArray | None = None) -> NDArray[float64]:
    """
    Removes white noise from the samples y at the positions x, or with no x at 0, 1, 2, ...

    The result has a value for each sample, in the order given. x may be numbers or times, in any
    order and unit, with repeats and gaps. A NaN is a missing value, and stays one. What is left out
    or averaged is told in a Caveat. `Signal(y, x).denoise()` also tells the noise that was found.

    order      of the splines, from 1 to 8: 1 suits steps, 2 peaks and mixed signals, and 3 or 4
               smooth oscillations
    levels     how often the knots are thinned; by default, as often as the samples allow
    shrinkage  "hard" keeps the details above the threshold, and "soft" shrinks them
    noise      the standard deviation of one reading, which is otherwise estimated
    on         a self-similar set or a Hierarchy, whose points are then the knots in place of x
    start      with `on` and no x, the index of the point of the first sample
    out        a float64 array to hold the result

    >>> x = np.linspace(0, 1, 2000)
    >>> clean = np.abs(x - 0.3)
    >>> y = clean + np.random.default_rng(0).normal(0, 0.1, x.size)
    >>> bool(np.std(cp.denoise(y, x) - clean) < 0.02)
    True
    """

def floor_sum(n: IntegerLike, slope: NumberLike, intercept: NumberLike | None = None) -> int:
    """
    The sum of floor(k*slope + intercept) for k in range(n), in time logarithmic in n.

    For n < 0 it is minus the sum over range(n, 0), so the sum over any range is a difference.

    >>> cp.floor_sum(5, "sqrt(2)")  # 0 + 1 + 2 + 4 + 5
    12
    """

def plot_butterfly(max_denominator: IntegerLike | None = None, onsite: LetterValues | None = None, hopping: LetterValues | None = None, *, letters: LetterNames | None = None) -> Picture:
    """
    Draws Kohmoto's butterfly: the bands of each slope whose denominator is at most the bound, or
    30. A bound over 80 raises LimitReached. `Chain` explains the model.

    >>> "11 slopes" in cp.plot_butterfly(5, onsite={"C": 2}).svg
    True
    """

def plot_denoised(y: FloatsLike, denoised: FloatsLike, x: FloatsLike | None = None, *, x_name: str = "x") -> Picture:
    """
    Draws a denoised signal as a curve over its samples y. x is as for `denoise`.
    """

def recognize(word: WordOrDigits, *, letters: LetterNames | None = None) -> Recognition:
    """
    Tells whether a word is a factor of the word of any cut-and-project set, in linear time.

    The word is over A, B and C in either case, or over 0 and 1, which stand for A and C. `letters`
    gives other names. B is the gap that is as long as A and C together, so a Sturmian word over a
    and b needs `letters="C=b"`. Blanks and line ends are skipped.

    >>> paper = cp.CutProjectSet.preset("paper")
    >>> cp.recognize(paper.word(10**6, 10_000)).witness.eps == paper.eps
    True
    >>> found = cp.recognize("00110")
    >>> found.is_factor, found.longest_prefix
    (False, 3)
    >>> cp.recognize([1, 2, 1, 1, 2], letters="A=1,C=2") == cp.recognize("ACAAC")
    True
    """

def sqrt(x: NumberLike) -> Real:
    """
    The exact square root of a number.

    >>> (1 + cp.sqrt(5)) / 2 == cp.tau
    True
    """
