"""Marked MMPP fit, 947 events, 3 states, from one given start."""

TOLERANCE = 5e-3

# The data come from these values, and every contender starts from them.
# The answer is the log-likelihood, the rates and the mark means.
Q = [[-0.5, 0.3, 0.2], [0.7, -1.0, 0.3], [1.0, 1.0, -2.0]]
RATES = [1.0, 5.0, 20.0]
MARKS = {"mean": [-5.0, 0.0, 5.0], "sd": [2.0, 1.0, 2.0]}


def data():
    import jax
    import pandas as pd

    from isssm.mmpp import MMPP, simulate_mmpp

    sample = simulate_mmpp(MMPP(Q, RATES), 400, jax.random.key(0), "gaussian", MARKS)
    return {"events": pd.DataFrame({"time": sample.times[:947], "mark": sample.marks[:947]})}


def ours(data):
    """Unlike the peers, this also finds the standard errors."""
    from isssm.mmpp import MMPP, fit_mmpp

    def work():
        events = data["events"]
        fit = fit_mmpp(events["time"], 3, events["mark"], start=MMPP(Q, RATES), mark_params=MARKS)
        return [fit.log_likelihood, *fit.model.rates.tolist(), *fit.mark_params["mean"].tolist()]

    return work


def expm_per_gap(data):
    """The baseline: a compiled forward algorithm with one Padé exponential from JAX for each gap.

    It is maximised by BFGS with numerical gradients, as LaMa's likelihood is by `nlm`.
    """
    import jax
    import jax.numpy as jnp
    import numpy as np
    from jax.scipy.linalg import expm
    from jax.scipy.stats import norm
    from scipy.optimize import minimize

    jax.config.update("jax_enable_x64", True)
    off = np.nonzero(1 - np.eye(3))

    @jax.jit
    def loss(theta, times, marks):
        rates, jumps = jnp.exp(theta[:3]), jnp.zeros((3, 3)).at[off].set(jnp.exp(theta[9:]))
        Q, density = jumps - jnp.diag(jumps.sum(1)), norm.pdf(marks[:, None], theta[3:6], jnp.exp(theta[6:9]))

        def step(phi, event):
            alpha = phi @ expm((Q - jnp.diag(rates)) * event[0]) * rates * event[1]
            return alpha / alpha.sum(), jnp.log(alpha.sum())

        first = jnp.linalg.solve(Q.T + 1, jnp.ones(3)) * density[0]
        return -jax.lax.scan(step, first, (jnp.diff(times), density[1:]))[1].sum()

    def work():
        start = np.r_[np.log(RATES), MARKS["mean"], np.log(MARKS["sd"]), np.log(np.array(Q)[off])]
        events = data["events"]
        best = minimize(lambda x: float(loss(x, events["time"], events["mark"])), start, tol=1e-3)
        return [-best.fun, *np.exp(best.x[:3]).tolist(), *best.x[3:6].tolist()]

    return work


LAMA = """
library(LaMa)
gaps <- diff(events$time)
loss <- function(theta) {
  rates <- exp(theta[1:3])
  Q <- diag(3)
  Q[!Q] <- exp(theta[10:15])
  diag(Q) <- 1 - rowSums(Q)
  weights <- sapply(1:3, function(k) dnorm(events$mark, theta[3 + k], exp(theta[6 + k])))
  weights[-1, ] <- weights[-1, ] * rep(rates, each = length(gaps))
  -forward_g(solve(t(Q + 1), rep(1, 3)), tpm_cont(Q - diag(rates), gaps), weights)
}
work <- function() {
  start <- c(log(c(1, 5, 20)), -5, 0, 5, log(c(2, 1, 2)), log(c(0.7, 1, 0.3, 1, 0.2, 0.3)))
  best <- nlm(loss, start, stepmax = 5)
  c(-best$minimum, exp(best$estimate[1:3]), best$estimate[4:6])
}
"""

CONTENDERS = {"isssm": ours, "LaMa": LAMA, "one expm per gap": expm_per_gap}
