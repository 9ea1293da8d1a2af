"""Both engines select the same rules."""

import random

import pytest
from support import EXAMPLES, FLOOR, PUBLISHED

from checker.api import assess_revision
from checker.audit.building import build_record
from checker.packs import engine_for

pytest.importorskip("durable.engine", reason="the extra 'durable' is not installed")

PROJECTS = sorted([*EXAMPLES.glob("*.yaml"), PUBLISHED / "punching.yaml", PUBLISHED / "members.yaml"])


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.name)
def test_every_example_gives_the_same_record(path):
    rules = [path.with_suffix("")] if path.with_suffix("").is_dir() else []
    builtin, durable = (
        build_record(assess_revision(path, rules, engine)[0], remedies=path == FLOOR)
        for engine in ("builtin", "durable")
    )
    assert builtin["plans"] == durable["plans"]
    assert builtin["digest"] == durable["digest"]


def test_any_facts_leave_the_same_rules_standing():
    builtin, durable = engine_for(), engine_for((), "durable")
    words = {}
    for rule in builtin.library.rules.values():
        for name, allowed in rule.when.items():
            words.setdefault(name, {"something else"}).update(allowed)
    chance = random.Random(262)
    for _ in range(100):
        share = chance.random()
        facts = {name: chance.choice(sorted(known)) for name, known in sorted(words.items()) if chance.random() < share}
        by_hand = [all(facts.get(n, min(w)) in w for n, w in rule.when.items()) for rule in builtin.bits]
        expected = sum(bit for bit, stands in zip(builtin.bits.values(), by_hand, strict=True) if stands)
        assert builtin.matcher.match(facts) == durable.matcher.match(facts) == expected
