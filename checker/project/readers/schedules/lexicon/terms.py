"""The terms of terms.yaml, and what a header's words name by them."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import chain, islice, product
from pathlib import Path
from typing import Any, NamedTuple

from checker.project.readers.words import load_words, unaccented

Terms = tuple[str, ...]
_ELIDED = re.compile(r"\b(?:[dl]|dell|all|nell)['’](?=\w)|-\s*\n\s*|(?<=[nN])[°º]", re.IGNORECASE)
_WORD = re.compile(r"[abc][12](?![0-9])|[^\W\d_]+|[0-9]+|[%+]")
_LINKS = ("", "s", "n", "en")
"""What may stand between the parts of a German compound."""
_MAX_WORDS = 10
_MAX_READINGS = 3000


@cache
def data() -> dict[str, Any]:
    return dict(load_words(Path(__file__).with_name("terms.yaml")))


class _Pattern(NamedTuple):
    name: str
    required: frozenset[str]
    allowed: frozenset[str]
    order: Terms

    def fits(self, terms: Terms, present: frozenset[str]) -> bool:
        if not self.required <= present <= self.allowed:
            return False
        return not self.order or terms.index(self.order[0]) < terms.index(self.order[1])


@cache
def _patterns(table: str) -> list[_Pattern]:
    patterns = []
    for name, written in data()[table].items():
        for text in written:
            terms, order = re.split("[ >]", text), re.search(r"(\w+)>(\w+)", text)
            required = frozenset(term for term in terms if not term.endswith("?"))
            allowed = frozenset(term.rstrip("?") for term in terms)
            patterns.append(_Pattern(name, required, allowed, order.groups() if order else ()))
    return patterns


@cache
def _index() -> dict[str, list[Terms]]:
    index: dict[str, list[Terms]] = {}
    for terms, words in data()["terms"].items():
        for word in words:
            index.setdefault(unaccented(word), []).append(tuple(terms.split()))
    return index


@lru_cache(maxsize=4096)
def _meanings(word: str) -> tuple[Terms, ...]:
    """Return the possible meanings of a word, of the start of one, or of a compound."""
    index = _index()
    if word in index:
        return tuple(index[word])
    if not 3 <= len(word) <= 40:
        return ()
    # A short word may be a symbol of its own, and so may not be cut into parts.
    found = [terms for known, meant in index.items() if len(known) > 5 and known.startswith(word) for terms in meant]
    for cut in range(len(word) - 1, 3, -1):
        for link in _LINKS if word[:cut] in index else ():
            rest = word[cut + len(link) :]
            if word.startswith(link, cut) and (len(rest) > 1 or rest in ("x", "y")):
                found += [(*first, *last) for first in index[word[:cut]] for last in _meanings(rest) if first and last]
    return tuple(dict.fromkeys(terms for terms in found if terms))


def _words(text: str) -> list[str]:
    spaced = re.sub(r"\bb\s*[x×*]\s*(?=[htld]\b)|\ba\s*[x×*]\s*(?=b\b)", lambda found: f"{found[0][0]}/", text.lower())
    spaced = re.sub(r"(?<=1)\s*[x×*]\s*(?=[abc]2)", "/", spaced)
    return _WORD.findall(unaccented(re.sub("[Øø⌀∅Φφϕ]", " phi ", _ELIDED.sub(" ", spaced))))


def _readings(meanings: list[tuple[Terms, ...]]) -> Iterator[Terms]:
    return (tuple(chain.from_iterable(choice)) for choice in islice(product(*meanings), _MAX_READINGS))


def is_filler(word: str) -> bool:
    """Return whether a word, such as `of` or `selon`, stands for no term."""
    return () in _index().get(unaccented(word), ())


def terms_in(text: str) -> set[str]:
    return {term for word in _words(text)[:_MAX_WORDS] for terms in _meanings(word) for term in terms}


@lru_cache(maxsize=4096)
def named_by(text: str, table: str = "patterns", loosely: bool = False) -> tuple[str, ...]:
    """The names whose pattern a text fits. `loosely` passes over unknown words, which is good only for a suggestion."""
    words = _words(text)
    meanings = [_meanings(word) for word in words[:_MAX_WORDS]]
    if len(words) > _MAX_WORDS or not (all(meanings) or loosely):
        return ()
    readings = {terms: frozenset(terms) for terms in _readings([meant for meant in meanings if meant])}
    fitting = (p.name for p in _patterns(table) if any(p.fits(terms, present) for terms, present in readings.items()))
    return tuple(dict.fromkeys(fitting))
