"""MMPP fit with a daily rhythm, 455 events in 10 years, 2 states."""

TOLERANCE = 5e-3

# The events cluster as the aftershocks of an earthquake do, and most of the 93,000 hours have none.
# The peer is our own fit without the rhythm, so the lead shows what the rhythm costs. The two fits have
# different maxima, so the answer is only that each has converged and has used all events.
Q = [[-0.005, 0.005], [0.5, -0.5]]
RATES = [0.07, 5.0]
EVENTS, DAYS = 455, 3890


def data():
    import jax
    import pandas as pd

    from isssm.mmpp import MMPP, simulate_mmpp

    times = simulate_mmpp(MMPP(Q, RATES), 3 * DAYS, jax.random.key(0)).times[:EVENTS]
    return {"events": pd.DataFrame({"time": times * DAYS / times[-1]})}


def _fit(data, rhythm):
    from isssm.mmpp import fit_mmpp

    def work():
        fit = fit_mmpp(data["events"]["time"], 2, rhythm=rhythm, time_unit="days", progress=False)
        return [fit.converged, fit.n_events]

    return work


CONTENDERS = {
    "isssm": lambda data: _fit(data, "1D"),
    "isssm without the rhythm": lambda data: _fit(data, None),
}
