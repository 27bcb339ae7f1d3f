"""Van drivers: simulated MLE, 1,000 draws."""

from work import _van

TOLERANCE = 0.05  # on the log variance, whose standard error is 0.68
data = _van.data


def ours(data):
    import jax.numpy as jnp

    from isssm.estimation import mle

    y, model = _van.problem(data)

    def model_fn(theta):
        return model._replace(Sigma=jnp.exp(theta)[None])

    return lambda: mle(y, model_fn, [-4.0], N=250, method="laplace", progress=False).theta


KFAS = """
model$Q[1, 1, 1] <- NA
work <- function() fitSSM(model, inits = -4, method = "BFGS", nsim = 250, antithetics = TRUE)$optim.out$par
"""

CONTENDERS = {"isssm": ours, "KFAS": _van.KFAS + KFAS}
