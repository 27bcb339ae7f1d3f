"""A Poisson level with a fixed monthly season, fitted to the column y of the table `counts`.

Each contender estimates the variance of the level, with its standard error. isssm also makes 4,000 draws.
"""

from pathlib import Path

TOLERANCE = 0.01  # on the log variance and its standard error
TEMPLATE = Path(__file__).with_suffix(".cpp")


def ours(data):
    import numpy as np

    import isssm

    components = [isssm.Level(), isssm.Seasonal(12, variance=0)]

    def work():
        variance = isssm.fit(data["counts"]["y"], components, "poisson").params.loc["level variance"]
        return np.log(variance.estimate), variance.se / variance.estimate

    return work


TMB = f"""
library(TMB)
setwd(tempdir())
invisible(file.copy("{TEMPLATE.as_posix()}", "model.cpp"))
invisible(compile("model.cpp", flags = "-O2"))
dyn.load(dynlib("model"))
work <- function() {{
  y <- counts$y
  start <- list(log_variance = -4, level = rep(log(mean(y)), length(y)), season = rep(0, 11))
  model <- MakeADFun(list(y = y), start, random = c("level", "season"), DLL = "model", silent = TRUE)
  fit <- nlminb(model$par, model$fn, model$gr)
  c(fit$par, sqrt(sdreport(model)$cov.fixed))
}}
"""

CONTENDERS = {"isssm": ours, "TMB": TMB}
