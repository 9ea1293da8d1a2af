"""Forward chaining: each discrete symbol that is derived becomes a fact, and the rules are matched again."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from functools import cached_property
from typing import Any

from checker.engine.formulas.forms import Forms
from checker.engine.matching.matchers import matcher_for
from rules.language.formula import walk
from rules.language.library import GIVEN, Library, Rule
from rules.language.values import read_value


def as_word(value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


class Engine:
    """A library made ready to run, with what its batches share."""

    def __init__(self, library: Library, engine: str = "builtin") -> None:
        self.library, self.name = library, engine
        # Packs that build on others come after them, in findings and in the trace.
        building = {
            rule.origin.pack
            for rule in library.rules.values()
            if any(library.rules[name].origin.pack != rule.origin.pack for name in rule.ancestors)
        }
        rules = sorted(library.rules.values(), key=lambda rule: rule.origin.pack in building)
        self.rank = {rule.id: place for place, rule in enumerate(rules)}
        self.matcher = matcher_for(engine, [rule.when for rule in rules])
        self.bits = {rule: 1 << place for place, rule in enumerate(rules)}
        self.conditions = frozenset(name for rule in rules for name in rule.when)
        self.discrete = frozenset(name for name, symbol in library.symbols.items() if symbol.discrete)
        self.forms = Forms(library)
        self.blended: frozenset[str] = frozenset()
        """The choices in which the rows of one batch may differ."""
        self.explains = True
        """Whether a judgement also says what does not apply, and what the trace has to show."""
        self.defaults = {
            name: read_value(symbol, symbol.entry.default)
            for name, symbol in library.symbols.items()
            if symbol.entry.default is not None
        }
        self.requirements = sorted((rule for rule in rules if not rule.defines), key=lambda r: not r.entry.utilisation)
        self.successors: dict[Rule, list[Rule]] = {rule: [] for rule in self.requirements}
        for rule in self.requirements:
            for target in self.requirements if rule.ancestors else ():
                if rule.outranks(target):
                    self.successors[target].append(rule)
        read = {name for rule in rules for name in (*rule.reads, *rule.when)}
        read |= {name for state in library.states.values() for name in state.set.values()}
        own = {pack.text.name for pack in library.packs if not pack.text.builtin}
        # A user's rule that nothing reads can only be meant for the report.
        self.outputs = [
            rule
            for rule in rules
            if rule.defines and (rule.entry.report or (rule.origin.pack in own and rule.defines not in read))
        ]

    def blending(self) -> "Engine":
        """An engine for results that nobody traces. A choice that only picks numbers from tables splits no batch."""
        twin, library = copy(self), self.library
        keys = {rule.entry.by for rule in library.rules.values() if rule.entry.by and rule.is_lookup}
        inputs = keys - self.conditions - self.defaults.keys() - library.definers.keys()
        twin.blended = frozenset(name for name in inputs if library.symbols[name].type == "choice")
        return twin

    def narrowed(self, requirements: Iterable[Rule]) -> "Engine":
        """A blending engine that judges only these requirements, and derives nothing for the report."""
        twin = self.blending()
        twin.requirements, twin.outputs, twin.explains = list(requirements), [], False
        return twin

    @property
    def deciding(self) -> list[Rule]:
        """The requirements that can keep a row from passing by themselves."""
        entries = ((rule, rule.entry) for rule in self.requirements)
        return [rule for rule, e in entries if e.governs or not (e.otherwise == "warn" or e.cautious or e.screens)]

    @cached_property
    def readers(self) -> dict[str, list[Rule]]:
        """By symbol, the rules that name it in a formula or a condition."""
        readers: dict[str, list[Rule]] = {}
        for rule in self.library.rules.values():
            asked = (node[1] for expr in rule.expressions() for node in walk(expr) if node[0] == "given")
            for name in dict.fromkeys((*rule.reads, *asked, *(name.removeprefix(GIVEN) for name in rule.when))):
                symbol = self.library.symbols.get(name)
                readers.setdefault((symbol and symbol.base) or name, []).append(rule)
        return readers


class Selection:
    """The rules that can still apply to a batch."""

    def __init__(self, engine: Engine, given: Mapping[str, Any]) -> None:
        self.engine = engine
        self.facts: dict[str, str] = {}
        for name in engine.conditions:
            if name.startswith(GIVEN):
                self.facts[name] = as_word(name.removeprefix(GIVEN) in given)
            elif name in given:
                self.facts[name] = as_word(given[name])
            elif engine.defaults.get(name) is not None and name not in engine.library.definers:
                self.facts[name] = as_word(engine.defaults[name])
        self.standing = engine.matcher.match(self.facts)

    def without(self, forgotten: set[str]) -> "Selection":
        """A copy that does not know some derived facts yet."""
        twin = copy(self)
        twin.facts = {name: word for name, word in self.facts.items() if name not in forgotten}
        if len(twin.facts) < len(self.facts):
            twin.standing = self.engine.matcher.match(twin.facts)
        return twin

    def learn(self, name: str, value: Any) -> None:
        if value is not None and name in self.engine.conditions and name not in self.facts:
            self.facts[name] = as_word(value)
            self.standing = self.engine.matcher.narrow(self.standing, self.facts, name)

    def applies(self, rule: Rule, derive: Callable[[str], None]) -> bool | None:
        """Whether the rule applies, or None if a fact that decides it is unknown. Derives what it needs to know."""
        bit = self.engine.bits[rule]
        if not self.standing & bit:
            return False
        decided = True
        for name in rule.when:
            if name not in self.facts:
                derive(name)
                if not self.standing & bit:
                    return False
                decided = decided and name in self.facts
        if rule.entry.replaces:
            replaced = [self.applies(self.engine.library.rules[name], derive) for name in rule.entry.replaces]
            if True not in replaced:
                return None if None in replaced else False
        return decided or None

    def obstacle(self, rule: Rule) -> str | None:
        """The first condition of the rule that does not hold."""
        for name, words in rule.when.items():
            if name in self.facts and self.facts[name] not in words:
                return name
        replaces = rule.entry.replaces
        return self.obstacle(self.engine.library.rules[replaces[0]]) if replaces else None
