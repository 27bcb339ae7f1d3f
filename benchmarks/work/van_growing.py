"""Van drivers: 30 fits of a growing series, each with a forecast."""

from work import _van

MEASURE = "cold"
TOLERANCE = 0.25  # on the forecast means; KFAS's Monte Carlo error is about 0.04
REPEATS = 0
CONTENDERS = _van.fit_and_forecast(range(163, 193))
data = _van.data
