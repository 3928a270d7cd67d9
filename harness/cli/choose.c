#include "harness/choice/choice_output.h"
#include "harness/cli/shared_options.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 5 };

static MeasureSet parts_from_arguments(const Arguments *arguments) {
    const Function *const function = arguments->function->function;
    const char *const text = argument_text(arguments, "--part");
    if (text == NULL) {
        return 0;
    }
    if (strcmp(text, "both") != 0) {
        return (MeasureSet)(1U << measure_from_text(function, text, ", both"));
    }
    if (!function->is_complex) {
        fail("--part both does not fit %s, whose result is real; its one part is re",
             function->name);
    }
    return MEASURES_PARTS;
}

static Requirement requirement_from_arguments(const Arguments *arguments) {
    const bool is_absolute = argument_given(arguments, "--max-abs");
    if (is_absolute && argument_given(arguments, "--max-rel")) {
        fail("give --max-rel or --max-abs, not both");
    }
    if (!is_absolute && !argument_given(arguments, "--max-rel")) {
        arguments_refuse(arguments, "say how accurate the method must be");
    }
    return (Requirement){
        .limit = argument_real(arguments, is_absolute ? "--max-abs" : "--max-rel", 0, 0),
        .is_absolute = is_absolute,
        .parts = parts_from_arguments(arguments)};
}

static int run(const Arguments *arguments) {
    const Requirement requirement = requirement_from_arguments(arguments);
    ImplementationList implementations = {.function = arguments->function};
    include_operands(arguments, &implementations);
    implementation_list_include_built_in(&implementations);
    implementation_list_include_alternatives(&implementations);
    PointSet points = points_from_arguments(arguments, &implementations, FIRST_SET);
    const Sweep sweep = sweep_from_arguments(arguments, &implementations, &points, "grading");
    Rating *const ratings = choice_measure(&sweep, &requirement, ROUNDS);
    choice_sort(ratings, sweep.count);
    if (json_is_wanted(arguments)) {
        json_write(stdout, choice_json(&sweep, ratings, &requirement));
    } else {
        choice_write_text(printing_remarks(), &sweep, ratings, &requirement);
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
    {"--max-abs", "E", "or the largest absolute error"},
    {"--part", "PART",
     "what must be that good: both (re and im), re or V, im or L, modulus, scaled"},
    {0}};

const Command choose_command = {
    .name = "choose",
    .summary = "find the fastest method that is accurate enough",
    .usage = "(--max-rel E | --max-abs E) [IMPL...] [POINTS]",
    .details =
        "Grades every built-in method that has the function, at several settings, and any IMPL,\n"
        "on your points within --domain. It times those that qualify, and gives the input that\n"
        "rules out each of the others. The default points are the function's first set.\n"
        "Exit status 1: none qualifies.\n",
    .example = "fadbench choose --max-rel 1e-6 --x lin:0:50:501 --y log:1e-4:10:51",
    .options = {options, function_options, domain_options, point_options, reference_options,
                thread_options, json_options, format_options, label_options},
    .run = run,
};
