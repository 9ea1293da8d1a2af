"""A pack's notice as plain sentences."""

from reports.record.positions import name_of
from reports.record.types import PackNotice, Record
from reports.wording.messages import Wording

_NAMED = 12


def notice_status(record: Record, words: Wording, notice: PackNotice) -> str:
    """Whom it concerns, unless that is every position, and whether it is confirmed."""
    ids, parts = notice["positions"], []
    floors = {name_of(entry): entry.get("floor") or words.part(entry["id"]) for entry in record.get("parts", ())}
    if len(set(ids) - floors.keys()) < record["counts"]["positions"]:
        # The parts of a slab are too many to name.
        ids = list(dict.fromkeys(floors.get(name, name) for name in ids))
        names = ", ".join(ids[:_NAMED]) + (f", … (+{len(ids) - _NAMED})" if len(ids) > _NAMED else "")
        parts.append(words.say("notice.concerns", names=names))
    if "declaration" in notice:
        key = "notice.confirmed" if notice.get("confirmed") else "notice.unconfirmed"
        parts.append(words.say(key, fact=words.fact(notice["declaration"])))
    return " ".join(parts)


def notice_items(words: Wording, notice: PackNotice) -> list[str]:
    """Each with its clause first, as the reader looks it up."""
    stated = (words.colon.join(filter(None, (words.pick(item["title"]), item["states"]))) for item in notice["items"])
    return [f"{item['clause']} {text}".strip() for item, text in zip(notice["items"], stated, strict=True)]


def notice_text(record: Record, words: Wording, notice: PackNotice) -> str:
    """All of it in one paragraph."""
    parts = (words.pick(notice["title"]), "; ".join(notice_items(words, notice)))
    start = words.colon.join(filter(None, parts))
    return " ".join(filter(None, (f"{start}.", words.pick(notice["text"]), notice_status(record, words, notice))))
