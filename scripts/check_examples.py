"""Check that a reader can copy what the pages and docstrings show: check_examples.py [WORD ...].

No example is run. Words select the faults that contain one of them, such as a page or a module.

- The visible code of a page uses no name that only its hidden cells define.
- The extra `notebooks` installs all that a page imports.
- Guides and tutorials export no code.
- Every public name has a complete docstring; nbs/internals/site/docstrings.ipynb has the rules.

The internals and the checks are for maintainers, who run the whole notebook, so they are left out.
"""

import ast
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from configparser import ConfigParser
from importlib.metadata import packages_distributions
from pathlib import Path

from isssm._site.docstrings import docstring_faults
from isssm._site.names import entries_and_members

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
NOT_SHOWN = re.compile(r"^#\| *(hide *$|export *$|exporti|include: *false|echo: *false)", re.M)
EXPORTS = re.compile(r"^#\| *(export|default_exp)", re.M)
COME_ALONG = {"isssm", "IPython"}  # the package itself, and what the kernel runs on

Pages = dict[str, list[str]]  # the code cells of each page


def read_pages() -> Pages:
    pages = {}
    for path in sorted([*NBS.glob("*.ipynb"), *NBS.glob("guide/*.ipynb"), *NBS.glob("tutorials/*.ipynb")]):
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
        pages[path.relative_to(NBS).as_posix()] = code
    return pages


def undefined_names(pages: Pages) -> Iterator[str]:
    """Let ruff read the visible cells of each page as one script."""
    names = list(pages)
    with tempfile.TemporaryDirectory() as folder:
        for k, cells in enumerate(pages.values()):
            visible = [cell for cell in cells if not NOT_SHOWN.search(cell)]
            Path(folder, f"{k}.py").write_text("\n".join(visible), encoding="utf-8")
        options = ["--isolated", "--no-cache", "--exit-zero", "--ignore-noqa", "--target-version=py311"]
        command = [sys.executable, "-m", "ruff", "check", *options, "--select=F821", "--output-format=json"]
        findings = json.loads(subprocess.check_output([*command, folder]))
    undefined: dict[str, set[str]] = {}
    for finding in findings:
        page = names[int(Path(finding["filename"]).stem)]
        name = re.sub(r"Undefined name `(\w+)`.*", r"\1", finding["message"])
        undefined.setdefault(page, set()).add(name)
    for page, missing in sorted(undefined.items()):
        yield f"{page}: the visible code does not define {', '.join(sorted(missing))}"


def imported_packages(cells: list[str]) -> set[str]:
    modules = []
    for node in (node for cell in cells for node in ast.walk(ast.parse(cell))):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            modules.append(node.module)
    return {module.partition(".")[0] for module in modules}


def missing_requirements(pages: Pages) -> Iterator[str]:
    settings = ConfigParser(delimiters=["="])
    settings.read(ROOT / "settings.ini", encoding="utf-8")
    listed = " ".join(settings["DEFAULT"][key] for key in ("requirements", "notebooks_requirements"))
    required = {re.split("[<>=!]", each)[0].replace("_", "-") for each in listed.split()}
    installed = set(sys.stdlib_module_names) | COME_ALONG
    for package, distributions in packages_distributions().items():
        if any(name.lower().replace("_", "-") in required for name in distributions):
            installed.add(package)
    for page, cells in pages.items():
        for package in sorted(imported_packages(cells) - installed):
            yield f"{page}: imports {package}, which notebooks_requirements in settings.ini lacks"


def page_faults(pages: Pages) -> Iterator[str]:
    yield from undefined_names(pages)
    yield from missing_requirements(pages)
    for page, cells in pages.items():
        if page.startswith(("guide/", "tutorials/")) and any(map(EXPORTS.search, cells)):
            yield f"{page}: exports code, which belongs in nbs/internals"


def faults_of_docstrings() -> Iterator[str]:
    for entry in entries_and_members():
        faults = list(docstring_faults(entry))
        if faults:
            yield f"{entry.module}.{entry.name}: {'; '.join(faults)}"


def check_the_check() -> None:
    good = ["#| exports\nimport numpy as np", "#| hide\nimport fastcore", "x = np.ones(2)"]
    bad = ["#| export\nimport numpy as np", "#| hide\nimport mypy\ny = 1", "np.ones(y) + z", "z = 1"]
    assert list(page_faults({"good": good, "guide/bad": bad})) == [
        "guide/bad: the visible code does not define np, y, z",
        "guide/bad: imports mypy, which notebooks_requirements in settings.ini lacks",
        "guide/bad: exports code, which belongs in nbs/internals",
    ]


def main(words: list[str]) -> str | None:
    check_the_check()
    faults = [*page_faults(read_pages()), *faults_of_docstrings()]
    if words:
        faults = [fault for fault in faults if any(word in fault for word in words)]
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
