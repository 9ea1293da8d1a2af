"""The words of a record in one language: our own phrases, and the titles that the record holds."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date
from functools import lru_cache

from reports.record.parts import case_in, part_in
from reports.record.positions import STEP, Key, joined, key_of
from reports.record.types import Difference, Doubt, Entry, Finding, Glossary, PackDescription, SuspectFact
from reports.wording.signs import along_the_line, spelled
from units import format_number, format_quantity, format_utilisation
from units.language import catalogue, text_in

RELATIONS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥", "eq": "=", "ne": "≠"}
OPPOSITES = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt"}
_PLAIN = {"rule", "clause", "status", "utilisation", "value", "relation", "limit", "unit", "subject", "message"}


@lru_cache(maxsize=4096)
def pair(value: float, limit: float, unit: str, least: int = 4) -> tuple[str, str]:
    """A value and its limit, with enough digits to tell them apart."""
    for digits in range(least, 13):
        shown = format_quantity(value, unit, digits), format_quantity(limit, unit, digits)
        if shown[0] != shown[1]:
            return shown
    return format_quantity(value, unit), format_quantity(limit, unit)


def as_one(texts: tuple[str, ...]) -> str:
    """`Depth in x, y` for texts that differ in their last word only. Empty if they differ in more."""
    split = [text.split(" ") for text in dict.fromkeys(texts)]
    if len(split) > 1 and not all(len(words) > 1 and words[:-1] == split[0][:-1] for words in split):
        return ""
    return " ".join(split[0]) + "".join(f", {words[-1]}" for words in split[1:])


def merged(texts: Iterable[str], between: str = "; ") -> str:
    """Each text once, and neighbours that differ in their last word only as one."""
    runs: list[tuple[str, ...]] = []
    for text in dict.fromkeys(filter(None, texts)):
        if runs and as_one((*runs[-1], text)):
            runs[-1] += (text,)
        else:
            runs.append((text,))
    return between.join(map(as_one, runs))


def is_plain_pass(finding: Finding) -> bool:
    """Whether it has nothing to tell but its numbers, as most findings of a record."""
    return finding["status"] == "pass" and finding.keys() <= _PLAIN


def percent(fraction: float) -> str:
    return f"{fraction * 100:+.1f} %".replace("-0.0", "+0.0")


class Speaker:
    """What can be said without a record."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.colon = "\u00a0: " if language == "fr" else ": "

    def say(self, key: str, /, **fields: object) -> str:
        return catalogue(self.language)[key].format_map(fields)

    def pick(self, texts: Mapping[str, str] | None) -> str:
        return text_in(self.language, texts or {})

    def status(self, status: str) -> str:
        return self.say(f"status.{status}")

    def case(self, name: str) -> str:
        """Return the name of a load case, with the word for a panel's outer section in the language."""
        first, comma, last = name.rpartition(", ")
        return first + comma + self.say("case.step") if last == STEP else case_in(self.language, name)

    def part(self, name: str) -> str:
        """Return the id of a bay or another part of a slab in the language. Any other id stays as it is."""
        return part_in(self.language, name)

    def name(self, key: Key) -> str:
        """Return `EG/B2`, or the id alone, with that of a part in the language."""
        return joined(key[0], self.part(key[1]))

    def label(self, entry: Entry) -> str:
        """Return the name of a position with its load case."""
        name = self.name(key_of(entry))
        return f"{name} ({self.case(entry['case'])})" if entry["case"] else name

    def date(self, text: str) -> str:
        """An ISO date as the language writes it. Any other text stays as it is."""
        with suppress(ValueError):
            if (day := date.fromisoformat(iso := text.removesuffix(" 00:00:00"))).isoformat() == iso:
                number = self.say("date.first") if day.day == 1 else day.day
                return self.say(
                    "date.day", day=number, month=self.say("date.months").split()[day.month - 1], year=day.year
                )
        return text

    def pack(self, pack: PackDescription) -> str:
        """A user's pack is marked as such, whatever it calls itself."""
        return (
            self.pick(pack["title"]) if pack["builtin"] else self.say("front.own_pack", title=self.pick(pack["title"]))
        )


