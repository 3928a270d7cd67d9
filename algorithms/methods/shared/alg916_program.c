#include "algorithms/methods/shared/alg916_program.h"

#include "algorithms/methods/alg916_2011.h"

#define SMALLEST_TINY (0.06447 * DBL_EPSILON)

void alg916_2011_prepare(Alg916Program *program, double tiny) {
    const double a = sqrt(-M_PI * M_PI / log(fmax(tiny, SMALLEST_TINY) / 2));
    program->a = a;
    program->a_squared = a * a;
    program->tolerance = fmax(tiny, DBL_EPSILON);
    for (int n = 0; n <= ALG916_2011_MAX_STEPS; n++) {
        program->gaussian[n] = exp(-(program->a_squared * n * n));
    }
}

double complex alg916_2011_at(const Alg916Program *program, double complex z) {
    evaluate_by_regions(program, REGIONS, 1, &z, &z);
    return z;
}
