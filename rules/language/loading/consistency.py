"""Checks of a library as a whole: rival rules for one symbol, and cycles."""

from collections.abc import Iterator
from itertools import combinations

from rules.language.library import GIVEN, Library, Rule, When
from rules.language.problems import Problem
from units.language import tr

MAX_DEPENDENCY_DEPTH = 100
_MAX_SEARCH = 200_000

_Edges = dict[str, list[tuple[Rule, str]]]


def both(first: When, second: When) -> When | None:
    """The condition under which both hold, or None if they exclude each other."""
    joined = dict(first)
    for name, words in second.items():
        joined[name] = joined.get(name, words) & words
        if not joined[name]:
            return None
    return joined


def _scope(library: Library, rule: Rule) -> When:
    """A rule applies only where the rule that it replaces does."""
    if len(rule.entry.replaces) != 1:
        return rule.when
    return both(rule.when, _scope(library, library.rules[rule.entry.replaces[0]])) or rule.when


def rivals(library: Library) -> Iterator[Problem]:
    """Two rules for one symbol that can both apply, with no `replaces` between them."""
    for name, rules in library.definers.items():
        for first, second in combinations(rules, 2):
            ranked = first.outranks(second) or second.outranks(first)
            if not ranked and both(_scope(library, first), _scope(library, second)) is not None:
                cure = tr("Add '{id}' to 'replaces', or narrow 'when' so that only one applies", id=first.id)
                yield second.origin.problem(
                    second.id, tr("this rule and {id} both define '{name}'. {cure}", id=first.id, name=name, cure=cure)
                )
                break


def _edges(library: Library) -> _Edges:
    edges: _Edges = {}
    for name, symbol in library.symbols.items():
        for rule in library.definers.get(symbol.base or name, []):
            state = rule.entry.at or symbol.state
            names = library.names_in[state] if state else {}
            for read in (*rule.reads, *(key for key in rule.when if not key.startswith(GIVEN))):
                target = names.get(read, read)
                # The search for a failure load is the one loop that is meant.
                searched = any(
                    other.entry.solve and other.entry.at == state for other in library.definers.get(target, [])
                )
                if not searched:
                    edges.setdefault(name, []).append((rule, target))
    return edges


def _peel(edges: _Edges) -> tuple[set[str], dict[str, int]]:
    """The symbols that lie on or behind a cycle, and the length of the longest chain below each other one."""
    waiting = {name: {target for _, target in out if target in edges} for name, out in edges.items()}
    readers: dict[str, list[str]] = {}
    for name, targets in waiting.items():
        for target in targets:
            readers.setdefault(target, []).append(name)
    depth = {name: 1 for name, targets in waiting.items() if not targets}
    ready = list(depth)
    while ready:
        done = ready.pop()
        for name in readers.get(done, []):
            waiting[name].discard(done)
            if not waiting[name]:
                depth[name] = 1 + max(depth.get(target, 0) for _, target in edges[name])
                ready.append(name)
    return set(edges) - set(depth), depth


def _on_cycles(edges: _Edges, tangled: set[str]) -> set[str]:
    """Drop the symbols that only read from a cycle."""
    while True:
        read = {target for name in tangled for _, target in edges[name]}
        if tangled <= read:
            return tangled
        tangled = tangled & read


def cycles(library: Library) -> Iterator[Problem]:
    """A symbol that needs itself, under conditions that can hold together."""
    edges = _edges(library)
    tangled, depth = _peel(edges)
    for name in [name for name, steps in depth.items() if steps > MAX_DEPENDENCY_DEPTH][:1]:
        rule = edges[name][0][0]
        yield rule.origin.problem(
            rule.id, tr("a chain of over {most} rules leads here. Shorten it", most=MAX_DEPENDENCY_DEPTH)
        )
    tangled, searched = _on_cycles(edges, tangled), 0
    order = list(library.rules)
    for start in sorted(tangled):
        stack: list[tuple[tuple[str, ...], tuple[Rule, ...], When]] = [((start,), (), {})]
        while stack:
            path, used, condition = stack.pop()
            for rule, target in edges[path[-1]]:
                if target not in tangled or (joined := both(condition, rule.when)) is None:
                    continue
                searched += 1
                if target == start or searched > _MAX_SEARCH:
                    last = max((*used, rule), key=lambda member: order.index(member.id))
                    chain = " -> ".join((*path, target))
                    yield last.origin.problem(last.id, tr("the rules form a cycle: {chain}. Break it", chain=chain))
                    return
                if target not in path:
                    stack.append(((*path, target), (*used, rule), joined))
        tangled.discard(start)
