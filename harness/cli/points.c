#include "harness/cli/shared_options.h"
#include "harness/support/number.h"
#include "harness/support/output.h"

#include <stdlib.h>

enum { BATCH = 1024 };

static int run(const Arguments *arguments) {
    arguments_limit_operands(arguments, 0);
    PointSet points = points_from_arguments(arguments, &(ImplementationList){0}, NULL);
    const bool takes_y = arguments->function->function->takes_y;
    puts(takes_y ? "x,y" : "x");
    for (uint64_t first = 0; first < points.count; first += BATCH) {
        double complex z[BATCH];
        const size_t n = point_set_stretch(&points, first, BATCH);
        point_set_fill(&points, first, n, z);
        for (size_t i = 0; i < n; i++) {
            printf("%s%s%s\n", number_exact(creal(z[i])).text, takes_y ? "," : "",
                   takes_y ? number_exact(cimag(z[i])).text : "");
        }
        output_flush();
    }
    point_set_free(&points);
    return EXIT_SUCCESS;
}

const Command points_command = {
    .name = "points",
    .summary = "print a set of points",
    .usage = "POINTS",
    .details = "Prints the points as CSV with the columns x,y. Each number reads back as the same\n"
               "double.\n",
    .example = "fadbench points --x lin:0:8:5 --y log:1e-20:1:3",
    .options = {function_options, point_options},
    .run = run,
};
