"""A Gaussian level with 200 regressors, n = 1,000."""

MEASURE = "cold"
TOLERANCE = 1e-3
REPEATS = 1


def data():
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    X = rng.normal(size=(1000, 200))
    y = X @ rng.normal(size=200) + rng.normal(0, 0.3, 1000).cumsum() + rng.normal(size=1000)
    return {"X": pd.DataFrame(X).add_prefix("x"), "series": pd.DataFrame({"y": y})}


def ours(data):
    import isssm

    components = [isssm.Level(), isssm.Regression(data["X"])]
    return lambda: isssm.fit(data["series"]["y"], components).params.estimate[-2:]


CONTENDERS = {"isssm": ours}
