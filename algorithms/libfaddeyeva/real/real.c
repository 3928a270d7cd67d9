#include "../exact_arithmetic.h"

#include "paths.h"

double faddeyeva_real_erfcx(double x) {
    return real_points()->erfcx.point(x);
}

void faddeyeva_real_erfcx_array(size_t n, const double *x, double *out) {
    real_arrays(ISA_BEST)->erfcx.array(n, x, out);
}

double faddeyeva_real_erfi(double x) {
    return real_points()->erfi.point(x);
}

void faddeyeva_real_erfi_array(size_t n, const double *x, double *out) {
    real_arrays(ISA_BEST)->erfi.array(n, x, out);
}

double faddeyeva_real_dawson(double x) {
    return real_points()->dawson.point(x);
}

void faddeyeva_real_dawson_array(size_t n, const double *x, double *out) {
    real_arrays(ISA_BEST)->dawson.array(n, x, out);
}
