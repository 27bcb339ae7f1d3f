"""Check the site without Quarto, or rewrite README.md from nbs/index.ipynb: pages.py [readme]."""

import base64
import importlib
import json
import pkgutil
import re
import runpy
import subprocess
import sys
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

import pypandoc
import yaml

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
README_FIGURE = "nbs/images/readme.png"
FIGURE_LIMIT = 100_000  # bytes
LINK = re.compile(r"(?<=\]\()(?![a-z]+:|#)[^)#\s]+")  # the target of a relative link
# Quarto's pandoc can be older than ours, and leaves a formula with a command that it lacks as raw TeX.
# These render in pandoc 2.17. Try a further one there before you add it.
SAFE_TEX = set(
    """Gamma Lambda Omega Phi Pr Psi Sigma Xi alpha approx bar begin beta cdot cdots chi cos delta det dots
    downarrow ell end eta exp frac gamma ge hat in infty int kappa lambda le left leftarrow lim log mapsto
    mathbb mathbf mathcal mathrm max mid middle min mu nabla ne nu omega operatorname partial phi pi pm prod
    psi qquad rho right sigma sim sqrt sum tau text texttt tfrac theta tilde top varepsilon varphi xi
    aligned pmatrix smallmatrix""".split()
)
HIDDEN = re.compile(r"^#\| *(hide|include: *false)", re.M)
ALT_TEXT = re.compile(r'^#\| *fig-alt: "(.+)"$', re.M)
ASSERTION = re.compile(r"\b(assert |fct\.test|testing\.assert)")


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
                start = parts.pop()[:-3] if parts and parts[-1].startswith("```python") else "```python"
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


def sidebar(entry: object) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    elif isinstance(entry, dict):
        yield from sidebar(entry.get("contents", entry.get("href")))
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


def unlisted_names(page: str) -> Iterator[str]:
    """What the imported package offers and the reference lacks. A method may be listed under a base class."""
    import isssm

    for module in (found.name for found in pkgutil.iter_modules(isssm.__path__) if found.name[0] != "_"):
        loaded = importlib.import_module(f"isssm.{module}")
        for name in loaded.__all__:
            if f"### `{name}` " not in page:
                yield f"{module}.{name}"
            classes = [c for c in getattr(getattr(loaded, name), "__mro__", ()) if "isssm." in c.__module__]
            for member, value in (item for cls in classes for item in vars(cls).items()):
                is_method = callable(value) or isinstance(value, property | cached_property)
                is_listed = any(f"#### `{cls.__name__}.{member}` " in page for cls in classes)
                if is_method and not member.startswith("_") and not is_listed:
                    yield f"{module}.{name}.{member}"


def generated_faults() -> Iterator[str]:
    """Stored outputs that follow from the source or from the benchmarks' results."""
    from isssm._site.names import entries
    from isssm._site.pages import reference

    page, refresh = markdown(NBS / "reference.ipynb"), "is out of date; run scripts/refresh_outputs.py on it"
    yield from (f"reference.ipynb: no entry for {name}; has it a docstring?" for name in unlisted_names(page))
    if any(reference(module) not in page for module in {entry.module for entry in entries()}):
        yield f"reference.ipynb {refresh}"
    tables = runpy.run_path(str(ROOT / "benchmarks" / "tables.py"))
    for name, works in [("index", tables["HEADLINE"]), ("benchmarks", tables["named"]("cold"))]:
        if tables["against_peers"](works) not in markdown(NBS / f"{name}.ipynb"):
            yield f"{name}.ipynb {refresh}"


def check_the_checks() -> None:
    assert unsafe_tex(r"$\Bigl[ \alpha \right]$") == {"Bigl"}
    lacking = markdown(NBS / "reference.ipynb").replace("`Fit.aic`", "").replace("`nais`", "")
    assert {"structural.Fit.aic", "efficient_importance_sampling.nais"} <= set(unlisted_names(lacking))


def source_faults(notebooks: list[Path]) -> Iterator[str]:
    listed = set(sidebar(yaml.safe_load((ROOT / "_quarto.yml").read_text())["website"]["sidebar"]))
    for name in listed ^ {path.relative_to(NBS).as_posix() for path in notebooks}:
        yield f"{name}: {'in the sidebar, but missing' if name in listed else 'not in the sidebar'}"
    for name, content in readme().items():
        if not (ROOT / name).exists() or (ROOT / name).read_bytes() != content:
            yield f"{name}: does not match nbs/index.ipynb; run `make readme`"
    texts = {
        path: "\n".join("".join(c["source"]) for c in cells(path) if c["cell_type"] == "markdown")
        for path in notebooks
    }
    for path, text in (
        texts | {path: path.read_text(encoding="utf-8") for path in ROOT.glob("*.md")}
    ).items():
        yield from (
            f"{path.name}: no file {link}" for link in LINK.findall(text) if not (path.parent / link).exists()
        )
    for path, text in texts.items():
        yield from (f"{path.name}: {name} is not in SAFE_TEX" for name in unsafe_tex(text))
    for path in notebooks:
        yield from (f"{path.name}: {fault}" for cell in cells(path) for fault in cell_faults(cell, path))
        if any(o["output_type"] == "error" or o.get("name") == "stderr" for o in outputs(path)):
            yield f"{path.name}: a stored output holds a warning or an error"
        shown = [[o.get("text"), o.get("data", {}).get("text/plain")] for o in outputs(path)]
        if re.search(r"(?<![\w.])/(home|Users|root|tmp|work)/|site-packages", json.dumps(shown)):
            yield f"{path.name}: a stored output holds a local path"
        if any(len(figure) > FIGURE_LIMIT for figure in figures(path)):
            yield f"{path.name}: a figure is larger than {FIGURE_LIMIT} bytes"


def rendering_faults(notebooks: list[Path]) -> Iterator[str]:
    """Process the notebooks as nbdev_docs does, and let pandoc write a plain preview of each to _proc/."""
    from nbdev.serve import proc_nbs

    processed = proc_nbs(n_workers=2)
    options = ["--standalone", "--mathml", "--fail-if-warnings", f"--css={NBS / 'styles.css'}"]
    citing = ["--citeproc", f"--bibliography={NBS / 'references.bib'}"]
    for path in (processed / path.relative_to(NBS) for path in notebooks):
        text = markdown(path)
        command = [pypandoc.get_pandoc_path(), *options, "--output", path.with_suffix(".html")]
        command += citing if re.search(r"@[a-z]+\d{4}", text) else []
        result = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        if result.returncode:
            yield f"{path.name}: {result.stderr}"


def main(arguments: list[str]) -> str | None:
    if arguments == ["readme"]:
        for name, content in readme().items():
            (ROOT / name).write_bytes(content)
        return None
    notebooks = sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
    check_the_checks()
    return "\n".join([*source_faults(notebooks), *generated_faults(), *rendering_faults(notebooks)]) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
