"""Run a notebook and store its outputs, with small figures: refresh_outputs.py NOTEBOOK."""

import json
import os
import re
import sys
from pathlib import Path

from execnb.shell import CaptureShell

path = Path(sys.argv[1]).resolve()
notebook = json.loads(path.read_text(encoding="utf-8"))
os.environ["TQDM_DISABLE"] = "1"
os.chdir(path.parent)
shell = CaptureShell(path, mpl_format="png")
shell.run("__import__('matplotlib').rcParams['figure.dpi'] = 90")

for cell in notebook["cells"]:
    source = "".join(cell["source"])
    if cell["cell_type"] != "code" or re.search(r"^#\| *eval: *false", source, re.M):
        continue
    outputs = [dict(output) for output in shell.run(source)]
    if shell.exc:
        raise RuntimeError(f"in this cell of {path.name}:\n{source}") from shell.exc
    for output in outputs:
        if output["output_type"] == "execute_result":
            output["execution_count"] = None
    cell.update(execution_count=None, outputs=[] if re.search(r"^#\| *hide\b", source, re.M) else outputs)

path.write_text(json.dumps(notebook, indent=1, ensure_ascii=False, sort_keys=True) + "\n", encoding="utf-8")
