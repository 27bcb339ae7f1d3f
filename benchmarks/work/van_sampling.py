"""Van drivers: Laplace and 4,000 draws."""

from work import _van

TOLERANCE = 0.02  # on the posterior mean of the last signal, whose Monte Carlo error is about 0.001
data = _van.data


def ours(data):
    import jax.random as jr
    import numpy as np

    from isssm.importance_sampling import pgssm_importance_sampling
    from isssm.laplace_approximation import laplace_approximation

    (y, model), key = _van.problem(data), jr.key(0)

    def work():
        proposal, _ = laplace_approximation(y, model)
        s, log_w = map(np.asarray, pgssm_importance_sampling(y, model, proposal.z, proposal.Omega, 1000, key))
        return [np.average(s[:, -1, 0], weights=np.exp(log_w - log_w.max()))]

    return work


KFAS = """
work <- function() {
  draws <- importanceSSM(model, type = "signals", nsim = 1000, antithetics = TRUE)
  weighted.mean(draws$samples[192, 1, ], draws$weights)
}
"""

BSSM = """
work <- function() {
  draws <- importance_sample(model, nsim = 4000, use_antithetic = TRUE)
  weighted.mean(drop(Z[, 192] %*% draws$alpha[192, , ]), drop(draws$weights))
}
"""

CONTENDERS = {"isssm": ours, "KFAS": _van.KFAS + KFAS, "bssm": _van.BSSM + BSSM}
