"""The report as one HTML file that needs nothing else, and its parts for other pages."""

import base64
import traceback
from collections.abc import Iterable, Mapping
from functools import cache
from html import escape
from io import BytesIO
from pathlib import Path

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reports.document.glyphs import for_html
from reports.document.lines import Derivation, Typesetter
from reports.document.maths.inline import Letter, Rich
from reports.document.maths.mathml import html_of
from reports.document.office import OURS, TEMPLATES, logo_of, own_template
from reports.document.outline import reads_of
from reports.document.view import report_of
from reports.options import Options, ReportError
from reports.record.types import Entry, Finding, Record
from units.language import tr

_MAIN = "report.html"


def _inline(rich: Rich) -> Markup:
    def markup(part: str | Letter) -> str:
        if isinstance(part, str):
            return escape(part)
        return "".join(
            f"<{tag}>{escape(text)}</{tag}>" for tag, text in zip(("i", "sub", "sup"), part, strict=True) if text
        )

    return Markup("".join(map(markup, rich)))


def _environment(folder: Path | None) -> jinja2.Environment:
    """A user's templates run in a sandbox, and find ours under `stanzcheck/`."""
    loaders: list[jinja2.BaseLoader] = [jinja2.PrefixLoader({OURS: jinja2.FileSystemLoader(TEMPLATES)})]
    if folder:
        loaders.append(jinja2.FileSystemLoader(folder, encoding="utf-8-sig"))
    environment = (ImmutableSandboxedEnvironment if folder else jinja2.Environment)(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"math": html_of, "inline": _inline}
    return environment


@cache
def _ours() -> jinja2.Environment:
    return _environment(None)


def _blame(error: Exception, template: Path) -> ReportError:
    """The error at the last line of the user's templates that it passed through."""
    folder = template.parent.resolve()
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, jinja2.TemplateSyntaxError):
        places.append((error.filename or "", error.lineno))
    own = [
        tr("{file}, line {line}", file=file, line=line)
        for file, line in places
        if not file.endswith(".py") and Path(file).is_file() and Path(file).resolve().is_relative_to(folder)
    ]
    is_missing = isinstance(error, jinja2.TemplateNotFound)
    reason = tr("there is no template {name}", name=error) if is_missing else str(error).rstrip(".")
    cure = tr("Save it as UTF-8") if isinstance(error, UnicodeError) else tr("Correct it, or leave out --templates")
    place = own[-1] if own else template
    return ReportError(tr("the template {place}: {reason}. {cure}", place=place, reason=reason, cure=cure))


def _written(template: jinja2.Template, context: Mapping[str, object]) -> bytes:
    """Piece by piece, so that a long report is held only once."""
    page = BytesIO()
    page.writelines(for_html(piece).encode() for piece in template.generate(context))
    return page.getvalue()


def render(record: Record, options: Options) -> bytes:
    own, logo = own_template(options, _MAIN), logo_of(options)
    context: dict[str, object] = {
        "report": report_of(record, options.language, unabridged=options.unabridged),
        "record": record,
        "logo": "",
        "sheets_apart": False,
    }
    if logo:
        kind = "svg+xml" if logo.kind == "svg" else logo.kind
        context["logo"] = f"data:image/{kind};base64,{base64.b64encode(logo.data).decode()}"
    if own is None:
        return _written(_ours().get_template(f"{OURS}/{_MAIN}"), context)
    try:
        template = _environment(own.parent).get_template(_MAIN)
        return _written(template, context | {"sheets_apart": "chapters" in template.blocks})
    except Exception as error:  # A template can raise whatever an expression can.
        raise _blame(error, own) from None


def _macro(name: str, *arguments: object) -> Markup:
    macros = _ours().get_template(f"{OURS}/lines.html").module
    return Markup(for_html(getattr(macros, name)(*arguments)))


def lines_css() -> str:
    """The style sheet of `steps_html` and `finding_html`."""
    return (TEMPLATES / "lines.css").read_text(encoding="utf-8")


def steps_html(
    record: Record,
    entry: Entry,
    symbols: Iterable[str],
    language: str,
    *,
    deep: bool = False,
    anchor: str = "step",
) -> Markup:
    """The typeset steps of these symbols; if `deep`, with all that they rest on. Ids start with `anchor`."""
    derivation = Derivation(Typesetter(record, language), entry)
    names = derivation.behind(symbols) if deep else [name for name in symbols if name in derivation.steps]
    return _macro("steps", [derivation.step(name) for name in names], anchor, frozenset(names))


def finding_html(
    record: Record,
    entry: Entry,
    finding: Finding,
    language: str,
    *,
    deep: bool = False,
    anchor: str = "step",
) -> Markup:
    """A typeset finding; if `deep`, followed by its derivation down to the input."""
    derivation = Derivation(Typesetter(record, language), entry)
    names = derivation.behind(reads_of(derivation.plan["checks"].get(finding["rule"], {}))) if deep else []
    steps = _macro("steps", [derivation.step(name) for name in names], anchor, frozenset(names)) if names else ""
    return _macro("findings", [derivation.finding(finding)], anchor, frozenset(names)) + steps
