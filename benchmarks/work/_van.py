"""The van driver model, for isssm, KFAS and bssm."""

KFAS = """
library(KFAS)
model <- SSModel(y ~ law + SSMtrend(1, Q = 0.0006) + SSMseasonal(12, Q = 0), data = van,
                 distribution = "poisson")
"""

# bssm has no diffuse start, so its 13 states start with the large variance kappa.
BSSM = """
library(bssm)
kappa <- 1e6
A <- rbind(diag(1, 2, 13), c(0, 0, rep(-1, 11)), cbind(0, 0, diag(1, 10, 11)))
Z <- rbind(1, van$law, 1, matrix(0, 10, nrow(van)))
model <- ssm_ung(van$y, Z = Z, T = A, R = sqrt(0.0006) * diag(1, 13, 1), P1 = diag(kappa, 13),
                 distribution = "poisson")
"""


def data():
    from isssm.datasets import seatbelts

    return {"van": seatbelts().rename(columns={"van_killed": "y"})[["y", "law"]]}


def poisson_model(law):
    """A drifting level, the effect of `law` and a fixed monthly pattern, all diffuse."""
    import numpy as np

    from isssm.families import poisson
    from isssm.typing import PGSSM

    A, B = np.eye(13, k=-1), np.zeros((len(law), 1, 13))
    A[:3] = np.eye(3, 13)
    A[2, 2:] = -1
    B[:, 0, 0], B[:, 0, 1], B[:, 0, 2] = 1, law, 1
    return PGSSM(np.zeros(13), A, np.eye(13, 1), np.diag(13 * [np.inf]), [[0.0006]], [0], B, poisson, 1)


def problem(data):
    return data["van"]["y"][:, None], poisson_model(data["van"]["law"])


def fit_and_forecast(lengths):
    """The contenders for a Poisson level and fixed season on the first months, with a forecast of a year."""

    def ours(data):
        import isssm

        y, components = data["van"]["y"], [isssm.Level(), isssm.Seasonal(12, variance=0)]
        return lambda: [isssm.fit(y[:n], components, "poisson").forecast(12)["mean"].iloc[0] for n in lengths]

    kfas = f"""
library(KFAS)
work <- function() sapply(c({", ".join(map(str, lengths))}), function(n) {{
  model <- SSModel(van$y[1:n] ~ SSMtrend(1, Q = NA) + SSMseasonal(12, Q = 0), distribution = "poisson")
  fit <- fitSSM(model, inits = -4, method = "BFGS")
  predict(fit$model, n.ahead = 12, interval = "prediction", nsim = 1000)[1, 1]
}})
"""
    return {"isssm": ours, "KFAS": kfas}
