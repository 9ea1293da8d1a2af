"""argparse, with its own headings and usual complaints in the user's language."""

import argparse
import re
from collections.abc import Iterable
from typing import Any, NoReturn

from units.language import tr


class _Formatter(argparse.HelpFormatter):
    def add_usage(
        self, usage: str | None, actions: Iterable[argparse.Action], groups: Iterable[Any], prefix: str | None = None
    ) -> None:
        super().add_usage(usage, actions, groups, tr("usage: ") if prefix is None else prefix)

    def start_section(self, heading: str | None) -> None:
        headings = {"positional arguments": tr("positional arguments"), "options": tr("options")}
        super().start_section(headings.get(heading or "", heading))


def _worded(message: str) -> str:
    """A complaint that is not known here stays as argparse has it."""
    if found := re.fullmatch(r"argument (\S+): (.*)", message):
        return tr("argument {name}: {complaint}", name=found[1], complaint=_worded(found[2]))
    if found := re.fullmatch(r"the following arguments are required: (.*)", message):
        return tr("the following arguments are required: {names}", names=found[1])
    if found := re.fullmatch(r"unrecognized arguments: (.*)", message):
        return tr("unrecognized arguments: {names}", names=found[1])
    if found := re.fullmatch(r"invalid choice: (.*) \(choose from (.*)\)", message):
        return tr("invalid choice: {word} (choose from {names})", word=found[1], names=found[2])
    return tr("expected one argument") if message == "expected one argument" else message


class Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, formatter_class=_Formatter, add_help=False)
        self.add_argument("-h", "--help", action="help", help=tr("show this help message and exit"))

    def error(self, message: str) -> NoReturn:
        said = tr("error: {problem}", problem=_worded(message))
        self.exit(2, f"{self.format_usage()}{self.prog}: {said}\n")
