/* The module faddeyeva._ufuncs: each function's name, types, kernel and docstring. */
#include <Python.h>

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>

#include <fenv.h>
#include <math.h>
#include <string.h>

#include "../../faddeyeva.h"
#include "loop.h"

#define ARRAY_KERNEL(name)                                                                         \
    static void name##_kernel(size_t n, void *const *a) {                                          \
        faddeyeva_##name##_array(n, a[0], a[1]);                                                   \
    }
ARRAY_KERNEL(w)
ARRAY_KERNEL(wf)
ARRAY_KERNEL(w_prime)
ARRAY_KERNEL(erf)
ARRAY_KERNEL(erfc)
ARRAY_KERNEL(erfcx)
ARRAY_KERNEL(erfi)
ARRAY_KERNEL(dawson)
ARRAY_KERNEL(plasma_z)
ARRAY_KERNEL(plasma_z_prime)
ARRAY_KERNEL(real_erfcx)
ARRAY_KERNEL(real_erfi)
ARRAY_KERNEL(real_dawson)

static double value(const void *parameter) {
    return *(const double *)parameter;
}

static void real_erf_kernel(size_t n, void *const *a) {
    for (size_t i = 0; i < n; i++) {
        ((double *)a[1])[i] = erf(((const double *)a[0])[i]);
    }
}

static void real_erfc_kernel(size_t n, void *const *a) {
    for (size_t i = 0; i < n; i++) {
        ((double *)a[1])[i] = erfc(((const double *)a[0])[i]);
    }
}

static void w_tol_kernel(size_t n, void *const *a) {
    faddeyeva_w_array_tol(n, a[0], a[2], value(a[1]));
}

static void voigt_kernel(size_t n, void *const *a) {
    faddeyeva_voigt_array(n, a[0], value(a[1]), value(a[2]), a[3]);
}

static void voigt_each_kernel(size_t n, void *const *a) {
    faddeyeva_voigt_each(n, a[0], a[1], a[2], a[3]);
}

static void voigtf_kernel(size_t n, void *const *a) {
    faddeyeva_voigtf_array(n, a[0], *(const float *)a[1], *(const float *)a[2], a[3]);
}

static void voigt_tol_kernel(size_t n, void *const *a) {
    faddeyeva_voigt_array_tol(n, a[0], value(a[1]), value(a[2]), a[4], value(a[3]));
}

static void gradient_kernel(size_t n, void *const *a) {
    faddeyeva_voigt_gradient_array(n, a[0], value(a[1]), value(a[2]), a[3], a[4], a[5], a[6]);
}

static void fwhm_kernel(size_t n, void *const *a) {
    for (size_t i = 0; i < n; i++) {
        ((double *)a[2])[i] =
            faddeyeva_voigt_fwhm(((const double *)a[0])[i], ((const double *)a[1])[i]);
    }
}

static void alg916_kernel(size_t n, void *const *a) {
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, value(a[1]));
    faddeyeva_alg916_array(&plan, n, a[0], a[2]);
}

static void partials_kernel(size_t n, void *const *a) {
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, value(a[1]));
    for (size_t i = 0; i < n; i++) {
        FaddeyevaAlg916Partials partials;
        faddeyeva_alg916_partials(&plan, ((const FaddeyevaComplex *)a[0])[i],
                                  (FaddeyevaComplex *)a[2] + i, &partials);
        ((double *)a[3])[i] = partials.dV_dx;
        ((double *)a[4])[i] = partials.dV_dy;
        ((double *)a[5])[i] = partials.dL_dx;
        ((double *)a[6])[i] = partials.dL_dy;
    }
}

enum { MAX_LOOPS = 4 };

typedef struct {
    const char *name;
    int inputs;
    Loop loops[MAX_LOOPS]; /* NumPy takes the first to which the inputs can safely be cast */
    const char *doc;
} Function;

/* A loop in float that rounds the kernel's results, and a loop in double. */
#define BOTH(floats, doubles, function, count)                                                     \
    {.types = (floats), .kernel = (function), .parameters = (count), .in_double = true}, {         \
        .types = (doubles), .kernel = (function), .parameters = (count)                            \
    }
#define COMPLEX(name) BOTH("FF", "DD", name##_kernel, 0)
#define REAL_OR_COMPLEX(name) BOTH("ff", "dd", real_##name##_kernel, 0), COMPLEX(name)

