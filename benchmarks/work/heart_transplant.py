"""Heart transplant panel fit: seven rates with standard errors, from 2,846 visits."""

TOLERANCE = 5e-3  # msm's default stopping rule leaves errors of this order at most

TRANSITIONS = [(1, 2), (2, 1), (2, 3), (3, 2), (1, 4), (2, 4), (3, 4)]


def data():
    from isssm.datasets import heart_transplant

    return {"visits": heart_transplant()[["subject", "time", "state"]]}


def ours(data):
    import pandas as pd

    from isssm.multistate import fit_multistate

    visits = pd.DataFrame(data["visits"])

    def work():
        fit = fit_multistate(visits, TRANSITIONS, exact_entry=[4])
        return [fit.log_likelihood, *fit.params.estimate]

    return work


MSM = """
library(msm)
pairs <- cbind(c(1, 2, 2, 3, 1, 2, 3), c(2, 1, 3, 2, 4, 4, 4))
allowed <- matrix(0, 4, 4)
allowed[pairs] <- 1
work <- function() {
  fit <- msm(state ~ time, subject = subject, data = visits, qmatrix = allowed, gen.inits = TRUE,
             deathexact = 4)
  c(-fit$minus2loglik / 2, qmatrix.msm(fit, ci = "none")[pairs])
}
"""

CONTENDERS = {"isssm": ours, "msm": MSM}
