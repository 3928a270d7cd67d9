#include "harness/report/shared/measurements.h"

#include "harness/figures/map_window.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/report/shared/times.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/text.h"
#include "harness/tables/markdown.h"
#include "harness/tables/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 3, QUICK_ROUNDS = 1, QUICK_COLUMNS = 201, QUICK_SAMPLES = 1000 };

/* The paper's grid is timed on one run of RUN_POINTS points in every RUN_STRIDE. A run is as
 * long as the blocks in which methods sort points by region. Each row starts RUN_SHIFT runs after
 * the last, so that even a few rows are spread evenly over x. */
enum { RUN_POINTS = 512, RUN_STRIDE = 8, RUN_SHIFT = 3 };

static void include_set(Measurements *measurements, const char *name) {
    NameList choices = {0};
    for (const NamedSet *const *each = measurements->function->function->sets; *each != NULL;
         each++) {
        const NamedSet *const set = *each;
        if (strcmp(set->name, name) == 0) {
            for (size_t i = 0; i < measurements->set_count; i++) {
                if (measurements->sets[i].name == set->name) {
                    fail("--sets has %s twice", set->name);
                }
            }
            if (measurements->has_paper || strcmp(name, measurements->grid_errors.name) != 0) {
                measurements->sets[measurements->set_count++] =
                    (SetErrors){.name = set->name, .description = set->description};
            }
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

/* With no list, all the function's sets but that of special values, which is for `check`. */
static void include_sets(Measurements *measurements, const char *list) {
    if (list == NULL) {
        for (const NamedSet *const *set = measurements->function->function->sets; *set != NULL;
             set++) {
            if (!(*set)->is_special) {
                include_set(measurements, (*set)->name);
            }
        }
        return;
    }
    for (bool more = true; more;) {
        const size_t length = strcspn(list, ",");
        include_set(measurements, short_text("%.*s", (int)length, list).text);
        more = list[length] == ',';
        list += length + more;
    }
}

static SetErrors timed_set(const FunctionSpec *spec, bool has_paper) {
    if (domain_is_given(&spec->domain)) {
        return (SetErrors){.name = "domain",
                           .description = "random in the domain, at its most ordinary arguments"};
    }
    const NamedSet *const set = function_set(spec->function, has_paper ? "paper" : "core");
    return (SetErrors){.name = set->name, .description = set->description};
}

Measurements measurements_open(const ReportRequest *request) {
    const FunctionSpec *const spec =
        request->function != NULL ? request->function : &default_function;
    const bool has_paper = function_spec_options(spec, true).text[0] == '\0';
    Measurements measurements = {.function = spec,
                                 .has_paper = has_paper,
                                 .implementations.function = spec,
                                 .value_files.function = spec,
                                 .scalar_forms.function = spec,
                                 .quick = request->quick,
                                 .beside = request->beside,
                                 .grid_errors = timed_set(spec, has_paper)};
    include_sets(&measurements,
                 request->sets == NULL && has_paper ? PAPER_REPORT_SETS : request->sets);
    for (size_t i = 0; i < request->count; i++) {
        const bool is_file = user_code_kind_of(request->names[i]) == &file_kind;
        implementation_list_include(
            is_file ? &measurements.value_files : &measurements.implementations, request->names[i]);
    }
    measurements.requested_count = measurements.implementations.count;
    implementation_list_include_built_in(&measurements.implementations);
    measurements.compared_count = measurements.implementations.count;
    if (has_paper) {
        include_rows_of_tables_4_and_5(&measurements.implementations);
    }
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

static PointSet named_points(const Measurements *measurements, const char *name) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, measurements->function, name, &problem), &problem);
    if (measurements->quick && points.layout == POINTS_RANDOM) {
        points.count = QUICK_SAMPLES;
    }
    if (measurements->quick && points.layout == POINTS_GRID && points.y.nodes > 1 &&
        points.x.nodes > QUICK_COLUMNS) {
        PointSet whole = points;
        points =
            points_on_grid((Axis){whole.x.scale, whole.x.lo, whole.x.hi, QUICK_COLUMNS}, whole.y);
        points.function = measurements->function;
        point_set_free(&whole);
    }
    return points;
}

/* A narrow domain may hold few points of the named sets, or none. */
static PointSet points_in_domain(const Measurements *measurements) {
    const FunctionSpec *const spec = measurements->function;
    PointSet core = named_points(measurements, "core");
    PointSet points = points_at_random(axis_within(core.x, &spec->domain.x),
                                       axis_within(core.y, &spec->domain.y), core.count);
    points.function = spec;
    point_set_free(&core);
    return points;
}

/* Grades the first `count` implementations, and stores the results as name.json. */
static void grade(const Measurements *measurements, const PointSet *points, size_t count,
                  SetErrors *set, const ReportOutput *output, const char *name) {
    Sweep sweep = measurements_sweep(measurements, points, set->name);
    sweep.count = count;
    sweep.screened = !measurements->has_paper;
    set->summaries = summary_of_sweep(&sweep);
    set->is_above_axis = is_above_axis(points);
    report_output_add_json(output, name, results_accuracy_json(&sweep, set->summaries));
    if (measurements->has_paper) {
        sweep.count = measurements->beside ? 0 : measurements->requested_count;
    }
    set->worst = sweep.count > 0 ? worst_errors_of_sweep(sweep, set->name) : NULL;
}

static void describe_function(const Measurements *measurements, ReportOutput *output) {
    const FunctionSpec *const spec = measurements->function;
    report_output_fill(output, "title", "Accuracy and speed of %s",
                       measurements->has_paper ? "the Faddeyeva function" : spec->function->name);
    report_output_fill(output, "function", "%s", function_spec_name(spec).text);
    TextBuffer buffer;
    markdown_write_text(text_open(&buffer), spec->function->definition);
    report_output_fill_from(output, "definition", &buffer);
    report_output_fill(output, "precision", "%s", spec->precision->name);
    if (domain_is_given(&spec->domain)) {
        report_output_fill(output, "domain", "only within `%s`", domain_text(&spec->domain).text);
    } else {
        report_output_fill(output, "domain", "with no limit on its inputs");
    }
    report_output_fill(output, "timed_set", "%s", measurements->grid_errors.name);
    report_output_fill_from_template(
        output, "subject", measurements->has_paper ? "subject.md" : "function_subject.md");
}

static void describe_sets(const Measurements *measurements, ReportOutput *output) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    /* The page with the paper has described its grid already. */
    for (size_t k = measurements->has_paper ? 1 : 0; k <= measurements->set_count; k++) {
        const SetErrors *const set = measurements_set(measurements, k);
        fprintf(out, "- `%s`, %s points: ", set->name,
                number_grouped(set->summaries[0].tally.points).text);
        markdown_write_text(out, set->description);
        fputs(".\n", out);
    }
    report_output_fill_from(output, "sets", &buffer);
}

