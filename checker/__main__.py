"""`python -m checker` is the `stanzcheck` command."""

import sys
from pathlib import Path

# Python looks in the current folder first, where a user may have a `units.py` or a `rules/` of their own.
if sys.path and Path(sys.path[0]).resolve() == Path.cwd().resolve() != Path(__file__).resolve().parents[1]:
    del sys.path[0]

from checker.cli import main

sys.exit(main())
