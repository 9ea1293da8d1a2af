"""`stanzcheck verify`."""

from argparse import Namespace

from checker.api import verify
from checker.cli.console import say


def run(arguments: Namespace) -> int:
    found = verify(arguments.record, rules=arguments.rules, lang=arguments.lang)
    say(found.text)
    return 0 if found.ok else 1
