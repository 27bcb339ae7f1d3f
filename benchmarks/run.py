"""Time isssm and its peers on the same work: run.py [--ours] [PART ...]. Updates results.json.

With --ours, the peers keep their stored figures: run it so under each further version of Python.
"""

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

import accuracy
import calendars
import harness
import routine
import scaling

HERE = Path(__file__).resolve().parent
R_PEERS = ("R", "KFAS", "TMB", "bssm", "msm", "LaMa")
RESULTS = HERE / "results.json"
PYTHON = ".".join(platform.python_version_tuple()[:2])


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
        installed = dict(zip(words[::2], words[1::2]))
        versions |= {name: installed[name] for name in R_PEERS if name in installed}
    return dict(
        processor=named[1] if named else platform.processor(), cores=os.cpu_count(), versions=versions
    )


def _figures(work: str, contender: str, folder: Path) -> dict | None:
    module = importlib.import_module(f"work.{work}")
    if (result := harness.measure(work, contender, folder)) is None:
        print(f"  {contender}: skipped, not installed")
        return None
    answer = result["answer"]
    result["answer"] = getattr(module, "compared", list)(answer)
    if hasattr(module, "cost"):
        result["cost"] = module.cost(result, answer, contender)
    else:
        result["cost"] = result[getattr(module, "MEASURE", "warm")]
    warm, cold, memory = result["warm"] or 0, result["cold"], result["memory"]
    print(f"  {contender}: warm {warm:.4f} s, cold {cold:.1f} s, {memory:.0f} MB", flush=True)
    return result


def compare(work: str, stored: dict, ours_only: bool) -> dict:
    """Our figures by version of Python, the peers', and whether all the answers agree."""
    module = importlib.import_module(f"work.{work}")
    print(title := module.__doc__.splitlines()[0])
    ours, peers = stored.get("isssm", {}), stored.get("peers", {})
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run([sys.executable, harness.__file__, work, "data", folder]).returncode:
            print("  skipped: its data are not installed")
            return stored
        ours[PYTHON] = _figures(work, "isssm", Path(folder))
        if not ours_only:
            found = {
                name: _figures(work, name, Path(folder)) for name in module.CONTENDERS if name != "isssm"
            }
            peers = {name: result for name, result in found.items() if result}
    answers = [result["answer"] for result in [*ours.values(), *peers.values()]]
    gap = max(max(values) - min(values) for values in zip(*answers, strict=True))
    measure = getattr(module, "MEASURE", "warm")
    return dict(title=title, measure=measure, isssm=ours, peers=peers, agrees=gap <= module.TOLERANCE)


def main(chosen: list[str], ours_only: bool) -> str | None:
    works = sorted(path.stem for path in (HERE / "work").glob("[!_]*.py"))
    parts = scaling.PARTS | accuracy.PARTS | calendars.PARTS | routine.PARTS
    if unknown := set(chosen) - {*works, *parts}:
        return f"unknown parts {sorted(unknown)}: choose from {[*works, *parts]}"
    results = json.loads(RESULTS.read_text()) if RESULTS.exists() else {"machine": {}, "work": {}}
    here, before = machine(), results["machine"].get(PYTHON, {}).get("versions", {})
    results["machine"][PYTHON] = here | {
        "versions": before | here["versions"]
    }  # absent peers keep their rows
    for part in chosen or [*works, *parts]:
        if part in works:
            results["work"][part] = compare(part, results["work"].get(part, {}), ours_only)
        elif found := parts[part]():
            results.setdefault(part, {})[PYTHON] = found
            print(part, json.dumps(found), flush=True)
        rounded = json.loads(json.dumps(results), parse_float=lambda x: float(f"{float(x):.11g}"))
        RESULTS.write_text(json.dumps(rounded, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
    wrong = [work for work, row in results["work"].items() if not row.get("agrees", True)]
    return f"answers disagree: {wrong}" if wrong else None


if __name__ == "__main__":
    sys.exit(main([name for name in sys.argv[1:] if name != "--ours"], "--ours" in sys.argv))