class Names(Speaker):
    """What rules, facts and their values are called. If `typed`, each comes with the name to type, in brackets."""

    def __init__(self, record: Glossary, language: str, *, typed: bool = False) -> None:
        super().__init__(language)
        self.record, self.typed = record, typed

    def rule(self, name: str) -> str:
        return self.pick(self.record["rules"][name]["title"])

    def symbol(self, name: str) -> str:
        """Its title."""
        return self.pick(self.record["symbols"][name]["title"]) if name in self.record["symbols"] else name

    def signed(self, name: str) -> str:
        """The name under which it is typeset."""
        return (self.pick(self.record["symbols"][name].get("sign")) if name in self.record["symbols"] else "") or name

    def sign(self, name: str) -> str:
        """As ψ_R, or empty if it has none."""
        is_number = name not in self.record["symbols"] or self.record["symbols"][name]["type"] in ("number", "count")
        return along_the_line(signed) if is_number and spelled(signed := self.signed(name))[1] else ""

    def fact(self, name: str) -> str:
        """How a message names a fact."""
        title, sign = self.symbol(name), self.sign(name)
        if self.typed:
            return title if title == name else f"{title} [{name}]"
        return title if not sign or sign in title.split() else f"{title} {sign}"

    def short(self, name: str) -> str:
        """Its sign alone, if it has one."""
        if not (sign := self.sign(name)):
            return self.fact(name)
        return name if self.typed else sign

    def word(self, name: str, word: str | None) -> str:
        """A choice, a set of them, or yes or no. Other text stays as it is."""
        described = self.record["symbols"].get(name)
        if word is None or (word in ("yes", "no", "none") and (not described or described["type"] != "text")):
            shown = self.say(f"formula.{word or 'unknown'}")
        else:
            words = described.get("words", {}) if described else {}
            shown = ", ".join(self.pick(words.get(part)) or part for part in word.split(", "))
        return f"{shown} [{word}]" if self.typed and word and shown != word else shown

    def field(self, name: str, key: str) -> str:
        """A field of the items of a list."""
        title = self.pick(self.record["symbols"][name].get("fields", {}).get(key)) or key
        return f"{title} [{key}]" if self.typed and title != key else title

    def written(self, name: str, raw: object) -> str:
        """A fact as the project has it, in words."""
        if isinstance(raw, dict):
            return ", ".join(f"{self.field(name, key)} {self.written(name, value)}" for key, value in raw.items())
        if isinstance(raw, list):
            texts = (f"({self.written(name, i)})" if isinstance(i, list | dict) else self.written(name, i) for i in raw)
            return ", ".join(texts) or "–"
        return self.word(name, ("yes" if raw else "no") if isinstance(raw, bool) else str(raw))

    def amount(self, name: str, value: float | str | None) -> str:
        """A value of a fact."""
        if value is None or isinstance(value, str):
            return "?" if value is None else self.word(name, value)
        return format_quantity(value, self.record["symbols"][name]["unit"])

    def cited(self, text: str) -> str:
        """A clause or a source."""
        for english, texts in self.record.get("citations", {}).items():
            text = text.replace(english, self.pick(texts))
        return text


