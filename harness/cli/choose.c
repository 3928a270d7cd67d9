#include "harness/choice/choice_output.h"
#include "harness/cli/shared_options.h"

#include <stdlib.h>

enum { ROUNDS = 5 };

static int run(const Arguments *arguments) {
    if (!argument_given(arguments, "--max-rel")) {
        arguments_refuse(arguments, "say how accurate the method must be");
    }
    const double limit = argument_real(arguments, "--max-rel", 0, 0);
    const RequiredPart part =
        (RequiredPart)argument_choice(arguments, "--part", required_part_names);
    ImplementationList implementations = {.function = arguments->function};
    for (size_t i = 0; i < arguments->operand_count; i++) {
        implementation_list_include(&implementations, arguments->operands[i]);
    }
    implementation_list_include_built_in(&implementations);
    implementation_list_include_alternatives(&implementations);
    PointSet points = points_from_arguments(arguments, &implementations, "paper");
    const Sweep sweep = sweep_from_arguments(arguments, &implementations, &points, "grading");
    Rating *const ratings = choice_measure(&sweep, part, limit, ROUNDS);
    choice_sort(ratings, sweep.count);
    if (argument_given(arguments, "--json")) {
        json_write(stdout, choice_json(&sweep, ratings, limit));
    } else {
        choice_write_text(stdout, &sweep, ratings, limit);
    }
    choice_warn_of_unsteady_times(ratings, sweep.count);
    for (size_t i = 0; i < sweep.count; i++) {
        implementation_warn_of_caveat(&sweep.implementations[i]);
    }
    const bool any = ratings[0].rejection == REJECTION_NONE;
    free(ratings);
    point_set_free(&points);
    implementation_list_close(&implementations);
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
    .options = {options, function_options, domain_options, point_options, reference_options,
                thread_options, json_options},
    .run = run,
};
