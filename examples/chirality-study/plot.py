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
FLUXES = np.array([2, 4, 8, 16])
COUPLINGS = {0.75: "coupling-0.75", 1: "diffusion-4", 1.25: "coupling-1.25", 1.5: "coupling-1.5"}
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


def power_law(axes: plt.Axes, x: np.ndarray, names: list[str], expected: float, symbol: str) -> None:
    """Draws Gamma_diff against x, with the best power law, and the best of the expected power."""
    y, error = rates(names, "Gamma_diff")
    weights = y / error
    (power, offset), covariance = np.polyfit(np.log(x), np.log(y), 1, w=weights, cov="unscaled")
    chi2 = np.sum((weights * (np.log(y) - power * np.log(x) - offset)) ** 2)
    spread = np.sqrt(covariance[0, 0])
    factor = np.exp(np.average(np.log(y / x**expected), weights=weights**2))
    print(f"power of {symbol}: {power:.2f} +- {spread:.2f}, chi2 {chi2:.1f} for {len(x) - 2}")
    print(f"at power {expected}, factor {factor:.3e} +- {factor / np.linalg.norm(weights):.1e}")
    axes.errorbar(x, y, error, fmt="o", color="k", markersize=4, capsize=3)
    axes.loglog(x, np.exp(offset) * x**power, label=f"fit: power {power:.2f} ± {spread:.2f}")
    axes.loglog(x, factor * x**expected, "--", label=f"power {expected:g}")
    axes.minorticks_off()
    axes.set_xticks(x, [f"{value:.3g}" for value in x])
    axes.set(xlabel=symbol, ylabel=r"$\Gamma_\mathrm{diff}/T^4$")


def band(axes: plt.Axes, curve: dict[str, np.ndarray], label: str, scale: float = 1) -> None:
    value, error = curve["value"] / scale, curve["error"] / scale
    axes.plot(curve["time"], value, label=label)
    axes.fill_between(curve["time"], value - error, value + error, alpha=0.25)


def diffusion(left: plt.Axes, right: plt.Axes) -> None:
    for flux in [*FLUXES[::-1], 0]:
        label = rf"$B_\mathrm{{ext}}$ = {flux * FIELD_PER_QUANTUM:.2g}"
        band(left, summary(f"diffusion-{flux}", "N_cs2"), label)
    left.set(xscale="log", yscale="log", xlim=(4, 8000), ylim=(0.03, 2e4))
    left.set(xlabel="$tT$", ylabel=r"$\langle N_\mathrm{cs}^2\rangle$")
    rates(["diffusion-0"], "Gamma_diff")
    names = [f"diffusion-{flux}" for flux in FLUXES]
    power_law(right, FLUXES * FIELD_PER_QUANTUM, names, 2, r"$B_\mathrm{ext}/T^2$")


def decay(left: plt.Axes, right: plt.Axes) -> None:
    rates(["decay-0.3", "decay-1", "fluctuation-8", "fluctuation-16"], "Gamma_5")
    for mu in (0.3, 1):
        band(left, summary(f"decay-{mu}", "mu"), rf"from $\mu$ = {mu}", mu)
    time = np.array([0, 1000])
    (rate,), (error,) = 6 * np.array(rates(["diffusion-8"], "Gamma_diff"))
    slow, fast = np.exp(-(rate - error) * time), np.exp(-(rate + error) * time)
    left.fill_between(time, fast, slow, color="0.8", label=r"$\exp(-6\Gamma_\mathrm{diff}t/T^3)$")
    left.set(yscale="log", xlabel="$tT$", ylabel=r"$\langle\mu\rangle/\mu(0)$")
    power_law(right, np.array(list(COUPLINGS)), list(COUPLINGS.values()), PUBLISHED_EXPONENT, "$e$")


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


for draw in (diffusion, decay, cascade):
    figure, panels = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
    draw(*panels)
    for panel in panels:
        panel.legend(fontsize="small")
    figure.savefig(IMAGES / f"chirality-{draw.__name__}.png", dpi=100)
