#include "harness/report/shared/measurements.h"

#include "harness/report/shared/printed_tables.h"
#include "harness/report/shared/times.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 3, QUICK_ROUNDS = 1, QUICK_COLUMNS = 201, QUICK_SAMPLES = 1000 };

static void include_set(Measurements *measurements, const char *name) {
    NameList choices = {0};
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const set = *each;
        if (strcmp(set->name, name) == 0) {
            for (size_t i = 0; i < measurements->set_count; i++) {
                if (measurements->sets[i].name == set->name) {
                    fail("--sets has %s twice", set->name);
                }
            }
            measurements->sets[measurements->set_count++] =
                (SetErrors){.name = set->name, .description = set->description};
            return;
        }
        name_list_add(&choices, set->name);
    }
    fail("--sets cannot have '%s'; choose from %s", name, choices.text);
}

static void include_rows_of_tables_4_and_5(ImplementationList *implementations) {
    Table table4 = printed_table(4);
    Table table5 = printed_table(5);
    include_program_at_each_tiny(implementations, &table4);
    for (size_t row = 0; row < table_rows(&table5); row++) {
        implementation_list_include(implementations, printed_text(&table5, row, "impl"));
    }
    table_free(&table4);
    table_free(&table5);
}

Measurements measurements_open(const char *const *names, size_t count, const char *sets,
                               bool quick) {
    Measurements measurements = {.quick = quick};
    for (bool more = true; more;) {
        const size_t length = strcspn(sets, ",");
        include_set(&measurements, short_text("%.*s", (int)length, sets).text);
        more = sets[length] == ',';
        sets += length + more;
    }
    for (size_t i = 0; i < count; i++) {
        const bool is_file = user_code_kind_of(names[i]) == &file_kind;
        implementation_list_include(
            is_file ? &measurements.value_files : &measurements.implementations, names[i]);
    }
    measurements.requested_count = measurements.implementations.count;
    implementation_list_include_built_in(&measurements.implementations);
    measurements.compared_count = measurements.implementations.count;
    include_rows_of_tables_4_and_5(&measurements.implementations);
    return measurements;
}

Sweep measurements_sweep(const Measurements *measurements, const PointSet *points,
                         const char *activity) {
    return (Sweep){.points = points,
                   .implementations = measurements->implementations.members,
                   .count = measurements->compared_count,
                   .activity = activity};
}

static bool is_above_axis(const PointSet *points) {
    for (uint64_t i = 0; i < points->count; i++) {
        double complex z = 0;
        point_set_fill(points, i, 1, &z);
        if (!(isfinite(creal(z)) && isfinite(cimag(z)) && cimag(z) >= 0)) {
            return false;
        }
    }
    return true;
}

static void grade_on_set(const Measurements *measurements, SetErrors *set,
                         const ReportOutput *output) {
    PointSet points = points_named(set->name);
    if (measurements->quick && points.layout == POINTS_RANDOM) {
        points.count = QUICK_SAMPLES;
    }
    const Sweep sweep = measurements_sweep(measurements, &points, set->name);
    set->summaries = summary_of_sweep(&sweep);
    set->is_above_axis = is_above_axis(&points);
    report_output_add_json(output, short_text("accuracy-%s", set->name).text,
                           results_accuracy_json(&sweep, set->summaries));
    point_set_free(&points);
}

static void describe(const Measurements *measurements, ReportOutput *output) {
    report_output_fill(
        output, "grid", "%s, %s points with x = `%s` and y = `%s`",
        measurements->quick ? "**a thinned copy** of the paper's grid" : "the paper's grid",
        number_grouped(measurements->grid.count).text, axis_text(&measurements->grid.x).text,
        axis_text(&measurements->grid.y).text);
    report_output_fill(output, "points", "%s", number_grouped(measurements->grid.count).text);
    report_output_fill(output, "thin_points", "%s", number_grouped(BENCH_THIN_POINTS).text);
    report_output_fill(output, "rounds", "%u", measurements->bench.rounds);
    report_output_fill(
        output, "copy_ns", "%s",
        number_rounded(measurements->bench.timings[measurements->bench.count].median, 2).text);
    const Origin origin = origin_of_this_run();
    report_output_fill(output, "origin", "Faddeyeva Bench %s; %s; `%s`; %s; %s; %s", origin.version,
                       origin.compiler, origin.flags, origin.cpu, origin.libm, origin.reference);
}

