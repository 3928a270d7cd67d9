/* Each function's description: its true value, its point sets, and what the methods give for it. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/truth.h"
#include "harness/points/point_set.h"
#include "harness/tests/support/run.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <glib.h>
#include <math.h>
#include <string.h>

TestSuite(functions, .init = run_setup, .fini = run_teardown);

static FunctionSpec spec_of(const char *name) {
    FunctionSpec spec;
    Problem problem;
    cr_assert(function_spec_parse(name, &spec, &problem), "%s", name);
    return spec;
}

/* The stored rows of one function: its inputs as a file, and its results in order. */
typedef struct {
    GString *inputs;
    GArray *results;
} StoredRows;

static void expect_rows(const char *name, const StoredRows *stored) {
    const Function *const function = spec_of(name).function;
    const guint inputs = 1U + function->takes_y;
    const guint parts = 1U + function->is_complex;
    write_file("in.txt", stored->inputs->str);
    char **const lines = g_strsplit(
        run_output("fadbench eval reference --function %s --points in.txt", name), "\n", -1);
    guint seen = 0;
    for (char **line = lines; *line != NULL; line++) {
        char *field = *line;
        for (guint i = 0; (g_ascii_isdigit(**line) || **line == '-') && i < inputs + parts; i++) {
            const double got = strtod(field + (*field == ','), &field);
            if (i >= inputs) {
                cr_assert_lt(seen, stored->results->len);
                cr_expect_eq(got, g_array_index(stored->results, double, seen), "%s: %s", name,
                             *line);
                seen++;
            }
        }
    }
    cr_expect_eq(seen, stored->results->len, "%s", name);
    g_strfreev(lines);
}

static void add_row(StoredRows *stored, const Function *function, const char *const *text) {
    g_string_append_printf(stored->inputs, "%s,%s\n", text[0], function->takes_y ? text[1] : "0");
    const double parts[] = {strtod(text[2], NULL), strtod(text[3], NULL)};
    g_array_append_vals(stored->results, parts, 1U + function->is_complex);
}

/* w and V have their own file, with no column for the name. */
static void expect_stored_values(const char *name) {
    const Function *const function = spec_of(name).function;
    const bool is_w = strcmp(name, "w") == 0 || strcmp(name, "voigt-h") == 0;
    char *const path =
        g_strdup_printf("%s/reference/tests/data/%s.csv", getenv("SOURCE"), is_w ? "w" : "family");
    StoredRows stored = {g_string_new("x,y\n"), g_array_new(false, false, sizeof(double))};
    Rows rows;
    for (rows_open(&rows, path); rows_next(&rows);) {
        if (is_w || strcmp(rows.text[0], name) == 0) {
            add_row(&stored, function, rows.text + !is_w);
        }
    }
    cr_assert_geq(stored.results->len, 40, "%s", name);
    expect_rows(name, &stored);
    g_string_free(stored.inputs, true);
    g_array_free(stored.results, true);
    g_free(path);
}

static const char *const profiles[] = {
    "voigt-profile:gauss=1.0,widths=sigma", "voigt-profile:gauss=0.37,widths=sigma",
    "voigt-profile:gauss=0.0025,widths=hwhm", "voigt-profile:gauss=7.3,widths=fwhm"};

Test(functions, eval_of_the_reference_gives_the_stored_values_rounded) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        if ((*function)->parameters[0].name == NULL) {
            expect_stored_values((*function)->name);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(profiles); i++) {
        expect_stored_values(profiles[i]);
    }
}

static double worst_error(const char *method, const char *name, const char *options) {
    json_t *const document = run_json("fadbench accuracy %s --function %s %s --samples 300 --json",
                                      method, name, options);
    return json_number_at(document, spec_of(name).function->is_complex ? "results/0/scaled/max_rel"
                                                                       : "results/0/re/max_rel");
}

/* A divisor that is too small at a zero, or the wrong library function, would show here. */
Test(functions, the_library_is_accurate_in_the_limited_measure) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        const char *const set = function_set(*function, "zeros") ? "--set zeros" : "--set core";
        cr_expect_lt(worst_error("fast", (*function)->name, set), 1e-14, "%s", (*function)->name);
    }
}

