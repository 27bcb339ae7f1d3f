"""MMPP fit, 1,000 events, 2 states, from one given start."""

TOLERANCE = 5e-3

# The data come from these values, and every contender starts from them.
# The answer is the log-likelihood, the rates and the jump rates.
Q = [[-0.5, 0.5], [2.0, -2.0]]
RATES = [2.0, 15.0]


def data():
    import jax
    import pandas as pd

    from isssm.mmpp import MMPP, simulate_mmpp

    sample = simulate_mmpp(MMPP(Q, RATES), 400, jax.random.key(0))
    return {"events": pd.DataFrame({"time": sample.times[:1000]})}


def ours(data):
    """Unlike the peer, this also finds the standard errors."""
    from isssm.mmpp import MMPP, fit_mmpp

    def work():
        fit = fit_mmpp(data["events"]["time"], 2, start=MMPP(Q, RATES))
        return [fit.log_likelihood, *fit.params.estimate]

    return work


LAMA = """
library(LaMa)
gaps <- diff(events$time)
loss <- function(theta) {
  rates <- exp(theta[1:2])
  jumps <- exp(theta[3:4])
  Q <- matrix(c(-jumps[1], jumps[2], jumps[1], -jumps[2]), 2)
  weights <- rbind(1, matrix(rates, length(gaps), 2, byrow = TRUE))
  -forward_g(rev(jumps) / sum(jumps), tpm_cont(Q - diag(rates), gaps), weights)
}
work <- function() {
  best <- nlm(loss, log(c(2, 15, 0.5, 2)), stepmax = 10)
  c(-best$minimum, exp(best$estimate))
}
"""

CONTENDERS = {"isssm": ours, "LaMa": LAMA}
