"""Five years of days, a Gaussian level and a drifting season of 365 days."""

MEASURE = "cold"
TOLERANCE = 1e-3
REPEATS = 0


def data():
    import numpy as np
    import pandas as pd

    rng, t = np.random.default_rng(0), np.arange(1826)
    y = 3 * np.sin(2 * np.pi * t / 365) + rng.normal(0, 0.1, 1826).cumsum() + rng.normal(size=1826)
    return {"days": pd.DataFrame({"y": y})}


def ours(data):
    import isssm

    return lambda: isssm.fit(data["days"]["y"], [isssm.Level(), isssm.Seasonal(365)]).params.estimate


CONTENDERS = {"isssm": ours}
