"""Van drivers with a level alone: filtered means."""

from work import _filtering, van_filtered

TOLERANCE = _filtering.TOLERANCE
CONTENDERS = _filtering.contenders(seasonal=False)
data = van_filtered.data
