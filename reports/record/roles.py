"""The roles of symbols in records that were written before packs named them."""

from functools import cache
from pathlib import Path

import yaml


@cache
def early_roles() -> dict[str, list[str]]:
    return dict(yaml.safe_load(Path(__file__).with_name("early_roles.yaml").read_text(encoding="utf-8")))
