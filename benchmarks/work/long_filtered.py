"""2,000 counts with a level and a fixed season: filtered means."""

from work import _filtering, long_refit

TOLERANCE = _filtering.TOLERANCE
CONTENDERS = _filtering.contenders(seasonal=True)
REPEATS = 3
data = long_refit.data
