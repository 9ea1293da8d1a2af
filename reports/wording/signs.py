"""How the name of a symbol is written."""

from functools import lru_cache

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True))
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()} | {"eps": "ε", "lam": "λ"}


@lru_cache(maxsize=4096)
def spelled(name: str) -> tuple[str, str, str]:
    """A symbol's upright start, its letter and its subscript: Δ, V and d for `delta_V_d`. A word stays as typed."""
    head, *rest = name.split("_")
    start = ""
    if head in ("delta", "Delta") and rest and (rest[0] in _GREEK or (len(rest[0]) == 1 and rest[0].isupper())):
        start, head, rest = "Δ", rest[0], rest[1:]
    letter = _GREEK.get(head, head)
    if len(letter) > 1 or not all(rest):
        return name, "", ""
    return start, letter, ",".join(_GREEK.get(part, part) for part in rest)


@lru_cache(maxsize=4096)
def along_the_line(name: str) -> str:
    """ψ_x,R for `psi_x_R`."""
    start, letter, subscript = spelled(name)
    return f"{start}{letter}_{subscript}" if subscript else start + letter
