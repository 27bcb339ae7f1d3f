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


def counts(count: int, length: int, freq: str, period: float, size: float):
    """Series of negative binomial counts, with a level that drifts and a yearly wave."""
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    season = 0.3 * np.sin(2 * np.pi * np.arange(length) / period)
    signal = 3 + season[:, None] + rng.normal(0, 0.05, (length, count)).cumsum(0)
    means = np.exp(signal) * rng.gamma(size, 1 / size, signal.shape)
    times = pd.date_range("2018", periods=length, freq=freq)
    return pd.DataFrame(rng.poisson(means), times).add_prefix("series ")


def study(name: str, count: int) -> tuple:
    """A table of so many series, and the arguments of their model."""
    import isssm

    weekly = counts(count, 260, "W-MON", 52.18, size=20)
    if name == "weekly, auto":
        table = weekly
        components = "auto"
        family = "negative_binomial"
    elif name == "weekly, listed":
        table = weekly
        components = [isssm.Level(), isssm.Seasonal(52.18, harmonics=2)]
        family = "negative_binomial"
    else:
        table = counts(count, 120, "MS", 12, size=1e6)
        components = [isssm.Level(), isssm.Seasonal(12, variance=0)]
        family = "poisson"
    return table, dict(components=components, family=family, progress=False)


def update(name: str) -> list[float]:
    """An update of 32 series by one row with a forecast of four steps, and a new fit with that forecast."""
    import isssm

    table, arguments = study(name, 32)
    many = isssm.fit_many(table[:-1], **arguments)
    short = seconds(lambda: many.update(table[-1:]).forecast(4, progress=False), 2)
    return [short, seconds(lambda: isssm.fit_many(table, **arguments, steps=4), 1)]


def backtest(name: str) -> list[float]:
    """A backtest of 52 origins without refitting, and one fit. Each is the mean over four series."""
    import isssm

    table, arguments = study(name, 4)
    series = [table[label] for label in table]
    short = seconds(lambda: [isssm.backtest(y, **arguments, origins=52, refit=False) for y in series], 2)
    return [short / 4, seconds(lambda: [isssm.fit(y, **arguments) for y in series], 2) / 4]


def size(name: str) -> list[float]:
    """The megabytes that 10,000 kept fits of 120 months take in memory and on disk, from 100 of them."""
    import tracemalloc

    import isssm

    table, arguments = study("monthly, listed", 100)
    if name == "monthly, auto":
        arguments["components"] = "auto"
    many = isssm.fit_many(table, **arguments, steps=12, N=100)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "many.isssm")
        many.save(path)
        isssm.load(path)
        tracemalloc.start()
        loaded = isssm.load(path)
        gc.collect()
        in_memory, _ = tracemalloc.get_traced_memory()
        return [10_000 / len(loaded.fits) * count / 1e6 for count in (in_memory, path.stat().st_size)]


def both_jobs(name: str) -> list[float]:
    return [*update(name), *backtest(name)]


def _figures(job: str, names: list[str]) -> dict[str, list[float]]:
    return {name: harness.run([sys.executable, __file__, job, name])["answer"] for name in names}


PARTS = {
    "routine": lambda: _figures("both_jobs", ["weekly, auto", "weekly, listed", "monthly, listed"]),
    "kept": lambda: _figures("size", ["monthly, auto", "monthly, listed"]),
}

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    harness.time_work(lambda: globals()[sys.argv[1]](sys.argv[2]), repeats=0)
