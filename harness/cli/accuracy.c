#include "harness/cli/shared_options.h"
#include "harness/errors/mismatch.h"
#include "harness/errors/no_errors.h"
#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <math.h>
#include <stdlib.h>

static void print_caveats(const Sweep *sweep) {
    for (size_t i = 0; i < sweep->count; i++) {
        char *const caveat = implementation_caveat(&sweep->implementations[i]);
        if (caveat != NULL) {
            fputs("\nNote: ", printing_remarks());
            text_write_visible(printing_remarks(), caveat);
            fprintf(printing_remarks(), ".\n");
        }
        free(caveat);
    }
}

/* The largest absolute error that a limit applies to, or NULL if there is none. */
static const Worst *largest_absolute_error(const Tally *tally) {
    const Worst *largest = NULL;
    for (const MeasureTally *each = tally->measures; each < tally->measures + MEASURE_COUNT;
         each++) {
        if (each->is_limited && (largest == NULL || each->limited_abs.error > largest->error)) {
            largest = &each->limited_abs;
        }
    }
    return largest;
}

static bool is_within_absolute_limit(const Tally *tally, double limit) {
    const Worst *const largest = largest_absolute_error(tally);
    return largest != NULL && largest->error <= limit && tally->nonfinite.count == 0;
}

static void print_absolute_limit(const Sweep *sweep, const Summary *summaries, double limit) {
    fputc('\n', printing_remarks());
    for (size_t i = 0; i < sweep->count; i++) {
        const Tally *const tally = &summaries[i].tally;
        const Worst *const largest = largest_absolute_error(tally);
        text_write_visible(printing_remarks(), sweep->implementations[i].name);
        fprintf(printing_remarks(), " is %swithin --max-abs %s",
                is_within_absolute_limit(tally, limit) ? "" : "not ", number_exact(limit).text);
        if (largest == NULL) {
            fputs(": a limit applies to none of these points", printing_remarks());
        } else {
            fprintf(printing_remarks(), ": its largest absolute error is %s, at %s",
                    number_rounded(largest->error, 3).text,
                    function_input_text(sweep_function(sweep)->function, largest->z).text);
        }
        fprintf(printing_remarks(), "%s\n",
                tally->nonfinite.count > 0 ? "; it gives a NaN or an infinity in error." : ".");
    }
}

/* `limit` is NaN if there is none. */
static void print_json(const Sweep *sweep, const Summary *summaries, double limit) {
    json_t *const document = results_accuracy_json(sweep, summaries);
    for (size_t i = 0; i < sweep->count && !isnan(limit); i++) {
        json_object_set_new(json_array_get(json_object_get(document, "results"), i),
                            "within_max_abs",
                            json_boolean(is_within_absolute_limit(&summaries[i].tally, limit)));
    }
    json_write(stdout, document);
}

static void print_tables(const Sweep *sweep, const Summary *summaries, double limit) {
    Table errors = results_errors_table(sweep, summaries);
    Table counts = results_counts_table(sweep, summaries);
    if (table_rows(&errors) > 0) {
        printing_table(printing_remarks(), &errors);
    } else {
        fprintf(printing_remarks(), "No point could be graded.\n");
    }
    fputc('\n', printing_remarks());
    printing_table(printing_remarks(), &counts);
    if (!isnan(limit)) {
        print_absolute_limit(sweep, summaries, limit);
    }
    if (sweep->points->is_exhaustive) {
        fprintf(printing_remarks(), "\nEvery float%s was tried, so each maximum is exact.\n",
                domain_is_given(&sweep_function(sweep)->domain) ? " in the domain" : "");
    }
    print_caveats(sweep);
    table_free(&errors);
    table_free(&counts);
}

static int run(const Arguments *arguments) {
    const double limit = argument_real(arguments, "--max-abs", (double)NAN, 0);
    ImplementationList implementations = implementations_from_arguments(arguments);
    PointSet points = points_from_arguments(arguments, &implementations, FIRST_SET);
    const Sweep sweep = sweep_from_arguments(arguments, &implementations, &points, "grading");
    Summary *const summaries = summary_of_sweep(&sweep);
    (json_is_wanted(arguments) ? print_json : print_tables)(&sweep, summaries, limit);
    bool is_broken = false;
    for (size_t i = 0; i < sweep.count; i++) {
        is_broken |= no_errors_explain(&sweep.implementations[i], &summaries[i].tally);
        mismatch_hint(&sweep.implementations[i], sweep.points, &summaries[i].tally);
    }
    free(summaries);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return is_broken && sweep.count == 1 ? EXIT_TROUBLE : EXIT_SUCCESS;
}

static const Option options[] = {
    {"--max-abs", "E", "also say whether the absolute error is within E"}, {0}};

const Command accuracy_command = {
    .name = "accuracy",
    .summary = "grade implementations against the reference",
    .usage = "IMPL... [POINTS]",
    .details =
        "Gives the maximum, 99.9th percentile and median relative error, the worst input and the\n"
        "largest absolute error: in re (for w, V), im (L), the modulus, and the scaled modulus.\n"
        "For w, re and im cover y >= 0 only. It counts results that are NaN or infinite in error\n"
        "or wrongly negative, and points outside the domain. The default points are the\n"
        "function's first set, which for w is --set paper.\n",
    .example = "fadbench accuracy alg916 alg680 hui:p=6 --set axis",
    .options = {function_options, domain_options, part_options, options, point_options,
                reference_options, thread_options, json_options, format_options, label_options},
    .spreads_over_ranks = true,
    .run = run,
};
