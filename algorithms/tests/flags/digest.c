/* Prints a checksum of each function's results on fixed points, to compare builds of the library.
 * It ends with a value that is subnormal, and so is lost if flush-to-zero has been turned on. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 20000 };

static double x[COUNT];
static double complex z[COUNT];
static double complex out[COUNT];

/* FNV-1a */
static void print_digest(const char *name) {
    uint64_t digest = 0xcbf29ce484222325U;
    for (size_t i = 0; i < sizeof out; i++) {
        digest = (digest ^ ((const unsigned char *)out)[i]) * 0x100000001b3U;
    }
    printf("%s %016" PRIx64 "\n", name, digest);
    memset(out, 0, sizeof out);
}

static void print_by_points(const char *name, double complex (*function)(double complex z)) {
    for (size_t i = 0; i < COUNT; i++) {
        out[i] = function(z[i]);
    }
    print_digest(name);
}

int main(void) {
    for (int i = 0; i < COUNT; i++) {
        x[i] = ldexp(i * 7919 % 20011 - 10005, -8 - i % 3);
        z[i] = complex_of(x[i], ldexp(i * 104729 % 20021 - 10010, -9 - i % 7 * (i % 5)));
    }
    faddeyeva_w_array(COUNT, z, out);
    print_digest("w_array");
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    faddeyeva_alg916_array(&plan, COUNT, z, out);
    print_digest("alg916_array");
    faddeyeva_voigt_array(COUNT, x, 1.01, 0, (double *)out);
    faddeyeva_voigt_array(COUNT, x, 0.7, 0.3, (double *)out + COUNT);
    print_digest("voigt_array");
    double *const quarters[] = {(double *)out, (double *)out + COUNT / 2, (double *)out + COUNT,
                                (double *)out + 3 * COUNT / 2};
    faddeyeva_voigt_gradient_array(COUNT / 2, x, 0.7, 0.3, quarters[0], quarters[1], quarters[2],
                                   quarters[3]);
    print_digest("voigt_gradient_array");
    faddeyeva_real_erfcx_array(COUNT, x, quarters[0]);
    faddeyeva_real_erfi_array(COUNT, x, quarters[2]);
    print_digest("real arrays");
    for (size_t i = 0; i < COUNT; i++) {
        out[i] = (double complex)faddeyeva_wf((float complex)z[i]) +
                 (double)faddeyeva_voigtf((float)x[i], 1, 0.25F);
    }
    print_digest("floats");
    print_by_points("w", faddeyeva_w);
    print_by_points("w_prime", faddeyeva_w_prime);
    print_by_points("erf", faddeyeva_erf);
    print_by_points("erfc", faddeyeva_erfc);
    print_by_points("dawson", faddeyeva_dawson);
    printf("%.7g\n", faddeyeva_voigt(38, 1, 0));
    return 0;
}
