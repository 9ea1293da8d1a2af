"""The view that HTML and PDF lay out, which another process may make meanwhile."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from reports.document.view import Report, report_of
from reports.record.types import Entry, Record
from reports.render import Options
from reports.wording.messages import is_plain_pass
from reports.wording.objections import comments_of
from reports.wording.overview import KIND_OF_CHECK
from units.language import speaking


def _spoken_report(record: Record, language: str, unabridged: bool) -> Report:
    with speaking(language):
        return report_of(record, language, unabridged=unabridged)


def view_to_make(record: Record, options: Options) -> Callable[[], Report]:
    """For another process, and so without the bulk that no report shows. The record need not be sealed yet."""
    commented = {comment["rule"] for comment in comments_of(record)}

    def light(entry: Entry) -> Entry:
        values = {name: entry["values"][name] for name in [KIND_OF_CHECK] if name in entry["values"]}
        findings = [f for f in entry["findings"] if not is_plain_pass(f) or f["rule"] in commented]
        return {**entry, "values": values, "findings": findings}

    entries = [entry if entry["detailed"] else light(entry) for entry in record["positions"]]
    return partial(_spoken_report, {**record, "positions": entries}, options.language, options.unabridged)


def view_of(record: Record, options: Options) -> Report:
    if options.view:
        return replace(options.view(), digest=record["digest"])
    return report_of(record, options.language, unabridged=options.unabridged)
