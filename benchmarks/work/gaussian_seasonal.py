"""Gaussian log-likelihood, n = 10⁴, m = 13."""

from work import _gaussian

TOLERANCE = 1e-3
REPEATS = 50
CONTENDERS = _gaussian.CONTENDERS


def data():
    """A local linear trend and a monthly dummy seasonal."""
    import numpy as np

    A = np.eye(13, k=-1)
    A[:3] = [[1, 1] + 11 * [0], [0, 1] + 11 * [0], [0, 0] + 11 * [-1]]
    return _gaussian.tables(
        A, np.array([0.1, 0.01, 0.1] + 10 * [0]), np.array([1.0, 0, 1] + 10 * [0]), 10_000
    )
