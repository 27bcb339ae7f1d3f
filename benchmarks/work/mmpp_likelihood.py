"""MMPP log-likelihood, 10⁶ events, 3 states."""

TOLERANCE = 1e-3

Q = [[-0.5, 0.3, 0.2], [0.7, -1.0, 0.3], [1.0, 1.0, -2.0]]
RATES = [1.0, 5.0, 20.0]


def data():
    import jax
    import pandas as pd

    from isssm.mmpp import MMPP, simulate_mmpp

    times = simulate_mmpp(MMPP(Q, RATES), 300_000, jax.random.key(0)).times
    return {"events": pd.DataFrame({"time": times[:1_000_000]})}


def ours(data):
    from isssm.mmpp import MMPP, mmpp_log_likelihood

    return lambda: [float(mmpp_log_likelihood(data["events"]["time"], MMPP(Q, RATES)))]


def expm_per_gap(data):
    """The baseline: a compiled forward algorithm with one Padé exponential from JAX for each gap."""
    import jax
    import jax.numpy as jnp
    from jax.scipy.linalg import expm

    jax.config.update("jax_enable_x64", True)

    @jax.jit
    def log_likelihood(Q, rates, times):
        def step(phi, gap):
            alpha = phi @ expm((Q - jnp.diag(rates)) * gap) * rates
            return alpha / alpha.sum(), jnp.log(alpha.sum())

        return jax.lax.scan(step, jnp.linalg.solve(Q.T + 1, jnp.ones(3)), jnp.diff(times))[1].sum()

    return lambda: [float(log_likelihood(jnp.array(Q), jnp.array(RATES), data["events"]["time"]))]


LAMA = """
library(LaMa)
Q <- rbind(c(-0.5, 0.3, 0.2), c(0.7, -1, 0.3), c(1, 1, -2))
rates <- c(1, 5, 20)
work <- function() {
  weights <- matrix(rates, nrow(events), 3, byrow = TRUE)
  weights[1, ] <- 1
  forward_g(solve(t(Q + 1), rep(1, 3)), tpm_cont(Q - diag(rates), diff(events$time)), weights)
}
"""

CONTENDERS = {"isssm": ours, "LaMa": LAMA, "one expm per gap": expm_per_gap}
