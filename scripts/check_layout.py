"""Check the layout and the style of the package: check_layout.py [WORD ...].

Words select the faults that contain one of them, such as a package or a module.

- Imports run from higher layers to lower ones, and form no circle. Private names stay in their module.
- Every module has a docstring, and so has every function and class that another module imports.
- A statement does one step: it joins no unrelated assignments, and hides none in an expression.
- A `type: ignore` names its error code, and a further comment gives the reason.
"""

import ast
import graphlib
import importlib.util
import re
import sys
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

# From the bottom up. A module may import from its own layer and from those below it.
LAYERS = {
    "base": "typing checks _common _stored",
    "core": "_gaussian _surrogate _chains util glssm kalman families pgssm importance_sampling "
    "laplace_approximation efficient_importance_sampling cross_entropy particle_filter optimize "
    "estimation ctmc marks summary",
    "tables": "_tables datasets",
    "fits": "_structural _panels _events components structural many_series joint backtesting interventions "
    "multistate mmpp "
    "_stored.upgrades _stored.migration _stored.panel_migration _stored.event_migration",
    "top": "storage demo _site __init__",
}


class Import(NamedTuple):
    """An import of one of the package's own modules, or of a name in it."""

    module: str
    name: str  # empty for a whole module


def layer_of(module: str) -> int | None:
    """The position in LAYERS of the module, or else of its package."""
    for name in (module, module.split(".")[0]):
        for layer, members in enumerate(LAYERS.values()):
            if name in members.split():
                return layer
    return None


def imported_paths(module: str, tree: ast.Module) -> Iterator[str]:
    """The full dotted path of all that a module imports, also in functions and for type checkers."""
    package = f"isssm.{module}".rpartition(".")[0]
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{origin}.{alias.name}" for alias in node.names)


def imports_of(module: str, tree: ast.Module, modules: Collection[str]) -> Iterator[Import]:
    """The module's imports from the package, whose modules are `modules`."""
    for path in imported_paths(module, tree):
        package, _, inner = path.partition(".")
        if package != "isssm":
            continue
        if inner in modules:
            yield Import(inner, "")
        else:
            origin, _, name = inner.rpartition(".")
            yield Import(origin or "__init__", name)


def import_faults(trees: dict[str, ast.Module]) -> Iterator[str]:
    """Imports of private names, from higher layers, or in a circle."""
    graph: dict[str, set[str]] = {}
    for module, tree in trees.items():
        layer = layer_of(module)
        if layer is None:
            yield f"{module} is in no layer of {Path(__file__).name}"
            continue
        for found in imports_of(module, tree, trees):
            if found.name.startswith("_"):
                yield f"{module} imports the private name {found.name} of {found.module}"
            if (layer_of(found.module) or 0) > layer:
                yield f"{module} imports from {found.module}, which is in a higher layer"
            graph.setdefault(module, set()).add(found.module)
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        yield f"the imports form a circle: {' <- '.join(error.args[1])}"


def docstring_faults(trees: dict[str, ast.Module]) -> Iterator[str]:
    """Modules without a docstring, and functions and classes without one that another module imports."""
    imported = set()
    for module, tree in trees.items():
        imported.update(imports_of(module, tree, trees))
    for module, tree in trees.items():
        if not ast.get_docstring(tree) and module != "__init__":  # which assigns to __doc__
            yield f"{module} has no docstring"
        for node in tree.body:
            is_definition = isinstance(node, ast.FunctionDef | ast.ClassDef)
            if is_definition and Import(module, node.name) in imported and not ast.get_docstring(node):
                yield f"{module}.{node.name} is used by another module, but has no docstring"


def joins_assignments(node: ast.AST) -> bool:
    """Whether the node is like `a, b = x, y`. Unpacking one result, as in `a, b = f(x)`, is fine."""
    if not isinstance(node, ast.Assign):
        return False
    return isinstance(node.value, ast.Tuple) and any(isinstance(each, ast.Tuple) for each in node.targets)


def statement_faults(module: str, source: str, tree: ast.Module) -> Iterator[str]:
    """Statements that do several steps, and unexplained `type: ignore` comments."""
    for node in ast.walk(tree):
        if joins_assignments(node):
            yield f"{module}, line {node.lineno}: write one assignment to a statement"
        elif isinstance(node, ast.NamedExpr):
            yield f"{module}, line {node.lineno}: give the assignment with := a statement of its own"
    for number, line in enumerate(source.splitlines(), 1):
        if re.search(r"# type: ignore(?!\[[^]]+\]  # \w)", line):
            yield f"{module}, line {number}: replace `type: ignore` by a true type, or give its reason"


def faults(sources: dict[str, str]) -> list[str]:
    """All faults of the modules with these sources."""
    trees = {module: ast.parse(source) for module, source in sources.items()}
    found = [*import_faults(trees), *docstring_faults(trees)]
    for module, tree in trees.items():
        found += statement_faults(module, sources[module], tree)
    return found


def check_the_check() -> None:
    """Each kind of fault is found in a small example."""
    examples = [
        ("private name", {"kalman": "from .typing import _x"}),
        ("higher layer", {"typing": "def f():\n from . import kalman", "kalman": ""}),
        ("in no layer", {"unplanned": ""}),
        ("circle", {"glssm": "from .kalman import x", "kalman": "def f():\n import isssm.glssm"}),
        ("circle", {"glssm": "from .kalman import x", "kalman": "if TYPE_CHECKING:\n from .glssm import y"}),
        ("higher layer", {"_stored.files": "from ..structural import Fit", "structural": ""}),
        ("kalman has no docstring", {"kalman": "x = 1"}),
        ("typing.f is used", {"kalman": "from .typing import f", "typing": "def f(): pass"}),
        ("one assignment", {"kalman": "a, b = 1, 2"}),
        (":=", {"kalman": "print(a := 1)"}),
        ("true type", {"kalman": "a = 1  # type: ignore[misc]"}),
    ]
    for words, sources in examples:
        assert words in "\n".join(faults(sources)), words
    assert not faults({"kalman": '"Text."\na, b = f()  # type: ignore[misc]  # a reason'})


if __name__ == "__main__":
    check_the_check()
    root = Path(__file__).resolve().parent.parent / "isssm"
    sources = {
        ".".join(path.relative_to(root).with_suffix("").parts): path.read_text(encoding="utf-8")
        for path in sorted(root.rglob("*.py"))
        if path.stat().st_size and path.name != "_modidx.py"
    }
    words = sys.argv[1:]
    chosen = [fault for fault in faults(sources) if not words or any(word in fault for word in words)]
    sys.exit("\n".join(chosen) or None)
