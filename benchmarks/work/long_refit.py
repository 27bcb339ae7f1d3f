"""2,000 counts with a level and a fixed season: a fit with standard errors."""

from work import _level_season

TOLERANCE = _level_season.TOLERANCE
CONTENDERS = _level_season.CONTENDERS


def data():
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    season = 0.3 * np.sin(2 * np.pi * np.arange(2000) / 12)
    level = 2.5 + rng.normal(0, 0.025, 2000).cumsum()
    return {"counts": pd.DataFrame({"y": rng.poisson(np.exp(level + season))})}
