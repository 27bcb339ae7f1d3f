"""Run the examples in the public docstrings: run_doctests.py [MODULE ...], such as `structural`.

Each docstring starts with no names defined, so it must import what it needs. All share one process, and
with it what they compile.
"""

import contextlib
import doctest
import gc
import sys
import tempfile

import matplotlib
import matplotlib.pyplot as plt

import isssm
from isssm._site.names import entries_and_members, public_modules

OPTIONS = doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS | doctest.REPORT_ONLY_FIRST_FAILURE


def docstrings(modules: list[str]) -> dict[str, str]:
    """The docstrings that have examples, by name. A method that several classes inherit is listed once."""
    names = {} if modules else {isssm.__doc__: "isssm"}
    for entry in entries_and_members():
        if not modules or entry.module in modules:
            names.setdefault(entry.doc, f"{entry.module}.{entry.name}")
    return {name: text for text, name in names.items() if ">>>" in text}


def passes(name: str, text: str) -> bool:
    """Run one docstring in an empty folder, and print its first failure."""
    test = doctest.DocTestParser().get_doctest(text, {"__name__": "__main__"}, name, None, None)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        result = doctest.DocTestRunner(verbose=False, optionflags=OPTIONS).run(test)
    plt.close("all")
    return not result.failed


def main(modules: list[str]) -> str | None:
    unknown = set(modules) - set(public_modules())
    if unknown:
        return f"no public module is named {', '.join(sorted(unknown))}"
    matplotlib.use("agg")
    gc.set_threshold(100_000, 20, 20)  # JAX makes many objects and little garbage while it traces
    chosen = docstrings(modules)
    if not chosen:
        return "no examples found"
    failed = [name for name, text in chosen.items() if not passes(name, text)]
    print(f"ran the examples of {len(chosen)} docstrings")
    return f"failed: {', '.join(failed)}" if failed else None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
