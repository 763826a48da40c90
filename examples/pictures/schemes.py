"""The picture of docs/axion.md: each scheme's error against its wall time. See runs.py.

It times its runs, so leave the machine idle.
"""

import re

import matplotlib.pyplot as plt
import numpy as np
from runs import IMAGES, RUNS, make, read

SCHEMES = {
    ("implicit", 2): (0.4, 0.2, 0.1),
    ("explicit", 2): (0.4, 0.2, 0.1, 0.05),
    ("explicit", 4): (0.4, 0.2, 0.1),
}
REFERENCE = ("explicit", 4, 0.05)


def evolve(scheme: str, order: int, dt: float) -> tuple[float, np.ndarray]:
    """Returns the seconds of the steps, and B_z at their end."""
    name = f"{scheme}-{order}-{dt}"
    summary = make(
        name,
        "axion-resonance.toml",
        *(f"axion.scheme={scheme}", f"time.order={order}", f"time.dt={dt}", "time.until=60"),
        *("output={}", "output.every=1e6", "output.snapshot_every=1e6"),
        'output.snapshot_fields=["B_z"]',
    )
    rate, steps = re.findall(r"([\d.]+) M site-updates/s \((\d+) steps", summary)[0]
    field = read(RUNS / name / "snapshots" / f"step-{steps:0>9}.arrow")["B_z"]
    return int(steps) * field.size / (1e6 * float(rate)), field


_, exact = evolve(*REFERENCE)
figure, axes = plt.subplots(figsize=(6, 4), layout="constrained")
for (scheme, order), steps in SCHEMES.items():
    points = []
    for dt in steps:
        seconds, field = evolve(scheme, order, dt)
        points.append((seconds, np.linalg.norm(field - exact) / np.linalg.norm(exact)))
        axes.annotate(dt, points[-1], (5, 3), textcoords="offset points", fontsize="x-small")
        print(f"{scheme}, order {order}, dt = {dt}: {seconds:.1f} s, error {points[-1][1]:.2g}")
    axes.loglog(*zip(*points), "o-", label=f"{scheme}, order {order}")
axes.xaxis.set(minor_formatter="{x:g}", major_formatter="{x:g}")
axes.set(xlabel="wall time in seconds", ylabel="relative error of $B_z$")
axes.legend(title="each point has its dt", fontsize="small", title_fontsize="small")
figure.savefig(IMAGES / "axion-schemes.png", dpi=100)
