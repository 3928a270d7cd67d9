#include "../exact_arithmetic.h"

#include "paths.h"

double complex faddeyeva_w_prime(double complex z) {
    return related_points()->of[RELATED_W_PRIME].point(z);
}

void faddeyeva_w_prime_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_W_PRIME].array(n, z, out);
}

double complex faddeyeva_erf(double complex z) {
    return related_points()->of[RELATED_ERF].point(z);
}

void faddeyeva_erf_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_ERF].array(n, z, out);
}

double complex faddeyeva_erfc(double complex z) {
    return related_points()->of[RELATED_ERFC].point(z);
}

void faddeyeva_erfc_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_ERFC].array(n, z, out);
}

double complex faddeyeva_erfcx(double complex z) {
    return related_points()->of[RELATED_ERFCX].point(z);
}

void faddeyeva_erfcx_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_ERFCX].array(n, z, out);
}

double complex faddeyeva_erfi(double complex z) {
    return related_points()->of[RELATED_ERFI].point(z);
}

void faddeyeva_erfi_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_ERFI].array(n, z, out);
}

double complex faddeyeva_dawson(double complex z) {
    return related_points()->of[RELATED_DAWSON].point(z);
}

void faddeyeva_dawson_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_DAWSON].array(n, z, out);
}

double complex faddeyeva_plasma_z(double complex z) {
    return related_points()->of[RELATED_PLASMA_Z].point(z);
}

void faddeyeva_plasma_z_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_PLASMA_Z].array(n, z, out);
}

double complex faddeyeva_plasma_z_prime(double complex z) {
    return related_points()->of[RELATED_PLASMA_Z_PRIME].point(z);
}

void faddeyeva_plasma_z_prime_array(size_t n, const double complex *z, double complex *out) {
    related_arrays(ISA_BEST)->of[RELATED_PLASMA_Z_PRIME].array(n, z, out);
}
