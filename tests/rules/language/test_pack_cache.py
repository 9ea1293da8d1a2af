"""The loaded form of the built-in packs never outlives them."""

from dataclasses import replace

import pytest

from checker.mechanics import SIGNATURES
from rules.language.library import PackText
from rules.language.loading import cache

PACK = PackText("base", {"a.yaml": "- {id: base.limit, defines: limit, formula: 40 * mm}\n"}, builtin=True)


@pytest.fixture
def limit(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "FILE", tmp_path / "packs.pickle")

    def of(pack):
        monkeypatch.setattr(cache, "builtin_packs", lambda: [pack])
        return cache.builtin_library(SIGNATURES).rules["base.limit"].formulas[""][1][1]

    return of


def test_the_second_start_loads_nothing(limit, monkeypatch):
    assert limit(PACK) == 40
    monkeypatch.delattr(cache, "load")
    assert limit(PACK) == 40


def test_a_changed_pack_is_loaded_anew(limit):
    assert limit(PACK) == 40
    assert limit(replace(PACK, files={"a.yaml": PACK.files["a.yaml"].replace("40", "50")})) == 50


def test_a_damaged_file_or_a_locked_folder_does_no_harm(limit, tmp_path, monkeypatch):
    limit(PACK)
    cache.FILE.write_bytes(cache.FILE.read_bytes()[:-20])
    assert limit(PACK) == 40
    monkeypatch.setattr(cache, "FILE", tmp_path / "packs.pickle" / "below a file" / "packs.pickle")
    assert limit(PACK) == 40
