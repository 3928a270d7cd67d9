#include "harness/report/report.h"

#include "harness/cli/shared_options.h"
#include "harness/figures/map_window.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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
    refuse_all(arguments, "a report always has them; leave it out");
    const Domain *const domain = &arguments->function->domain;
    const MapWindow window = map_default_window(arguments->function);
    if ((window.x.lo == window.x.hi && window.y.lo == window.y.hi) || !isfinite(window.x.lo) ||
        !isfinite(window.y.lo)) {
        fail("--domain %s spans no window, so there is nothing to map; use `fadbench accuracy`",
             domain_text(domain).text);
    }
    if (argument_given(arguments, "--beside") && arguments->operand_count == 0) {
        fail("--beside needs an IMPL to put beside the built-in methods");
    }
    Measurements measurements =
        measurements_open(&(ReportRequest){.function = arguments->function,
                                           .names = arguments->operands,
                                           .count = arguments->operand_count,
                                           .sets = argument_text(arguments, "--sets"),
                                           .quick = argument_given(arguments, "--quick"),
                                           .beside = argument_given(arguments, "--beside")});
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
    {"--beside", NULL, "only list each IMPL beside the methods; do not open with it"},
    {"--sets", "LIST", "besides the timed one (for w in double: " PAPER_REPORT_SETS ")"},
    {"--quick", NULL, "a trial run of a few seconds, on few points"},
    {0}};

const Command report_command = {
    .name = "report",
    .summary = "write the full report: tables and error maps",
    .usage = "[IMPL...] [--out DIR]",
    .details =
        "Grades, times and searches each IMPL and every built-in method that offers the function.\n"
        "The report opens with each IMPL's worst error. For w in double, with no --domain, it\n"
        "also recomputes the tables of Zaghloul and Ali's paper. Earlier files are replaced only\n"
        "once all the new ones are complete. It needs gnuplot.\n",
    .example = "fadbench report weideman:n=40 --out my-report",
    .options = {options, function_options, domain_options, thread_options},
    .run = run,
};
