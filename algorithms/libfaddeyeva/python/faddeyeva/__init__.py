"""The Faddeyeva function, its relatives and the Voigt profile, as NumPy ufuncs.

wofz, erf, erfc, erfcx, erfi, dawsn and voigt_profile are called as in scipy.special.
"""

from importlib.metadata import version as _version

from ._ufuncs import *  # noqa: F401, F403 (every ufunc is public; _ufuncs.pyi lists them)

__version__ = _version("faddeyeva")
