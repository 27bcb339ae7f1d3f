"""Run the static checks and every notebook: run_tests.py [--studies] [NOTEBOOK ...].

With --studies, run only the notebooks that have cells marked `#| study`, and those cells too.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STUDIES = "--studies" in sys.argv
STEP_LIMIT = 3600 if STUDIES else 600  # seconds
TOTAL_LIMIT = 4 * STEP_LIMIT
DEADLINE = time.monotonic() + TOTAL_LIMIT
STATIC_CHECKS = {
    "export": [sys.executable, "scripts/check_export.py"],
    "ruff check": ["ruff", "check", "."],
    "ruff format": ["ruff", "format", "--check", "."],
    "mypy": ["mypy"],
    "pages": [sys.executable, "scripts/pages.py"],
    "layout": [sys.executable, "scripts/check_layout.py"],
    "examples": [sys.executable, "scripts/check_examples.py"],
    "doctests": [sys.executable, "scripts/run_doctests.py"],
}


def run(command: list[str]) -> tuple[bool, str]:
    """Whether the command succeeded in time, and what it printed."""
    limit = min(STEP_LIMIT, DEADLINE - time.monotonic())
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, start_new_session=True
    ) as process:
        try:
            output = process.communicate(timeout=max(limit, 0))[0]
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return False, "stopped at the time limit"
    return process.returncode == 0, output


def report(name: str, command: list[str]) -> bool:
    start = time.monotonic()
    ok, output = run(command)
    line = f"{'ok  ' if ok else 'FAIL'} {name} ({time.monotonic() - start:.0f} s)"
    print(line if ok else f"{line}\n{output}", flush=True)
    return ok


def has_code(notebook: Path) -> bool:
    return '"cell_type": "code"' in notebook.read_text(encoding="utf-8")


def group_of(notebook: Path) -> str:
    """The name of the notebooks that share a process. A check, a tutorial or a study has its own."""
    path = notebook.relative_to(ROOT)
    folder = path.parts[1]
    if STUDIES or folder in ("checks", "tutorials"):
        return path.as_posix()
    if folder in ("guide", "internals"):
        return f"nbs/{folder}"
    return f"nbs/{path.name[0]}*.ipynb" if path.name[0].isdigit() else "nbs/[a-z]*.ipynb"


def notebook_steps(chosen: list[str]) -> dict[str, list[str]]:
    """The command for each group of the chosen notebooks, or of all."""
    found = [path for path in (ROOT / "nbs").rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts]
    found = [path for path in found if has_code(path)]
    # The tutorials are short steps. They go last, so that no core is left waiting at the end.
    found.sort(key=lambda path: (path.parent.name == "tutorials", path))
    notebooks = [Path(name).resolve() for name in chosen] or found
    if STUDIES:
        notebooks = [path for path in notebooks if '"#| study' in path.read_text(encoding="utf-8")]
    command = [sys.executable, "scripts/run_notebooks.py", *["--studies"] * STUDIES]
    steps: dict[str, list[str]] = {}
    for path in notebooks:
        steps.setdefault(group_of(path), list(command)).append(str(path))
    return steps


def main(chosen: list[str]) -> int:
    steps = notebook_steps(chosen)
    if not steps:
        sys.exit("no notebooks found")
    if not (chosen or STUDIES):
        steps = STATIC_CHECKS | steps
    # Notebooks share what they compile, through a cache that lives for this run only.
    cache = tempfile.mkdtemp()
    os.environ.update(
        ISSSM_CACHE=f"{cache}/isssm",
        JAX_COMPILATION_CACHE_DIR=f"{cache}/jax",
        JAX_PERSISTENT_CACHE_MIN_COMPILE_TIME_SECS="0",
    )
    try:
        with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
            results = list(pool.map(report, steps, steps.values()))
    finally:
        shutil.rmtree(cache)
    print(f"{sum(results)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main([name for name in sys.argv[1:] if name != "--studies"]))
