"""Time the weekly routine against fitting anew, and measure what 10,000 kept fits take."""

import gc
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import harness


def seconds(work: Callable[[], object], repeats: int) -> float:
    """The shortest of several runs, after one that compiles."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def monthly_counts(count: int, length: int = 84):
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    season = 0.3 * np.sin(2 * np.pi * np.arange(length) / 12)
    signal = 3 + season[:, None] + rng.normal(0, 0.05, (length, count)).cumsum(0)
    months = pd.date_range("2018", periods=length, freq="MS")
    return pd.DataFrame(rng.poisson(np.exp(signal)), months).add_prefix("series ")


def model(name: str):
    import isssm

    return "auto" if name == "auto" else [isssm.Level(), isssm.Seasonal(12, variance=0)]


def update(name: str) -> list[float]:
    """An update of 64 series by one row and a forecast, and a new fit with the same forecast."""
    import isssm

    table = monthly_counts(64)
    many = isssm.fit_many(table[:-1], model(name), "poisson", progress=False)
    short = seconds(lambda: many.update(table[-1:]).forecast(12, progress=False), 2)
    full = seconds(lambda: isssm.fit_many(table, model(name), "poisson", steps=12, progress=False), 1)
    return [short, full]


def backtest(name: str) -> list[float]:
    """A backtest of 52 origins without refitting, and one fit."""
    import isssm

    y = isssm.datasets.seatbelts().van_killed
    arguments = dict(components=model(name), family="poisson", progress=False)
    short = seconds(lambda: isssm.backtest(y, **arguments, origins=52, refit=False), 2)
    return [short, seconds(lambda: isssm.fit(y, **arguments), 5)]


def size(name: str) -> list[float]:
    """The megabytes that 200 kept fits take in memory and on disk, times 50."""
    import tracemalloc

    import isssm

    many = isssm.fit_many(monthly_counts(200), model(name), "poisson", steps=12, N=100, progress=False)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "many.isssm")
        many.save(path)
        isssm.load(path)
        tracemalloc.start()
        loaded = isssm.load(path)
        gc.collect()
        in_memory, _ = tracemalloc.get_traced_memory()
        return [10_000 / len(loaded.fits) * count / 1e6 for count in (in_memory, path.stat().st_size)]


def _rows(jobs: list[str]) -> list[dict]:
    rows = []
    for job in jobs:
        for name in ("listed", "auto"):
            figures = harness.run([sys.executable, __file__, job, name])["answer"]
            rows.append(dict(job=job, model=name, figures=figures))
    return rows


PARTS = {"routine": lambda: _rows(["update", "backtest"]), "kept": lambda: _rows(["size"])}

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    harness.time_work(lambda: globals()[sys.argv[1]](sys.argv[2]), repeats=0)
