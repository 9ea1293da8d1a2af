"""One position on the terminal: its findings, or how one value or finding comes about."""

from collections.abc import Iterator

from reports.record.positions import entries_of
from reports.record.types import SEVERITY, Entry, Finding
from reports.terminal.plain_text import wrapped
from reports.terminal.summary import Page
from reports.terminal.tree import Tree
from reports.wording.advice import diagnosis_lines, remedy_lines


class Explanation(Page):
    """The record holds load cases of one position. `entry` is always the one that is explained."""

    def finding(self, finding: Finding, margin: str) -> list[str]:
        cited = ", ".join(filter(None, (finding["rule"], finding["clause"])))
        return self.judged(finding, f"{finding['message']}  [{cited}]", margin)

    def diagnosis(self, entry: Entry) -> Iterator[str]:
        if lines := diagnosis_lines(self.record, entry, self.words.language, typed=True):
            blank, heading = self.heading("advice.diagnosis")
            yield from (blank, f"{heading}: {self.words.label(entry)}", *self.bullets(lines, "  "))

    def remedies(self) -> Iterator[str]:
        for entry in entries_of(self.record):
            if lines := remedy_lines(self.record, entry, self.words.language, typed=True):
                yield from (*self.heading("advice.remedies"), *wrapped(self.words.say("advice.caveat"), "  ", "  "))
                yield from self.bullets(lines, "  ")

    def findings(self, entry: Entry) -> Iterator[str]:
        """All findings of the entry, and what the other load cases add to them."""
        said = set[tuple[str, str]]()
        others = [other for other in entries_of(self.record) if other is not entry]
        yield from self.table(entries_of(self.record))
        for shown in (entry, *others):
            new = [found for found in shown["findings"] if (found["rule"], found["status"]) not in said]
            new = [found for found in new if shown is entry or found["status"] != "pass" or "claim" in found]
            said.update((found["rule"], found["status"]) for found in new)
            if new:
                blank, heading = self.heading("explain.findings" if shown is entry else "explain.further")
                yield from (blank, f"{heading}: {self.words.label(shown)}")
                for found in sorted(new, key=lambda found: -SEVERITY[found["status"]]):
                    yield from self.finding(found, "  ")
        for shown in (entry, *others):
            yield from self.diagnosis(shown)

    def symbol(self, entry: Entry, name: str) -> Iterator[str]:
        yield from (*self.table([entry]), "", *Tree(self.record, self.words, entry).lines(name))

    def requirement(self, entry: Entry, finding: Finding) -> Iterator[str]:
        tree = Tree(self.record, self.words, entry)
        yield from (*self.table([entry]), "", *self.finding(finding, ""))
        if "claim" in finding:
            yield from (*tree.lines(finding["claim"]["symbol"], "+- ", "   "), *self.diagnosis(entry))
        else:
            yield from tree.below(tree.plan["checks"].get(finding["rule"], {}), finding["rule"])

    def idle_rule(
        self, entry: Entry, rule: str, clause: str, title: str, reason: str, behind: str | None
    ) -> Iterator[str]:
        """A rule that gives no value or finding here: why not, and how the symbol behind that comes about."""
        cited = ", ".join(filter(None, (rule, clause)))
        yield from (*self.table([entry]), "", *wrapped(f"{title}  [{cited}]", ""))
        yield from wrapped(reason, "  ")
        if behind:
            yield from ("", *Tree(self.record, self.words, entry).lines(behind))
