"""Deaths in four age groups with correlated trends and noise: MLE, then 4,000 draws.

The data are KFAS's `alcohol`, 1969–2007. KFAS gets start values from the data, as in its paper.
"""

TOLERANCE = 0.05  # on the log-likelihood
PEER_REPEATS = 1


def data():
    import io
    import subprocess

    import pandas as pd

    code = 'data(alcohol, package = "KFAS"); write.csv(alcohol[1:39, ], row.names = FALSE)'
    table = pd.read_csv(io.StringIO(subprocess.check_output(["Rscript", "-e", code], text=True)))
    return {
        name: table.iloc[:, k : k + 4].set_axis(list("abcd"), axis=1)
        for name, k in [("deaths", 0), ("people", 4)]
    }


def ours(data):
    import pandas as pd

    import isssm

    deaths, people = pd.DataFrame(data["deaths"]), pd.DataFrame(data["people"])
    components = [isssm.Trend(slope_variance=0, across="correlated"), isssm.WhiteNoise(across="correlated")]
    return lambda: [isssm.fit_joint(deaths, components, "poisson", exposure=people).log_likelihood]


KFAS = """
library(KFAS)
y <- as.matrix(deaths)
model <- SSModel(y ~ SSMtrend(2, Q = list(matrix(NA, 4, 4), matrix(0, 4, 4))) +
                   SSMcustom(Z = diag(4), T = diag(0, 4), Q = matrix(NA, 4, 4), P1 = matrix(NA, 4, 4)),
                 distribution = "poisson", u = as.matrix(people))
covariance <- function(theta) {
  root <- diag(exp(theta[1:4]))
  root[upper.tri(root)] <- theta[5:10]
  crossprod(root)
}
filled <- function(theta, model) {
  model["Q", etas = "level"] <- covariance(theta[1:10])
  model["Q", etas = 9:12] <- model["P1", states = 9:12] <- covariance(theta[11:20])
  model
}
root <- chol(cov(log(y / as.matrix(people))) / 10)
work <- function() {
  fit <- fitSSM(model, rep(c(log(diag(root)), root[upper.tri(root)]), 2), filled, method = "BFGS")
  logLik(fit$model, nsim = 1000, antithetics = TRUE) + log(4)
}
"""

CONTENDERS = {"isssm": ours, "KFAS": KFAS}
