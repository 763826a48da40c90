"""Prints the tables of docs/chirality-violation.md and draws its figures.

Usage: python plot.py RUNS IMAGES, where RUNS is the folder that run.sh filled.
Needs numpy and matplotlib. The variable AXLAT names the launcher, as for run.sh.
"""

import csv
import os
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

RUNS, IMAGES = map(Path, sys.argv[1:])
AXLAT = os.environ.get("AXLAT", Path(__file__).resolve().parents[2] / "axlat")
TEXT_COLUMNS = {"quantity", "linear", "verdict", "method"}
FIELD_PER_QUANTUM = 2 * np.pi / (16 * 8)
FLUXES = {2: "diffusion-2", 4: "coupling-1", 8: "diffusion-8", 16: "diffusion-16"}
CHARGES = np.array([0.5, 0.75, 1, 1.25, 1.5])
LATTICES = {
    "coupling": ("16 × 8 × 8, $dx$ = 1", CHARGES),
    "larger": ("16³, $dx$ = 1", CHARGES[::2]),
    "finer": ("24 × 12 × 12, $dx$ = 2/3", CHARGES[::2]),
}
PUBLISHED_EXPONENT = 5.5


def read(name: str, file: str) -> dict[str, np.ndarray]:
    text = subprocess.check_output([AXLAT, "export", RUNS / name / file], encoding="utf-8")
    return {
        column: np.array(values, dtype=str if column in TEXT_COLUMNS else float)
        for column, *values in zip(*csv.reader(text.splitlines()))
    }


def where(table: dict[str, np.ndarray], column: str, value: object) -> dict[str, np.ndarray]:
    return {name: values[table[column] == value] for name, values in table.items()}


def summary(name: str, quantity: str) -> dict[str, np.ndarray]:
    return where(read(name, "summary.arrow"), "quantity", quantity)


def rates(names: list[str], quantity: str) -> tuple[np.ndarray, np.ndarray]:
    rows = [summary(name, quantity) for name in names]
    for name, row in zip(names, rows):
        print(
            f"{name:16} {quantity} {row['value'][0]:.3e} +- {row['error'][0]:.1e}",
            f"t = {row['fit_from'][0]:g} to {row['fit_to'][0]:g}, {row['verdict'][0]}",
        )
    return np.array([r["value"][0] for r in rows]), np.array([r["error"][0] for r in rows])


def power_law(x: np.ndarray, y: np.ndarray, error: np.ndarray) -> tuple[float, float, float]:
    """Returns the power, its error and the factor. A poor fit widens the error to match."""
    weights = y / error
    centred = np.log(x) - np.average(np.log(x), weights=weights**2)
    power, offset = np.polyfit(np.log(x), np.log(y), 1, w=weights)
    chi2 = np.sum((weights * (np.log(y) - power * np.log(x) - offset)) ** 2)
    freedom = len(x) - 2
    spread = np.sqrt(max(1, chi2 / freedom) if freedom else 1) / np.linalg.norm(weights * centred)
    print(f"power from {x[0]:.3g} to {x[-1]:.3g}: {power:.2f} +- {spread:.2f}", end=", ")
    print(f"chi2 {chi2:.1f} for {freedom}")
    return power, spread, np.exp(offset)


def mark(axes: plt.Axes, x: np.ndarray, symbol: str) -> None:
    axes.set(xscale="log", yscale="log", xlabel=symbol)
    axes.minorticks_off()
    axes.set_xticks(x, [f"{value:.3g}" for value in x])


def band(axes: plt.Axes, curve: dict[str, np.ndarray], label: str, scale: float = 1) -> None:
    value, error = curve["value"] / scale, curve["error"] / scale
    axes.plot(curve["time"], value, label=label)
    axes.fill_between(curve["time"], value - error, value + error, alpha=0.25)


def diffusion(left: plt.Axes, right: plt.Axes) -> None:
    for flux, name in [*reversed(FLUXES.items()), (0, "diffusion-0")]:
        band(left, summary(name, "N_cs2"), rf"$B_\mathrm{{ext}}$ = {flux * FIELD_PER_QUANTUM:.2g}")
    left.set(xscale="log", yscale="log", xlim=(4, 8000), ylim=(0.03, 2e4))
    left.set(xlabel="$tT$", ylabel=r"$\langle N_\mathrm{cs}^2\rangle$")
    rates(["diffusion-0"], "Gamma_diff")
    print(f"plateau without flux: {summary('diffusion-0', 'N_cs2')['value'][-1]:.3f}")
    field = np.array(list(FLUXES)) * FIELD_PER_QUANTUM
    y, error = rates(list(FLUXES.values()), "Gamma_diff")
    power, spread, factor = power_law(field, y, error)
    weights = field**2 / error
    square = np.average(y / field**2, weights=weights**2)
    print(f"at power 2, factor {square:.3e} +- {1 / np.linalg.norm(weights):.1e}")
    right.errorbar(field, y, error, fmt="o", color="k", markersize=4, capsize=3)
    right.plot(field, factor * field**power, label=f"fit: power {power:.2f} ± {spread:.2f}")
    mark(right, field, r"$B_\mathrm{ext}/T^2$")
    right.set(ylabel=r"$\Gamma_\mathrm{diff}/T^4$")


