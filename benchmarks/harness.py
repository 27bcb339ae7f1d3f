"""Time one contender on one piece of work, in a fresh process."""

import importlib
import json
import os
import pickle
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

REPEATS, BUDGET = 15, 8.0  # warm runs: at most this many, and no new one after this many seconds
SKIPPED = 77  # the exit code of a contender that is not installed

R_MAIN = """
loading <- system.time(for (file in Sys.glob("{folder}/*.csv"))
  assign(sub(".csv$", "", basename(file)), read.csv(file)))[["elapsed"]]
library <- function(name) if (!suppressMessages(require(deparse(substitute(name)), character.only = TRUE,
  quietly = TRUE)))
  quit(status = {skipped})
{code}
answer <- work()
first <- as.numeric(Sys.time()) - loading
warm <- c()
while (length(warm) < {repeats} && sum(warm) < {budget}) {{
  start <- Sys.time()
  work()
  warm <- c(warm, as.numeric(Sys.time() - start, units = "secs"))
}}
numbers <- function(x) paste(sprintf("%.17g", x), collapse = ",")
cat(sprintf('\\n{{"first": %.4f, "warm": [%s], "answer": [%s]}}\\n', first, numbers(warm), numbers(answer)))
"""


def run(command: list[str], cache: str | None = None) -> dict | None:
    """What the process reports, with its cold time, median warm time and peak memory. None if skipped.

    isssm's cache of compiled code is an empty folder, unless one is given.
    """
    if cache is None:
        with tempfile.TemporaryDirectory() as empty:
            return run(command, empty)
    env = {name: value for name, value in os.environ.items() if not name.startswith("JAX_")}
    env, start = env | {"ISSSM_CACHE": cache, "PYTHONWARNINGS": "ignore"}, time.time()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=env) as process:
        printed = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode == SKIPPED:
        return None
    if process.returncode:
        raise RuntimeError(f"{command} failed")
    report = json.loads(printed.splitlines()[-1])
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    warm = statistics.median(report["warm"]) if report["warm"] else None
    return dict(cold=report["first"] - start, warm=warm, memory=megabytes, answer=report["answer"])


def run_cached(command: list[str]) -> dict | None:
    """The report of a second process, which finds the compiled code of the first in the cache."""
    with tempfile.TemporaryDirectory() as cache:
        run(command, cache)
        return run(command, cache)


def measure(work: str, contender: str, folder: Path) -> dict | None:
    """The run with the median cold time, of as many processes as the work asks for."""
    module = importlib.import_module(f"work.{work}")
    command, cache = [sys.executable, __file__, work, contender, str(folder)], None
    if isinstance(code := module.CONTENDERS[contender], str):
        if not shutil.which("Rscript"):
            return None
        repeats = getattr(module, "PEER_REPEATS", getattr(module, "REPEATS", REPEATS))
        script = R_MAIN.format(
            folder=folder.as_posix(), code=code, skipped=SKIPPED, repeats=repeats, budget=BUDGET
        )
        (folder / "main.R").write_text(script)
        command = ["Rscript", str(folder / "main.R")]
    elif getattr(module, "FILLED_CACHE", False):
        run(command, cache := str(folder / "cache"))
    runs = [run(command, cache) for _ in range(getattr(module, "PROCESSES", 1))]
    return runs[0] and sorted(runs, key=lambda found: found["cold"])[len(runs) // 2]


def write_data(work: str, folder: Path) -> None:
    tables = importlib.import_module(f"work.{work}").data()
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
    columns = {name: {c: table[c].to_numpy() for c in table} for name, table in tables.items()}
    (folder / "data.pickle").write_bytes(pickle.dumps(columns))


def time_work(work, repeats: int = REPEATS) -> None:
    """Run `work` once cold and then warm, and print the report that `run` reads."""
    answer, first, warm = [float(x) for x in work()], time.time(), []
    while len(warm) < repeats and sum(warm) < BUDGET:
        start = time.perf_counter()
        [float(x) for x in work()]
        warm.append(time.perf_counter() - start)
    print("\n" + json.dumps(dict(first=first, warm=warm, answer=answer)))


def main(work: str, contender: str, folder: str) -> None:
    if contender == "data":
        return write_data(work, Path(folder))
    module = importlib.import_module(f"work.{work}")
    try:
        job = module.CONTENDERS[contender](pickle.loads((Path(folder) / "data.pickle").read_bytes()))
    except ImportError:
        if contender == "isssm":
            raise
        sys.exit(SKIPPED)
    time_work(job, getattr(module, "REPEATS", REPEATS))


if __name__ == "__main__":
    main(*sys.argv[1:])
