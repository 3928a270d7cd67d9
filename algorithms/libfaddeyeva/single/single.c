#include "../exact_arithmetic.h"

#include "paths.h"

float complex faddeyeva_wf(float complex z) {
    return single_points()->w_point(z);
}

void faddeyeva_wf_array(size_t n, const float complex *z, float complex *w) {
    single_arrays(ISA_BEST)->w_array(n, z, w);
}

float faddeyeva_voigtf(float x, float sigma, float gamma) {
    return single_points()->voigt_point(x, sigma, gamma);
}

void faddeyeva_voigtf_array(size_t n, const float *x, float sigma, float gamma, float *out) {
    single_arrays(ISA_BEST)->voigt_array(n, x, sigma, gamma, out);
}