static void describe(const Measurements *measurements, ReportOutput *output) {
    report_output_fill(
        output, "grid", "%s, %s points with x = `%s` and y = `%s`",
        measurements->quick ? "**a thinned copy** of the paper's grid" : "the paper's grid",
        number_grouped(measurements->grid.count).text, axis_text(&measurements->grid.x).text,
        axis_text(&measurements->grid.y).text);
    report_output_fill(output, "points", "%s", number_grouped(measurements->grid.count).text);
    if (measurements->timed_sample.count > 0) {
        report_output_fill(
            output, "timed_points",
            "%s of its points: one run of %d consecutive points in every %d, shifted "
            "from row to row, so that all x and all y weigh alike",
            number_grouped(measurements->timed_sample.count).text, RUN_POINTS, RUN_STRIDE);
    } else {
        report_output_fill(output, "timed_points", "all its points too");
    }
    report_output_fill(output, "thin_points", "%s", number_grouped(BENCH_THIN_POINTS).text);
    report_output_fill(output, "rounds", "%u", measurements->bench.rounds);
    report_output_fill(
        output, "copy_ns", "%s",
        number_rounded(measurements->bench.timings[measurements->bench.count].median, 2).text);
    const Origin origin = origin_of_this_run();
    report_output_fill(output, "origin", "Faddeyeva Bench %s; %s; `%s`; %s; %s; %s", origin.version,
                       origin.compiler, origin.flags, origin.cpu, origin.libm, origin.reference);
}

