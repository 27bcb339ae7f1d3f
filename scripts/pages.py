"""Check the site without Quarto, or rewrite README.md from nbs/index.ipynb: pages.py [readme]."""

import base64
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import pypandoc
import yaml

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
README_FIGURE = "nbs/images/readme.png"
FIGURE_LIMIT = 100_000  # bytes
LINK = re.compile(r"(?<=\]\()(?![a-z]+:|#)[^)#\s]+")  # the target of a relative link


def cells(path: Path) -> list[dict]:
    return json.loads(path.read_text(encoding="utf-8"))["cells"]


def outputs(path: Path) -> list[dict]:
    return [output for cell in cells(path) for output in cell.get("outputs", [])]


def figures(path: Path) -> list[bytes]:
    found = [output.get("data", {}).get("image/png") for output in outputs(path)]
    return [base64.b64decode("".join(image)) for image in found if image]


def output_markdown(output: dict, figure: str | None) -> str:
    data = {kind: "".join(value) for kind, value in output.get("data", {}).items()}
    if "image/png" in data:
        return f"![]({figure or 'data:image/png;base64,' + data['image/png'].strip()})"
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
        elif not re.search(r"^#\| *(hide|include: *false)", source, re.M):
            code = re.sub(r"^#\|.*\n?", "", source, flags=re.M).strip()
            if code and not re.search(r"^#\| *echo: *false", source, re.M):
                start = parts.pop()[:-3] if parts and parts[-1].startswith("```python") else "```python"
                parts.append(f"{start}\n{code}\n```")
            parts += [output_markdown(output, figure) for output in cell["outputs"]]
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
    for path in notebooks:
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
    options = ["--standalone", "--mathml", "--fail-if-warnings"]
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
    return "\n".join([*source_faults(notebooks), *rendering_faults(notebooks)]) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
