"""Score the automatic forecasts on hourly, daily, weekly, monthly and yearly collections.

The data are not shipped. Set ISSSM_DATA to a folder whose subfolder `collections` has NAME.csv.gz for each
name in collections.json, with the columns series, time and y. That file also has the horizon and the family,
and the best score of the models of statsforecast 2.1.1 on the same series.
"""

import json
import os
import sys
import time
import warnings
from pathlib import Path

import harness
from accuracy import PROBS

COLLECTIONS = json.loads(Path(__file__).with_name("collections.json").read_text(encoding="utf-8"))
FIGURES = ["rmsse", "pinball", "coverage", "cpu"]


def figures(folder: str, name: str) -> list[float]:
    """The mean scores of the last rows of each series, the coverage of 80% intervals, and the CPU time."""
    import numpy as np
    import pandas as pd

    import isssm

    table = pd.read_csv(Path(folder, "collections", f"{name}.csv.gz"), parse_dates=["time"])
    steps = COLLECTIONS[name]["horizon"]
    past = table[table.groupby("series").cumcount(ascending=False) >= steps]
    start = time.process_time()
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
    cpu = time.process_time() - start
    rows = []
    for label, series in table.groupby("series"):
        earlier, observed = np.split(series.y.to_numpy(float), [-steps])
        forecast = many.forecasts[many.forecasts.series == label]
        changes = np.diff(earlier)
        errors = observed[:, None] - forecast[PROBS].to_numpy()
        pinball = np.mean(errors * (np.array(PROBS) - (errors < 0))) / np.mean(np.abs(changes))
        rmsse = np.sqrt(np.mean((observed - forecast["mean"]) ** 2) / np.mean(changes**2))
        rows.append([rmsse, pinball, np.mean((forecast.lower <= observed) & (observed <= forecast.upper))])
    found = [*np.mean(rows, 0), cpu]
    print(name, np.round(found, 4), file=sys.stderr, flush=True)
    return found


def collections() -> list[dict]:
    folder = os.environ.get("ISSSM_DATA")
    if not folder:
        return []
    found = iter(harness.run([sys.executable, __file__, folder])["answer"])
    return [dict(data=name) | {figure: next(found) for figure in FIGURES} for name in COLLECTIONS]


PARTS = {"collections": collections}

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    harness.time_work(lambda: [x for name in COLLECTIONS for x in figures(sys.argv[1], name)], repeats=0)
