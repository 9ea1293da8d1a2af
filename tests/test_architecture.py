"""What keeps the project in shape."""

import ast
import re
import runpy
from functools import cache
from graphlib import CycleError, TopologicalSorter

import pytest
from support import ROOT

import checker
from checker.packs import engine_for

MAY_IMPORT = {"units": set(), "rules": {"units"}, "reports": {"units"}, "checker": {"units", "rules", "reports"}}
FLOW = ("building", "project", "analysis", "subjects", "assessment", "advice", "audit", "api", "web", "cli")
"""None of these parts of `checker` imports a later one."""
ABOVE_THE_ENGINE = ("reports", *(f"checker.{name}" for name in FLOW))
NEVER_IMPORTS = {
    "checker.engine": ABOVE_THE_ENGINE,
    "checker.mechanics": ABOVE_THE_ENGINE,
    "checker.project.readers": ("reports",),
    "checker.building": ("reports", "checker.engine", "checker.drawings"),
    "checker.plate": ("rules", "reports", "checker"),
}
"""But for its own modules."""


@cache
def trees(folder):
    return {path: ast.parse(path.read_text(encoding="utf-8")) for path in (ROOT / folder).rglob("*.py")}


def constants(tree):
    """Without docstrings."""
    docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    return [node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and id(node) not in docstrings]


def within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


@cache
def imports():
    """Each of our modules with those that it imports, also inside functions and for types alone."""
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): tree
        for package in MAY_IMPORT
        for path, tree in trees(package).items()
    }
    found = {module: set() for module in modules}
    for module, tree in modules.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                found[module].update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{module} has a relative import"
                names = (f"{node.module}.{alias.name}" for alias in node.names)
                found[module].update(name if name in modules else node.module for name in names)
    return {module: names & modules.keys() for module, names in found.items()}


def imports_from(package):
    """Those that leave the package."""
    inside = (module for module in imports() if within(module, package))
    return [(module, other) for module in inside for other in imports()[module] if not within(other, package)]


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_go_one_way(package):
    assert [pair for pair in imports_from(package) if not within(pair[1], *MAY_IMPORT[package])] == []


@pytest.mark.parametrize("package", NEVER_IMPORTS)
def test_what_comes_early_in_the_flow_knows_nothing_of_what_comes_later(package):
    assert [pair for pair in imports_from(package) if within(pair[1], *NEVER_IMPORTS[package])] == []


@pytest.mark.parametrize("number", range(len(FLOW) - 1), ids=FLOW[:-1])
def test_no_step_of_the_flow_imports_a_later_one(number):
    later = [f"checker.{name}" for name in FLOW[number + 1 :]]
    assert [pair for pair in imports_from(f"checker.{FLOW[number]}") if within(pair[1], *later)] == []


def between_packages(graph):
    """Each import as one between the two parts, packages or modules, in which the paths first differ."""
    found = {}
    for module, other in ((one.split("."), two.split(".")) for one in graph for two in graph[one]):
        depth = next((n for n, (a, b) in enumerate(zip(module, other, strict=False)) if a != b), None)
        if depth is not None:
            found.setdefault(".".join(module[: depth + 1]), set()).add(".".join(other[: depth + 1]))
    return found


def script_imports():
    static = ROOT / "checker" / "web" / "static"

    def name(path):
        return ".".join(path.resolve().relative_to(static.resolve()).with_suffix("").parts)

    return {
        name(path): {name(path.parent / other) for other in re.findall(r'from ?"(\.[^"]+)"', path.read_text("utf-8"))}
        for path in static.rglob("*.js")
    }


@pytest.mark.parametrize("graph", [imports, script_imports], ids=["Python", "JavaScript"])
def test_no_modules_and_no_packages_import_each_other_in_a_circle(graph):
    assert len(graph()) > 40
    for each in (graph(), between_packages(graph())):
        TopologicalSorter(each).prepare()  # Raises CycleError, which names the parts.


def test_a_circle_of_packages_is_noticed_though_their_modules_make_none():
    with pytest.raises(CycleError):
        TopologicalSorter(between_packages({"top.a.x": {"top.b.y"}, "top.b.z": {"top.a.w"}})).prepare()


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_the_python_names_only_symbols_of_the_base_pack(package):
    """A symbol cannot be told from a plain word, a group of facts or a figure that has the same name."""
    symbols = engine_for().library.symbols
    others = {name for name, symbol in symbols.items() if symbol.origin.pack != "base" and not name.isalpha()}
    others -= {symbol.entry.group for symbol in symbols.values()} | {"load_rotation", "member_section"}
    found = {(path.name, text) for path, tree in trees(package).items() for text in constants(tree) if text in others}
    assert found == set()


def test_any_is_rare_in_reports():
    """It is for the trees of formulas and for users' own input. A part of the record has a type."""
    uses = [
        f"{path.name}:{node.lineno}"
        for path, tree in trees("reports").items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Name) and node.id == "Any"
    ]
    assert len(uses) <= 15, uses


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_the_python_names_no_pack_or_product(package):
    named = re.compile(
        r"sia262|sia2030|gutachten|\btwk\b|\bdura\b|\bhdb\b|fideca|RC-[CM]|\bB500|\bUNP\b", re.IGNORECASE
    )
    for path, tree in trees(package).items():
        assert [text for text in constants(tree) if isinstance(text, str) and named.search(text)] == [], path


def test_the_engine_and_the_mechanics_hold_no_coefficient_of_the_code():
    coefficients = {0.45, 0.18, 0.22, 0.35, 0.375, 0.75, 0.65, 1.15, 1.35, 1.125, 3.5, 0.008, 435, 205000}
    for path, tree in (trees("checker/engine") | trees("checker/mechanics")).items():
        assert coefficients.isdisjoint(c for c in constants(tree) if isinstance(c, int | float)), path


def test_every_built_in_rule_states_its_evidence_and_source():
    rules = [rule for rule in engine_for().library.rules.values() if rule.entry.otherwise != "error"]
    assert [rule.id for rule in rules if rule.entry.evidence == "unstated" or not rule.entry.source] == []


def test_the_public_interface():
    assert all(getattr(checker, name) for name in checker.__all__)
    described = (ROOT / "docs" / "developers" / "python.md").read_text(encoding="utf-8")
    assert [name for name in checker.__all__ if name not in described] == []


def test_the_catalogue_is_not_stale(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    for path, text in runpy.run_path(str(ROOT / "scripts" / "catalogue.py"))["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run: python scripts/catalogue.py"
