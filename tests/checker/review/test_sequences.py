"""After any answers, comments, revisions, saving and reopening, the page agrees with a fresh check of the files."""

import json
import random

import pytest
from page_client import ask, client_for, listed, send, statuses
from reviews import ANSWERS, OPENING, schedule, verdicts

import checker

KEYS = [(floor, name) for floor in ("UG", "EG") for name in ("A1", "A2", "B1")]
FACTS = {
    "h": ["240 mm", "360 mm"],
    "V_d": ["450 kN", "1100 kN"],
    "openings": [OPENING],
    "anchorage_x": ["0.3 m", "2.5 m"],
}


@pytest.fixture(scope="module")
def client():
    return client_for()


class Session:
    """What a user does in the page, with all the words that were written on the way."""

    def __init__(self, client, seed):
        self.client, self.chance, self.words, self.answers = client, random.Random(seed), [], {}
        self.rows = {key: self.cells() for key in self.chance.sample(KEYS, 4)}
        self.document = send(client, "open", self.data, "list.csv").json["project"]["document"]
        self.document["defaults"] = dict(ANSWERS)

    def cells(self):
        return (
            self.chance.choice([500, 700, 1000]),
            self.chance.choice([26, 32]),
            self.chance.choice(["", "", "20/20", "90/90"]),
        )

    @property
    def data(self):
        return schedule(*((*key, *cells) for key, cells in sorted(self.rows.items())))

    def entry(self):
        floor, name = key = self.chance.choice(sorted(self.rows))
        entries = self.document["positions"]
        if not any((entry["floor"], entry["id"]) == key for entry in entries):
            entries.append({"id": name, "floor": floor})
        return next(entry for entry in entries if (entry["floor"], entry["id"]) == key)

    def word(self):
        self.words.append(f"Word {len(self.words)} «{self.chance.random():.4f}»")
        return self.words[-1]

    def answer(self):
        entry, name = self.entry(), self.chance.choice(sorted(FACTS))
        entry[name] = self.answers[entry["floor"], entry["id"], name] = self.chance.choice(FACTS[name])

    def comment(self):
        entry = self.entry()
        self.document.setdefault("comments", []).append(
            {"position": entry["id"], "floor": entry["floor"], "text": self.word()}
        )

    def object(self):
        entry = self.entry()
        own = {"id": self.word(), "title": self.word(), "positions": entry["id"], "floor": entry["floor"]}
        self.document.setdefault("objections", []).append(own)

    def confirm(self):
        entry = self.entry()
        self.document = ask(self.client, "change/confirm", self.document, floor=entry["floor"], id=entry["id"]).json[
            "document"
        ]

    def revise(self):
        self.rows |= {key: self.cells() for key in self.chance.sample(KEYS, 2)}
        del self.rows[self.chance.choice(sorted(self.rows)[1:-1] or [KEYS[0]])]
        offer = send(self.client, "revise", self.data, "list.csv", self.document).json
        self.document = offer["document"] | (
            {"previous": offer["present"] | {"since": ["list.csv"]}} if offer["present"] else {}
        )

    def reopen(self):
        saved = ask(self.client, "project/yaml", self.document).data
        self.document = send(self.client, "open", saved, "saved.yaml").json["project"]["document"]


@pytest.mark.parametrize("seed", range(6))
def test_the_page_agrees_with_a_fresh_check_and_loses_no_word(client, tmp_path, seed):
    session = Session(client, seed)
    steps = [session.answer] * 3 + [
        session.comment,
        session.object,
        session.confirm,
        session.revise,
        session.revise,
        session.reopen,
    ]
    for step in session.chance.choices(steps, k=14):
        step()
    shown = statuses(listed(client, session.document))
    assert sorted(shown) == sorted(f"{floor}/{name}" for floor, name in session.rows)
    (tmp_path / "list.csv").write_bytes(session.data)
    for kind in ("yaml", "review"):
        (path := tmp_path / f"{kind}.yaml").write_bytes(ask(client, f"project/{kind}", session.document).data)
        assert verdicts(checker.check(path)) == shown
    text = json.dumps(session.document, ensure_ascii=False)
    assert [word for word in session.words if word not in text] == []
    entries = {(entry["floor"], entry["id"]): entry for entry in session.document["positions"]}
    assert {key: entries[key[:2]].get(key[2]) for key in session.answers} == session.answers


def test_a_review_that_the_page_saved_notices_a_changed_file_by_itself(client, tmp_path):
    document = send(client, "open", schedule(("UG", "A1", 500, 30, "20/20")), "list.csv").json["project"]["document"]
    entry = {"id": "A1", "floor": "UG", "openings": OPENING, "M_xd": "0 kNm", "M_yd": "0 kNm"}
    saved = ask(client, "project/review", document | {"defaults": ANSWERS, "positions": [entry]}).data
    (tmp_path / "review.yaml").write_bytes(saved)
    assert len(saved.splitlines()) < 40
    for size, verdict in (("20/20", "pass"), ("120/120", "open")):
        (tmp_path / "list.csv").write_bytes(schedule(("UG", "A1", 500, 30, size)))
        assert checker.check(tmp_path / "review.yaml")["verdict"] == verdict
