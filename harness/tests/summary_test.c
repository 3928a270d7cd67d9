#include "harness/errors/summary.h"
#include "harness/implementations/implementation_list.h"

#include <criterion/criterion.h>
#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <stdlib.h>

enum { COUNT = 3001 };

static Summary summary_of(const PointSet *points, const ImplementationList *list) {
    Summary *const summaries = summary_of_sweep(&(Sweep){
        .points = points, .implementations = list->members, .count = 1, .activity = "testing"});
    const Summary summary = summaries[0];
    free(summaries);
    return summary;
}

static PointSet named(const char *name) {
    PointSet points;
    Problem problem;
    cr_assert(point_set_named(&points, &default_function, name, &problem));
    points.count = points.layout == POINTS_RANDOM ? COUNT : points.count;
    return points;
}

Test(summary, agrees_with_sorting_every_error) {
    PointSet points = named("axis");
    ImplementationList list = {0};
    implementation_list_include(&list, "hui");
    static double errors[COUNT];
    uint64_t negative = 0;
    for (uint64_t i = 0; i < COUNT; i++) {
        double complex z = 0;
        double complex w = 0;
        TrueValue truth;
        point_set_fill(&points, i, 1, &z);
        implementation_evaluate(list.members, i, 1, &z, &w);
        truth_compute(&default_function, 1, &z, &truth);
        PointError error;
        measure_errors(&default_function, MEASURES_ALL, 1, &z, &w, &truth, &error);
        errors[i] = error.rel[MEASURE_RE];
        negative += creal(w) < 0;
    }
    const Summary summary = summary_of(&points, &list);
    const Worst *const worst = &summary.tally.measures[MEASURE_RE].rel;
    cr_expect_eq(worst->error, errors[worst->number]);
    gsl_sort(errors, 1, COUNT);
    cr_expect_eq(worst->error, errors[COUNT - 1]);
    cr_expect_leq(fabs(summary.median[MEASURE_RE] / errors[1500] - 1), 0.002);
    cr_expect_leq(fabs(summary.p999[MEASURE_RE] / errors[2997] - 1), 0.002);
    cr_expect(negative > 0 && summary.tally.negative.count == negative);
    implementation_list_close(&list);
    point_set_free(&points);
}

Test(summary, the_rounded_reference_is_within_half_an_ulp_on_every_set) {
    ImplementationList list = {0};
    implementation_list_include(&list, "reference");
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const set = *each;
        PointSet points = named(set->name);
        points.count = points.count < COUNT ? points.count : COUNT;
        const Tally tally = summary_of(&points, &list).tally;
        cr_expect_eq(tally.points, points.count);
        cr_expect_eq(tally.nonfinite.count + tally.negative.count + tally.outside, 0);
        cr_expect_leq(tally.measures[MEASURE_RE].ulp.error, 0.5, "%s", set->name);
        cr_expect_leq(tally.measures[MEASURE_IM].ulp.error, 0.5, "%s", set->name);
        cr_expect_leq(tally.measures[MEASURE_MODULUS].ulp.error, 0.5, "%s", set->name);
        cr_expect_leq(tally.measures[MEASURE_SCALED].ulp.error, 0.5, "%s", set->name);
        cr_expect_gt(tally.measures[MEASURE_SCALED].ulp.error, 0.1, "%s", set->name);
        point_set_free(&points);
    }
    implementation_list_close(&list);
}

Test(summary, the_first_of_equal_errors_is_the_worst_in_any_order) {
    const PointError error = {.summarized = MEASURES_ALL, .rel = {1, 1, 1, 1}, .negative = true};
    Tally late = {0};
    Tally early = {0};
    tally_add(&late, 9, 9, 0, &error);
    tally_add(&late, 7, 7, 0, &error);
    tally_add(&early, 3, 3, 0, &error);
    cr_expect_eq(late.measures[MEASURE_IM].rel.number, 7);
    tally_merge(&late, &early);
    cr_expect(late.measures[MEASURE_IM].rel.z == 3 && late.measures[MEASURE_IM].points == 3);
    cr_expect(late.negative.z == 3 && late.negative.count == 3);
}
