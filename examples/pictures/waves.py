"""The picture of docs/gravitational-waves.md: one seed at 64³ and 128³. See runs.py."""

import matplotlib.pyplot as plt
import numpy as np
from runs import IMAGES, RUNS, make, read

TIMES = (3, 10)
HELICITIES = {"gw_plus": "+", "gw_minus": "−"}

figure, panels = plt.subplots(1, 2, figsize=(9, 3.8), layout="constrained", sharey=True)
shares = {}
for size, line in (64, "--"), (128, "-"):
    name = f"waves-{size}"
    lattice = f"lattice.size={size}", f"lattice.dx={2 * np.pi / size}"
    make(name, "axion-waves.toml", *lattice, "time.dt=0.01")
    series, spectra = (read(RUNS / name / f"{file}.arrow") for file in ("series", "spectra"))
    for time, panel in zip(TIMES, panels):
        shells = spectra[np.isclose(spectra["time"], time)]
        energy = series["energy"][np.isclose(series["time"], time)]
        for (column, sign), colour in zip(HELICITIES.items(), ("C0", "C1")):
            share = shares[size, time, column] = shells[column] / energy
            per_log_k = np.where(share > 0, share * shells["k"] / shells["k"][0], np.nan)
            panel.loglog(shells["k"], per_log_k, colour + line, label=f"helicity {sign}, {size}³")
            peak = shells["k"][np.nanargmax(per_log_k)]
            print(f"{size}³ time {time} {column}: Omega {share.sum():.3g}, peak at k = {peak:.3g}")
        panel.set(xlabel="comoving $k/m$", title=rf"$m\tau$ = {time}", ylim=(1e-11, 1e-2))

for time in TIMES:
    for column in HELICITIES:
        ratio = shares[64, time, column][:32] / shares[128, time, column][:32]
        print(f"time {time} {column}, 64³ over 128³ by shell:", *ratio.round(2))
panels[0].set_ylabel(r"$d\Omega/d\ln k$")
panels[0].legend(fontsize="small")
figure.savefig(IMAGES / "gravitational-waves.png", dpi=100)
