"""520 weeks of counts, a level and a drifting season of 52 weeks: MLE, then 4,000 draws."""

MEASURE = "cold"
TOLERANCE = 0.05  # on the log of the level variance, whose standard error is about 0.2
REPEATS, PEER_REPEATS = 2, 0


def data():
    import numpy as np
    import pandas as pd

    rng, t = np.random.default_rng(0), np.arange(520)
    signal = 3 + np.sin(2 * np.pi * t / 52) + rng.normal(0, 0.05, 520).cumsum()
    return {"weeks": pd.DataFrame({"y": rng.poisson(np.exp(signal))})}


def ours(data):
    import numpy as np

    import isssm

    components = [isssm.Level(), isssm.Seasonal(52)]
    return lambda: np.log(isssm.fit(data["weeks"]["y"], components, "poisson").params.estimate[:1])


KFAS = """
library(KFAS)
work <- function() {
  model <- SSModel(weeks$y ~ SSMtrend(1, Q = NA) + SSMseasonal(52, Q = NA), distribution = "poisson")
  fit <- fitSSM(model, inits = c(-4, -4), method = "BFGS")
  importanceSSM(fit$model, type = "signals", nsim = 1000, antithetics = TRUE)
  log(fit$model$Q[1, 1, 1])
}
"""

CONTENDERS = {"isssm": ours, "KFAS": KFAS}
