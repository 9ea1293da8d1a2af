"""The lines of a sheet: those that the packs choose, each with symbols, numbers and result."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache, partial

from reports.document.lines import Derivation, Typesetter
from reports.document.maths.arithmetic import Expr, branch_taken, evaluate, symbols_in
from reports.document.maths.inline import Rich, formula, joined, listed, prose, symbol_of
from reports.document.maths.notation import Math, Row
from reports.document.maths.statements import Statement
from reports.document.sheets.parts import clause_of
from reports.record.types import SheetPart
from reports.wording.messages import as_one, merged
from reports.wording.signs import spelled

_UNGUIDED = 18
"""The most lines of a sheet of which the packs say nothing."""
_WIDEST = 84
"""Characters in a line of the column of formulas, roughly."""
_SIGN = re.compile(r"[()]| [·+−/=][ \u00a0]")
_DISCRETE = ("word", "words", "bool", "if", "unknown", "none")


@dataclass(frozen=True)
class Step:
    title: Rich
    formula: Rich
    clause: str


@dataclass(frozen=True)
class Block:
    title: str
    steps: list[Step]


@dataclass(frozen=True)
class _Line:
    rule: str
    title: str
    clause: str
    whole: Rich
    short: Rich
    """Without its formula in symbols."""
    shape: object
    """Equal for formulas that differ in their symbols only."""
    is_bare: bool
    """Whether it merely names another value."""
    value: Rich
    """Only its symbol and result."""
    formula: object
    """Equal for the same formula on another sheet. None if the line shows none."""


@lru_cache(maxsize=4096)
def _holds(expr: Expr, kinds: tuple[str, ...]) -> bool:
    return expr[0] in kinds or any(isinstance(part, tuple) and _holds(part, kinds) for part in expr[1:])


@lru_cache(maxsize=4096)
def _shape(expr: Expr) -> Expr:
    return ("sym",) if expr[0] == "sym" else tuple(_shape(part) if isinstance(part, tuple) else part for part in expr)


def _unclamped(expr: Expr, values: Mapping[str, float]) -> Expr:
    """Without a lower limit of zero where it does not act."""
    if not _holds(expr, ("call",)):
        return expr
    if expr[:2] == ("call", "max") and expr[3:] == (("num", 0),) and (evaluate(expr[2], values) or 0) > 0:
        return _unclamped(expr[2], values)
    return tuple(_unclamped(part, values) if isinstance(part, tuple) else part for part in expr)


def _bare(row: Row) -> Row:
    """Without units."""
    return tuple(
        (*node[:2], "") if node[0] == "number" else tuple(_bare(p) if isinstance(p, tuple) else p for p in node)
        for node in row
    )


def _units_cancel(derivation: Derivation, name: str, expr: Expr) -> bool:
    """Whether the printed numbers lead to the printed result without their units too."""
    values = derivation.entry["values"]
    printed = {
        n: value for n in (name, *symbols_in(expr)) if n in values and not isinstance(value := values[n]["value"], str)
    }
    found = None if _holds(expr, ("unit",)) else evaluate(expr, printed)
    return bool(found) and math.isclose(found or 0, printed[name], rel_tol=1e-6)


def _width(rich: Rich) -> int:
    return len("".join([part if isinstance(part, str) else "".join(part) for part in rich]).replace("_", ""))


def _folded(rich: Rich) -> Rich:
    """A line that is too long goes on, indented, at its last sign that stands outside all brackets."""
    if _width(rich) <= _WIDEST:
        return rich
    depth, used, fold = 0, 0, None
    for place, part in enumerate(rich):
        for found in _SIGN.finditer(part) if isinstance(part, str) else ():
            depth += {"(": 1, ")": -1}.get(found[0], 0)
            if not depth and found[0] != ")" and _WIDEST / 4 < used + found.start() <= _WIDEST:
                fold = place, found.start()
        used += _width((part,))
    if fold is None:
        return rich
    place, start = fold
    text = str(rich[place])
    return (*rich[:place], f"{text[:start]}\n\u2003\u2003{text[start:]}", *rich[place + 1 :])


def _in_lines(texts: list[Rich]) -> Rich:
    """Side by side if all fit one line, and else one below the other."""
    return listed(texts, ";\u2003" if sum(map(_width, texts)) + 3 * len(texts) <= _WIDEST else "\n")


class Calculation:
    """Writes the lines of a record's sheets. Equal lines are set once."""

    def __init__(self, setter: Typesetter) -> None:
        self.setter, self.record, self.words = setter, setter.record, setter.words
        self._own = {pack["name"] for pack in self.record["packs"] if not pack["builtin"]}
        self._lines: dict[tuple[object, ...], _Line] = {}
        self._sign, self._clause = cache(self.words.signed), cache(partial(clause_of, setter))
        self._symbolic: dict[tuple[str, Expr], Rich] = {}

    def _line(self, derivation: Derivation, name: str) -> _Line:
        key = derivation.key(name)
        if key not in self._lines:
            self._lines[key] = self._set(derivation, name)
        return self._lines[key]

    def _in_symbols(self, name: str, expr: Expr, statement: Statement) -> Rich:
        """From the equals sign on. Empty if it reads a value that has no symbol."""
        if (found := self._symbolic.get((name, expr))) is None:
            has_signs = all(spelled(self._sign(read))[1] for read in symbols_in(expr))
            whole = formula(statement.symbols, lambda read: self._sign(read) if read != name else "x")
            found = self._symbolic[name, expr] = whole[1:] if has_signs else ()
        return found

    def _set(self, derivation: Derivation, name: str) -> _Line:
        step, numbers, words = derivation.steps[name].step, derivation.numbers, self.words
        rule, sign = step.get("rule"), self._sign
        expr = branch_taken(tuple(step["formula"]), numbers.exact, []) if "formula" in step else None
        symbolic: Rich = ()
        numeric: Rich = ()
        result, note = formula(numbers.result(name), sign), ""
        if expr is None:
            note = f"report.mark.{step.get('source') or ('assumed' if step['origin'] == 'default' else 'given')}"
        elif _holds(expr, ("mechanic",)):
            note = "sheet.constructed"
        elif "vary" in step:
            note = "sheet.varied"
        elif step.get("searched") and not numbers.reproduces(name, expr):
            note = "sheet.searched"
        elif not _holds(expr, _DISCRETE):
            statement = numbers.equation(name, expr := _unclamped(expr, numbers.exact))
            note, numeric = "sheet.searched" if step.get("searched") else "", formula(statement.numbers, sign)
            if _width(numeric) > _WIDEST - 16 and _units_cancel(derivation, name, expr):
                numeric = formula(tuple(Math(_bare(p)) for p in statement.numbers if not isinstance(p, str)), sign)
            symbolic = self._in_symbols(name, expr, statement)
        start = symbol_of(sign(name)) if spelled(sign(name))[1] else ()
        end = (*numeric, *result, f"  ({words.say(note)})" if note else "")
        short = joined((*start, *end))
        is_long = symbolic and numeric and _width(short) + _width(symbolic) > _WIDEST
        below = ("\n\u2003", *_folded(joined(end))) if is_long else end
        whole, short = joined((*start, *symbolic, *below)), _folded(short)
        if not start:
            whole, short = ((str(rich[0]).removeprefix(" =\u00a0"), *rich[1:]) for rich in (whole, short))
        title = words.rule(rule) if rule else words.symbol(name)
        clause = self._clause(rule, step.get("clause")) if rule else ""
        tied = (part.replace(" ", "\u00a0") if isinstance(part, str) else part for part in result)
        value = joined((*(start or prose(title)), *tied))
        is_bare, shown = expr is not None and expr[0] == "sym", (name, expr) if symbolic or numeric else None
        return _Line(rule or "", title, clause, whole, short, expr and _shape(expr), is_bare, value, shown)

    def _steps(self, derivation: Derivation, names: list[str], shown: set[str]) -> Iterator[Step]:
        """Lines of one title share a row, and one that only names another value joins the row before it.

        The formula of a rule that is already `shown` is not repeated in symbols.
        """
        rows: list[list[_Line]] = []
        titles: list[tuple[str, ...]] = []
        for line in (self._line(derivation, name) for name in names):
            if rows and as_one((*titles[-1], line.title)):
                titles[-1] += (line.title,)
                rows[-1].append(line)
            elif rows and line.is_bare:
                rows[-1].append(line)
            elif not line.is_bare:
                titles.append((line.title,))
                rows.append([line])
        for title, (first, *others) in zip(titles, rows, strict=True):
            texts = (line.short if line.shape == first.shape and not line.is_bare else line.whole for line in others)
            clause = merged(line.clause for line in (first, *others) if line is first or not line.is_bare)
            yield Step(
                prose(as_one(title)), _in_lines([first.short if first.rule in shown else first.whole, *texts]), clause
            )
            shown.add(first.rule)

    def _unguided(self, derivation: Derivation) -> list[str]:
        """What stands nearest behind the utilisation, or behind any finding where none gives one."""
        rules, steps = self.record["rules"], derivation.steps
        leading = [rule for rule in derivation.checks if rules[rule].get("utilisation")] or list(derivation.checks)
        found = list(dict.fromkeys(name for rule in leading for name in derivation.checks[rule].reads if name in steps))
        for name in found:
            found += [read for read in steps[name].reads if read in steps and read not in found]
        worked = [name for name in found if name in derivation.numbers.exact and "formula" in steps[name].step]
        chosen = [name for name in worked if steps[name].step["formula"][0] != "sym"][:_UNGUIDED]
        return [name for name in steps if name in chosen]

    def _with_replaced(self, derivation: Derivation, row: list[str]) -> list[str]:
        """A rule that builds on the one it replaces follows that one."""
        symbols, steps, known = self.record["symbols"], derivation.steps, derivation.numbers.exact
        names: list[str] = []
        for name in (name for name in row if name in steps and name in known):
            before = [read for read in steps[name].reads if read in steps and "replaced" in symbols[read]]
            names += [*self._with_replaced(derivation, before), name]
        return names

    def _chosen(self, derivation: Derivation, parts: list[SheetPart]) -> list[tuple[str, list[list[str]]]]:
        """Return the title and the rows of symbols of each block."""
        chosen = [(self.words.pick(part["title"]), part["lines"]) for part in parts if part["lines"]]
        chosen = chosen or [("", [[name] for name in self._unguided(derivation)])]
        if self._own:
            rules, shown = self.record["rules"], {name for _, rows in chosen for row in rows for name in row}
            own = [
                [name]
                for name, (step, _, _) in derivation.steps.items()
                if "rule" in step and rules[step["rule"]]["pack"] in self._own and name not in shown
            ]
            chosen.append((self.words.say("sheet.own_rules"), own))
        return [(title, [self._with_replaced(derivation, row) for row in rows]) for title, rows in chosen]

    def blocks(self, derivation: Derivation, parts: list[SheetPart], known: set[object]) -> list[Block]:
        """Return the lines in full, and add their formulas to the `known` ones."""
        printed, blocks = set[str](), []
        for title, rows in self._chosen(derivation, parts):
            known.update(self._line(derivation, name).formula for row in rows for name in row)
            blocks.append(Block(title, [step for row in rows for step in self._steps(derivation, row, printed)]))
        return [block for block in blocks if block.steps]

    def in_brief(
        self, derivation: Derivation, parts: list[SheetPart], known: set[object]
    ) -> tuple[list[tuple[str, Rich]], list[Block]]:
        """Return the results of each block, and in full the lines whose formulas are not `known` yet."""
        results, steps, printed = dict[str, list[Rich]](), list[Step](), set[str]()
        for title, rows in self._chosen(derivation, parts):
            for row in rows:
                lines = {name: self._line(derivation, name) for name in row}
                results.setdefault(title, []).extend(line.value for line in lines.values())
                new = [name for name, line in lines.items() if line.formula and line.formula not in known]
                steps += self._steps(derivation, new, printed)
                known.update(line.formula for line in lines.values())
        named = [(title, listed(dict.fromkeys(values), ";\u2002")) for title, values in results.items() if values]
        return named, [Block("", steps)] if steps else []
