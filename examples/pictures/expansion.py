"""The picture of docs/expansion.md: examples/axion-inflation.toml beside CosmoLattice. See runs.py."""

import matplotlib.pyplot as plt
import numpy as np
from runs import IMAGES, RUNS, make, read

SEEDS = (1, 2, 3)

# The lowest and highest of three seeds of CosmoLattice 2.0, nonlinear from the start.
TIMES = np.array([1, 2, 3, 5])
THEIRS = {
    "gauge field": [(1.86e-6, 1.88e-6), (2.44e-3, 2.48e-3), (0.121, 0.123), (0.096, 0.100)],
    "axion gradient": [(2.4e-13, 2.5e-13), (1.49e-7, 1.54e-7), (1.22e-3, 1.25e-3), (2.42e-3, 2.45e-3)],
}

for seed in SEEDS:
    make(f"inflation-{seed}", "axion-inflation.toml", f"initial.seed={seed}", "time.until=5")
runs = [read(RUNS / f"inflation-{seed}" / "series.arrow") for seed in SEEDS]
compared = np.stack([run[np.searchsorted(run["time"], TIMES - 1e-9)] for run in runs])
print("s", compared["scale_factor"], sep="\n")


def shares(rows: np.ndarray) -> dict[str, np.ndarray]:
    return {
        "gauge field": (rows["energy_electric"] + rows["energy_magnetic"]) / rows["energy"],
        "axion gradient": rows["energy_axion_gradient"] / rows["energy"],
    }


figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
for (name, ranges), colour, shift in zip(THEIRS.items(), ("C0", "C1"), (-0.09, 0.09)):
    middle = np.mean(ranges, axis=1)
    spread = 100 * np.ptp(ranges, axis=1) / 2 / middle
    gaps = 100 * (shares(compared)[name] / middle - 1)
    print(name, shares(compared)[name], "off the middle, in %", gaps.round(1), sep="\n")
    print("their mean", gaps.mean(axis=0).round(1))
    left.semilogy(runs[0]["time"], shares(runs[0])[name], colour, label=f"{name}, axlat")
    left.plot(TIMES, middle, "o", color=colour, mfc="none", label=f"{name}, CosmoLattice")
    right.bar(TIMES + shift, 2 * spread, 0.16, -spread, color=colour, alpha=0.25)
    right.plot(np.tile(TIMES + shift, len(SEEDS)), gaps.ravel(), ".", color=colour, label=name)
left.set(xlabel=r"$m\tau$", ylabel="share of the energy", ylim=(1e-15, 1))
right.set(xlabel=r"$m\tau$", ylabel="off the middle of its range, in %", ylim=(-12, 12))
right.set_title("dots: our three seeds; bars: the range of CosmoLattice's", fontsize="small")
for panel in left, right:
    panel.legend(fontsize="small")
figure.savefig(IMAGES / "expansion.png", dpi=100)
