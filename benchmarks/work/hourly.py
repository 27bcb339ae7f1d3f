"""4,000 hours of counts, a level and a fixed season of 168 hours."""

MEASURE = "cold"
TOLERANCE = 1e-3
REPEATS = 1


def data():
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    signal = 3 + np.resize(rng.normal(0, 0.3, 168), 4000) + rng.normal(0, 0.01, 4000).cumsum()
    return {"hours": pd.DataFrame({"y": rng.poisson(np.exp(signal))})}


def ours(data):
    import numpy as np

    import isssm

    components = [isssm.Level(), isssm.Seasonal(168, variance=0)]
    return lambda: np.log(isssm.fit(data["hours"]["y"], components, "poisson").params.estimate)


CONTENDERS = {"isssm": ours}
