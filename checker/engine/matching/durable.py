"""Rule selection by durable-rules, as an independent check of the built-in matcher.

durable-rules is used as a plain matcher only. It sees numbered facts and values, never a user's text.
"""

import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rules.language.library import When
from rules.language.problems import InputError, Problem
from units.installing import install_command
from units.language import tr

_GROUP = 32
"""At most 64 first conditions may hold at once, so each message is gated to one group of rules."""
_UNKNOWN = "unknown"
_OTHER = "other"


def _host() -> Any:
    try:
        from durable.engine import Host
    except ImportError:
        cure = tr(
            "Run `{command}`, which needs Python 3.11 or 3.12 and a C compiler, or use --engine builtin",
            command=install_command("durable-rules==2.0.28"),
        )
        raise InputError([Problem(tr("the engine 'durable' is not installed. {cure}", cure=cure))]) from None
    # Without its timer threads, which race with the caller for actions.
    return type("QuietHost", (Host,), {"_run": lambda self: None})()


class DurableMatcher:
    def __init__(self, conditions: Sequence[When]) -> None:
        self._bits: dict[frozenset[Any], int] = {}
        for place, when in enumerate(conditions):
            key = frozenset(when.items())
            self._bits[key] = self._bits.get(key, 0) | 1 << place
        self._fields = {name: f"f{n}" for n, name in enumerate(sorted({name for when in conditions for name in when}))}
        words = sorted({word for when in conditions for allowed in when.values() for word in allowed})
        self._values = {word: f"v{number}" for number, word in enumerate(words)}
        self._words: dict[str, set[str]] = {name: set() for name in self._fields}
        for when in conditions:
            for name, allowed in when.items():
                self._words[name] |= allowed
        self._fired: list[int] = []
        self._known: dict[tuple[str, tuple[str, ...]], int] = {}
        self._serial = itertools.count(1)
        self._host = _host()
        distinct = list(self._bits.items())
        groups = {f"g{start}": distinct[start : start + _GROUP] for start in range(0, len(distinct), _GROUP)}
        self._reads = {g: sorted({name for when, _ in rules for name, _ in when}) for g, rules in groups.items()}
        self._host.register_rulesets({name: self._ruleset(name, group) for name, group in groups.items()})

    def _note(self, bits: int) -> Callable[[Any], None]:
        # An action's exceptions are swallowed, so it does nothing that can fail.
        return lambda _: self._fired.append(bits)

    def _ruleset(self, name: str, group: list[tuple[frozenset[Any], int]]) -> dict[str, Any]:
        rules = {}
        for number, (when, bits) in enumerate(group):
            tests: list[Any] = [{"group": name}]
            for fact, allowed in sorted(when):
                # Excluding the other values needs no `$or`, which can fire twice.
                others = [_OTHER, *(self._values[word] for word in self._words[fact] - allowed)]
                tests += [{"$neq": {self._fields[fact]: value}} for value in sorted(others)]
            rules[f"r{number}"] = {"all": [{"m": {"$and": tests}}], "pri": 1, "run": self._note(bits)}
        rules["done"] = {"all": [{"m": {"group": name}}], "pri": 2, "run": self._note(-1)}
        return rules

    def match(self, facts: Mapping[str, str]) -> int:
        codes = {n: self._values[word] if word in self._words[n] else _OTHER for n, word in facts.items()}
        return sum(
            self._match_group(group, tuple(codes.get(n, _UNKNOWN) for n in names))
            for group, names in self._reads.items()
        )

    def narrow(self, standing: int, facts: Mapping[str, str], name: str) -> int:
        return self.match(facts)

    def _match_group(self, group: str, codes: tuple[str, ...]) -> int:
        if (group, codes) not in self._known:
            session = f"s{next(self._serial)}"
            message = {self._fields[name]: code for name, code in zip(self._reads[group], codes, strict=True)}
            self._fired.clear()
            self._host.assert_fact(group, {"sid": session, "group": group, **message})
            if -1 not in self._fired:
                raise RuntimeError("durable-rules stopped before its last rule")
            self._host.delete_state(group, session)
            self._known[group, codes] = sum(set(self._fired) - {-1})
        return self._known[group, codes]
