#include "harness/cli/shared_options.h"
#include "harness/cluster/cluster.h"
#include "harness/errors/mismatch.h"
#include "harness/errors/no_errors.h"
#include "harness/hunt/hunt_output.h"
#include "harness/support/shutdown.h"
#include "harness/support/staging.h"

#include <math.h>
#include <stdlib.h>

enum { DEFAULT_SECONDS = 10, DEFAULT_FINDINGS = 10 };

static const Axis *window_axis(const Arguments *arguments, const char *name, Axis *axis) {
    if (!argument_given(arguments, name)) {
        return NULL;
    }
    *axis = axis_from_arguments(arguments, name);
    if (!isfinite(axis->lo) || !isfinite(axis->hi)) {
        fail("%s must be finite for a hunt; `check` tests the special values", name);
    }
    axis->nodes = axis->lo == axis->hi ? 1 : 0;
    return axis;
}

static void print_and_save(const Arguments *arguments, const Hunt *hunt, const HuntResult *result) {
    if (result->tally.outside == result->tally.points) {
        fail("every point tried lies outside the domain of %s, which is %s",
             hunt->implementation->name, implementation_domain_text(hunt->implementation).text);
    }
    no_errors_explain(hunt->implementation, &result->tally);
    mismatch_hint_in_window(hunt->implementation, hunt->x, hunt->y, &result->tally);
    implementation_warn_of_caveat(hunt->implementation);
    if (json_is_wanted(arguments)) {
        json_write(stdout,
                   hunt_result_document(hunt, json_pack("[o]", hunt_result_json(hunt, result))));
    } else {
        hunt_result_write_text(printing_remarks(), hunt, result);
    }
    if (argument_given(arguments, "--save")) {
        hunt_result_write_points(staging_open(argument_text(arguments, "--save")), hunt, result);
        staging_commit();
    }
}

static HuntUnit unit_from_arguments(const Arguments *arguments) {
    static const char *const units[] = {[HUNT_REL] = "rel", [HUNT_ULP] = "ulp", NULL};
    if (!argument_given(arguments, "--max-abs")) {
        return (HuntUnit)argument_choice(arguments, "--unit", units);
    }
    if (argument_given(arguments, "--unit")) {
        fail("give --unit or --max-abs, not both: --max-abs seeks the absolute error");
    }
    return HUNT_ABS;
}

static int run(const Arguments *arguments) {
    arguments_limit_operands(arguments, 1);
    refuse_all(arguments, "hunt takes one at a time");
    if (argument_given(arguments, "--seconds") && argument_given(arguments, "--budget")) {
        fail("give --seconds or --budget, not both");
    }
    ImplementationList implementations = implementations_from_arguments(arguments);
    if (!implementation_takes_any_point(implementations.members)) {
        fail("%s cannot be hunted: a file has no values for new points; use lib:, py: or cmd:",
             implementations.members->name);
    }
    Axis x;
    Axis y;
    const Hunt hunt = {
        .implementation = implementations.members,
        .x = window_axis(arguments, "--x", &x),
        .y = window_axis(arguments, "--y", &y),
        .seed = argument_count(arguments, "--seed", POINT_SET_DEFAULT_SEED, 0, INT64_MAX),
        .budget = argument_count(arguments, "--budget", 0, 1, POINT_SET_MAX_COUNT),
        .seconds = argument_seconds(arguments, "--seconds", DEFAULT_SECONDS, 0.001),
        .skips_hard_set = argument_given(arguments, "--no-hard"),
        .unit = unit_from_arguments(arguments),
        .max_abs = argument_real(arguments, "--max-abs", 0, 0),
        .screened = screen_is_wanted(arguments),
        .most_findings =
            argument_count(arguments, "--findings", DEFAULT_FINDINGS, 1, HUNT_MOST_FINDINGS)};
    if (argument_given(arguments, "--save") && cluster_rank() == 0) {
        hunt_result_require_replaceable(argument_text(arguments, "--save"));
    }
    shutdown_defer_interrupt();
    HuntResult result = hunt_run(&hunt);
    if (cluster_rank() == 0) {
        print_and_save(arguments, &hunt, &result);
    }
    free(result.findings);
    implementation_list_close(&implementations);
    return hunt_exceeded_limit(&hunt, &result) ? EXIT_CHECK_FAILED : EXIT_SUCCESS;
}

static const Option options[] = {
    {"--x", "AXIS", "the window, as lin:LO:HI, log:LO:HI or one number (default: any x)"},
    {"--y", "AXIS", "likewise (default: any y; for some functions, such as the default, y >= 0)"},
    {"--seconds", "S", "how long to search (default 10)"},
    {"--budget", "N", "how many points to try instead; the result then depends only on the seed"},
    {"--seed", "S", "of the search (default 1)"},
    {"--unit", "UNIT", "seek the largest error in rel (default) or ulp"},
    {"--max-abs", "E", "seek the largest absolute error; exit status 1 if it exceeds E"},
    {"--no-hard", NULL, "do not start from the inputs that are known to hurt"},
    {"--findings", "N",
     "the most findings at ordinary arguments, and at extreme ones (default 10)"},
    {"--save", "FILE", "also write their inputs, for --points"},
    {0}};

const Command hunt_command = {
    .name = "hunt",
    .summary = "search for the worst inputs",
    .usage = "IMPL [--x AXIS --y AXIS] [--seconds S | --budget N] [--seed S]",
    .details =
        "Samples broadly, closes in on the worst places, and bisects towards jumps in the\n"
        "error. It stays inside --domain. It prints distinct findings, those at ordinary\n"
        "arguments first; its maximum is a lower bound. Ctrl-C ends it early with what it has.\n",
    .example = "fadbench hunt alg916:variant=2011 --seconds 5 --save found.txt",
    .options = {options, function_options, domain_options, part_options, reference_options,
                thread_options, json_options, format_options},
    .spreads_over_ranks = true,
    .run = run,
};
