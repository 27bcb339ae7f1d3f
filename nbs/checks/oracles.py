"""Slow, plain computations that the state space tests compare with. None uses isssm."""

import mpmath
import numpy as np

KAPPA = mpmath.mpf(10) ** 40


def timed(field, times, ndim):
    field = np.asarray(field, float)
    return np.broadcast_to(field, (times, *field.shape[-ndim:]))


def joint_normal(model, times, number=float):
    """The mean and covariance of (x_0, ..., x_n, s_0, ..., s_n, y_0, ..., y_n), with KAPPA for infinity."""
    cast = np.vectorize(lambda a: number(KAPPA if a == np.inf else a), otypes=[number])
    u, v = (cast(timed(field, times, 1)) for field in (model.u, model.v))
    A, D, Sigma = (cast(timed(field, times - 1, 2)) for field in (model.A, model.D, model.Sigma))
    B, Omega = (cast(timed(field, times, 2)) for field in (model.B, model.Omega))
    (p, m), l = B.shape[1:], D.shape[2]
    blocks = [cast(np.asarray(model.Sigma0, float)), *Sigma, *Omega]
    edges = np.cumsum([0] + [len(block) for block in blocks])
    noise = cast(np.eye(edges[-1]))
    mean, x = [u[0]], [noise[:m]]
    for t in range(times - 1):
        mean.append(u[t + 1] + A[t] @ mean[t])
        x.append(A[t] @ x[t] + D[t] @ noise[m + t * l : m + (t + 1) * l])
    s = np.concatenate([B[t] @ x[t] for t in range(times)])
    signal_mean = [v[t] + B[t] @ mean[t] for t in range(times)]
    G = np.concatenate([*x, s, s + noise[-times * p :]])
    weighted = np.concatenate([G[:, a:b] @ block for a, b, block in zip(edges, edges[1:], blocks)], 1)
    return np.concatenate(mean + 2 * signal_mean), weighted @ G.T


@mpmath.workdps(130)
def dense_posterior(y, model):
    """The log-likelihood, and the joint moments before any data and after each time, in 130 digits."""
    mean, cov = joint_normal(model, len(y), mpmath.mpf)
    log_l = np.isinf(model.Sigma0).sum() * mpmath.log(2 * mpmath.pi * KAPPA) / 2
    history = [(mean.astype(float), cov.astype(float))]
    for t, row in enumerate(y):
        for i in np.flatnonzero(~np.isnan(row)):
            k = len(mean) - y.size + t * len(row) + i
            if cov[k, k] > 1e-60:
                error, gain = row[i] - mean[k], cov[k] / cov[k, k]
                log_l -= (mpmath.log(2 * mpmath.pi * cov[k, k]) + error**2 / cov[k, k]) / 2
                mean, cov = mean + gain * error, cov - np.outer(gain, cov[k])
        history.append((mean.astype(float), cov.astype(float)))
    return float(log_l), history


def grid_posterior(log_p, grid, u, a, variance0, variance):
    """Quadrature for a scalar state: the log-likelihood and the smoothed probabilities of the grid points.

    log_p[t] is log p(y_t | x) on the grid, and x_t+1 = u[t+1] + a x_t + noise.
    """

    def normal(mean, variance):
        return (
            np.exp(-((grid - mean) ** 2) / (2 * variance))
            * (grid[1] - grid[0])
            / np.sqrt(2 * np.pi * variance)
        )

    kernels = {offset: normal(offset + a * grid[:, None], variance) for offset in set(u[1:])}
    predicted = np.full(len(grid), grid[1] - grid[0]) if variance0 == np.inf else normal(u[0], variance0)
    filtered, log_l, p = [], 0.0, np.exp(log_p)
    for t in range(len(p)):
        joint = p[t] * (filtered[-1] @ kernels[u[t]] if t else predicted)
        log_l += np.log(joint.sum())
        filtered.append(joint / joint.sum())
    smoothed, later = np.array(filtered), np.ones(len(grid))
    for t in range(len(p) - 1, 0, -1):
        later = kernels[u[t]] @ (p[t] * later)
        later /= later.max()
        smoothed[t - 1] *= later
    return log_l, smoothed / smoothed.sum(1, keepdims=True)
