"""The command that adds an optional package."""

import sys
from importlib.util import find_spec


def install_command(package: str) -> str:
    """Return a command for this very Python, since `pip` alone may be another's. An environment of uv has no pip."""
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f"{python} -m pip install {package}" if find_spec("pip") else f"uv pip install --python {python} {package}"
