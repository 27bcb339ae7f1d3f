"""What later fits compile, and how time and memory grow. Each figure comes from a fresh process."""

import sys
import time

import harness


def later_fits():
    """The seconds of each fit with its forecast, in a process that has made the ones before."""
    import isssm
    from isssm import Level, Regression, Seasonal, Trend

    data, season = isssm.datasets.seatbelts(), Seasonal(12, variance=0)
    y, times = data.van_killed, []
    for y_own, components, family, steps, X in [
        (y, [Level(), season], "poisson", 12, None),
        (y[:-7], [Level(), season], "poisson", 13, None),
        (y, [Level(), Seasonal(4, 0), Regression(data.law)], "poisson", 12, [1] * 12),
        (y, [Level(), season], "gaussian", 12, None),
        (y, [Level(), season], "negative_binomial", 12, None),
        (y, [Trend(), season], "poisson", 12, None),
        (y, [Level(), Seasonal(12)], "poisson", 12, None),
    ]:
        start = time.perf_counter()
        isssm.fit(y_own, components, family).forecast(steps, X)
        times.append(time.perf_counter() - start)
    return times[1:]


LATER_FITS = [
    "another length and horizon",
    "another fixed season, and a regressor",
    "the gaussian family",
    "the negative binomial family",
    "a trend in place of the level",
    "a drifting season in place of the fixed one",
]


def many_series(count):
    import numpy as np
    import pandas as pd

    import isssm

    rng = np.random.default_rng(0)
    wide = pd.DataFrame(rng.poisson(np.exp(3 + rng.normal(0, 0.15, (48, count)).cumsum(0))))
    return lambda: [len(isssm.fit_many(wide, [isssm.Level()], "poisson", N=250, progress=False).fits)]


def joint(p):
    import numpy as np
    import pandas as pd

    import isssm

    rng = np.random.default_rng(0)
    levels = (rng.normal(0, 0.05, (100, 2)) @ rng.normal(size=(2, p))).cumsum(0)
    table, components = (
        pd.DataFrame(rng.poisson(np.exp(4 + levels))),
        [isssm.Level(across="correlated", rank=2)],
    )
    return lambda: [isssm.fit_joint(table, components, "poisson", progress=False).log_likelihood]


def poisson_series(n):
    import numpy as np
    from work._van import poisson_model

    return np.random.default_rng(0).poisson(9, (n, 1)), poisson_model(np.arange(n) > n // 2)


def sampling(n):
    import jax.random as jr

    from isssm.importance_sampling import pgssm_importance_sampling
    from isssm.laplace_approximation import laplace_approximation

    y, model = poisson_series(n)

    def work():
        proposal = laplace_approximation(y, model)[0]
        return pgssm_importance_sampling(y, model, proposal.z, proposal.Omega, 1000, jr.key(0))[1][:1]

    return work


def likelihood(N):
    import jax.random as jr

    from isssm.estimation import is_log_likelihood

    y, model = poisson_series(192)
    return lambda: [is_log_likelihood(y, model, N, jr.key(0))]


def mmpp(events):
    import numpy as np

    from isssm.ctmc import generator
    from isssm.mmpp import MMPP, mmpp_log_likelihood

    times = np.random.default_rng(0).exponential(0.2, events).cumsum()
    model = MMPP(generator(1 - np.eye(3)), np.array([1.0, 5, 20]))
    return lambda: [mmpp_log_likelihood(times, model)]


def gillespie(events):
    import jax.random as jr
    import numpy as np

    from isssm.ctmc import simulate_birth_death

    times = np.linspace(0, events / 2000, 101)
    return lambda: [simulate_birth_death(np.ones(1), np.ones(1), times, 1000, jr.key(0))[0, -1, 0]]


JOBS = {
    "Laplace and 4,000 draws, by n": (sampling, [200, 2000, 20_000]),
    "simulated log-likelihood, by N": (likelihood, [1000, 10_000, 100_000]),
    "MMPP log-likelihood, by events": (mmpp, [10**5, 10**6, 10**7]),
    "1,000 birth–death paths, by events": (gillespie, [10**6, 10**7, 10**8]),
    "fit_joint with two factors, by series": (joint, [4, 20]),
    "fit_many of 48 counts, whole process, by series": (many_series, [1000, 10_000]),
}


def measure(job: str, size: int = 0, repeats: int = 0) -> dict:
    return harness.run([sys.executable, __file__, job, str(size), str(repeats)])


def later() -> dict:
    return dict(zip(LATER_FITS, measure("later fits")["answer"], strict=True))


def growth() -> list[dict]:
    rows = []
    for job, (_, sizes) in JOBS.items():
        for size in sizes:
            run = measure(job, size, repeats=0 if "whole process" in job else 1)
            rows.append(dict(work=job, size=size, time=run["warm"] or run["cold"], memory=run["memory"]))
    return rows


PARTS = {"later": later, "growth": growth}

if __name__ == "__main__":
    job, size, repeats = sys.argv[1:]
    harness.time_work(later_fits if job == "later fits" else JOBS[job][0](int(size)), int(repeats))
