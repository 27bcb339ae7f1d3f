"""Score the automatic forecasts on hourly, daily, weekly, monthly and yearly collections.

The data are not shipped. Set ISSSM_DATA to a folder whose subfolder `collections` has NAME.csv.gz for each
name in collections.json, with the columns series, time and y. That file also has the horizon and the family,
and the best score of the models of statsforecast 2.1.1 on the same series. To time AutoETS and MSTL on those
collections that list their seasons, set STATSFORECAST_PYTHON to an interpreter that has statsforecast.
"""

import json
import os
import sys
import warnings
from pathlib import Path

import harness
from accuracy import PROBS

COLLECTIONS = json.loads(Path(__file__).with_name("collections.json").read_text(encoding="utf-8"))


def read(folder: str, name: str) -> tuple:
    """The whole table, and its rows before the horizon."""
    import pandas as pd

    table = pd.read_csv(Path(folder, "collections", f"{name}.csv.gz"), parse_dates=["time"])
    return table, table[table.groupby("series").cumcount(ascending=False) >= COLLECTIONS[name]["horizon"]]


def ours(folder: str, name: str) -> list[float]:
    """The mean scores of the last rows of each series, and the coverage of 80% intervals."""
    import numpy as np

    import isssm

    table, past = read(folder, name)
    steps = COLLECTIONS[name]["horizon"]
    many = isssm.fit_many(
        past,
        "auto",
        COLLECTIONS[name]["family"],
        series="series",
        time="time",
        value="y",
        steps=steps,
        level=0.8,
        quantiles=PROBS,
        progress=False,
    )
    rows = []
    for label, series in table.groupby("series"):
        earlier, observed = np.split(series.y.to_numpy(float), [-steps])
        forecast = many.forecasts[many.forecasts.series == label]
        changes = np.diff(earlier)
        errors = observed[:, None] - forecast[PROBS].to_numpy()
        pinball = np.mean(errors * (np.array(PROBS) - (errors < 0))) / np.mean(np.abs(changes))
        rmsse = np.sqrt(np.mean((observed - forecast["mean"]) ** 2) / np.mean(changes**2))
        rows.append([rmsse, pinball, np.mean((forecast.lower <= observed) & (observed <= forecast.upper))])
    return list(np.mean(rows, 0))


def statsforecast(folder: str, name: str, method: str) -> list[float]:
    """Forecast with the same intervals. Only the time counts."""
    from statsforecast import StatsForecast, models

    _, past = read(folder, name)
    past = past.assign(time=past.groupby("series").cumcount())
    seasons = COLLECTIONS[name]["seasons"]
    model = models.MSTL(seasons) if method == "MSTL" else models.AutoETS(seasons[0])
    forecasts = StatsForecast([model], freq=1).forecast(
        df=past, h=COLLECTIONS[name]["horizon"], level=[50, 80, 95], id_col="series", time_col="time"
    )
    return [len(forecasts)]


def collections() -> list[dict]:
    folder = os.environ.get("ISSSM_DATA")
    peer_python = os.environ.get("STATSFORECAST_PYTHON")
    rows = []
    for name in COLLECTIONS if folder else ():
        run = harness.run_cached([sys.executable, __file__, folder, name])
        rmsse, pinball, coverage = run["answer"]
        peers = {}
        for method in ("AutoETS", "MSTL") if peer_python and "seasons" in COLLECTIONS[name] else ():
            peers[method] = harness.run([peer_python, __file__, folder, name, method])["cold"]
        scores = dict(rmsse=rmsse, pinball=pinball, coverage=coverage)
        rows.append(dict(data=name, **scores, time=run["cold"], peer_times=peers))
    return rows


PARTS = {"collections": collections}

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    job = ours if len(sys.argv) == 3 else statsforecast
    harness.time_work(lambda: job(*sys.argv[1:]), repeats=0)
