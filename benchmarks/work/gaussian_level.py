"""Gaussian log-likelihood, n = 10⁵, m = 1."""

from work import _gaussian

TOLERANCE = 1e-3
REPEATS = 50
CONTENDERS = _gaussian.CONTENDERS


def data():
    import numpy as np

    return _gaussian.tables(np.eye(1), np.array([0.1]), np.ones(1), 100_000)
