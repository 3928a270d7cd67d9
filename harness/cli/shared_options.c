#include "harness/cli/shared_options.h"

#include "harness/implementations/child.h"

#include <omp.h>
#include <strings.h>

enum { MAX_THREADS = 1024, SHORT_AXIS_NODES = 101 };

const Option point_options[] = {
    {"--set", "NAME", "a named set of points; `fadbench list` shows them"},
    {"--points", "FILE", "the x and y columns of a file; - is standard input"},
    {"--x", "AXIS", "with --y, a grid: LO:HI, lin:LO:HI:N, log:LO:HI:N or one number"},
    {"--y", "AXIS", "likewise; x varies fastest"},
    {"--samples", "N", "N random points in the window of --x and --y, or of a random set"},
    {"--seed", "S", "of the random points (default 1)"},
    {0}};

const Option thread_options[] = {
    {"--threads", "N", "threads to use (default: all cores)"},
    {"--timeout", "SECONDS", "give up user code that makes no progress (default 30)"},
    {0}};

const Option json_options[] = {{"--json", NULL, "print JSON instead of a table"}, {0}};

const Option format_options[] = {
    {"--format", "KIND", "of the table: text, csv, markdown, latex or json"}, {0}};

const Option label_options[] = {
    {"--label", "TEXT", "once for each IMPL, in order: its name in tables and figures"}, {0}};

const Option reference_options[] = {
    {"--reference", "KIND", "screen (default: fast, with MPFR behind it) or mpfr (alone)"}, {0}};

static const char *const formats[] = {[TABLE_AS_TEXT] = "text",
                                      [TABLE_AS_CSV] = "csv",
                                      [TABLE_AS_MARKDOWN] = "markdown",
                                      [TABLE_AS_LATEX] = "latex",
                                      "json",
                                      NULL};

bool json_is_wanted(const Arguments *arguments) {
    const bool is_format_json = argument_choice(arguments, "--format", formats) > TABLE_AS_LATEX;
    if (argument_given(arguments, "--json") && argument_given(arguments, "--format") &&
        !is_format_json) {
        fail("--json does not go with another --format");
    }
    return is_format_json || argument_given(arguments, "--json");
}

void apply_format_option(const Arguments *arguments) {
    if (!json_is_wanted(arguments)) {
        printing_set_format((TableFormat)argument_choice(arguments, "--format", formats));
    }
}

bool screen_is_wanted(const Arguments *arguments) {
    static const char *const kinds[] = {"screen", "mpfr", NULL};
    return argument_choice(arguments, "--reference", kinds) == 0;
}

Sweep sweep_from_arguments(const Arguments *arguments, const ImplementationList *implementations,
                           const PointSet *points, const char *activity) {
    return (Sweep){.points = points,
                   .implementations = implementations->members,
                   .count = implementations->count,
                   .screened = screen_is_wanted(arguments),
                   .activity = activity};
}

bool points_are_given(const Arguments *arguments) {
    for (const Option *option = point_options; option->name != NULL; option++) {
        if (argument_given(arguments, option->name)) {
            return true;
        }
    }
    return false;
}

Axis axis_from_arguments(const Arguments *arguments, const char *name) {
    const char *const text = argument_text(arguments, name);
    if (text == NULL) {
        fail("%s is missing: --x and --y go together", name);
    }
    Axis axis;
    Problem problem;
    if (!axis_parse(text, &axis, &problem)) {
        fail("%s: %s", name, problem.text);
    }
    return axis;
}

static void give_short_axis_nodes(const char *text, Axis *axis) {
    if (axis->nodes == 0 && !axis_names_scale(text)) {
        axis->nodes = SHORT_AXIS_NODES;
    }
}

static void points_from_axes(const Arguments *arguments, PointSet *points) {
    Axis x = axis_from_arguments(arguments, "--x");
    Axis y = arguments->function->function->takes_y ? axis_from_arguments(arguments, "--y")
                                                    : AXIS_OF_ZERO;
    if (argument_given(arguments, "--samples")) {
        point_set_random(points, &x, &y, 0);
        return;
    }
    give_short_axis_nodes(argument_text(arguments, "--x"), &x);
    give_short_axis_nodes(argument_text(arguments, "--y"), &y);
    if (x.nodes == 0 || y.nodes == 0) {
        const char *const name = x.nodes == 0 ? "--x" : "--y";
        fail("%s has no number of nodes; write %s:N for a grid, or add --samples N", name,
             argument_text(arguments, name));
    }
    Problem problem;
    require(point_set_grid(points, &x, &y, &problem), &problem);
}

