"""Van drivers: variance of the simulated log-likelihood × time, from 40 runs of 1,000 draws."""

import math
import statistics

from work import _van

TOLERANCE = 0.01  # on the mean of the runs
data = _van.data


def compared(answer):
    return [statistics.mean(answer)]


def cost(result, answer, contender):
    return statistics.variance(answer) * result["warm"] / len(answer)


def ours(data):
    import jax.random as jr

    from isssm.estimation import is_log_likelihood

    (y, model), keys = _van.problem(data), [jr.key(seed) for seed in range(40)]
    return lambda: [is_log_likelihood(y, model, 250, key) for key in keys]


# With antithetics, KFAS 1.6.0 reports a value that is log 4 too low.
KFAS = f"""
work <- function() sapply(1:40, function(seed) logLik(model, nsim = 250, antithetics = TRUE, seed = seed)) +
  {math.log(4)}
"""

CONTENDERS = {"isssm": ours, "KFAS": _van.KFAS + KFAS}