void measurements_prepare_bench(Measurements *measurements) {
    const ImplementationList *const all = &measurements->implementations;
    ImplementationList *const scalar_forms = &measurements->scalar_forms;
    for (size_t i = 0; i < all->count; i++) {
        if (uses_vectors(&all->members[i])) {
            implementation_list_include(scalar_forms, scalar_form_name(&all->members[i]).text);
        }
    }
    const size_t count = all->count + scalar_forms->count;
    measurements->timed = allocate(count, sizeof *measurements->timed);
    for (size_t i = 0; i < count; i++) {
        measurements->timed[i] =
            i < all->count ? all->members[i] : scalar_forms->members[i - all->count];
    }
    measurements->bench = (Bench){.points = &measurements->grid,
                                  .implementations = measurements->timed,
                                  .count = count,
                                  .rounds = measurements->quick ? QUICK_ROUNDS : ROUNDS,
                                  .thin_for_slow = true};
}

void measurements_run(Measurements *measurements, ReportOutput *output) {
    for (size_t i = 0; i < measurements->set_count; i++) {
        grade_on_set(measurements, &measurements->sets[i], output);
    }
    measurements->grid = points_named("paper");
    if (measurements->quick) {
        PointSet whole = measurements->grid;
        measurements->grid =
            points_on_grid((Axis){whole.x.scale, whole.x.lo, whole.x.hi, QUICK_COLUMNS}, whole.y);
        point_set_free(&whole);
    }
    const Sweep sweep = {.points = &measurements->grid,
                         .implementations = measurements->implementations.members,
                         .count = measurements->implementations.count,
                         .activity = "grading"};
    measurements->summaries = summary_of_sweep(&sweep);
    report_output_add_json(output, "accuracy",
                           results_accuracy_json(&sweep, measurements->summaries));

    measurements_prepare_bench(measurements);
    bench_run(&measurements->bench);
    report_output_add_json(output, "timing", results_bench_json(&measurements->bench));
    describe(measurements, output);
}

void measurements_free(Measurements *measurements) {
    implementation_list_close(&measurements->implementations);
    implementation_list_close(&measurements->value_files);
    implementation_list_close(&measurements->scalar_forms);
    free(measurements->timed);
    for (size_t i = 0; i < measurements->set_count; i++) {
        free(measurements->sets[i].summaries);
    }
    point_set_free(&measurements->grid);
    free(measurements->summaries);
    free(measurements->hunt_tallies);
    free(measurements->bench.timings);
}

bool measurements_may_hunt(const Measurements *measurements, size_t index) {
    for (size_t i = 0; i < measurements->set_count; i++) {
        if (strcmp(measurements->sets[i].name, "wide") == 0) {
            return true;
        }
    }
    return index >= measurements->requested_count;
}

Hunt measurements_hunt(const Measurements *measurements, size_t index, HuntBudget budget) {
    enum { FINDINGS = 10 };
    const Implementation *const implementation = &measurements->implementations.members[index];
    return (Hunt){.implementation = implementation,
                  .seed = POINT_SET_DEFAULT_SEED,
                  .budget = implementation_is_slow(implementation) ? budget.slow : budget.usual,
                  .screened = true,
                  .most_findings = FINDINGS};
}

const Implementation *measurements_implementation(const Measurements *measurements,
                                                  const char *name) {
    return &measurements->implementations
                .members[implementation_list_find(&measurements->implementations, name)];
}

const Summary *measurements_summary(const Measurements *measurements, const char *name) {
    return &measurements->summaries[implementation_list_find(&measurements->implementations, name)];
}

const Timing *measurements_time(const Measurements *measurements, size_t index, TimeKind kind) {
    const Implementation *const implementation = &measurements->implementations.members[index];
    if (kind == TIME_ON_ARRAYS || !uses_vectors(implementation)) {
        return &measurements->bench.timings[index];
    }
    const size_t place = implementation_list_find(&measurements->scalar_forms,
                                                  scalar_form_name(implementation).text);
    return &measurements->bench.timings[measurements->implementations.count + place];
}

const Timing *measurements_time_of(const Measurements *measurements, const char *name,
                                   TimeKind kind) {
    return measurements_time(measurements,
                             implementation_list_find(&measurements->implementations, name), kind);
}

double worse_part(const Tally *tally) {
    const MeasureTally *const parts = tally->measures;
    return parts[MEASURE_IM].points < tally->points
               ? HUGE_VAL
               : fmax(parts[MEASURE_RE].rel.error, parts[MEASURE_IM].rel.error);
}

void add_max_rel(Table *table, const Summary *summary, Measure measure) {
    const MeasureTally *const tally = &summary->tally.measures[measure];
    if (tally->points == 0) {
        table_blank(table);
    } else {
        table_number(table, tally->rel.error, 3);
    }
}
