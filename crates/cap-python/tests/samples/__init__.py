"""A value of every class, which the tests of pickles, of `repr` and of bad arguments all use.

Each module here has a function `samples`, whose names are those in `stored/<module>.txt`.
"""

import functools
import importlib
import pkgutil
from typing import Any


@functools.cache
def by_module() -> dict[str, dict[str, Any]]:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    return {name: importlib.import_module(f"{__name__}.{name}").samples() for name in names}


def everything() -> dict[str, Any]:
    modules = by_module().items()
    return {f"{module}/{name}": value for module, part in modules for name, value in part.items()}
