"""Hold the package to its plan: imports run one way and private names stay private."""

import ast
import graphlib
import importlib.util
import sys
from collections.abc import Iterator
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
    module: str
    name: str
    at_load: bool  # rather than inside a function, or for a type checker


def layer_of(module: str) -> int | None:
    for name in (module, module.split(".")[0]):
        for layer, members in enumerate(LAYERS.values()):
            if name in members.split():
                return layer
    return None


def imports_of(module: str, source: str) -> Iterator[Import]:
    tree, package = ast.parse(source), f"isssm.{module}".rpartition(".")[0]
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            origin = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                if origin == "isssm":
                    yield Import(alias.name if layer_of(alias.name) else "__init__", "", node in tree.body)
                elif origin.startswith("isssm."):
                    yield Import(origin.removeprefix("isssm."), alias.name, node in tree.body)


def faults(sources: dict[str, str]) -> Iterator[str]:
    graph: dict[str, set[str]] = {}
    for module, source in sources.items():
        if (layer := layer_of(module)) is None:
            yield f"{module} is in no layer of {Path(__file__).name}"
            continue
        for found in imports_of(module, source):
            if found.name.startswith("_"):
                yield f"{module} imports the private name {found.name} of {found.module}"
            if (layer_of(found.module) or 0) > layer:
                yield f"{module} imports {found.name} from {found.module}, which is in a higher layer"
            if found.at_load:
                graph.setdefault(module, set()).add(found.module)
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        yield f"the imports form a cycle: {' <- '.join(error.args[1])}"


def check_the_check() -> None:
    bad = {
        "typing": "from .kalman import _x",
        "kalman": "from .typing import y",
        "unplanned": "",
    }
    found = "\n".join(faults(bad))
    for fault in ("private name", "higher layer", "cycle", "in no layer"):
        assert fault in found, fault


if __name__ == "__main__":
    check_the_check()
    root = Path(__file__).resolve().parent.parent / "isssm"
    sources = {
        ".".join(path.relative_to(root).with_suffix("").parts): path.read_text(encoding="utf-8")
        for path in sorted(root.rglob("*.py"))
        if path.stat().st_size and path.name != "_modidx.py"
    }
    sys.exit("\n".join(faults(sources)) or None)
