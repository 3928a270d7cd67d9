#include "harness/cli/shared_options.h"
#include "harness/report/sections.h"
#include "harness/support/text.h"

#include <stdlib.h>

#define DEFAULT_SETS "core,axis,small-x,wide,lower,hard"

static int run(const Arguments *arguments) {
    const char *const sets = argument_text(arguments, "--sets");
    Study study =
        study_open(arguments->operands, arguments->operand_count,
                   sets != NULL ? sets : DEFAULT_SETS, argument_given(arguments, "--quick"));
    include_for_grid_tables(&study.roster);
    Draft draft = draft_open(argument_text(arguments, "--out"));
    study_run(&study, &draft);
    add_method_sections(&draft, &study);
    add_summary(&draft, &study);
    add_series_table(&draft);
    add_point_tables(&draft, &study);
    add_grid_tables(&draft, &study);

    char *const folder = text_visible(draft.folder);
    draft_publish(&draft);
    printf("The report is in %s/README.md\n", folder);
    free(folder);
    study_free(&study);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"--out", "DIR", "write to DIR and DIR/results (default: reports/ and results/)"},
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
