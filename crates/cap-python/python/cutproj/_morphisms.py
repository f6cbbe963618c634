"""Reads the rules of a morphism, and words over its letters, from Python's containers."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from cutproj._errors import BadInput, WrongType


def rules(given: Any) -> tuple[list[str], list[Iterable[Any]]]:
    """The names of the letters, and the image of each as names."""
    if hasattr(given, "domain") and hasattr(given, "image"):  # SageMath's WordMorphism
        given = {letter: given.image(letter) for letter in given.domain().alphabet()}
    elif isinstance(given, list | tuple):
        given = dict(enumerate(given))
    if not isinstance(given, Mapping):
        raise WrongType(
            'expected rules such as "a->ab, b->a" or {"a": "ab", "b": "a"},'
            f" but got {type(given).__name__}"
        )
    names = [str(name) for name in given]
    are_characters = all(len(name) == 1 for name in names)
    return names, [_letters(image, are_characters) for image in given.values()]


def _letters(image: Any, are_characters: bool) -> Any:
    if not isinstance(image, str):
        return image
    return "".join(image.split()) if are_characters else image.split()


def in_order(projection: Any, alphabet: Sequence[str]) -> Any:
    """The values of a dict in the order of an alphabet. Anything else is taken to be in it."""
    if not isinstance(projection, Mapping):
        return projection
    by_name = {str(name): letter for name, letter in projection.items()}
    if set(by_name) != set(alphabet):
        raise BadInput("the projection needs a value for each letter of the morphism, and no other")
    return [by_name[name] for name in alphabet]