def decay(left: plt.Axes, right: plt.Axes) -> None:
    gamma5, gamma5_error = rates(["decay", "fluctuation", "drift"], "Gamma_5")
    walk, walk_error = 6 * np.array(rates(["diffusion-8", "fluctuation", "drift"], "Gamma_diff"))
    rate, error = walk[0], walk_error[0]
    band(left, summary("decay", "mu"), r"from $\mu$ = 0.3", 0.3)
    time = np.array([0, 2000])
    slow, fast = np.exp(-(rate - error) * time), np.exp(-(rate + error) * time)
    left.fill_between(time, fast, slow, color="0.8", label=r"$\exp(-6\Gamma_\mathrm{diff}t/T^3)$")
    left.set(yscale="log", xlabel="$tT$", ylabel=r"$\langle\mu\rangle/\mu(0)$")
    style = {"fmt": "o", "markersize": 4, "capsize": 3}
    right.errorbar(range(3), 1e3 * gamma5, 1e3 * gamma5_error, label=r"$\Gamma_5$", **style)
    implied = r"$6\Gamma_\mathrm{diff}/T^3$"
    right.errorbar(range(3, 6), 1e3 * walk, 1e3 * walk_error, label=implied, **style)
    ways = ["decay", "covariance", "drift", "no μ", "free μ", "fixed μ"]
    right.set_xticks(range(6), ways, fontsize="small")
    right.set(ylabel="$10^3$ × rate $/T$", ylim=(0.9, 1.7))


def charge(left: plt.Axes, right: plt.Axes) -> None:
    for name, (label, e) in LATTICES.items():
        y, error = rates([f"{name}-{value:g}" for value in e], "Gamma_diff")
        power, spread, factor = power_law(e, y, error)
        for part in (e <= 1, e >= 1):
            power_law(e[part], y[part], error[part])
        style = {"fmt": "o", "markersize": 4, "capsize": 3}
        points = left.errorbar(e, y, error, label=f"{label}: {power:.2f} ± {spread:.2f}", **style)
        left.plot(e, factor * e**power, color=points[0].get_color(), linewidth=1)
        published = 1e-5 * e**PUBLISHED_EXPONENT
        right.errorbar(e, y / published, error / published, label=label, **style)
    for axes in (left, right):
        mark(axes, CHARGES, "$e$")
    left.set(ylabel=r"$\Gamma_\mathrm{diff}/T^4$")
    right.set(ylabel=r"$10^5\,\Gamma_\mathrm{diff}/(e^{11/2}T^4)$", yscale="linear", ylim=(0, 6.5))


def cascade(left: plt.Axes, right: plt.Axes) -> None:
    series, spectra = read("cascade", "series.arrow"), read("cascade", "spectra.arrow")
    times = np.unique(spectra["time"])
    shells = [where(spectra, "time", time) for time in times]
    shown = [np.abs(times - time).argmin() for time in (0, 10, 25, 100, 1000)]
    for index, colour in zip(shown, plt.cm.viridis(np.linspace(0, 0.9, len(shown)))):
        at = shells[index]
        left.loglog(at["k"], at["magnetic_minus"], color=colour, label=f"$tT$ = {times[index]:g}")
        left.loglog(at["k"], at["magnetic_plus"], ":", color=colour)
        mu = np.interp(times[index], series["time"], series["mu"])
        peak = np.argmax(at["magnetic_minus"] - at["magnetic_plus"])
        share = at["magnetic_minus"][peak] / at["magnetic"][peak]
        print(f"t {times[index]:g}: mu {mu:.1f}, peak at k {at['k'][peak]:.2f}, share {share:.3f}")
    left.set(xlabel="$k/T$", ylabel="magnetic energy in the shell $/T^4$", ylim=(1e-4, None))
    e2 = 2
    right.loglog(series["time"][1:], e2 * series["mu"][1:] / (4 * np.pi**2), label=r"$e^2\mu/4\pi^2$")
    helical = [at["helicity"] @ at["k"] / at["helicity"].sum() for at in shells[1:]]
    right.loglog(times[1:], helical, ".", markersize=3, label="mean $k$ of the helicity")
    right.axhline(shells[0]["k"][0], color="0.6", linestyle="--", label=r"$k_\mathrm{min}$")
    right.set(xlabel="$tT$", ylabel="$k/T$", ylim=(0.1, 4))


for draw in (diffusion, decay, charge, cascade):
    figure, panels = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
    draw(*panels)
    for panel in panels:
        panel.legend(fontsize="small")
    figure.savefig(IMAGES / f"chirality-{draw.__name__}.png", dpi=100)
