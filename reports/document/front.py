"""What the first pages say of the findings: objections, waivers, warnings, and what bears on all of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reports.document.lines import Typesetter, utilisation_of
from reports.document.maths.inline import Rich, joined, listed, prose
from reports.record.positions import Key, entries_of, in_a_row, in_short, key_of
from reports.record.types import Entry, Finding
from reports.wording.messages import Wording, merged
from reports.wording.notices import notice_status
from reports.wording.objections import Objection, before_signing, former_lines, state_of
from reports.wording.overview import groups, own_replacements
from reports.wording.review import review_parts
from reports.wording.statements import Line, Statements


@dataclass(frozen=True)
class Item:
    title: Rich
    clause: str
    lines: list[Rich]
    number: str = ""
    places: str = ""


@dataclass(frozen=True)
class Summary:
    status: str
    title: str
    items: list[Item]


def names_of(setter: Typesetter, places: Iterable[Key]) -> str:
    names = in_short((floor, setter.words.part(name)) for floor, name in places)
    is_all = len(names) == setter.record["counts"]["positions"] > 3 and "parts" not in setter.record
    return setter.words.say("front.everywhere") if is_all else in_a_row(names)


def typeset(lines: Iterable[Line]) -> Rich:
    return listed((joined((line.plain, *prose(line.ours))) for line in lines), " ")


def _clauses(words: Wording, members: Sequence[tuple[Entry, Finding]]) -> str:
    return merged(words.cited(finding["clause"]) for _, finding in members)


def _objection(statements: Statements, objection: Objection) -> Item:
    words, said = statements.words, statements.of(objection)
    state = (text := state_of(words, objection)) and f" ({text})"
    # The request is the letter's. What settles one of the checker's own points stands nowhere else.
    told = [*said.facts, *([] if objection.number else said.request)]
    lines = [typeset(told), *((words.say("sheet.comment", text=comment["text"]),) for comment in objection.comments)]
    title = joined((*typeset([said.title]), state))
    return Item(title, said.clause, list(filter(None, lines)), str(objection.number or ""), said.positions)


def _waivers(setter: Typesetter) -> Iterator[Item]:
    """Each position with its utilisation, since one reason may cover a slight excess and a gross one."""
    words = setter.words
    for group in groups(setter.record, "waived"):
        is_leading, by_reason = setter.record["rules"][group.rule].get("utilisation"), dict[str, list[str]]()
        for entry, finding in group.members:
            used = utilisation_of(finding) if is_leading else ""
            by_reason.setdefault(finding["waived"], []).append(words.name(key_of(entry)) + (used and f" ({used})"))
        lines: list[Rich] = [
            (f"{', '.join(names)}. {setter.say('waiver', status=words.status(group.status), reason=reason)}",)
            for reason, names in by_reason.items()
        ]
        yield Item(prose(words.rule(group.rule)), _clauses(words, group.members), lines)


def summaries_of(setter: Typesetter, objections: Sequence[Objection]) -> list[Summary]:
    words, statements = setter.words, Statements(setter.record, setter.words)
    items = {
        status: [_objection(statements, objection) for objection in objections if objection.status == status]
        for status in ("fail", "open")
    }
    items["waived"] = list(_waivers(setter))
    order = {key_of(entry): place for place, entry in enumerate(entries_of(setter.record))}
    items["warn"] = [
        Item(
            prose(words.rule(group.rule)),
            _clauses(words, group.members),
            [(names_of(setter, sorted((key_of(entry) for entry, _ in group.members), key=order.__getitem__)),)],
        )
        for group in groups(setter.record, "warn")
    ]
    summaries = [Summary(status, setter.say(f"summary.{status}"), found) for status, found in items.items() if found]
    if own := [_objection(statements, point) for point in before_signing(setter.record)]:
        summaries.insert(bool(items["fail"]) + bool(items["open"]), Summary("open", words.say("signing.title"), own))
    former = [Item((title,), "", [(text,)], str(number)) for number, title, text in former_lines(setter.record, words)]
    return summaries + [Summary("former", words.say("letter.former"), former)] * bool(former)


def reservations_of(setter: Typesetter) -> list[Item]:
    """Return what a signer must see: the review's changes, replaced rules, wide waivers and the packs' notices."""
    record, words = setter.record, setter.words
    parts = review_parts(words, record.get("review"))
    items = [Item((part.title,), "", [(f"– {line}",) for line in part.lines]) for part in parts]
    if replaced := list(own_replacements(record, words)):
        items.append(Item((words.say("front.replaced"),), "", [prose(f"– {line}") for line in replaced]))
    for group in groups(record, "warn"):
        if "concerns" in group.members[0][1]:
            waived = merged(words.rule(rule) for _, finding in group.members for rule in finding["concerns"])
            used = ", ".join(f"{words.name(key_of(e))} ({utilisation_of(f) or '?'})" for e, f in group.members)
            line = joined((*prose(waived), ". ", words.say("page.utilisation"), words.colon, used))
            items.append(Item(prose(words.rule(group.rule)), "", [line]))
    for notice in record.get("pack_notices", {}).values():
        lines = [
            prose(f"{item['clause']}\u2002{words.pick(item['title'])}{item['states'] and words.colon}{item['states']}")
            for item in notice["items"]
        ]
        lines.append(prose(f"{words.pick(notice['text'])} {notice_status(record, words, notice)}"))
        items.append(Item(prose(words.pick(notice["title"])), "", lines))
    return items
