"""MMPP fit, 10⁶ events, 2 states, from its own starts."""

MEASURE = "cold"
TOLERANCE = 1e-3
REPEATS = 0


def data():
    import jax
    import pandas as pd

    from isssm.mmpp import MMPP, simulate_mmpp

    sample = simulate_mmpp(MMPP([[-0.04, 0.04], [0.4, -0.4]], [1.0, 10.0]), 600_000, jax.random.key(0))
    return {"events": pd.DataFrame({"time": sample.times[: 10**6]})}


def ours(data):
    import isssm

    return lambda: isssm.fit_mmpp(data["events"]["time"], 2).params.estimate


CONTENDERS = {"isssm": ours}
