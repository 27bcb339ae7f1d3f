"""The filtered means of the column y of the table `counts`, for a Poisson level with or without a season.

bssm's bootstrap filter has 1,000 particles. It cannot start diffuse, so it gets a narrow initial law.
"""

TOLERANCE = 0.05  # on the mean logarithm of the last 48 filtered means


def contenders(seasonal):
    def ours(data):
        import numpy as np

        import isssm

        components = [isssm.Level(0.0006), *seasonal * [isssm.Seasonal(12, variance=0)]]
        fit = isssm.fit(data["counts"]["y"], components, "poisson")
        return lambda: [np.log(fit.filtered(progress=False)["mean"].iloc[-48:]).mean()]

    bssm = f"""
library(bssm)
m <- {12 if seasonal else 1}
A <- diag(m)
if (m > 1) A[-1, -1] <- rbind(-1, diag(1, 10, 11))
Z <- matrix(as.numeric(1:m <= 2))
model <- ssm_ung(counts$y, Z = Z, T = A, R = sqrt(0.0006) * diag(1, m, 1), P1 = diag(0.02, m),
                 a1 = log(mean(counts$y[1:12])) * (1:m == 1), distribution = "poisson")
work <- function() mean(tail(as.matrix(bootstrap_filter(model, 1000, seed = 1)$att) %*% Z, 48))
"""
    return {"isssm": ours, "bssm": bssm}
