"""Van drivers: filtered means."""

from work import _filtering, _van

TOLERANCE = _filtering.TOLERANCE
CONTENDERS = _filtering.contenders(seasonal=True)


def data():
    return {"counts": _van.data()["van"]}
