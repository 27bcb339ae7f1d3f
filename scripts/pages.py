"""Check the site without Quarto, or rewrite its generated files: pages.py [readme | reference].

`readme` writes README.md from nbs/index.ipynb, and `reference` writes the reference from the docstrings.
"""

import base64
import hashlib
import json
import re
import runpy
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pypandoc
import yaml
from nbdev.serve import proc_nbs

from isssm._site.reference import reference_pages

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
README_FIGURE = "nbs/images/readme.png"
FIGURE_LIMIT = 100_000  # bytes
LINK = re.compile(r"(?<=\]\()(?![a-z]+:|#)[^)#\s]+")  # the target of a relative link
# The TeX commands that both MathJax, on the site and in JupyterLab, and pandoc, in the previews, render.
# Look at a further one on the rendered site before you add it.
SAFE_TEX = set(
    """Gamma Lambda Omega Phi Pr Psi Sigma Xi alpha approx bar begin beta cdot cdots chi cos delta det dots
    downarrow ell end eta exp frac gamma ge hat in infty int kappa lambda le left leftarrow lim log mapsto
    mathbb mathbf mathcal mathrm max mid middle min mu nabla ne nu omega operatorname partial phi pi pm prod
    psi qquad rho right sigma sim sqrt sum tau text texttt tfrac theta tilde top varepsilon varphi xi
    aligned pmatrix smallmatrix""".split()
)
CITATION = r"@[a-z]+\d{4}"
HIDDEN = re.compile(r"^#\| *(hide|include: *false)", re.M)
ALT_TEXT = re.compile(r'^#\| *fig-alt: "(.+)"$', re.M)
ASSERTION = re.compile(r"\b(assert |fct\.test|testing\.assert)")


def notebooks_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)


def cells(path: Path) -> list[dict]:
    return json.loads(path.read_text(encoding="utf-8"))["cells"]


def outputs(path: Path) -> list[dict]:
    return [output for cell in cells(path) for output in cell.get("outputs", [])]


def figures(path: Path) -> list[bytes]:
    found = [output.get("data", {}).get("image/png") for output in outputs(path)]
    return [base64.b64decode("".join(image)) for image in found if image]


def output_markdown(output: dict, figure: str | None, alt: str) -> str:
    data = {kind: "".join(value) for kind, value in output.get("data", {}).items()}
    if "image/png" in data:
        return f"![{alt}]({figure or 'data:image/png;base64,' + data['image/png'].strip()})"
    if "text/markdown" in data:
        return data["text/markdown"]
    if "text/html" in data and not figure:
        return f"```{{=html}}\n{data['text/html']}\n```"
    return f"```\n{data.get('text/plain', ''.join(output.get('text', ''))).rstrip()}\n```"


def markdown(path: Path, figure: str | None = None) -> str:
    """The notebook as its page shows it."""
    parts = []
    for cell in cells(path):
        source = "".join(cell["source"])
        if cell["cell_type"] != "code":
            parts.append(source)
        elif not HIDDEN.search(source):
            code = re.sub(r"^#\|.*\n?", "", source, flags=re.M).strip()
            if code and not re.search(r"^#\| *echo: *false", source, re.M):
                follows_code = parts and parts[-1].startswith("```python")
                start = parts.pop().removesuffix("```") if follows_code else "```python"
                parts.append(f"{start}\n{code}\n```")
            alt = "".join(ALT_TEXT.findall(source))
            parts += [output_markdown(output, figure, alt) for output in cell["outputs"]]
    return "\n\n".join(parts) + "\n"


def readme() -> dict[str, bytes]:
    """The files that the index page generates."""
    text = markdown(NBS / "index.ipynb", README_FIGURE.removeprefix("nbs/"))
    text = LINK.sub(lambda link: f"nbs/{link[0]}", text)
    header = "<!-- Generated from nbs/index.ipynb by `make readme`. -->\n\n"
    return {"README.md": (header + text).encode(), README_FIGURE: figures(NBS / "index.ipynb")[0]}


def markdown_notebook(texts: list[str]) -> bytes:
    """A notebook of Markdown cells. A cell's id follows from its text, so that others do not change it."""
    markdown_cells = []
    for text in texts:
        cell_id = hashlib.sha256(text.encode()).hexdigest()[:8]
        lines = text.splitlines(keepends=True)
        markdown_cells.append({"cell_type": "markdown", "id": cell_id, "metadata": {}, "source": lines})
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    notebook = {
        "cells": markdown_cells,
        "metadata": {"kernelspec": kernel},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return (json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True) + "\n").encode()


def reference() -> dict[str, bytes]:
    """The files that the docstrings generate."""
    return {f"nbs/{name}": markdown_notebook(texts) for name, texts in reference_pages().items()}


GENERATORS = {"readme": readme, "reference": reference}


def sidebar(entry: object) -> Iterator[str]:
    """The pages in a part of the sidebar."""
    if isinstance(entry, str):
        yield entry
    elif isinstance(entry, dict) and "auto" in entry:
        yield from (path.relative_to(NBS).as_posix() for path in notebooks_in(NBS / entry["auto"]))
    elif isinstance(entry, dict):
        yield from sidebar([entry.get("href"), entry.get("contents")])
    elif isinstance(entry, list):
        for inner in entry:
            yield from sidebar(inner)


