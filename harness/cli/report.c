#include "harness/cli/shared_options.h"
#include "harness/report/claims/claims.h"
#include "harness/report/paper_figures/paper_figures.h"
#include "harness/report/sections.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

#define DEFAULT_SETS "core,axis,small-x,wide,lower,hard"

static void rename_guest(const Study *study, const Arguments *arguments) {
    const char *const name = argument_text(arguments, "--as");
    if (name == NULL) {
        return;
    }
    Implementation *const guest =
        study->files.count > 0 ? study->files.members : study->list.members;
    if (arguments->operand_count != 1 || guest->user_code == NULL || name[0] == '\0') {
        fail("--as needs a name, and exactly one lib:, cmd: or file: to give it to");
    }
    for (size_t i = study->guests; i < study->list.count; i++) {
        if (strcmp(name, study->list.members[i].name) == 0) {
            fail("--as cannot be '%s', which is a built-in method", name);
        }
    }
    implementation_rename(guest, name);
}

static int run(const Arguments *arguments) {
    const char *const sets = argument_text(arguments, "--sets");
    Study study =
        study_open(arguments->operands, arguments->operand_count,
                   sets != NULL ? sets : DEFAULT_SETS, argument_given(arguments, "--quick"));
    include_for_grid_tables(&study.list);
    rename_guest(&study, arguments);
    Draft draft = draft_open(argument_text(arguments, "--out"));
    study_run(&study, &draft);
    add_method_sections(&draft, &study);
    add_hunt_table(&draft, &study);
    add_findings(&draft, &study);
    add_advice(&draft, &study);
    add_summary(&draft, &study);
    add_series_table(&draft);
    add_point_tables(&draft, &study);
    add_grid_tables(&draft, &study);
    add_paper_figures(&draft, &study);
    add_claims(&draft, &study);

    char *const folder = text_visible(draft.folder);
    draft_publish(&draft);
    printf("The report is in %s: README.md and index.html\n", folder);
    free(folder);
    study_free(&study);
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
