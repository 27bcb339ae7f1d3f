"""1,000 Poisson series of 192 months: MLE, then 1,000 draws each.

KFAS takes one series after another, so its time for the first 200 is multiplied by five.
"""

import statistics

TOLERANCE = 0.01  # on the quartiles of the estimated log variances
MEASURE = "cold"
REPEATS = 0
LOOPED = 200


def data():
    import numpy as np
    import pandas as pd

    rng = np.random.default_rng(0)
    season = 0.2 * np.cos(2 * np.pi * np.arange(192) / 12)[:, None]
    counts = rng.poisson(np.exp(2.5 + season + rng.normal(0, 0.05, (192, 1000)).cumsum(0)))
    return {"wide": pd.DataFrame(counts).add_prefix("s")}


def compared(answer):
    return statistics.quantiles(answer[:LOOPED])


def cost(result, answer, contender):
    return result["cold"] * (1000 / LOOPED if contender == "KFAS" else 1)


def ours(data):
    import numpy as np
    import pandas as pd

    import isssm

    wide, components = pd.DataFrame(data["wide"]), [isssm.Level(), isssm.Seasonal(12, variance=0)]
    return lambda: np.log(isssm.fit_many(wide, components, "poisson", N=250, progress=False).params.estimate)


KFAS = """
library(KFAS)
work <- function() sapply(wide[1:200], function(y) {
  model <- SSModel(y ~ SSMtrend(1, Q = NA) + SSMseasonal(12, Q = 0), distribution = "poisson")
  fit <- fitSSM(model, inits = -4, method = "BFGS", hessian = TRUE)
  logLik(fit$model, nsim = 250, antithetics = TRUE)
  fit$optim.out$par
})
"""

CONTENDERS = {"isssm": ours, "KFAS": KFAS}
