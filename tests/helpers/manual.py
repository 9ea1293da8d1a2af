"""The examples in the manual.

A `yaml` block whose first line is `# name.yaml` is a file to save. A `sh` block holds commands to run in the project's
folder, and a `text` block after it holds lines that they print.
"""

import re
import shlex
from dataclasses import dataclass

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@dataclass
class Example:
    commands: list[list[str]]
    printed: list[str]


def blocks(page):
    """Each fenced block, as its language and its text."""
    return re.findall(r"^ *```(\w*)\n(.*?)^ *```", page.read_text(encoding="utf-8"), re.M | re.S)


def files(page):
    named = ((re.match(r"# (\S+\.yaml)\n", text), text) for language, text in blocks(page) if language == "yaml")
    return {name[1]: text for name, text in named if name}


def commands(text):
    """The arguments of each call of the program, on a line of its own or after `&&`."""
    return [shlex.split(call, comments=True) for call in re.findall(r"(?:^|&& \S*)stanzcheck (.+)", text, re.M)]


def examples(page):
    found = []
    for language, text in blocks(page):
        if language == "sh":
            found.append(Example(commands(text), []))
        elif language == "text":
            found[-1].printed += text.splitlines()
    return [example for example in found if example.commands]


def not_printed(lines, output):
    """The lines that the output lacks, however it is spaced and wrapped."""
    output = " ".join(output.split())
    return [line for line in lines if " ".join(line.split()) not in output]
