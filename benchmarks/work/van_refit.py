"""Van drivers: a fit with standard errors."""

from work import _level_season, _van

TOLERANCE = _level_season.TOLERANCE
CONTENDERS = _level_season.CONTENDERS
REPEATS = 50


def data():
    return {"counts": _van.data()["van"]}
