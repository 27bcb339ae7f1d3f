"""Test notebooks one after another in this process: run_notebooks.py [--studies] NOTEBOOK ...

Sharing a process spares each of them the imports, and the loading of compiled code.
"""

import gc
import sys
import warnings
from pathlib import Path

from nbdev.config import get_config
from nbdev.test import test_nb

ROOT = Path(__file__).resolve().parent.parent


def passes(notebook: Path, studies: bool) -> bool:
    """Run one notebook, whose filters of warnings end with it. nbdev prints its first error."""
    skipped = get_config().tst_flags.split()
    with warnings.catch_warnings():
        ok, _ = test_nb(notebook, skipped, ["study"] * studies, basepath=ROOT)
    if "matplotlib.pyplot" in sys.modules:
        sys.modules["matplotlib.pyplot"].close("all")
    return ok


def main(arguments: list[str]) -> str | None:
    names = [name for name in arguments if name != "--studies"]
    if not names:
        return __doc__
    # JAX makes many objects and little garbage while it traces.
    gc.set_threshold(100_000, 20, 20)
    failed = [name for name in names if not passes(Path(name).resolve(), "--studies" in arguments)]
    return f"failed: {', '.join(failed)}" if failed else None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
