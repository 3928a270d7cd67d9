"""Values are held to SciPy's and to identities; the library's own tests hold them to the ulp."""

import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

import faddeyeva as f

UFUNCS = {name: value for name, value in vars(f).items() if isinstance(value, np.ufunc)}
LOOPS = [(name, types) for name, ufunc in UFUNCS.items() for types in ufunc.types]
UNARY = ["wofz", "erf", "erfc", "erfcx", "erfi", "dawsn"]
X, Y, SIGMA, GAMMA = np.random.default_rng(1).uniform([-4, -3, 0.1, 0.1], [4, 3, 2, 2], (700, 4)).T
Z = X + 1j * Y


def results(ufunc, *inputs, **options):
    result = ufunc(*inputs, **options)
    return result if isinstance(result, tuple) else (result,)


def inputs_of(types):
    first = Z if types[0] in "FD" else SIGMA + 1
    columns = [first, np.repeat(SIGMA[:100], 7), np.repeat(GAMMA[:70], 10), np.full(700, 1e-6)]
    return [column.astype(letter) for column, letter in zip(columns, types.split("->")[0])]


@pytest.mark.parametrize("name", UNARY)
@pytest.mark.parametrize("points", [X, Z], ids=["real", "complex"])
@pytest.mark.parametrize("single", [False, True])
def test_values_and_types_are_scipys(name, points, single):
    if single:
        points = points.astype("F" if np.iscomplexobj(points) else "f")
    ours, theirs = UFUNCS[name](points), getattr(special, name)(points)
    assert ours.dtype == theirs.dtype
    assert_allclose(ours, theirs, rtol=1e-6 if single else 1e-12)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", UNARY)
def test_special_values_are_scipys_and_bring_no_warning(name):
    x = [0, np.inf, -np.inf, np.nan, 30, -30, 1e300]
    assert_allclose(UFUNCS[name](x), getattr(special, name)(x), rtol=1e-13)


@pytest.mark.parametrize("dtype, rtol", [("f", 1e-6), ("d", 1e-12)])
def test_profile_broadcasts_as_scipys(dtype, rtol):
    widths = np.array([0, 0.5, 2], dtype)
    inputs = np.append(X, 0).astype(dtype), widths[:, None], widths[:, None, None]
    ours = f.voigt_profile(*inputs)
    assert ours.dtype == dtype
    assert_allclose(ours, special.voigt_profile(*inputs), rtol=rtol)


@pytest.mark.parametrize("name, types", LOOPS)
def test_layout_does_not_change_results(name, types):
    ufunc, inputs = UFUNCS[name], inputs_of(types)
    expected = results(ufunc, *inputs)
    assert "".join(result.dtype.char for result in expected) == types.split("->")[1]
    assert np.isfinite(expected).all()
    assert_array_equal(np.transpose([results(ufunc, *point) for point in zip(*inputs)]), expected)

    out = tuple(np.zeros(1400, result.dtype)[::-2] for result in expected)
    ufunc(*(np.repeat(column, 3)[::3] for column in inputs), out=out)
    assert_array_equal(out, expected)

    line = results(ufunc, inputs[0], *(column[0] for column in inputs[1:]))
    assert_array_equal(np.array(line)[:, :7], np.array(expected)[:, :7])
    assert results(ufunc, *(column[:0] for column in inputs))[0].shape == (0,)

    ufunc(*inputs, out=(inputs[0],) + out[1:])
    assert_array_equal(inputs[0], expected[0])


def test_derivatives_and_plasma_function():
    w = special.wofz(Z)
    prime = 2j / np.sqrt(np.pi) - 2 * Z * w
    assert_allclose(f.wofz_prime(Z), prime, rtol=1e-11)
    assert_allclose(f.plasma_z(Z), 1j * np.sqrt(np.pi) * w, rtol=1e-12)
    assert_allclose(f.plasma_z_prime(Z), 1j * np.sqrt(np.pi) * prime, rtol=1e-11)
    assert_allclose(f.alg916(Z, 0), w, rtol=1e-12)
    expected = w, prime.real, -prime.imag, prime.imag, prime.real
    assert_allclose(f.alg916_partials(Z, 0), expected, rtol=1e-9)


def test_gradient_matches_differences():
    point = np.array([X, SIGMA, GAMMA])
    profile, *gradient = f.voigt_gradient(*point)
    assert_allclose(profile, special.voigt_profile(*point), rtol=1e-12)
    for derivative, step in zip(gradient, 1e-6 * np.eye(3)[:, :, None]):
        rise = special.voigt_profile(*(point + step)) - special.voigt_profile(*(point - step))
        assert_allclose(derivative, rise / 2e-6, atol=1e-7)


def test_fwhm():
    half = special.voigt_profile(f.voigt_fwhm(SIGMA, GAMMA) / 2, SIGMA, GAMMA)
    assert_allclose(2 * half, special.voigt_profile(0, SIGMA, GAMMA), rtol=1e-12)
    chain = [1, f.voigt_fwhm(1, 2), f.voigt_fwhm(f.voigt_fwhm(1, 2), 3)]
    assert_array_equal(f.voigt_fwhm.accumulate([1.0, 2, 3]), chain)
    assert f.voigt_fwhm.reduce([1.0, 2, 3]) == chain[-1]


def test_tolerances_are_used_and_met():
    z = X + 1j * GAMMA
    for ours, theirs in [
        (f.wofz_tol(z, 1e-4), special.wofz(z)),
        (f.alg916(z, 1e-6), special.wofz(z)),
        (f.voigt_profile_tol(X, 1, 0.5, 1e-4), special.voigt_profile(X, 1, 0.5)),
    ]:
        assert 1e-12 < np.max(abs(ours / theirs - 1)) < 1e-4


def test_scalars_and_bad_input():
    assert type(f.erf(1)) is np.float64 and type(f.wofz(1)) is np.complex128
    with pytest.raises(TypeError):
        f.voigt_profile(1j, 1, 1)


def test_each_function_has_a_stub_a_docstring_and_a_pickle():
    stubs = Path(f.__file__).with_name("_ufuncs.pyi").read_text().splitlines()
    assert {line.split(":")[0] for line in stubs if ":" in line} == set(UFUNCS)
    for ufunc in UFUNCS.values():
        assert ufunc.__doc__.endswith(".")
        assert pickle.loads(pickle.dumps(ufunc)) is ufunc
    assert f.__version__ == (Path(__file__).parents[2] / "VERSION").read_text().strip()
