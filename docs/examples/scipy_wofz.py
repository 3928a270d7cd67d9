"""SciPy's w(z) for fadbench to grade as cmd:. Reads lines "x y" and writes lines "re im"."""

import sys

import numpy as np
from scipy.special import wofz


def main() -> None:
    # A view pairs the columns exactly; x + 1j * y would spoil infinities and signed zeros.
    z = np.loadtxt(sys.stdin, ndmin=2).view(np.complex128)
    np.savetxt(sys.stdout, wofz(z).view(np.float64), fmt="%.17g")


if __name__ == "__main__":
    main()
