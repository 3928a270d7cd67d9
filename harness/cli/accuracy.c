#include "harness/cli/shared_options.h"
#include "harness/errors/no_errors.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static void print_caveats(const Sweep *sweep) {
    for (size_t i = 0; i < sweep->count; i++) {
        char *const caveat = implementation_caveat(&sweep->implementations[i]);
        if (caveat != NULL) {
            fputs("\nNote: ", stdout);
            text_write_visible(stdout, caveat);
            puts(".");
        }
        free(caveat);
    }
}

static void print_tables(const Sweep *sweep, const Summary *summaries) {
    Table errors = results_errors_table(sweep, summaries);
    Table counts = results_counts_table(sweep, summaries);
    if (table_rows(&errors) > 0) {
        table_write_text(stdout, &errors);
    } else {
        puts("No point could be graded.");
    }
    putchar('\n');
    table_write_text(stdout, &counts);
    print_caveats(sweep);
    table_free(&errors);
    table_free(&counts);
}

static int run(const Arguments *arguments) {
    ImplementationList implementations = implementations_from_arguments(arguments);
    PointSet points = points_from_arguments(arguments, &implementations, FIRST_SET);
    const Sweep sweep = sweep_from_arguments(arguments, &implementations, &points, "grading");
    Summary *const summaries = summary_of_sweep(&sweep);
    if (argument_given(arguments, "--json")) {
        json_write(stdout, results_accuracy_json(&sweep, summaries));
    } else {
        print_tables(&sweep, summaries);
    }
    bool is_broken = false;
    for (size_t i = 0; i < sweep.count; i++) {
        is_broken |= no_errors_explain(&sweep.implementations[i], &summaries[i].tally);
    }
    free(summaries);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return is_broken && sweep.count == 1 ? EXIT_TROUBLE : EXIT_SUCCESS;
}

const Command accuracy_command = {
    .name = "accuracy",
    .summary = "grade implementations against the reference",
    .usage = "IMPL... [POINTS]",
    .details =
        "Gives the maximum, 99.9th percentile and median relative error, and the worst input, in\n"
        "V (re), L (im), the modulus, and the scaled modulus; re and im cover y >= 0 only. It\n"
        "counts results that are NaN or infinite in error, negative V, and points outside the\n"
        "domain. The default points are --set paper.\n",
    .example = "fadbench accuracy alg916 alg680 hui:p=6 --set axis",
    .options = {function_options, domain_options, part_options, point_options, reference_options,
                thread_options, json_options},
    .spreads_over_ranks = true,
    .run = run,
};
