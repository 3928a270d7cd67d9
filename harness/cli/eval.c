#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/cli/shared_options.h"
#include "harness/implementations/reference_method.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/output.h"
#include "harness/support/text.h"

#include <stdlib.h>

enum { BATCH = 65536, BATCH_WITH_DIGITS = 256, SLICE = 64 };

static double coordinate(const char *name, const char *text) {
    double value = 0;
    if (!number_parse(text, &value)) {
        fail("%s cannot be '%.200s'; choose a number in the range of a double, inf or nan", name,
             text);
    }
    return value;
}

static PointSet points_to_evaluate(const Arguments *arguments,
                                   const ImplementationList *implementations) {
    PointSet points;
    if (arguments->operand_count == 1 &&
        (points_are_given(arguments) || implementation_list_file(implementations) != NULL)) {
        return points_from_arguments(arguments, implementations, NULL);
    }
    const bool takes_y = arguments->function->function->takes_y;
    double complex z = 0;
    const bool is_one_number = takes_y && arguments->operand_count == 2 &&
                               number_parse_complex(arguments->operands[1], &z);
    if (arguments->operand_count != (takes_y && !is_one_number ? 3U : 2U) ||
        points_are_given(arguments)) {
        arguments_refuse(
            arguments,
            takes_y ? "give one implementation, then either X and Y or POINTS, or one number such "
                      "as 1+2i"
                    : "give one implementation, then either X or POINTS; this function takes no Y");
    }
    if (!is_one_number) {
        const double x = coordinate("X", arguments->operands[1]);
        z = complex_of(x, takes_y ? coordinate("Y", arguments->operands[2]) : 0);
    }
    point_set_list(&points, &z, 1);
    points.function = arguments->function;
    return points;
}

typedef struct {
    double complex z[BATCH], w[BATCH];
    Decimals values[BATCH];
} Batch;

static void evaluate(const Implementation *implementation, uint64_t first, size_t n, Batch *batch) {
    if (implementation->user_code != NULL) {
        implementation_evaluate(implementation, first, n, batch->z, batch->w);
        return;
    }
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < n; i += SLICE) {
        implementation_evaluate(implementation, first + i, n - i < SLICE ? n - i : SLICE,
                                batch->z + i, batch->w + i);
    }
}

/* With `digits` the reference is asked for them; with 0 the implementation's doubles are shown. */
static void print_batch(const Implementation *implementation, int digits, uint64_t first, size_t n,
                        Batch *batch) {
    if (digits == 0) {
        evaluate(implementation, first, n, batch);
    }
#pragma omp parallel for schedule(guided)
    for (size_t i = 0; i < n; i++) {
        batch->values[i] = digits > 0
                               ? reference_decimals(implementation->function, batch->z[i], digits)
                               : (Decimals){text_copy(number_exact(creal(batch->w[i])).text),
                                            text_copy(number_exact(cimag(batch->w[i])).text)};
    }
    const Function *const function = implementation->function->function;
    if (first == 0) {
        printf("x%s,re%s\n", function->takes_y ? ",y" : "", function->is_complex ? ",im" : "");
    }
    for (size_t i = 0; i < n; i++) {
        printf("%s%s%s,%s%s%s\n", number_exact(creal(batch->z[i])).text,
               function->takes_y ? "," : "",
               function->takes_y ? number_exact(cimag(batch->z[i])).text : "", batch->values[i].re,
               function->is_complex ? "," : "", function->is_complex ? batch->values[i].im : "");
        decimals_free(&batch->values[i]);
    }
    output_flush();
}

static void print_values(const Implementation *implementation, const PointSet *points, int digits) {
    Batch *const batch = allocate(1, sizeof *batch);
    const size_t most = digits > 0 ? BATCH_WITH_DIGITS : BATCH;
    uint64_t outside = 0;
    for (uint64_t first = 0; first < points->count; first += most) {
        const size_t n = point_set_stretch(points, first, most);
        point_set_fill(points, first, n, batch->z);
        print_batch(implementation, digits, first, n, batch);
        for (size_t i = 0; i < n; i++) {
            outside += !implementation_covers(implementation, batch->z[i]);
        }
    }
    /* Fewer results than this could all have few digits by chance, as 1 and 0.5 have. */
    enum { FEWEST_TO_JUDGE_DIGITS = 16 };
    if (points->count >= FEWEST_TO_JUDGE_DIGITS) {
        implementation_warn_of_caveat(implementation);
    }
    if (outside > 0) {
        warn("note: %s of the points lay outside the domain of %s, which is %s",
             number_grouped(outside).text, implementation->name,
             implementation_domain_text(implementation).text);
    }
    free(batch);
}

static int run(const Arguments *arguments) {
    if (arguments->operand_count == 0) {
        arguments_refuse(arguments, "name an implementation (`fadbench list` shows them)");
    }
    refuse_all(arguments, "eval takes one at a time");
    ImplementationList implementations = {.function = arguments->function};
    implementation_list_include(&implementations, arguments->operands[0]);
    const int digits = (int)argument_count(arguments, "--digits", 0, 1, REFERENCE_MAX_DIGITS);
    if (digits > 0 && implementations.members->method != &reference_method) {
        fail("--digits is for `reference`; %s gives doubles", implementations.members->name);
    }
    PointSet points = points_to_evaluate(arguments, &implementations);
    implementation_require_points(implementations.members, &points);
    print_values(implementations.members, &points, digits);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"--digits", "N", "significant digits of the reference, correctly rounded (up to 10000)"}, {0}};

const Command eval_command = {
    .name = "eval",
    .summary = "print values of a function",
    .usage = "IMPL (X Y | X+Yi | POINTS) [--digits N]",
    .details =
        "Prints CSV with the columns x,y,re,im, or those that the function has. Each double\n"
        "reads back as itself. X and Y are rounded to the precision first, for the reference "
        "too.\n",
    .example = "fadbench eval reference 6.3 1e-20 --digits 30",
    .options = {options, function_options, point_options, thread_options},
    .run = run,
};
