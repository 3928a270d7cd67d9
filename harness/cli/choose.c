#include "harness/choice/choice.h"
#include "harness/cli/shared_options.h"
#include "harness/support/number.h"
#include "harness/tables/results.h"

#include <math.h>
#include <stdlib.h>

enum { ROUNDS = 5 };

static const double LARGE_SPREAD = 0.1;

static const char *const reasons[] = {[FLAW_ERROR] = "error",
                                      [FLAW_OUTSIDE] = "outside its domain",
                                      [FLAW_NONFINITE] = "NaN or infinity",
                                      [FLAW_NO_L] = "gives no L"};
static const char *const reason_keys[] = {[FLAW_ERROR] = "error",
                                          [FLAW_OUTSIDE] = "outside",
                                          [FLAW_NONFINITE] = "nonfinite",
                                          [FLAW_NO_L] = "no_l"};

static json_t *json_of_candidate(const Rating *rating) {
    const Flaw flaw = rating->flaw;
    const bool has_error = flaw <= FLAW_ERROR;
    return json_pack("{s:o, s:b, s:s?, s:o?, s:s?, s:o?, s:o?}", "impl",
                     json_of_text(rating->implementation->name), "qualifies", flaw == FLAW_NONE,
                     "reason", reason_keys[flaw], "max_rel",
                     has_error ? json_real(rating->error) : NULL, "measure",
                     has_error ? measure_names[rating->measure] : NULL, "worst",
                     flaw != FLAW_NO_L ? json_of_point(rating->z) : NULL, "ns_per_point",
                     flaw == FLAW_NONE ? json_real(rating->timing.median) : NULL);
}

static void print_json(const Sweep *sweep, const Rating *ratings, double limit) {
    json_t *const results = json_array();
    for (size_t i = 0; i < sweep->count; i++) {
        json_array_append_new(results, json_of_candidate(&ratings[i]));
    }
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "limit", json_real(limit));
    json_object_set_new(document, "results", results);
    json_write(stdout, document);
}

static void add_qualified(Table *table, const Rating *rating) {
    table_code(table, rating->implementation->name);
    table_number(table, rating->timing.median, 3);
    table_number(table, 100 * timing_spread(&rating->timing), 2);
    table_number(table, rating->error, 3);
}

static void add_ruled_out(Table *table, const Rating *rating) {
    static const char *const parts[MEASURE_COUNT] = {[MEASURE_RE] = "V",
                                                     [MEASURE_IM] = "L",
                                                     [MEASURE_MODULUS] = "w",
                                                     [MEASURE_SCALED] = "w, scaled"};
    table_code(table, rating->implementation->name);
    Problem reason;
    problem_set(&reason, "%s", reasons[rating->flaw]);
    if (rating->flaw == FLAW_ERROR) {
        problem_set(&reason, "%s in %s", number_rounded(rating->error, 3).text,
                    parts[rating->measure]);
    }
    table_text(table, reason.text);
    table_text(table, rating->flaw == FLAW_NO_L ? "" : number_point(rating->z).text);
}

static void print_tables(const Sweep *sweep, const Rating *ratings, double limit) {
    Table qualified = {0};
    table_column(&qualified, "impl", "qualifies");
    table_column(&qualified, "ns_per_point", "ns/point");
    table_column(&qualified, "spread_percent", "spread %");
    table_column(&qualified, "max_rel", "max rel");
    Table ruled_out = {0};
    table_column(&ruled_out, "impl", "ruled out");
    table_column(&ruled_out, "reason", "by");
    table_column(&ruled_out, "worst", "at (x, y)");
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].flaw == FLAW_NONE) {
            add_qualified(&qualified, &ratings[i]);
        } else {
            add_ruled_out(&ruled_out, &ratings[i]);
        }
    }
    const bool any = table_rows(&qualified) > 0;
    Problem where;
    problem_set(&where, "on these %s points", number_grouped(sweep->points->count).text);
    printf("%s %s %s%s\n", any ? "Within" : "No method is within", number_exact(limit).text,
           sweep->points->count == 1 ? "at this point" : where.text,
           any ? ", fastest first:\n" : ".");
    if (any) {
        table_write_text(stdout, &qualified);
    }
    if (table_rows(&ruled_out) > 0) {
        putchar('\n');
        table_write_text(stdout, &ruled_out);
    }
    table_free(&qualified);
    table_free(&ruled_out);
}

/* The candidates are sorted. */
static void warn_of_unsteady_times(const Rating *ratings, size_t count) {
    double widest = 0;
    size_t ranked = 0;
    for (; ranked < count && ratings[ranked].flaw == FLAW_NONE; ranked++) {
        widest = fmax(widest, timing_spread(&ratings[ranked].timing));
    }
    if (ranked > 1 && widest > LARGE_SPREAD) {
        warn("the times spread by up to %.0f%%, so methods closer than that may be in the wrong "
             "order; try a quieter machine or more points",
             100 * widest);
    }
}

static int run(const Arguments *arguments) {
    if (!argument_given(arguments, "--max-rel")) {
        arguments_refuse(arguments, "say how accurate the method must be");
    }
    const double limit = argument_real(arguments, "--max-rel", 0, 0);
    const Need need = (Need)argument_choice(arguments, "--part", need_names);
    ImplementationList list = {0};
    for (size_t i = 0; i < arguments->operand_count; i++) {
        implementation_list_include(&list, arguments->operands[i]);
    }
    implementation_list_include_built_in(&list);
    implementation_list_include_alternatives(&list);
    PointSet points = points_from_arguments(arguments, "paper");
    const Sweep sweep = {.points = &points,
                         .implementations = list.members,
                         .count = list.count,
                         .screened = screen_is_wanted(arguments),
                         .activity = "grading"};
    Rating *const ratings = choice_measure(&sweep, need, limit, ROUNDS);
    choice_sort(ratings, sweep.count);
    (argument_given(arguments, "--json") ? print_json : print_tables)(&sweep, ratings, limit);
    warn_of_unsteady_times(ratings, sweep.count);
    const bool any = ratings[0].flaw == FLAW_NONE;
    free(ratings);
    point_set_free(&points);
    implementation_list_close(&list);
    return any ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}

static const Option options[] = {
    {"--max-rel", "E", "the largest relative error that you can accept"},
    {"--part", "PART", "what must be that good: both (V and L; the default), re, im or modulus"},
    {0}};

const Command choose_command = {
    .name = "choose",
    .summary = "find the fastest method that is accurate enough",
    .usage = "--max-rel E [IMPL...] [POINTS]",
    .details =
        "Grades every built-in method at several settings, and any IMPL, on your points; for y < "
        "0\n"
        "the limit applies to scaled. It times those that qualify, and gives the input that rules\n"
        "out each of the others. The default points are --set paper. Exit status 1: none "
        "qualifies.\n",
    .example = "fadbench choose --max-rel 1e-6 --x lin:0:50:501 --y log:1e-4:10:51",
    .options = {options, point_options, reference_options, thread_options, json_options},
    .run = run,
};
