"""Heart transplant fit with misclassified states: five rates and four error probabilities."""

TOLERANCE = 5e-3
PEER_REPEATS = 1

TRANSITIONS = [(1, 2), (2, 3), (1, 4), (2, 4), (3, 4)]
ERRORS = [(1, 2), (2, 1), (2, 3), (3, 2)]


def data():
    from isssm.datasets import heart_transplant

    visits = heart_transplant()[["subject", "time", "state"]]
    return {"visits": visits.assign(first=1 * (visits.time == 0))}


def ours(data):
    import pandas as pd

    from isssm.multistate import fit_multistate

    visits = pd.DataFrame(data["visits"])

    def work():
        fit = fit_multistate(visits, TRANSITIONS, exact_entry=[4], misclassified=ERRORS, known="first")
        return [fit.log_likelihood, *fit.params.estimate]

    return work


# msm needs start values here.
MSM = """
library(msm)
pairs <- cbind(c(1, 2, 1, 2, 3), c(2, 3, 4, 4, 4))
errors <- cbind(c(1, 2, 2, 3), c(2, 1, 3, 2))
Q <- E <- matrix(0, 4, 4)
Q[pairs] <- c(0.148, 0.202, 0.0171, 0.081, 0.126)
E[errors] <- 0.1
work <- function() {
  fit <- msm(state ~ time, subject = subject, data = visits, qmatrix = Q, ematrix = E, deathexact = 4,
             obstrue = first, control = CONTROL)
  c(-fit$minus2loglik / 2, qmatrix.msm(fit, ci = "none")[pairs], ematrix.msm(fit, ci = "none")[errors])
}
"""

CONTENDERS = {
    "isssm": ours,
    "msm": MSM.replace("CONTROL", "list()"),
    "msm, to full precision": MSM.replace("CONTROL", "list(fnscale = 4000, reltol = 1e-14, maxit = 10000)"),
}
