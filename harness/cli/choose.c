#include "harness/choice/choice_output.h"
#include "harness/choice/frontier.h"
#include "harness/cli/figure_options.h"
#include "harness/cli/shared_options.h"
#include "harness/support/staging.h"

#include <math.h>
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
    const bool draws = argument_given(arguments, "-o");
    if (!is_absolute && !argument_given(arguments, "--max-rel") && !draws) {
        arguments_refuse(arguments, "say how accurate the method must be");
    }
    return (Requirement){
        .limit = argument_real(arguments, is_absolute ? "--max-abs" : "--max-rel", HUGE_VAL, 0),
        .times_inaccurate = draws,
        .is_absolute = is_absolute,
        .parts = parts_from_arguments(arguments)};
}

static ImplementationList candidates_from_arguments(const Arguments *arguments) {
    if (argument_given(arguments, "--only")) {
        return implementations_from_arguments(arguments);
    }
    ImplementationList implementations = {.function = arguments->function};
    include_operands(arguments, &implementations);
    implementation_list_include_built_in(&implementations);
    implementation_list_include_alternatives(&implementations);
    return implementations;
}

static void draw(const Frontier *frontier, const Figure *figure) {
    size_t shown = 0;
    for (size_t i = 0; i < frontier->count; i++) {
        shown += frontier_shows(frontier, &frontier->ratings[i]);
    }
    if (shown < frontier->count) {
        warn("note: the figure leaves out %zu of the %zu methods, which have an error above 10%%, "
             "or "
             "are ruled out by something other than the limit",
             frontier->count - shown, frontier->count);
    }
    if (shown == 0) {
        fail("there is nothing to draw, so %.300s was not written", figure->path);
    }
    frontier_draw(frontier, figure);
    staging_commit();
}

static int run(const Arguments *arguments) {
    const Requirement requirement = requirement_from_arguments(arguments);
    const Figure figure = figure_from_arguments(arguments);
    if (figure.path != NULL) {
        figure_check(&figure);
    }
    ImplementationList implementations = candidates_from_arguments(arguments);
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
    if (figure.path != NULL) {
        draw(&(Frontier){argument_text(arguments, "--title"), ratings, sweep.count, requirement},
             &figure);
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
    {"--only", NULL, "grade only the IMPLs, and not every built-in method"},
    {"-o", "FILE", "also draw error against time, as .pdf, .svg or .png; needs no limit"},
    {"--title", "TEXT", "a title above the figure"},
    {0}};

const Command choose_command = {
    .name = "choose",
    .summary = "find the fastest method that is accurate enough",
    .usage = "(--max-rel E | --max-abs E) [IMPL...] [POINTS] [-o FILE]",
    .details =
        "Grades every built-in method that has the function, at several settings, and any IMPL,\n"
        "on your points within --domain. It times those that qualify, and gives the input that\n"
        "rules out each of the others. The default points are the function's first set.\n"
        "Exit status 1: none qualifies.\n",
    .example = "fadbench choose --max-rel 1e-6 --x lin:0:50:501 --y log:1e-4:10:51",
    .options = {options, figure_options, function_options, domain_options, point_options,
                reference_options, thread_options, json_options, format_options, label_options},
    .run = run,
};