/* Runs of consecutive points, since a method with regions is faster when neighbours share one, as
 * they do on the whole grid. */
static PointSet runs_of_grid(const PointSet *grid) {
    const uint64_t runs_in_row = grid->x.nodes / RUN_POINTS;
    double complex *const z =
        allocate(grid->y.nodes * (runs_in_row / RUN_STRIDE + 1) * RUN_POINTS, sizeof *z);
    size_t count = 0;
    for (uint64_t row = 0; row < grid->y.nodes; row++) {
        for (uint64_t run = row * RUN_SHIFT % RUN_STRIDE; run < runs_in_row; run += RUN_STRIDE) {
            point_set_fill(grid, row * grid->x.nodes + run * RUN_POINTS, RUN_POINTS, z + count);
            count += RUN_POINTS;
        }
    }
    PointSet sample;
    point_set_list(&sample, z, count);
    free(z);
    free(sample.options);
    sample.options = text_format("one run of %d points in every %d of %s", RUN_POINTS, RUN_STRIDE,
                                 grid->options);
    return sample;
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
    const bool is_sampled = measurements->has_paper && !measurements->quick;
    if (is_sampled) {
        measurements->timed_sample = runs_of_grid(&measurements->grid);
    }
    measurements->bench =
        (Bench){.points = is_sampled ? &measurements->timed_sample : &measurements->grid,
                .implementations = measurements->timed,
                .count = count,
                .rounds = measurements->quick ? QUICK_ROUNDS : ROUNDS,
                .thin_for_slow = true};
}

void measurements_run(Measurements *measurements, ReportOutput *output) {
    for (size_t i = 0; i < measurements->set_count; i++) {
        SetErrors *const set = &measurements->sets[i];
        PointSet points = named_points(measurements, set->name);
        grade(measurements, &points, measurements->compared_count, set, output,
              short_text("accuracy-%s", set->name).text);
        point_set_free(&points);
    }
    measurements->grid = domain_is_given(&measurements->function->domain)
                             ? points_in_domain(measurements)
                             : named_points(measurements, measurements->grid_errors.name);
    grade(measurements, &measurements->grid, measurements->implementations.count,
          &measurements->grid_errors, output, "accuracy");
    measurements->summaries = measurements->grid_errors.summaries;

    measurements_prepare_bench(measurements);
    bench_run(&measurements->bench);
    report_output_add_json(output, "timing", results_bench_json(&measurements->bench));
    describe(measurements, output);
    describe_sets(measurements, output);
    describe_function(measurements, output);
}

void measurements_free(Measurements *measurements) {
    implementation_list_close(&measurements->implementations);
    implementation_list_close(&measurements->value_files);
    implementation_list_close(&measurements->scalar_forms);
    free(measurements->timed);
    for (size_t i = 0; i < measurements->set_count; i++) {
        free(measurements->sets[i].summaries);
        free(measurements->sets[i].worst);
    }
    point_set_free(&measurements->grid);
    point_set_free(&measurements->timed_sample);
    free(measurements->summaries);
    free(measurements->grid_errors.worst);
    free(measurements->hunt_worst);
    free(measurements->hunt_tallies);
    free(measurements->bench.timings);
}

WorstError measurements_worst(const Measurements *measurements, size_t index) {
    WorstError worst = {0};
    for (size_t k = 0; k <= measurements->set_count; k++) {
        worst_error_keep(&worst, &measurements_set(measurements, k)->worst[index]);
    }
    return worst;
}

Tally measurements_tally(const Measurements *measurements, size_t index) {
    Tally tally = {0};
    for (size_t k = 0; k <= measurements->set_count; k++) {
        tally_merge(&tally, &measurements_set(measurements, k)->summaries[index].tally);
    }
    return tally;
}

const SetErrors *measurements_find_set(const Measurements *measurements, const char *name) {
    for (size_t i = 0; i < measurements->set_count; i++) {
        if (strcmp(measurements->sets[i].name, name) == 0) {
            return &measurements->sets[i];
        }
    }
    return NULL;
}

bool measurements_may_hunt(const Measurements *measurements, size_t index) {
    return measurements_find_set(measurements, "wide") != NULL ||
           index >= measurements->requested_count;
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
