"""Start-up times, and how time and memory grow. Each figure comes from a fresh process."""

import statistics
import sys
import tempfile

import harness


def first_fit(_):
    import isssm

    data = isssm.datasets.seatbelts()
    components = [isssm.Level(), isssm.Seasonal(12, variance=0), isssm.Regression(data.law)]
    return lambda: isssm.fit(data.van_killed, components, family="poisson").params.estimate


def importing(name):
    return lambda _: lambda: [len(__import__(name).__name__)]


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
    "import jax": importing("jax"),
    "import isssm": importing("isssm"),
    "first fit": first_fit,
    "Laplace and 4,000 draws, by n": sampling,
    "simulated log-likelihood, by N": likelihood,
    "MMPP log-likelihood, by events": mmpp,
    "1,000 birth–death paths, by events": gillespie,
}
SIZES = (200, 2000, 20_000), (1000, 10_000, 100_000), (10**5, 10**6, 10**7), (10**6, 10**7, 10**8)


def measure(job: str, size: int = 0, repeats: int = 0, **env: str) -> dict:
    return harness.run([sys.executable, __file__, job, str(size), str(repeats)], **env)


def startup() -> dict:
    """Median seconds from the start of a process, over five processes."""

    def median(job: str, **env: str) -> float:
        return statistics.median(measure(job, **env)["cold"] for _ in range(5))

    result = {job: median(job) for job in list(JOBS)[:3]}
    with tempfile.TemporaryDirectory() as cache:
        env = dict(JAX_COMPILATION_CACHE_DIR=cache, JAX_PERSISTENT_CACHE_MIN_COMPILE_TIME_SECS="0")
        measure("first fit", **env)
        result["first fit, with a filled cache"] = median("first fit", **env)
    return result | {"a later fit in the same process": measure("first fit", repeats=15)["warm"]}


def growth() -> list[dict]:
    runs = [(job, size, measure(job, size, 5)) for job, sizes in zip(list(JOBS)[3:], SIZES) for size in sizes]
    return [dict(work=job, size=size, warm=run["warm"], memory=run["memory"]) for job, size, run in runs]


PARTS = {"startup": startup, "growth": growth}

if __name__ == "__main__":
    harness.time_work(JOBS[sys.argv[1]](int(sys.argv[2])), int(sys.argv[3]))
