"""Van drivers: Laplace log-likelihood."""

from work import _van

TOLERANCE = 1e-4
REPEATS = 200
data = _van.data


def ours(data):
    from isssm.estimation import laplace_log_likelihood

    y, model = _van.problem(data)
    return lambda: [laplace_log_likelihood(y, model)]


CONTENDERS = {
    "isssm": ours,
    "KFAS": _van.KFAS + "work <- function() logLik(model)",
    "bssm": _van.BSSM + "work <- function() logLik(model, particles = 0) + 13 / 2 * log(2 * pi * kappa)",
}
