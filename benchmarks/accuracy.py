"""Score the automatic forecasts on real counts, beside statsforecast's.

The data are not shipped. Set ISSSM_DATA to a folder with hospital.csv and carparts.csv, which have a column
for each series of R's expsmooth, and ecoli.csv, ehec.csv, influenza.csv and measles.csv from R's tscount.
statsforecast needs an environment of its own: set STATSFORECAST_PYTHON to its interpreter.
"""

import os
import sys
from pathlib import Path

import harness

PROBS = [0.025, 0.1, 0.25, 0.75, 0.9, 0.975]
PEERS = ["AutoETS", "AutoTheta", "SeasonalNaive", "ADIDA", "IMAPA", "CrostonSBA"]
BACKTEST_SCORES = ["log score", "CRPS", "coverage", "RMSSE"]


def ours(train):
    import isssm

    found = isssm.fit_many(train, "auto", "negative_binomial", steps=12, quantiles=PROBS).forecasts
    return [
        found.pivot(index="time", columns="series", values=name)[train.columns] for name in ["mean", *PROBS]
    ]


def statsforecast(train, name):
    from statsforecast import StatsForecast, models

    long, has_intervals = (
        train.rename_axis("ds").reset_index().melt("ds", None, "unique_id", "y"),
        name in PEERS[:3],
    )
    model = getattr(models, name)(**{"season_length": 12} if has_intervals else {})
    found = StatsForecast([model], freq=1).forecast(
        df=long, h=12, level=[50, 80, 95] if has_intervals else None
    )
    ends = ["-lo-95", "-lo-80", "-lo-50", "-hi-50", "-hi-80", "-hi-95"] if has_intervals else 6 * [""]
    wide = found.pivot(index="ds", columns="unique_id")
    return [wide[name + end][train.columns].clip(lower=0) for end in ["", *ends]]


def scores(path: str, method: str) -> list[float]:
    """RMSSE and pinball loss of the last 12 months, scaled by the naive errors before them."""
    import numpy as np
    import pandas as pd

    table = pd.read_csv(path)
    train, test, p = table[:-12], table[-12:].to_numpy(float), np.reshape(PROBS, (-1, 1, 1))
    mean, *quantiles = (
        a.to_numpy(float) for a in (ours(train) if method == "isssm" else statsforecast(train, method))
    )
    changes, errors = np.diff(train, axis=0), test - np.array(quantiles)
    rmsse = np.sqrt(((mean - test) ** 2).mean(0) / (changes**2).mean(0))
    pinball = np.maximum(p * errors, (p - 1) * errors).mean((0, 1)) / np.abs(changes).mean(0)
    return [rmsse.mean(), pinball.mean()]


def accuracy() -> list[dict]:
    rows, folder, peer_python = [], os.environ.get("ISSSM_DATA"), os.environ.get("STATSFORECAST_PYTHON")
    for name in ("hospital", "carparts") if folder else ():
        for method in ["isssm", *(PEERS if peer_python else ())]:
            arguments = [__file__, str(Path(folder, f"{name}.csv")), method]
            if method == "isssm":
                run = harness.run_cached([sys.executable, *arguments])
            else:
                run = harness.run([peer_python, *arguments])
            rmsse, pinball = run["answer"]
            rows.append(dict(data=name, method=method, rmsse=rmsse, pinball=pinball, time=run["cold"]))
    return rows


def backtest_scores(path: str) -> list[float]:
    """Four weeks ahead, from every fourth week of the last four years: the model's, then the naive ones."""
    import pandas as pd

    import isssm

    cases = pd.read_csv(path).cases
    y = cases.set_axis(pd.date_range("2001-01-01", periods=len(cases), freq="W-MON"))
    test = isssm.backtest(y, "auto", "negative_binomial", steps=4, origins=y.index[-209:-4:4], progress=False)
    return list(test.scores[BACKTEST_SCORES].to_numpy().ravel())


def diseases() -> list[dict]:
    rows, folder = [], os.environ.get("ISSSM_DATA")
    for name in ("ecoli", "ehec", "influenza", "measles") if folder else ():
        found = iter(harness.run([sys.executable, __file__, str(Path(folder, f"{name}.csv"))])["answer"])
        for method in ("isssm", "seasonal naive"):
            rows.append(dict(data=name, method=method) | {score: next(found) for score in BACKTEST_SCORES})
    return rows


PARTS = {"accuracy": accuracy, "diseases": diseases}

if __name__ == "__main__":
    job = scores if len(sys.argv) == 3 else backtest_scores
    harness.time_work(lambda: job(*sys.argv[1:]), repeats=0)
