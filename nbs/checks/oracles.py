"""Slow, plain computations that the state space tests compare with. None uses isssm."""

import mpmath
import numpy as np
import pandas as pd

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


def _walk(response):
    """The covariance of a signal whose response to each of its unit noises is this, from the next step on."""
    lag = np.arange(len(response))[:, None] - np.arange(1, len(response))
    G = np.where(lag >= 0, response[np.maximum(lag, 0)], 0)
    return G @ G.T


def _trend_moments(part, t):
    """The diffuse columns, and for each noise its name, its given variance and its unit covariance."""
    level = "level", part.level_variance, np.minimum(t, t[:, None])
    if part.damping is None:
        return [t**0, t], [level, ("slope", part.slope_variance, _walk(t))]
    slopes = part.damping ** np.abs(t - t[:, None]) / (1 - part.damping**2)
    sums = np.tri(len(t), k=-1)
    return [t**0], [level, ("slope", part.slope_variance, sums @ slopes @ sums.T)]


def _season_moments(part, t):
    angles = 2 * np.pi * np.arange(1, 1 + (part.harmonics or part.period // 2)) / part.period
    columns = [wave(angle * t) for angle in angles for wave in (np.cos, np.sin)]
    if part.harmonics is None:
        unit = _walk(1.0 * (t % part.period == 0) - (t % part.period == 1))
    else:
        unit = np.minimum(t, t[:, None]) * sum(np.cos(angle * (t - t[:, None])) for angle in angles)
    return columns, [(f"seasonal({part.period})", part.variance, unit)]


def _component_moments(part, t):
    kind, lag = type(part).__name__, np.abs(t - t[:, None])
    if kind == "Level":
        return [t**0], [("level", part.variance, np.minimum(t, t[:, None]))]
    if kind == "Cycle":
        unit = part.damping**lag * np.cos(2 * np.pi * lag / part.period) / (1 - part.damping**2)
        return [], [("cycle", part.variance, unit)]
    if kind == "ARMA":
        (phi,) = part.ar
        return [], [("arma", part.variance, phi**lag / (1 - phi**2))]
    if kind == "WhiteNoise":
        return [], [("white noise", part.variance, np.eye(len(t)))]
    return {"Trend": _trend_moments, "Seasonal": _season_moments}[kind](part, t)


def structural_moments(components, tables, times, variance):
    """The diffuse columns and the covariance of the signals of a structural model, series after series.

    A Regression holds the names of columns of `tables`, which has a table for each series.
    variance(part, name, given) is the covariance of one of a component's noises across the series.
    """
    t, p = np.arange(times), len(tables)
    F, V = [], np.zeros((p * times, p * times))
    for part in components:
        if type(part).__name__ == "Regression":
            stacked = pd.concat([table[part.X] for table in tables.values()])
            columns = pd.get_dummies(stacked, drop_first=True).to_numpy(float).T
            for name, x in zip(part.X, columns) if part.drifting else ():
                V += np.outer(x, x) * np.kron(variance(part, name, None), np.minimum(t, t[:, None]))
        else:
            own, noises = _component_moments(part, t)
            columns = [np.tile(column, p) for column in own]
            V += sum(np.kron(variance(part, name, given), unit) for name, given, unit in noises)
        masks = [np.ones(p)] if part.across == "shared" else np.eye(p)
        F += [column * np.repeat(mask, times) for column in columns for mask in masks]
    return np.column_stack(F), V


def dense_prediction(y, F, V, noise):
    """The mean and variance of each signal F delta + N(0, V) given y, for a flat delta. F may lack rank."""
    left, lengths, _ = np.linalg.svd(F, full_matrices=False)
    F, seen = left[:, lengths > 1e-9 * lengths[0]], ~np.isnan(y)
    # Adding the diffuse directions to V changes no answer, and keeps it regular where the noise is zero.
    V = V + F @ F.T * np.diag(V + np.diag(noise)).mean()
    inverse = np.linalg.inv((V + np.diag(noise))[seen][:, seen])
    cov = np.linalg.inv(F[seen].T @ inverse @ F[seen])
    gain = V[:, seen] @ inverse
    rest = F - gain @ F[seen]
    mean = rest @ cov @ F[seen].T @ inverse @ y[seen] + gain @ y[seen]
    return mean, np.diag(V - gain @ V[seen] + rest @ cov @ rest.T)
