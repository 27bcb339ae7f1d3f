"""1,000 immigration–death paths, 10⁷ events, reported at 101 times."""

# The answers are the mean and the standard deviation of 50,000 nearly independent Poisson(100) counts.
# The difference of two such means has a standard error of 0.09.
TOLERANCE = 0.4

PATHS, START, IMMIGRATION, DEATH, HORIZON, STEPS = 1000, 100, 100.0, 1.0, 50.0, 100


def data():
    return {}


def answer(paths):
    counts = paths[:, 2::2]
    return [float(counts.mean()), float(counts.std())]


def ours(data):
    import jax
    import jax.numpy as jnp
    import numpy as np

    from isssm.ctmc import simulate_jumps

    def rates(x):
        return jnp.array([IMMIGRATION, DEATH * x[0]])

    def work():
        times = np.linspace(0, HORIZON, STEPS + 1)
        paths = simulate_jumps(rates, [[1], [-1]], [START], times, PATHS, jax.random.key(0))
        return answer(np.asarray(paths)[..., 0])

    return work


def rebop(data):
    import numpy as np
    from rebop import Gillespie

    model = Gillespie()
    model.add_reaction(IMMIGRATION, [], ["X"])
    model.add_reaction(DEATH, ["X"], [])

    def work():
        rng = np.random.default_rng(0)
        runs = [model.run({"X": START}, tmax=HORIZON, nb_steps=STEPS, rng=rng) for _ in range(PATHS)]
        return answer(np.array([run["X"].values for run in runs]))

    return work


CONTENDERS = {"isssm": ours, "rebop": rebop}
