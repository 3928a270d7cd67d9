"""Fits a Voigt line to noisy data, with the exact Jacobian."""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import curve_fit

from faddeyeva import voigt_gradient, voigt_profile

Array = NDArray[np.float64]


def line(x: Array, area: float, centre: float, sigma: float, gamma: float) -> Array:
    return np.asarray(area * voigt_profile(x - centre, sigma, gamma))


def jacobian(x: Array, area: float, centre: float, sigma: float, gamma: float) -> Array:
    profile, d_x, d_sigma, d_gamma = voigt_gradient(x - centre, sigma, gamma)
    return np.column_stack([profile, -area * d_x, area * d_sigma, area * d_gamma])


truth = {"area": 3.0, "centre": 0.4, "sigma": 0.8, "gamma": 0.5}
x = np.linspace(-10, 10, 2001)
data = line(x, **truth) + np.random.default_rng(1).normal(0, 0.01, x.size)
fit, covariance = curve_fit(
    line, x, data, p0=[1, 0, 1, 1], jac=jacobian, bounds=([0, -np.inf, 0, 0], np.inf)
)
for (name, true), value, error in zip(truth.items(), fit, np.sqrt(np.diag(covariance))):
    print(f"{name:6} {value:.4f} +- {error:.4f}  (true: {true})")
    assert abs(value - true) < 4 * error
