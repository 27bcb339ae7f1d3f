"""The tables of the benchmarks page and of the README, from results.json."""

import json
from pathlib import Path

RESULTS = json.loads(Path(__file__).with_name("results.json").read_text(encoding="utf-8"))
PYTHONS = sorted(RESULTS["machine"])
COLLECTIONS = json.loads(Path(__file__).with_name("collections.json").read_text(encoding="utf-8"))
HEADLINE = ["van_first", "van_next", "van_growing", "weekly", "many_series"]  # whole processes
HEADLINE += ["van_refit", "van_laplace", "van_mle", "heart_transplant"]  # repeated calls


def table(header: list[str], rows: list[list]) -> str:
    lines = [header, ["-" * 15] + ["---"] * (len(header) - 1), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def seconds(x: float | None) -> str:
    if x is None:
        return ""
    if x < 0.0995:
        return f"{1000 * x:.2g} ms"
    return f"{x:.2g} s" if x < 9.95 else f"{x:.0f} s"


def lead(x: float) -> str:
    factor = max(x, 1 / x)
    if x >= 10:
        return f"{factor:,.0f}×"
    if round(factor, 1) == 1 or x > 1:
        return f"{factor:.2g}×"
    return f"**{factor:.2g}× slower**"


def against_peers(names: list[str]) -> str:
    """Each work in its own measure, beside the fastest peer."""
    rows = []
    for work in (RESULTS["work"][name] for name in names):
        ours = [work["isssm"].get(python) for python in PYTHONS]
        row = [work["title"].rstrip("."), *(seconds(own and own[work["measure"]]) for own in ours), "", ""]
        if work["peers"]:
            name, peer = min(work["peers"].items(), key=lambda item: item[1]["cost"])
            time = peer["cost"] if work["measure"] == "cold" else peer["warm"]
            row[-2:] = (
                f"{seconds(time)}, {name}",
                ", ".join(lead(peer["cost"] / own["cost"]) for own in ours if own),
            )
        rows.append(row)
    return table(["work", *(f"Python {python}" for python in PYTHONS), "peer", "lead"], rows)


def named(measure: str) -> list[str]:
    return [name for name, work in RESULTS["work"].items() if work["measure"] == measure]