class Wording(Names):
    """What findings say."""

    def comparison(self, finding: Finding) -> str:
        """What was measured against which limit, with the relation that really holds."""
        value, limit, relation = finding.get("value"), finding.get("limit"), finding.get("relation")
        if value is None or limit is None or relation not in OPPOSITES:
            return ""
        if (finding["status"] != "pass" and not finding.get("guarded_by")) or "doubt" in finding:
            relation = OPPOSITES[relation]
        left, right = pair(value, limit, finding["unit"])
        subject = f"{finding['subject']['label']}: " if "subject" in finding else ""
        return f"{subject}{left} {RELATIONS[relation]} {right}"

    def claimed(self, finding: Finding, with_author: bool = True) -> str:
        """A claimed value beside ours."""
        claim = finding["claim"]
        claimed = f"{claim['text']} ({claim['by']})" if claim["by"] and with_author else claim["text"]
        if finding["limit"] is None:
            return self.say("claim.alone", claimed=claimed)
        ours = format_quantity(finding["limit"], finding["unit"])
        difference = "" if claim["difference"] is None else f" ({percent(claim['difference'])})"
        return self.say("claim.beside", claimed=claimed, ours=ours, difference=difference)

    def _agreement(self, finding: Finding) -> str:
        """What the comparison with a claim means."""
        claim, claimed, ours = finding["claim"], finding["value"], finding["limit"]
        tolerance = f"{format_number(claim['tolerance'] * 100)} %"
        if finding["status"] == "open" or claimed is None or ours is None:
            return self.say(f"claim.{claim.get('unconfirmed', 'unknown')}")
        if finding["status"] == "pass":
            is_close = abs(claimed - ours) <= claim["tolerance"] * abs(ours) * (1 + 1e-6)
            return self.say("claim.agrees" if is_close else "claim.digits", tolerance=tolerance)
        has_side = "safe" in self.record["symbols"][claim["symbol"]]
        key = "claim.safe" if finding["status"] == "warn" else "claim.unsafe" if has_side else "claim.differs"
        return self.say(key, tolerance=tolerance)

    def _suspect(self, fact: SuspectFact) -> Iterator[str]:
        name = fact["name"]
        if "value" in fact:
            values = {"value": self.amount(name, fact["value"]), "by_rule": self.amount(name, fact["by_rule"])}
            yield self.say(
                "screen.given" if fact["by_rule"] is None else "screen.by_rule", name=self.fact(name), **values
            )
            if "masks" in fact:
                yield self.say("screen.masks", names=", ".join(map(self.fact, fact["masks"])))
        elif words := fact.get("switched_off_by"):
            yield self.say("screen.switched_off", name=self.fact(name), names=", ".join(map(self.fact, words)))
        else:
            yield self.say("screen.unused", name=self.fact(name))

    def _doubt(self, doubt: Doubt, of_given: bool) -> Iterator[str]:
        if doubt["entered"] is not None and doubt["cautious"] is not None:
            stated = {name: value for name, value in doubt["values"].items() if value is not None}
            values = ", ".join(f"{self.fact(name)} = {self.amount(name, value)}" for name, value in stated.items())
            key = "doubt.by_rule" if of_given else "doubt.both" if 0 < len(stated) < 3 else "doubt.both_ways"
            entered, cautious = format_utilisation(doubt["entered"]), format_utilisation(doubt["cautious"])
            if entered != cautious:
                yield self.say(key, entered=entered, cautious=cautious, values=values)
            if entered != cautious and "governs" in doubt:
                yield self.say("doubt.governs" if doubt["governs"] else "doubt.entered_governs")
        if doubt.get("jointly"):
            yield self.say("doubt.jointly")
        # A utilisation above 1 speaks for itself.
        if doubt["decides"] and not (doubt["cautious"] or 0) > 1:
            yield self.say("doubt.decides", titles="; ".join(dict.fromkeys(map(self.rule, doubt["decides"][:3]))))

    def measurement(self, finding: Finding) -> str:
        """The part of a finding's message that holds its own numbers."""
        if "claim" in finding:
            return self.claimed(finding)
        return " ".join(filter(None, (self._measured(finding), self.circumstances(finding))))

    def circumstances(self, finding: Finding) -> str:
        """What the measurement says beyond value and limit."""
        parts = [text for fact in finding.get("facts", ()) for text in self._suspect(fact)]
        if "doubt" in finding:
            parts += self._doubt(finding["doubt"], "facts" in finding)
        if waived := finding.get("concerns"):
            utilisation = "?" if finding["utilisation"] is None else format_utilisation(finding["utilisation"])
            parts.append(self.say("screen.waiver", titles="; ".join(map(self.rule, waived)), utilisation=utilisation))
        parts += (title.rstrip(".") + "." for title in finding.get("objections", ()))
        parts += (self.difference("review.cell", cell) for cell in finding.get("cells", ()))
        return " ".join(filter(None, parts))

    def difference(self, key: str, difference: Difference) -> str:
        """Return the phrase with the fact's name and its two texts."""
        fact = difference["fact"]
        old, new = (
            self.say("review.quoted", text=self.word(fact, text)) if text else self.say("review.empty")
            for text in (difference["old"], difference["new"])
        )
        # The line holds the user's texts and is not typeset, so a sign such as V_d is left out.
        name = self.say("terminal.floor") if fact == "floor" else (self.fact if self.typed else self.symbol)(fact)
        return self.say(key, fact=name, old=old, new=new)

    def _measured(self, finding: Finding) -> str:
        if compared := self.comparison(finding):
            return f"{compared}."
        needed = finding.get("limit")
        if needed is not None and finding.get("missing") and finding.get("relation") in OPPOSITES:
            limit = format_quantity(needed, finding["unit"])
            return self.say("finding.needed", limit=f"{RELATIONS[finding['relation']]} {limit}")
        return f"{finding['subject']['label']}." if "subject" in finding and finding["status"] != "pass" else ""

    def explanation(self, finding: Finding) -> str:
        """The rest of the message, which many positions may share."""
        rules, parts = self.record["rules"], [self._agreement(finding)] if "claim" in finding else []
        if missing := finding.get("missing"):
            parts.append(self.say("finding.missing", names=", ".join(map(self.fact, missing))))
        for name in finding.get("blocked_by", ()):
            parts.append(self.pick(rules[name].get("hint")) or self.say("finding.blocked", title=self.rule(name)))
        if guards := finding.get("guarded_by"):
            parts.append(self.say("finding.guarded", titles="; ".join(map(self.rule, guards))))
        if excuses := finding.get("excused_by"):
            parts.append(self.say("finding.excused", titles="; ".join(map(self.rule, excuses))))
        if declared := finding.get("declared"):
            facts = ", ".join(
                f"{self.fact(name)}{self.colon}{self.word(name, word)}" for name, word in declared.items() if word
            )
            parts.append(self.say("finding.declared", facts=facts))
        if finding["status"] != "pass" and not (missing or guards or excuses or finding.get("blocked_by")):
            parts.append(self.pick(rules[finding["rule"]].get("hint")))
        if "cells" in finding:
            parts.append(self.say("review.confirm"))
        if asks := finding.get("asks"):
            parts.append(self.say("finding.asks", names=", ".join(map(self.fact, asks))))
        return " ".join(dict.fromkeys(filter(None, parts)))

    def detail(self, finding: Finding) -> str:
        """All that a finding says beside its title."""
        if is_plain_pass(finding):
            return self._measured(finding)
        return " ".join(filter(None, (self.measurement(finding), self.explanation(finding))))

    def finding(self, finding: Finding) -> str:
        detail, title = self.detail(finding), self.rule(finding["rule"])
        return f"{title}: {detail}" if detail else title
