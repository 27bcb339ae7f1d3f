"""The log-likelihood of a time-constant Gaussian model, for each contender.

The table `states` holds the transition, the noise variances q and the loadings b. The observation noise
and the start are standard normal.
"""


def tables(A, variances, b, n):
    import numpy as np
    import pandas as pd

    rng, x, y = np.random.default_rng(0), np.zeros(len(A)), np.empty(n)
    for t in range(n):
        y[t] = b @ x + rng.normal()
        x = A @ x + np.sqrt(variances) * rng.normal(size=len(A))
    return {
        "series": pd.DataFrame({"y": y}),
        "states": pd.DataFrame(A).add_prefix("A").assign(q=variances, b=b),
    }


def arrays(data):
    import numpy as np

    *A, q, b = data["states"].values()
    return data["series"]["y"][:, None], np.column_stack(A), np.diag(q), b[None], np.eye(len(q))


def ours(data):
    from isssm.kalman import log_likelihood
    from isssm.typing import GLSSM

    y, A, Q, B, eye = arrays(data)
    model = GLSSM(0 * eye[0], A, eye, eye, Q, [0], B, [[1]])
    return lambda: [log_likelihood(y, model)]


def statsmodels(data):
    from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

    y, A, Q, B, eye = arrays(data)
    model = KalmanFilter(1, len(A), design=B, obs_cov=[[1]], transition=A, selection=eye, state_cov=Q)
    model.bind(y.copy())
    model.initialize_known(0 * eye[0], eye)
    return lambda: [model.loglike()]


def dynamax(data):
    import jax

    jax.config.update("jax_enable_x64", True)
    from dynamax.linear_gaussian_ssm.inference import lgssm_filter, make_lgssm_params

    y, A, Q, B, eye = map(jax.numpy.asarray, arrays(data))
    params = make_lgssm_params(0 * eye[0], eye, A, Q, B, eye[:1, :1])
    log_l = jax.jit(lambda params, y: lgssm_filter(params, y).marginal_loglik)
    return lambda: [log_l(params, y)]


KFAS = """
library(KFAS)
m <- nrow(states)
model <- SSModel(series$y ~ -1 + SSMcustom(Z = t(states$b), T = as.matrix(states[, 1:m]), R = diag(m),
                 Q = diag(states$q, m), P1 = diag(m), P1inf = matrix(0, m, m)), H = 1)
work <- function() logLik(model)
"""

CONTENDERS = {"isssm": ours, "KFAS": KFAS, "statsmodels": statsmodels, "dynamax": dynamax}
