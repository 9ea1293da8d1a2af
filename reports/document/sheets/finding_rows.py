"""The findings on a sheet: a row for each that has something to show, and one line for the others."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reports.document.lines import Typesetter, utilisation_of
from reports.document.maths.inline import Rich, joined, prose, symbol_of
from reports.document.sheets.parts import clause_of
from reports.record.types import SEVERITY, Comment, Entry, Finding, Formula
from reports.wording.messages import OPPOSITES, RELATIONS, Speaker, merged, pair, percent
from reports.wording.signs import spelled
from units import format_quantity

_LAST_LETTER = re.compile(r" (?=\w$)")


@dataclass(frozen=True)
class Row:
    rule: str
    title: Rich
    value: Rich
    limit: Rich
    utilisation: str
    clause: str
    status: str
    status_text: str
    number: str
    """The number of its objection."""
    message: Rich
    remarks: list[str]
    """The engineer's waiver and comments."""


def case_of(words: Speaker, entry: Entry) -> str:
    """Return the name of one of several load cases. Beside ours, the given one may have none."""
    return words.case(entry["case"]) or words.say("plate.given")


def layer_of(words: Speaker, entry: Entry) -> str:
    """Return the layer of bars that a part's check is about, which is all that the title of its finding lacks."""
    return words.case(entry["case"]).partition(", ")[2]


def sides_of(finding: Finding) -> tuple[str, str]:
    """Value and limit, with the digits that tell them apart. What is unknown is empty."""
    value, limit, unit = finding.get("value"), finding.get("limit"), finding.get("unit", "")
    if value is not None and limit is not None:
        left, right = pair(value, limit, unit)
    else:
        left, right = ("" if side is None else format_quantity(side, unit) for side in (value, limit))
    return left.replace("-", "−").replace(" ", "\u00a0"), right.replace("-", "−").replace(" ", "\u00a0")


def signs_of(setter: Typesetter, entry: Entry, finding: Finding) -> tuple[Rich, Rich]:
    """The symbols that a finding compares, where a side is just a symbol."""
    expr = setter.record["plans"][entry["plan"]]["checks"].get(finding["rule"], {}).get("formula", ("",))
    if expr[0] not in OPPOSITES:
        return (), ()
    names = [side[1] if side[0] == "sym" else "" for side in expr[1:]]
    # A demand that merely repeats an input goes by the name of that input.
    same: Formula = form.step.get("formula", ("",)) if (form := setter.steps(entry["plan"]).get(names[0])) else ("",)
    if same[0] == "sym" and setter.record["symbols"][same[1]].get("input"):
        names[0] = same[1]
    signs = map(setter.words.signed, names)
    left, right = (symbol_of(sign) if sign and spelled(sign)[1] else () for sign in signs)
    return left, right


def _is_shown(setter: Typesetter, finding: Finding) -> bool:
    """A limit that could have failed is shown with its numbers. A premise that holds is only named."""
    if finding["status"] != "pass" or "waived" in finding or "claim" in finding:
        return True
    rule = setter.record["rules"][finding["rule"]]
    return bool(rule.get("utilisation")) or (rule.get("otherwise") == "fail" and finding.get("value") is not None)


def _row(setter: Typesetter, entry: Entry, finding: Finding, case: str, number: str, comments: list[str]) -> Row:
    words, rule = setter.words, finding["rule"]
    value, limit = sides_of(finding)
    left, right = signs_of(setter, entry, finding) if setter.record["rules"][rule].get("utilisation") else ((), ())
    # Between two symbols, the required relation would read as a statement, also where it does not hold.
    relation, message = "" if right else RELATIONS.get(finding.get("relation", ""), ""), ""
    if "claim" in finding:
        relation, difference = "", finding["claim"]["difference"]
        if finding["status"] != "pass":
            apart = "" if difference is None else words.say("sheet.difference", percent=percent(difference))
            message = f"{apart} {words.explanation(finding)}".strip()
    elif finding["status"] != "pass":
        place = setter.say("at", subject=finding["subject"]["label"]) if "subject" in finding else ""
        message = " ".join(filter(None, (place, words.circumstances(finding), words.explanation(finding))))
    waiver = [setter.say("waived_because", reason=finding["waived"])] if "waived" in finding else []
    return Row(
        rule,
        joined((*prose(_LAST_LETTER.sub("\u00a0", words.rule(rule))), case and f" ({case})")),
        joined((*left, "\u00a0=\u00a0" * bool(left), value)) if value else (),
        joined((relation and f"{relation}\u00a0", *right, "\u00a0=\u00a0" * bool(right), limit)) if limit else (),
        utilisation_of(finding) if setter.record["rules"][rule].get("utilisation") else "",
        clause_of(setter, rule, finding["clause"]),
        "waived" if waiver else finding["status"],
        setter.say("mark.waived") if waiver else words.status(finding["status"]),
        number,
        prose(f"{words.status(finding['status']).capitalize()}. {message}".strip() if waiver else message),
        [*waiver, *(words.say("sheet.comment", text=text) for text in comments)],
    )


def findings_of(
    setter: Typesetter,
    entries: Sequence[Entry],
    numbers: Mapping[tuple[str, str], str],
    comments: Sequence[Comment],
    *,
    of_part: bool,
) -> tuple[list[Row], Rich]:
    """Those of the first entry, and what its other load cases add. `numbers` are by rule and status.

    The cases of a part are its checks, so each is shown.
    """
    governing, rules = entries[0], setter.record["rules"]
    commented = {comment["rule"] for comment in comments}
    shown = [(governing, f) for f in governing["findings"] if _is_shown(setter, f) or f["rule"] in commented]
    seen = {(finding["rule"], finding["status"]) for _, finding in shown}
    for entry in sorted(entries[1:], key=lambda entry: -(entry["utilisation"] or 0)):
        for finding in entry["findings"]:
            key = finding["rule"], finding["status"]
            is_new = key not in seen and (finding["status"] != "pass" or "claim" in finding)
            if is_new or (of_part and _is_shown(setter, finding)):
                seen.add(key)
                shown.append((entry, finding))
    shown.sort(key=lambda pair: (not rules[pair[1]["rule"]].get("utilisation"), -SEVERITY[pair[1]["status"]]))
    rows, listed = list[Row](), set[str]()
    for entry, finding in shown:
        rule = finding["rule"]
        texts = [comment["text"] for comment in comments if comment["rule"] == rule and rule not in listed]
        case = layer_of(setter.words, entry) if of_part else "" if entry is governing else case_of(setter.words, entry)
        rows.append(_row(setter, entry, finding, case, numbers.get((rule, finding["status"]), ""), texts))
        listed.add(rule)
    held = merged(setter.words.rule(f["rule"]) for f in governing["findings"] if f["rule"] not in listed)
    return rows, prose(held and setter.words.say("sheet.premises", titles=held))
