"""Calls libfaddeyeva from Python on a NumPy array, and prints V and L of w(1 + 2i)."""

import ctypes

import numpy as np
from numpy.typing import ArrayLike, NDArray

ARRAY = np.ctypeslib.ndpointer(np.complex128, flags="C_CONTIGUOUS")
library = ctypes.CDLL("libfaddeyeva.so.0")
library.faddeyeva_w_array.argtypes = [ctypes.c_size_t, ARRAY, ARRAY]
library.faddeyeva_w_array.restype = None


def faddeyeva_w(z: ArrayLike) -> NDArray[np.complex128]:
    z = np.asarray(z, dtype=np.complex128, order="C")
    w = np.empty(z.shape, np.complex128)
    library.faddeyeva_w_array(z.size, z, w)
    return w


if __name__ == "__main__":
    values = faddeyeva_w(np.arange(3) + 2j)
    print(f"{values[1].real:.12f} {values[1].imag:.12f}")
