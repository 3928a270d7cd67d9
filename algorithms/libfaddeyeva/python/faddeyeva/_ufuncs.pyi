import numpy

alg916: numpy.ufunc
alg916_partials: numpy.ufunc
dawsn: numpy.ufunc
erf: numpy.ufunc
erfc: numpy.ufunc
erfcx: numpy.ufunc
erfi: numpy.ufunc
plasma_z: numpy.ufunc
plasma_z_prime: numpy.ufunc
voigt_fwhm: numpy.ufunc
voigt_gradient: numpy.ufunc
voigt_profile: numpy.ufunc
voigt_profile_tol: numpy.ufunc
wofz: numpy.ufunc
wofz_prime: numpy.ufunc
wofz_tol: numpy.ufunc
