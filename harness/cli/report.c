#include "harness/report/report.h"

#include "harness/cli/shared_options.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

#define DEFAULT_SETS "core,axis,small-x,wide,lower,hard"

/* --as needs a single operand. Its name must differ from those of the built-in methods, which the
 * report looks up by name. */
static void apply_as_option(const Measurements *measurements, const Arguments *arguments) {
    const ImplementationList *const all = &measurements->implementations;
    const ImplementationList *const files = &measurements->value_files;
    name_user_code(arguments, files->count > 0 ? files->members : all->members,
                   arguments->operand_count == 1 ? 1 : 0);
    const char *const name = argument_text(arguments, "--as");
    for (size_t i = measurements->requested_count; name != NULL && i < all->count; i++) {
        if (strcmp(name, all->members[i].name) == 0) {
            fail("--as cannot be '%s', which is a built-in method", name);
        }
    }
}

static int run(const Arguments *arguments) {
    const char *const sets = argument_text(arguments, "--sets");
    Measurements measurements =
        measurements_open(arguments->operands, arguments->operand_count,
                          sets != NULL ? sets : DEFAULT_SETS, argument_given(arguments, "--quick"));
    apply_as_option(&measurements, arguments);
    char *const folder = report_write(&measurements, argument_text(arguments, "--out"));
    char *const shown = text_visible(folder);
    printf("The report is in %s: README.md and index.html\n", shown);
    free(shown);
    free(folder);
    measurements_free(&measurements);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"--out", "DIR", "write to DIR and DIR/results (default: reports/ and results/)"},
    {"--as", "NAME", "what the report calls the one IMPL"},
    {"--sets", "LIST", "besides the grid (default " DEFAULT_SETS ")"},
    {"--quick", NULL, "a trial run of a few seconds, on a thinned grid"},
    {0}};

const Command report_command = {
    .name = "report",
    .summary = "write the full report: tables and error maps",
    .usage = "[IMPL...] [--out DIR]",
    .details =
        "Grades and times every built-in method, and any IMPL beside them, and recomputes the\n"
        "tables of Zaghloul and Ali's paper. Earlier files are replaced only once all the new\n"
        "ones are complete. It needs gnuplot.\n",
    .example = "fadbench report weideman:n=40 --out my-report",
    .options = {options, thread_options},
    .run = run,
};
