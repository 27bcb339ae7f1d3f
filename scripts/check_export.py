"""Fail unless isssm/ is exactly what nbdev_export writes. The checkout is left unchanged."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def modules(root: Path) -> dict[str, bytes]:
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in (root / "isssm").rglob("*.py")}


with tempfile.TemporaryDirectory() as folder:
    copy = Path(folder)
    shutil.copy(ROOT / "settings.ini", copy)
    shutil.copytree(ROOT / "nbs", copy / "nbs")
    subprocess.run(["nbdev_export"], cwd=copy, check=True)
    fresh, committed = modules(copy), modules(ROOT)

stale = sorted(name for name in fresh | committed if fresh.get(name) != committed.get(name))
if stale:
    sys.exit(f"out of sync with nbs/: {', '.join(stale)}. Edit the notebooks, then run nbdev_export.")