def unsafe_tex(text: str) -> set[str]:
    used = re.findall(r"\\([A-Za-z]+)", text) + re.findall(r"\\begin\{(\w+)", text)
    return set(used) - SAFE_TEX


def cell_faults(cell: dict, path: Path) -> Iterator[str]:
    source = "".join(cell["source"])
    if cell["cell_type"] != "code" or HIDDEN.search(source):
        return
    if any("image/png" in o.get("data", {}) for o in cell["outputs"]) and not ALT_TEXT.search(source):
        yield "a figure has no fig-alt"
    if path.parent.name == "tutorials" and ASSERTION.search(source):
        yield "an assertion is in view"


def generated_faults() -> Iterator[str]:
    """Files and stored outputs that no longer follow from their source."""
    for target, generate in GENERATORS.items():
        for name, content in generate().items():
            if not (ROOT / name).exists() or (ROOT / name).read_bytes() != content:
                yield f"{name} is out of date; run `make {target}`"
    for path in (NBS / "reference").glob("*.ipynb"):
        if path.relative_to(NBS).as_posix() not in reference_pages():
            yield f"reference/{path.name} belongs to no topic; delete it"
    tables = runpy.run_path(str(ROOT / "benchmarks" / "tables.py"))
    for name, works in [("index", tables["HEADLINE"]), ("benchmarks", tables["named"]("cold"))]:
        if tables["against_peers"](works) not in markdown(NBS / f"{name}.ipynb"):
            yield f"{name}.ipynb is out of date; run scripts/refresh_outputs.py on it"


def sidebar_faults(notebooks: list[Path]) -> Iterator[str]:
    configuration = yaml.safe_load((ROOT / "_quarto.yml").read_text(encoding="utf-8"))
    listed = set(sidebar(configuration["website"]["sidebar"]))
    present = {path.relative_to(NBS).as_posix() for path in notebooks}
    yield from (f"{name}: in the sidebar, but missing" for name in sorted(listed - present))
    yield from (f"{name}: not in the sidebar" for name in sorted(present - listed))


def link_faults(path: Path, text: str) -> Iterator[str]:
    for link in LINK.findall(text):
        if not (path.parent / link).exists():
            yield f"no file {link}"


def output_faults(path: Path) -> Iterator[str]:
    stored = outputs(path)
    if any(output["output_type"] == "error" or output.get("name") == "stderr" for output in stored):
        yield "a stored output holds a warning or an error"
    shown = [[output.get("text"), output.get("data", {}).get("text/plain")] for output in stored]
    if re.search(r"(?<![\w.])/(home|Users|root|tmp|work)/|site-packages", json.dumps(shown)):
        yield "a stored output holds a local path"
    if any(len(figure) > FIGURE_LIMIT for figure in figures(path)):
        yield f"a figure is larger than {FIGURE_LIMIT} bytes"


def notebook_faults(path: Path) -> Iterator[str]:
    text = "\n".join("".join(cell["source"]) for cell in cells(path) if cell["cell_type"] == "markdown")
    yield from link_faults(path, text)
    yield from (f"{name} is not in SAFE_TEX" for name in unsafe_tex(text))
    for cell in cells(path):
        yield from cell_faults(cell, path)
    yield from output_faults(path)


def source_faults(notebooks: list[Path]) -> Iterator[str]:
    yield from sidebar_faults(notebooks)
    for path in ROOT.glob("*.md"):
        yield from (f"{path.name}: {fault}" for fault in link_faults(path, path.read_text(encoding="utf-8")))
    for path in notebooks:
        yield from (f"{path.relative_to(NBS)}: {fault}" for fault in notebook_faults(path))


def check_the_checks() -> None:
    assert unsafe_tex(r"$\Bigl[ \alpha \right]$") == {"Bigl"}
    assert list(link_faults(NBS / "index.ipynb", "[a](index.ipynb#x) [b](gone.ipynb)")) == [
        "no file gone.ipynb"
    ]


def rendering_faults(notebooks: list[Path]) -> Iterator[str]:
    """Process the notebooks as nbdev_docs does, and let pandoc write a plain preview of each to _proc/."""
    processed = proc_nbs(n_workers=2)
    options = ["--standalone", "--mathml", "--fail-if-warnings", f"--css={NBS / 'styles.css'}"]
    citing = ["--citeproc", f"--bibliography={NBS / 'references.bib'}"]
    for path in (processed / path.relative_to(NBS) for path in notebooks):
        text = markdown(path)
        if "internals" in path.parts and not re.search(rf"\$|{CITATION}", text):
            continue  # only formulas and citations can fail, and these pages are many
        command = [pypandoc.get_pandoc_path(), *options, "--output", path.with_suffix(".html")]
        command += citing if re.search(CITATION, text) else []
        result = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        if result.returncode:
            yield f"{path.name}: {result.stderr}"


def main(arguments: list[str]) -> str | None:
    if arguments:
        if arguments[0] not in GENERATORS:
            return __doc__
        for name, content in GENERATORS[arguments[0]]().items():
            (ROOT / name).parent.mkdir(exist_ok=True)
            (ROOT / name).write_bytes(content)
        return None
    notebooks = notebooks_in(NBS)
    check_the_checks()
    return "\n".join([*source_faults(notebooks), *generated_faults(), *rendering_faults(notebooks)]) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
