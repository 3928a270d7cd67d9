"""Times each function beside SciPy's: the least processor time of passes taken in turn."""

import time
import timeit
from functools import partial
from typing import Any

import numpy as np
import scipy
from scipy import special

import faddeyeva

POINTS = 65536
PASSES = 15


def compare(name: str, label: str, *inputs: Any) -> None:
    out = getattr(special, name)(*inputs)
    calls = [partial(getattr(module, name), *inputs, out=out) for module in (faddeyeva, special)]
    passes = [
        [timeit.timeit(call, timer=time.process_time, number=1) for call in calls]
        for _ in range(PASSES)
    ]
    ours, theirs = np.min(passes, axis=0) * 1e9 / POINTS
    print(f"{name:14} {label:10} {ours:9.1f} {theirs:9.1f} {theirs / ours:6.1f}")


x, y = np.random.default_rng(1).uniform(0, 8, (2, POINTS))
print(f"ns a point, beside SciPy {scipy.__version__}")
print(f"{'function':14} {'points':10} {'faddeyeva':>9} {'SciPy':>9} {'ratio':>6}")
for function in ["wofz", "erf", "erfc", "erfcx", "erfi", "dawsn"]:
    compare(function, "core", x + 1j * y)
for function in ["erf", "erfc", "erfcx", "erfi", "dawsn"]:
    compare(function, "real", x)
compare("voigt_profile", "line", np.linspace(-10, 10, POINTS), 1.0, 0.5)
compare("voigt_profile", "wide line", np.linspace(-100, 100, POINTS), 1.0, 0.5)
