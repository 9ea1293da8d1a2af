"""`stanzcheck new`."""

from argparse import Namespace
from pathlib import Path

from checker.cli.console import say
from checker.packs import engine_for
from checker.project.writers.template import xlsx_template, yaml_template
from reports.files import write_atomically
from reports.wording.messages import Speaker
from rules.language.problems import InputError, Problem
from units import system_reason
from units.language import tr

_TEMPLATES = {".yaml": yaml_template, ".yml": yaml_template, ".xlsx": xlsx_template}


def _create(path: Path, data: bytes) -> None:
    """Claim the name first, so that no file of that name is ever replaced."""
    path.open("xb").close()
    try:
        write_atomically(path, data)
    except BaseException:
        path.unlink(missing_ok=True)
        raise


def run(arguments: Namespace) -> int:
    path: Path = arguments.file
    if not (template := _TEMPLATES.get(path.suffix.lower())):
        raise InputError([Problem(tr("is not a kind of template. End the name with .yaml or .xlsx"), str(path))])
    data = template(engine_for(arguments.rules).library, arguments.lang)
    try:
        _create(path, data)
    except FileExistsError:
        raise InputError(
            [Problem(tr("exists already, and was left as it is. Choose another name"), str(path))]
        ) from None
    except OSError as error:
        message = tr("cannot be written: {reason}. Check that the folder exists", reason=system_reason(error))
        raise InputError([Problem(message, str(path))]) from None
    named = [str(path), *(part for folder in arguments.rules for part in ("--rules", str(folder)))]
    command = " ".join(f'"{part}"' if " " in part else part for part in ("stanzcheck", "check", *named))
    say(Speaker(arguments.lang).say("sheet.written", file=path, command=command))
    return 0
