/* Reads lines "x y" and prints "V L" from libfaddeyeva, so that fadbench can grade it as a `cmd:`
 * implementation. It is small enough to cross-compile and run under an emulator.
 *
 * usage: answer (point | best | neon | portable) TOL */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/fast/paths.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void by_points(size_t n, const double complex *z, double complex *w, double tol) {
    (void)tol;
    for (size_t i = 0; i < n; i++) {
        w[i] = faddeyeva_w(z[i]);
    }
}

static FastArray *function_named(const char *name) {
    if (strcmp(name, "point") == 0 || strcmp(name, "best") == 0) {
        return name[0] == 'p' ? by_points : faddeyeva_w_array_tol;
    }
    const Isa isa = strcmp(name, "neon") == 0 ? ISA_NEON : ISA_SCALAR;
    return isa_can_run(isa) ? fast_arrays(isa)->array : NULL;
}

int main(int argc, char **argv) {
    FastArray *const function = argc == 3 ? function_named(argv[1]) : NULL;
    if (function == NULL) {
        fputs("answer: no such path here\n", stderr);
        return EXIT_FAILURE;
    }
    enum { BATCH = 1001 }; /* odd, so that each batch ends on a partial vector */
    static double complex values[BATCH];
    for (size_t n = BATCH; n == BATCH;) {
        char line[128];
        for (n = 0; n < BATCH && fgets(line, sizeof line, stdin) != NULL; n++) {
            char *rest = NULL;
            const double x = strtod(line, &rest);
            values[n] = complex_of(x, strtod(rest, NULL));
        }
        function(n, values, values, strtod(argv[2], NULL));
        for (size_t i = 0; i < n; i++) {
            printf("%a %a\n", creal(values[i]), cimag(values[i]));
        }
    }
    return EXIT_SUCCESS;
}
