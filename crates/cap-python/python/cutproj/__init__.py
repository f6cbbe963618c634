"""Exact one-dimensional cut-and-project sets, such as the Fibonacci chain.

>>> import cutproj as cp
>>> chain = cp.CutProjectSet("-1/tau", eta="tau", window="[0,1)")
>>> chain.word(10**30, 8)
'ACAACACA'

Start from one of these, and follow its methods:

    CutProjectSet       points, letters, arrays, the language, diffraction, approximants
    Real, Interval      exact numbers, with continued fractions and minimal polynomials
    Beta                expansions in a real base, and beta-integers
    MechanicalWord      Sturmian and Christoffel words
    recognize           the sets that have a given finite word
    Morphism, Steps     substitutions, their fixed points, and how a set gives one
    Chain, bands        tight-binding spectra and transport; see also CutProjectSet.gaps
    denoise, analyze    wavelets on the uneven x of a signal, in one call
    Plan, Basis         wavelets on the points of a set
    AperiodicGenerator  random numbers with no period

Each answer is right, or is an Error that says why: BadInput, LimitReached or Undecided. Numbers are
exact, so a float is refused: write "0.618", "1/tau" or a Fraction. A stretch is always a start and a
count. Values are immutable, and can be pickled, compared and hashed. Long calls release the GIL,
stop at Ctrl-C, and show how far they are inside `with cp.progress():`.
"""

from cutproj._errors import BadInput as BadInput
from cutproj._errors import Caveat as Caveat
from cutproj._errors import DivisionByZero as DivisionByZero
from cutproj._errors import Error as Error
from cutproj._errors import LimitReached as LimitReached
from cutproj._errors import OutOfMemory as OutOfMemory
from cutproj._errors import Undecided as Undecided
from cutproj._errors import WrongType as WrongType
from cutproj._native import *
from cutproj._native import Real
from cutproj._native import __version__ as __version__
from cutproj._point import Point as Point
from cutproj._progress import progress as progress

e = Real("e")
pi = Real("pi")
tau = Real("tau")
"""The golden mean (1 + sqrt(5))/2, and not the 2*pi of `math.tau`."""