static const Function functions[] = {
    {"wofz",
     1,
     {{.types = "FF", .kernel = wf_kernel}, {.types = "DD", .kernel = w_kernel}},
     "The Faddeyeva function w(z) = exp(-z**2) erfc(-iz).\n\n"
     "For Im z >= 0 each part is within 4 ulp, in complex128 and in complex64."},
    {"wofz_tol",
     2,
     {BOTH("FfF", "DdD", w_tol_kernel, 1)},
     "wofz_tol(z, tol): w(z), faster, each part within a relative tol for Im z >= 0.\n\n"
     "A tol below 1e-12 gives full accuracy; one above 1e-4 gains nothing more."},
    {"wofz_prime", 1, {COMPLEX(w_prime)}, "The derivative of the Faddeyeva function, dw/dz."},
    {"erf", 1, {REAL_OR_COMPLEX(erf)}, "The error function of a real or complex z."},
    {"erfc", 1, {REAL_OR_COMPLEX(erfc)}, "1 - erf(z), for a real or complex z."},
    {"erfcx", 1, {REAL_OR_COMPLEX(erfcx)}, "exp(z**2) erfc(z), for a real or complex z."},
    {"erfi", 1, {REAL_OR_COMPLEX(erfi)}, "-i erf(iz), for a real or complex z."},
    {"dawsn",
     1,
     {REAL_OR_COMPLEX(dawson)},
     "Dawson's integral, sqrt(pi)/2 exp(-z**2) erfi(z), for a real or complex z."},
    {"plasma_z", 1, {COMPLEX(plasma_z)}, "The plasma dispersion function, Z = i sqrt(pi) w(z)."},
    {"plasma_z_prime",
     1,
     {COMPLEX(plasma_z_prime)},
     "The derivative of the plasma dispersion function, dZ/dz."},
    {"voigt_profile",
     3,
     {{.types = "ffff", .kernel = voigtf_kernel, .parameters = 2},
      {.types = "dddd", .kernel = voigt_kernel, .parameters = 2, .per_point = voigt_each_kernel}},
     "voigt_profile(x, sigma, gamma): the Voigt profile, of unit area.\n\n"
     "It is a Gaussian of standard deviation sigma, convolved with a Lorentzian of\n"
     "half width gamma at half maximum. Either width may be 0."},
    {"voigt_profile_tol",
     4,
     {BOTH("fffff", "ddddd", voigt_tol_kernel, 3)},
     "voigt_profile_tol(x, sigma, gamma, tol): the profile, faster, within a relative tol.\n\n"
     "A tol below 1e-12 gives full accuracy; one above 1e-4 gains nothing more."},
    {"voigt_gradient",
     3,
     {BOTH("fffffff", "ddddddd", gradient_kernel, 2)},
     "voigt_gradient(x, sigma, gamma): the profile, and its derivatives by x, sigma and gamma.\n\n"
     "Either width may be 0; a negative one gives NaN derivatives."},
    {"voigt_fwhm",
     2,
     {BOTH("fff", "ddd", fwhm_kernel, 0)},
     "voigt_fwhm(sigma, gamma): the Voigt profile's full width at half maximum.\n\n"
     "Either width may be 0; a negative one gives NaN."},
    {"alg916",
     2,
     {{.types = "DdD", .kernel = alg916_kernel, .parameters = 1}},
     "alg916(z, tiny): w(z) by Algorithm 916 of Zaghloul and Ali (2011).\n\n"
     "tiny trades accuracy for time, and is clamped to [1.43e-17, 1e-4]."},
    {"alg916_partials",
     2,
     {{.types = "DdDdddd", .kernel = partials_kernel, .parameters = 1}},
     "alg916_partials(z, tiny): w = V + iL as from alg916, dV/dx, dV/dy, dL/dx and dL/dy."},
};

enum { FUNCTIONS = sizeof functions / sizeof functions[0] };

typedef struct {
    const Loop *loop;
    int inputs;
} Call;

/* NumPy keeps pointers into these, so they last as long as the process. */
typedef struct {
    PyUFuncGenericFunction entries[MAX_LOOPS];
    Call calls[MAX_LOOPS];
    void *data[MAX_LOOPS];
    char types[MAX_LOOPS * MAX_OPERANDS];
} Tables;

static void entry(char **operands, const npy_intp *n, const npy_intp *strides, void *data) {
    const Call *call = data;
    const int raised = fetestexcept(FE_ALL_EXCEPT);
    run_loop(call->loop, call->inputs, (size_t)*n, operands, (const ptrdiff_t *)strides);
    /* As in SciPy, an infinite or NaN result brings no warning. */
    const int new_flags = fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT) & ~raised;
    if (new_flags != 0) {
        feclearexcept(new_flags);
    }
}

static char type_number(char letter) {
    static const char letters[] = "fdFD";
    static const char numbers[] = {NPY_FLOAT, NPY_DOUBLE, NPY_CFLOAT, NPY_CDOUBLE};
    return numbers[strchr(letters, letter) - letters];
}

static PyObject *new_ufunc(const Function *function, Tables *tables) {
    const int operands = (int)strlen(function->loops[0].types);
    int count = 0;
    for (; count < MAX_LOOPS && function->loops[count].types != NULL; count++) {
        tables->entries[count] = entry;
        tables->calls[count] = (Call){&function->loops[count], function->inputs};
        tables->data[count] = &tables->calls[count];
        for (int k = 0; k < operands; k++) {
            tables->types[count * operands + k] = type_number(function->loops[count].types[k]);
        }
    }
    return PyUFunc_FromFuncAndData(tables->entries, tables->data, tables->types, count,
                                   function->inputs, operands - function->inputs, PyUFunc_None,
                                   function->name, function->doc, 0);
}

PyMODINIT_FUNC PyInit__ufuncs(void);

PyMODINIT_FUNC PyInit__ufuncs(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "faddeyeva._ufuncs",
                                     .m_size = -1};
    static Tables tables[FUNCTIONS];
    if (_import_umath() < 0) {
        return NULL;
    }
    PyObject *module = PyModule_Create(&definition);
    for (size_t i = 0; module != NULL && i < FUNCTIONS; i++) {
        PyObject *ufunc = new_ufunc(&functions[i], &tables[i]);
        if (ufunc == NULL || PyModule_AddObject(module, functions[i].name, ufunc) < 0) {
            Py_XDECREF(ufunc);
            Py_CLEAR(module);
        }
    }
    return module;
}