static void apply_random_options(const Arguments *arguments, PointSet *points) {
    if (points->layout == POINTS_RANDOM) {
        points->count =
            argument_count(arguments, "--samples", points->count, 1, POINT_SET_MAX_COUNT);
        points->seed = argument_count(arguments, "--seed", points->seed, 0, INT64_MAX);
    } else if (argument_given(arguments, "--samples") || argument_given(arguments, "--seed")) {
        fail("--samples and --seed are for random points, and those of %s are fixed",
             points->options);
    }
}

PointSet points_from_arguments(const Arguments *arguments,
                               const ImplementationList *implementations, const char *preset) {
    const StoredValues *const file = implementation_list_file(implementations);
    if (file != NULL && !points_are_given(arguments)) {
        return stored_values_points(file);
    }
    const char *const name = argument_text(arguments, "--set");
    const char *const path = argument_text(arguments, "--points");
    const bool has_axes = argument_given(arguments, "--x") || argument_given(arguments, "--y");
    const int ways = (name != NULL) + (path != NULL) + has_axes;
    if (ways > 1 || (ways == 0 && preset == NULL)) {
        fail("give exactly one of --set NAME, --points FILE, or --x AXIS with --y AXIS");
    }
    PointSet points;
    Problem problem;
    if (has_axes) {
        points_from_axes(arguments, &points);
    } else if (path != NULL) {
        require(point_set_from_file(&points, arguments->function->function, path, &problem),
                &problem);
    } else {
        const char *const fallback = preset != NULL && preset[0] == '\0'
                                         ? arguments->function->function->sets[0]->name
                                         : preset;
        require(
            point_set_named(&points, arguments->function, name != NULL ? name : fallback, &problem),
            &problem);
    }
    points.function = arguments->function;
    apply_random_options(arguments, &points);
    return points;
}

static bool is_all(const char *operand) {
    return strcasecmp(operand, "all") == 0;
}

void refuse_all(const Arguments *arguments, const char *reason) {
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (is_all(arguments->operands[i])) {
            fail("`all` stands for every method, but %s", reason);
        }
    }
}

void include_operands(const Arguments *arguments, ImplementationList *implementations) {
    const char *labels[ARGUMENTS_MAX_OPERANDS];
    const size_t label_count = argument_texts(arguments, "--label", ARGUMENTS_MAX_OPERANDS, labels);
    if (label_count > 0 && label_count != arguments->operand_count) {
        fail("give --label once for each implementation: there are %zu labels for %zu", label_count,
             arguments->operand_count);
    }
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (!is_all(arguments->operands[i])) {
            const size_t place =
                implementation_list_include(implementations, arguments->operands[i]);
            implementations->members[place].label = label_count > 0 ? labels[i] : NULL;
        } else if (label_count > 0) {
            fail("--label does not go with `all`; name the methods one by one");
        } else {
            implementation_list_include_methods(implementations);
        }
    }
}

ImplementationList implementations_from_arguments(const Arguments *arguments) {
    if (arguments->operand_count == 0) {
        arguments_refuse(arguments, "name an implementation (`fadbench list` shows them)");
    }
    ImplementationList implementations = {.function = arguments->function};
    include_operands(arguments, &implementations);
    for (size_t i = 0; i < implementations.count && points_are_given(arguments); i++) {
        if (implementation_file(&implementations.members[i]) != NULL) {
            /* A file's points must equal those given, so they cannot have been rounded. */
            ((StoredValues *)implementations.members[i].state)->facts.points_rounded = false;
        }
    }
    return implementations;
}

void check_as_option(const Arguments *arguments, size_t candidate_count, const char *kind) {
    const char *const name = argument_text(arguments, "--as");
    if (name != NULL && (candidate_count != 1 || name[0] == '\0')) {
        fail("--as needs a name, and exactly one %s to give it to", kind);
    }
}

void name_user_code(const Arguments *arguments, Implementation *members, size_t count) {
    const char *const name = argument_text(arguments, "--as");
    if (name == NULL) {
        return;
    }
    Implementation *user_code = NULL;
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        if (members[i].user_code != NULL) {
            user_code = &members[i];
            found++;
        }
    }
    check_as_option(arguments, found, "lib:, py:, cmd: or file:");
    implementation_rename(user_code, name);
}

void apply_thread_option(const Arguments *arguments) {
    if (argument_given(arguments, "--threads")) {
        omp_set_num_threads((int)argument_count(arguments, "--threads", 1, 1, MAX_THREADS));
    }
    child_set_time_limit(argument_seconds(arguments, "--timeout", CHILD_DEFAULT_TIME_LIMIT, 0.01));
}
