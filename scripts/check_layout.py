"""Check the layout of the package: imports run one way, and private names stay private."""

import ast
import graphlib
import importlib.util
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
    "fits": "_structural _panels _events components structural many_series joint backtesting multistate mmpp "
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


def faults(sources: dict[str, str]) -> list[str]:
    """All faults of the modules with these sources."""
    trees = {module: ast.parse(source) for module, source in sources.items()}
    return [*import_faults(trees)]


def check_the_check() -> None:
    """Each kind of fault is found in a small example."""
    examples = [
        ("private name", {"kalman": "from .typing import _x"}),
        ("higher layer", {"typing": "def f():\n from . import kalman", "kalman": ""}),
        ("in no layer", {"unplanned": ""}),
        ("circle", {"glssm": "from .kalman import x", "kalman": "def f():\n import isssm.glssm"}),
        ("circle", {"glssm": "from .kalman import x", "kalman": "if TYPE_CHECKING:\n from .glssm import y"}),
    ]
    for words, sources in examples:
        assert words in "\n".join(faults(sources)), words


if __name__ == "__main__":
    check_the_check()
    root = Path(__file__).resolve().parent.parent / "isssm"
    sources = {
        ".".join(path.relative_to(root).with_suffix("").parts): path.read_text(encoding="utf-8")
        for path in sorted(root.rglob("*.py"))
        if path.stat().st_size and path.name != "_modidx.py"
    }
    sys.exit("\n".join(faults(sources)) or None)
