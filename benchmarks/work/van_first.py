"""Van drivers: one fit and forecast, the very first."""

from work import _van

MEASURE = "cold"
TOLERANCE = 0.25  # on the forecast means; KFAS's Monte Carlo error is about 0.04
REPEATS = 0
PROCESSES = 3
CONTENDERS = _van.fit_and_forecast([192])
data = _van.data
