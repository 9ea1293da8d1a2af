"""A derivation as a tree of plain text, from a result down to the input."""

from collections.abc import Iterator

from reports.record.types import Entry, Formula, PlanStep, Record, RuleForm
from reports.terminal.plain_text import wrapped
from reports.wording.formulas.formula_text import as_text
from reports.wording.messages import Wording
from reports.wording.overview import KIND_OF_CHECK
from units import format_quantity

_DIGITS = 5
_MARGIN_STEP = 3
_SETTLED = ("unknown", "bool", "word", "num")
"""Nearly every rule asks for it, so it tells nothing."""


def _symbols(expr: object) -> Iterator[str]:
    if isinstance(expr, list) and expr:
        yield from [expr[1]] if expr[0] == "sym" else (name for part in expr[1:] for name in _symbols(part))


def _as_written(given: object) -> str:
    if isinstance(given, dict):
        return "{" + ", ".join(f"{key}: {_as_written(value)}" for key, value in given.items()) + "}"
    return f"[{', '.join(map(_as_written, given))}]" if isinstance(given, list) else str(given)


class Tree:
    """Draws the steps of one detailed entry. A step that it has drawn is afterwards only named."""

    def __init__(self, record: Record, words: Wording, entry: Entry) -> None:
        self.words, self.record, self.entry = words, record, entry
        self.plan = self.record["plans"][entry["plan"]]
        self.steps = {step["symbol"]: step for step in self.plan["steps"]}
        self.drawn: set[str] = set()
        self.placed = {KIND_OF_CHECK}
        """The steps that are drawn, or have their place further down."""

    def value(self, name: str) -> str:
        """Empty for a construction, and `?` for what is unknown."""
        kind, shown = self.record["symbols"][name]["type"], self.entry["values"].get(name)
        if shown is None:
            given = self.entry["input"].get(name) if kind == "list" else None
            is_absent = self.steps[name]["origin"] == "default"
            return _as_written(given) if given else "" if kind == "shape" else "none" if is_absent else "?"
        value = shown["value"]
        return value if isinstance(value, str) else format_quantity(value, shown["unit"], _DIGITS)

    def formula(self, expr: Formula) -> list[str]:
        """With symbols, and with numbers if that says more."""

        def number(name: str) -> str:
            return name if self.record["symbols"][name]["type"] in ("shape", "list") else self.value(name)

        return list(dict.fromkeys([as_text(expr), *([] if expr[0] == "sym" else [as_text(expr, number)])]))

    def cited(self, step: PlanStep) -> str:
        clause = step.get("clause", self.record["rules"][step["rule"]]["clause"])
        return f"[{', '.join(filter(None, (step['rule'], clause)))}]"

    def notes(self, step: RuleForm, rule_id: str, symbol: str) -> Iterator[str]:
        """What stands between a step's first line and its branches."""
        say, rule = self.words.say, self.record["rules"].get(rule_id)
        if symbol and self.steps[symbol].get("searched"):
            yield say("explain.searched")
        texts = []
        if step.get("formula", ["bool"])[0] not in _SETTLED:
            texts = self.formula(step["formula"])
        elif rule and rule.get("formula", ["bool"])[0] not in _SETTLED and step.get("formula", ["bool"])[0] != "num":
            # Words and given facts alone have decided it, which only the whole formula shows.
            texts = [as_text(rule["formula"])]
        yield from (f"= {text}" if symbol else text for text in texts)
        for name, expr in step.get("vary", {}).items():
            yield say("explain.varied", change=" = ".join([name, *self.formula(expr)]))
        if "valid" in step:
            yield say("explain.valid", condition=": ".join(self.formula(step["valid"])))
        if because := {name: word for name, word in step.get("because", {}).items() if name != KIND_OF_CHECK}:
            yield say("explain.because", facts=", ".join(f"{name} = {word or '?'}" for name, word in because.items()))
        if "replaces" in step:
            yield say("explain.replaces", rules=", ".join(step["replaces"]))
        if rule:
            yield self.words.pick(rule.get("assumes"))
        if rule and symbol and self.value(symbol) == "?":
            yield self.words.pick(rule.get("hint"))

    def reads(self, step: RuleForm) -> list[str]:
        formulas = (step.get("formula"), step.get("valid"), *step.get("vary", {}).values())
        names = [*(name for expr in formulas for name in _symbols(expr)), *step.get("because", ())]
        return [name for name in dict.fromkeys(names) if name in self.steps]

    def below(self, step: RuleForm, rule: str, symbol: str = "", margin: str = "") -> Iterator[str]:
        """The notes and branches of a step, or of a requirement."""
        reads = self.reads(step)
        new = [name for name in reads if name not in self.placed]
        guide = margin + ("|" if new else "").ljust(_MARGIN_STEP)
        known = [name for name in reads if name in self.placed and name not in step.get("because", ())]
        above, below = ([name for name in known if (name in self.drawn) == side] for side in (True, False))
        pointers = (("explain.above", above), ("explain.below", below))
        elsewhere = "; ".join(self.words.say(key, names=", ".join(names)) for key, names in pointers if names)
        for note in (*self.notes(step, rule, symbol), elsewhere):
            yield from wrapped(note, guide)
        # Placing them all first keeps each near the top, where it is first read.
        self.placed.update(new)
        for name in new:
            yield from self.lines(name, f"{margin}+- ", margin + ("" if name == new[-1] else "|").ljust(_MARGIN_STEP))

    def lines(self, name: str, branch: str = "", margin: str = "") -> Iterator[str]:
        """A symbol with all that it rests on."""
        step, value = self.steps[name], self.value(name)
        self.drawn.add(name)
        self.placed.add(name)
        title = self.words.symbol(name)
        if (state := self.record["symbols"][name].get("state")) and self.record["states"][state]["title"]:
            title += f", {self.words.pick(self.record['states'][state]['title'])}"
        origin = (
            self.cited(step)
            if "rule" in step
            else f"({self.words.say('explain.' + step.get('source', step['origin']))})"
        )
        yield from wrapped(f"{f'{name} = {value}' if value else name}  {title}  {origin}", branch, f"{margin}|    ")
        yield from self.below(step, step.get("rule", ""), name, margin)
