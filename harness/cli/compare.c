#include "harness/checks/check.h"
#include "harness/checks/comparison.h"
#include "harness/checks/default_points.h"
#include "harness/cli/shared_options.h"

#include <stdlib.h>

static int run(const Arguments *arguments) {
    if (arguments->operand_count != 2) {
        arguments_refuse(arguments, "name two implementations, the old one and then the new");
    }
    refuse_all(arguments, "compare takes two; `fadbench accuracy all` grades them side by side");
    const FunctionSpec *const spec = arguments->function;
    Comparison comparison = {
        .tolerance = argument_real(arguments, "--tolerance", TOLERANCE_DEFAULT, TOLERANCE_LEAST),
        .rounds = (unsigned)argument_count(arguments, "--rounds", TIMING_DEFAULT_ROUNDS, 1,
                                           TIMING_MAX_ROUNDS)};
    ImplementationList implementations = implementations_from_arguments(arguments);
    if (implementations.count != 2) {
        fail("OLD and NEW are the same implementation, so there is nothing to compare");
    }
    const bool has_points =
        points_are_given(arguments) || implementation_list_file(&implementations) != NULL;
    PointSet points = has_points ? points_from_arguments(arguments, &implementations, NULL)
                                 : default_check_points(spec);
    /* Many of the default points are extreme, and their time says little about ordinary use. */
    PointSet core;
    Problem problem;
    require(point_set_named(&core, spec, "core", &problem), &problem);
    comparison.timed_points = has_points || domain_is_given(&spec->domain) ? &points : &core;
    comparison.sweep = sweep_from_arguments(arguments, &implementations, &points, "comparing");
    comparison_run(&comparison);
    if (json_is_wanted(arguments)) {
        json_write(stdout, comparison_json(&comparison));
    } else {
        comparison_write_text(printing_remarks(), &comparison);
    }
    check_warn_of_caveats(&comparison.sweep);
    free(comparison.changes.items);
    point_set_free(&core);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"--tolerance", "F", "factor by which errors may differ, rounding apart (default 1.05)"},
    {"--rounds", "N", "timed passes over the points (default 11)"},
    {0}};

const Command compare_command = {
    .name = "compare",
    .summary = "show where one implementation is better or worse than another",
    .usage = "OLD NEW [POINTS]",
    .details =
        "NEW is worse in a region if it would fail there against a baseline of OLD, and better if\n"
        "OLD would fail against one of NEW. The default points are those of `check`, with the\n"
        "time taken on --set core. The exit status is 0 whichever is better.\n",
    .example = "fadbench compare alg916 alg916:tiny=1e-15",
    .options = {options, function_options, domain_options, part_options, point_options,
                reference_options, thread_options, json_options, format_options},
    .run = run,
};
