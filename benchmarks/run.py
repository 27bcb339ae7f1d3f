"""Time isssm and its peers on the same work: run.py [PART ...]. Updates results.json."""

import importlib
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path

import harness
import scaling

HERE = Path(__file__).resolve().parent
RESULTS = HERE / "results.json"


def machine() -> dict:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    versions = {"Python": platform.python_version()}
    for name in ("isssm", "jax", "statsmodels", "dynamax", "rebop"):
        for found in metadata.distributions(name=name):
            versions[name] = found.version
    if shutil.which("Rscript"):
        code = 'cat("R", format(getRversion()), t(installed.packages()[, c(1, 3)]))'
        words = subprocess.check_output(["Rscript", "-e", code], text=True).split()
        versions |= {k: v for k, v in zip(words[::2], words[1::2]) if k in ("R", "KFAS", "msm", "LaMa")}
    return dict(
        processor=named[1] if named else platform.processor(), cores=os.cpu_count(), versions=versions
    )


def compare(work: str) -> dict:
    """Every contender's figures, and whether its answer is ours."""
    module = importlib.import_module(f"work.{work}")
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, harness.__file__, work, "data", folder], check=True)
        results = {name: harness.measure(work, name, Path(folder)) for name in module.CONTENDERS}
    ours, compared = results["isssm"]["answer"], getattr(module, "compared", list)
    print(module.__doc__)
    for name, result in results.items():
        if result is None:
            print(f"  {name}: skipped, not installed")
            continue
        answer = result.pop("answer")
        gaps = [abs(a - b) for a, b in zip(compared(answer), compared(ours), strict=True)]
        result["agrees"] = all(gap <= module.TOLERANCE for gap in gaps)
        result["cost"] = module.cost(result, answer) if hasattr(module, "cost") else result["warm"]
        ratio = result["cost"] / results["isssm"]["cost"]
        print(
            f"  {name}: {ratio:.1f}× ours, warm {result['warm'] or 0:.4f} s, "
            f"cold {result['cold']:.1f} s, {result['memory']:.0f} MB, largest difference {max(gaps):.1e}",
            flush=True,
        )
    return dict(title=module.__doc__, target=module.TARGET, contenders=results)


def main(chosen: list[str]) -> str | None:
    works = sorted(path.stem for path in (HERE / "work").glob("[!_]*.py"))
    if unknown := set(chosen) - {*works, *scaling.PARTS}:
        return f"unknown parts {sorted(unknown)}: choose from {[*works, *scaling.PARTS]}"
    results = json.loads(RESULTS.read_text()) if chosen and RESULTS.exists() else {"work": {}}
    results["machine"] = machine()
    for part in chosen or [*works, *scaling.PARTS]:
        if part in works:
            results["work"][part] = compare(part)
        else:
            results[part] = scaling.PARTS[part]()
            print(part, json.dumps(results[part], indent=1), flush=True)
    rounded = json.loads(json.dumps(results), parse_float=lambda x: float(f"{float(x):.4g}"))
    RESULTS.write_text(json.dumps(rounded, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
    wrong = [
        (w, c)
        for w, row in results["work"].items()
        for c, r in row["contenders"].items()
        if r and not r["agrees"]
    ]
    return f"answers disagree: {wrong}" if wrong else None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
