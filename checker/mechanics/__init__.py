"""Named mechanics: what a formula cannot say. Every coefficient and limit comes to them as an argument.

Each module of this package registers its own with `@mechanic`.
"""

import importlib
import pkgutil

from checker.mechanics.registry import MECHANICS, SIGNATURES

__all__ = ["MECHANICS", "SIGNATURES"]

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)
