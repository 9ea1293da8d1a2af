"""The commands and their flags."""

import argparse
from pathlib import Path

from checker.engine import ENGINES
from checker.version import VERSION
from units.language import LANGUAGES


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a number from 1 to 65535, or 0 for any free port")
    return int(text)


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="stanzcheck",
        description="An independent checker for concrete slabs under SIA 262:2013, punching shear first.",
        allow_abbrev=False,
    )
    main.add_argument("--version", action="version", version=f"stanzcheck {VERSION}")
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str, *shared: str, epilog: str | None = None) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, epilog=epilog, allow_abbrev=False)
        if "lang" in shared:
            added.add_argument(
                "--lang", choices=LANGUAGES, default="en", help="language of findings, errors and reports"
            )
        if "rules" in shared:
            added.add_argument(
                "--rules", metavar="DIR", type=Path, action="append", default=[], help="a folder of your own rules"
            )
        if "input" in shared:
            added.add_argument("--engine", choices=ENGINES, default="builtin", help="what selects the rules")
            if name == "diff":
                twice = "a table of support forces: once for both projects, or the old one and then the new"
                added.add_argument("--reactions", metavar="FILE", type=Path, action="append", default=[], help=twice)
            else:
                added.add_argument("--reactions", metavar="FILE", type=Path, help="a table of support forces to join")
            added.add_argument(
                "--mapping", metavar="FILE", type=Path, help="a saved project that says what foreign columns hold"
            )
        if "format" in shared:
            added.add_argument("--format", choices=("text", "json"), default="text", help="what to print")
        if "style" in shared:
            added.add_argument("--templates", metavar="DIR", type=Path, help="a folder of your own report templates")
            added.add_argument("--logo", metavar="FILE", type=Path, help="a PNG, JPEG or SVG for the reports")
        return added

    exits = "Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 open."
    check = command("check", "check a project", "lang", "rules", "input", "format", "style", epilog=exits)
    check.add_argument("files", metavar="FILE", type=Path, nargs="+", help="YAML, JSON, xlsx, xls, ods or CSV")
    check.add_argument(
        "--report", metavar="OUT", type=Path, action="append", default=[], help=".html, .pdf, .xlsx, .dxf or .json"
    )
    letter = "the letter to the designer: .docx, .pdf or .xlsx"
    check.add_argument("--objections", metavar="OUT", type=Path, action="append", default=[], help=letter)
    last = "the last revision's .json or .pdf, so that objections keep their numbers"
    check.add_argument("--previous", metavar="FILE", type=Path, help=last)
    check.add_argument("--all-cases", action="store_true", help="detail every load case, not only those that govern")
    check.add_argument("--unabridged", action="store_true", help="shorten nothing in a long report, which takes longer")

    explain = command("explain", "show how a value or finding comes about", "lang", "rules", "input")
    explain.add_argument("file", metavar="FILE", type=Path)
    explain.add_argument("position", metavar="POSITION", help="a position's id, or its floor and id as EG/B2")
    explain.add_argument(
        "what", metavar="SYMBOL-OR-RULE", nargs="?", help="without it: the findings, with diagnosis and remedies"
    )
    explain.add_argument("--floor", metavar="NAME", help="the position's floor, where several have its id")
    explain.add_argument("--case", metavar="NAME", help="a load case; the governing one unless given")

    rules = command("rules", "list the rules, or show one", "lang", "rules")
    rules.add_argument("id", metavar="ID", nargs="?", help="a rule's id, the start of one, a symbol or a clause")

    new = command("new", "write a template that runs as it is", "lang", "rules")
    new.add_argument("file", metavar="FILE", type=Path, help="ending in .yaml or .xlsx")

    exits = "Exit codes: 0 all is well, 1 it is not, 2 the file is no record, or of a newer format."
    verify = command("verify", "say whether a record is intact, and recomputes", "lang", "rules", epilog=exits)
    verify.add_argument("record", metavar="RECORD", type=Path, help="a .json, or a PDF that carries one")

    exits = "Exit codes: 0 compared, 2 a file cannot be compared."
    diff = command("diff", "show what changed between two revisions", "lang", "rules", "input", epilog=exits)
    diff.add_argument("old", metavar="OLD", type=Path, help="a record, a PDF of ours, a project file or a workbook")
    diff.add_argument("new", metavar="NEW", type=Path)
    diff.add_argument("--values", action="store_true", help="show the intermediate values too")

    serve = command("serve", "open the web page, on this computer only", "rules", "style")
    serve.add_argument("--port", metavar="N", type=_port, help="the port to listen on")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")
    return main
