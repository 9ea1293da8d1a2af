"""The register of mechanics that formulas may call."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from rules.language.formula import Signature

_Function = TypeVar("_Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Mechanic:
    """A pure function of one position's values, in N and mm. It returns None where it has no answer."""

    function: Callable[..., Any]
    signature: Signature


MECHANICS: dict[str, Mechanic] = {}
SIGNATURES: dict[str, Signature] = {}


def mechanic(result: str, /, **kinds: str) -> Callable[[_Function], _Function]:
    """Register a function under its name. Each kind is a unit or a type; a parameter that is not listed is a shape."""

    def register(function: _Function) -> _Function:
        parameters = inspect.signature(function).parameters
        optional = frozenset(name for name, parameter in parameters.items() if parameter.default is not parameter.empty)
        signature = Signature({name: kinds.get(name, "shape") for name in parameters}, result, optional)
        MECHANICS[function.__name__], SIGNATURES[function.__name__] = Mechanic(function, signature), signature
        return function

    return register
