"""Van drivers: simulated MLE, the very first."""

from work import van_mle

MEASURE = "cold"
TOLERANCE = van_mle.TOLERANCE
REPEATS = 0
CONTENDERS = van_mle.CONTENDERS
data = van_mle.data
