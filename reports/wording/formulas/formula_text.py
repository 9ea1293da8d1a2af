"""A formula of the record as plain text, with its symbols or with numbers in their place."""

from collections.abc import Callable

from reports.record.types import Formula
from reports.wording.messages import RELATIONS
from units import format_number

_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "add": 5, "sub": 5, "mul": 6, "div": 6, "neg": 7, "pow": 8}
_BINDING |= dict.fromkeys(RELATIONS, 4)
_SIGNS = {"add": " + ", "sub": " - ", "mul": " · ", "div": " / ", "and": " and ", "or": " or ", "in": " in "}
_SIGNS |= {name: f" {sign} " for name, sign in RELATIONS.items()}
_ATOM = 9


def as_text(expr: Formula, show: Callable[[str], str] = str) -> str:
    """`show` gives what stands for a symbol: its name, or its value with the unit."""

    def operand(inner: Formula, binding: int) -> str:
        text = as_text(inner, show)
        is_compound = inner[0] == "sym" and (text.startswith("-") or (binding > _BINDING["mul"] and " " in text))
        return f"({text})" if _BINDING.get(inner[0], _ATOM) < binding or (is_compound and binding > 4) else text

    match expr:
        case ["sym", name]:
            return show(name)
        case ["num", value]:
            return format_number(value, 12)
        case ["mul", ["num", _] as number, ["unit", unit]]:
            return f"{as_text(number)} {unit}"
        case ["unit" | "word", name]:
            return str(name)
        case ["words", *words]:
            return f"({', '.join(words)})"
        case ["bool", value]:
            return "yes" if value else "no"
        case ["given", name]:
            return f"given({name})"
        case ["call" | "mechanic", name, *arguments]:
            return f"{name}({', '.join(as_text(argument, show) for argument in arguments)})"
        case ["arg", key, value]:
            text = as_text(value, show)
            return text if value[0] == "sym" and text == value[1] and key in text else f"{key}={text}"
        case ["neg", inner]:
            return f"-{operand(inner, _BINDING['neg'])}"
        case ["not", inner]:
            return f"not {operand(inner, _ATOM)}"
        case ["pow", base, exponent]:
            return f"{operand(base, _ATOM)}^{operand(exponent, _ATOM)}"
        case ["if", condition, then, otherwise]:
            return f"{operand(then, 1)} if {operand(condition, 1)}, else {as_text(otherwise, show)}"
        case [operator, first, *others] if operator in _SIGNS:
            binding = _BINDING[operator]
            tighter = binding + (operator in ("sub", "div"))
            return _SIGNS[operator].join([operand(first, binding), *(operand(other, tighter) for other in others)])
    return "π" if expr[0] == "pi" else str(expr[0])