Test(functions, a_method_of_w_gives_the_profile_in_each_convention_and_the_derivative) {
    for (size_t i = 0; i < G_N_ELEMENTS(profiles); i++) {
        cr_expect_lt(worst_error("fast", profiles[i], "--set core"), 1e-13, "%s", profiles[i]);
        cr_expect_lt(worst_error("fast:tol=1e-12", profiles[i], "--set core"), 2e-12, "%s",
                     profiles[i]);
        cr_expect_lt(worst_error("alg916", profiles[i], "--set core"), 1e-13, "%s", profiles[i]);
    }
    cr_expect_lt(worst_error("alg916", "w-prime", "--set core"), 1e-9);
}

/* Counts the points of a set at which the larger part of the true value is within the range. */
static int count_with_size(const FunctionSpec *spec, const char *name, double least, double most) {
    enum { POINTS = 256 };
    PointSet set;
    Problem problem;
    cr_assert(point_set_named(&set, spec, name, &problem));
    double complex z[POINTS];
    TrueValue truth[POINTS];
    point_set_fill(&set, 0, POINTS, z);
    truth_compute(spec, POINTS, z, truth);
    int count = 0;
    for (int i = 0; i < POINTS; i++) {
        const double size =
            fmax(fabs(truth_rounded(&truth[i].re)), fabs(truth_rounded(&truth[i].im)));
        count += size >= least && size <= most;
    }
    point_set_free(&set);
    return count;
}

Test(functions, sets_reach_the_zeros_and_both_sides_of_overflow_in_both_precisions) {
    const Precision *const precisions[] = {&double_precision, &single_precision};
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        for (size_t p = 0; p < 2 && function_set(*function, "zeros") != NULL; p++) {
            const FunctionSpec spec = {.function = *function, .precision = precisions[p]};
            const double greatest = spec.precision->greatest;
            const char *const name = (*function)->name;
            cr_expect_gt(count_with_size(&spec, "zeros", 0, 1e-3), 100, "%s", name);
            cr_expect_gt(count_with_size(&spec, "overflow", greatest / 1e4, greatest), 4, "%s",
                         name);
            cr_expect_gt(count_with_size(&spec, "overflow", greatest, HUGE_VAL), 4, "%s", name);
        }
    }
}

static double complex true_value_at(const FunctionSpec *spec, double x, double y) {
    const double complex z = complex_of(x, spec->function->takes_y ? y : 0);
    TrueValue truth;
    truth_compute(spec, 1, &z, &truth);
    return complex_of(truth_rounded(&truth.re), truth_rounded(&truth.im));
}

static void expect_symmetry(const FunctionSpec *spec, const Symmetry *symmetry) {
    const double complex value = true_value_at(spec, 1.3, 0.7);
    const double complex mirrored =
        true_value_at(spec, symmetry->flips_x ? -1.3 : 1.3, symmetry->flips_y ? -0.7 : 0.7);
    cr_expect(mirrored == complex_of(symmetry->negates_re ? -creal(value) : creal(value),
                                     symmetry->negates_im ? -cimag(value) : cimag(value)),
              "%s", symmetry->rule);
}

static void expect_library_to_keep(const FunctionSpec *spec, const AxisRule *rule, double along) {
    const double complex z = rule->is_on_real_axis ? complex_of(along, 0) : complex_of(0, along);
    const double complex truth = true_value_at(spec, creal(z), cimag(z));
    double complex got = 0;
    const LibraryRequest request = {spec->parameters, spec->precision, ISA_BEST, 0};
    spec->function->library(&request, 1, &z, &got);
    const double wanted = rule->part == MEASURE_RE ? creal(truth) : cimag(truth);
    const double part = rule->part == MEASURE_RE ? creal(got) : cimag(got);
    cr_expect_leq(fabs(part - wanted), rule->tolerance * fabs(wanted), "%s", rule->rule);
}

Test(functions, the_declared_symmetries_and_axis_rules_hold) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        const FunctionSpec spec = spec_of((*function)->name);
        for (const Symmetry *symmetry = (*function)->symmetries; symmetry->rule != NULL;
             symmetry++) {
            expect_symmetry(&spec, symmetry);
        }
        for (const AxisRule *rule = (*function)->axis_rules; rule->rule != NULL; rule++) {
            for (int i = 0; i < 50; i++) {
                expect_library_to_keep(&spec, rule, 0.37 * i);
            }
        }
    }
}
