"""What the scripts in this folder share. Each is called as: python3 SCRIPT RUNS IMAGES

It makes the runs that are not yet in the folder RUNS, prints its page's figures, and draws into
the folder IMAGES. It needs numpy and matplotlib. Outside a clone, set AXLAT to the launcher.
"""

import io
import os
import subprocess
import sys
from pathlib import Path

import numpy as np

if len(sys.argv) != 3:
    sys.exit(f"usage: python3 {sys.argv[0]} RUNS IMAGES")
RUNS, IMAGES = map(Path, sys.argv[1:])
EXAMPLES = Path(__file__).resolve().parents[1]
AXLAT = os.environ.get("AXLAT", EXAMPLES.parent / "axlat")


def axlat(*arguments: object) -> str:
    return subprocess.check_output([AXLAT, *map(str, arguments)], encoding="utf-8")


def make(name: str, example: str, *assignments: str) -> str:
    """Returns the run's closing summary, which is kept beside its folder."""
    summary = RUNS / f"{name}.txt"
    if not summary.exists():
        options = [word for assignment in assignments for word in ("--set", assignment)]
        text = axlat("run", EXAMPLES / example, "--out", RUNS / name, "--overwrite", *options)
        summary.write_text(text, encoding="utf-8")
    return summary.read_text(encoding="utf-8")


def read(file: Path) -> np.ndarray:
    return np.genfromtxt(io.StringIO(axlat("export", file)), delimiter=",", names=True)
