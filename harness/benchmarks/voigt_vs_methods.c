/* The Voigt profile at tol = 1e-6, beside every published method that reaches 1e-4 on the same
 * line.
 *
 * Each setting of each method is graded against MPFR at every point of the line, on each
 * instruction set. A method is timed for its w alone, on arguments that are ready, and is not
 * charged for scaling its result; the library is timed from x to the profile. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/voigt/paths.h"
#include "harness/functions/common.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/timing/timing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { POINTS = 10001, ROUNDS = 11 };

#define OUR_TOL 1e-6
#define THEIR_TOL 1e-4

/* With sigma = 1. */
typedef struct {
    double gamma;
    double x[POINTS], truth[POINTS];
    double complex z[POINTS];
} Line;

static void fill_line(Line *line, double end, double gamma) {
    const Axis axis = {AXIS_LINEAR, -end, end, POINTS};
    MPFR_DECL_INIT(value, 53);
    line->gamma = gamma;
    for (size_t i = 0; i < POINTS; i++) {
        line->x[i] = axis_node(&axis, i);
        line->z[i] = complex_of(line->x[i] * M_SQRT1_2, gamma * M_SQRT1_2);
        family_voigt_profile(value, line->x[i], 1, gamma, VOIGT_SIGMA, MPFR_RNDN);
        line->truth[i] = mpfr_get_d(value, MPFR_RNDN);
    }
}

/* Infinite if a value is NaN. */
static double largest_error(const Line *line, const double *profile) {
    double largest = 0;
    for (size_t i = 0; i < POINTS; i++) {
        const double error = fabs(profile[i] / line->truth[i] - 1);
        largest = isnan(error) ? HUGE_VAL : fmax(largest, error);
    }
    return largest;
}

static double error_of_method(const Line *line, const Implementation *method) {
    static double complex w[POINTS];
    static double profile[POINTS];
    implementation_evaluate(method, 0, POINTS, line->z, w);
    for (size_t i = 0; i < POINTS; i++) {
        profile[i] = creal(w[i]) / sqrt(2 * M_PI);
    }
    return largest_error(line, profile);
}

/* The line is short enough to be timed in one piece. */
static void library(const void *state, size_t n, const double complex *z, double complex *out) {
    (void)z;
    const Line *const line = state;
    faddeyeva_voigt_array_tol(n, line->x, 1, line->gamma, (double *)out, OUR_TOL);
}

/* Every setting and alternative of the published methods, on each instruction set. */
static ImplementationList published_forms(void) {
    ImplementationList settings = {0};
    implementation_list_include_built_in(&settings);
    implementation_list_include_alternatives(&settings);
    ImplementationList forms = {0};
    for (size_t i = 0; i < settings.count; i++) {
        const Implementation *const setting = &settings.members[i];
        if (setting->method->is_library || setting->method->is_slow ||
            strstr(setting->name, "isa=") != NULL) {
            continue;
        }
        for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
            if (isa_can_run(isa)) {
                char *const name = text_format("%s%cisa=%s", setting->name,
                                               strchr(setting->name, ':') != NULL ? ',' : ':',
                                               isa_parameter.choices[isa]);
                implementation_list_include(&forms, name);
                free(name);
            }
        }
    }
    implementation_list_close(&settings);
    return forms;
}

typedef struct {
    const Implementation *form;
    double error;
} Rival;

/* Prints the fastest form of each method. Returns the least of their times. */
static double print_rivals(const Rival *rivals, const Timing *timings, size_t count) {
    double least = HUGE_VAL;
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        size_t best = 0;
        for (size_t i = 1; i < count; i++) {
            if (strcmp(rivals[i].form->method->name, (*method)->name) == 0 &&
                (best == 0 || timings[i].median < timings[best].median)) {
                best = i;
            }
        }
        if (best > 0) {
            printf("  %-44s %9.1e %9.2f %6.1f%% %9.2f\n", rivals[best].form->name,
                   rivals[best].error, timings[best].median, 100 * timing_spread(&timings[best]),
                   timings[best].median / timings[0].median);
            least = fmin(least, timings[best].median);
        } else if (!(*method)->is_library) {
            printf("  %-44s %s\n", (*method)->name,
                   (*method)->is_slow ? "not run: it takes microseconds a point"
                                      : "no setting reaches 1e-4");
        }
    }
    return least;
}

static void compare(const ImplementationList *forms, double end, double gamma) {
    static Line line;
    static double profile[POINTS];
    fill_line(&line, end, gamma);
    faddeyeva_voigt_array_tol(POINTS, line.x, 1, gamma, profile, OUR_TOL);
    const double our_error = largest_error(&line, profile);

    /* Place 0 is the library's. */
    Rival *const rivals = allocate(1 + forms->count, sizeof *rivals);
    TimedFunction *const functions = allocate(1 + forms->count, sizeof *functions);
    Timing *const timings = allocate(1 + forms->count, sizeof *timings);
    functions[0] = (TimedFunction){.state = &line, .evaluate = library};
    size_t count = 1;
    for (size_t i = 0; i < forms->count; i++) {
        rivals[count] = (Rival){&forms->members[i], error_of_method(&line, &forms->members[i])};
        if (rivals[count].error <= THEIR_TOL) {
            functions[count++] = implementation_timed_function(&forms->members[i]);
        }
    }
    PointSet points;
    point_set_list(&points, line.z, POINTS);
    timing_run(&points, functions, count, ROUNDS, PLAN_FULL_WARM_UP, timings);

    printf(
        "\nVoigt profile: sigma = 1, gamma = %g, %d points in [%g, %g]\n  %-44s %9s %9s %7s %9s\n",
        gamma, POINTS, -end, end, "", "error", "ns/point", "spread", "over ours");
    printf("  %-44s %9.1e %9.2f %6.1f%%\n", "faddeyeva_voigt_array_tol, 1e-6", our_error,
           timings[0].median, 100 * timing_spread(&timings[0]));
    const double lead = print_rivals(rivals, timings, count) / timings[0].median;
    printf("  The fastest method takes %.2f times as long: the target is %s.\n", lead,
           lead > TIMING_SAME_CODE_RATIO && our_error <= OUR_TOL ? "met" : "MISSED");
    point_set_free(&points);
    free(timings);
    free(functions);
    free(rivals);
}

int main(void) {
    ImplementationList forms = published_forms();
    compare(&forms, 25, 0.3);
    compare(&forms, 2500, 1);
    implementation_list_close(&forms);
    return EXIT_SUCCESS;
}
