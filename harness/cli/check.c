#include "harness/checks/check_output.h"
#include "harness/checks/default_points.h"
#include "harness/cli/check_baseline.h"
#include "harness/cli/shared_options.h"
#include "harness/implementations/method_spec.h"
#include "harness/support/memory.h"
#include "harness/support/origin.h"
#include "harness/support/staging.h"
#include "harness/tables/results.h"

#include <stdlib.h>
#include <string.h>

static void refuse_together(const Arguments *arguments, const char *one, const char *other) {
    if (argument_given(arguments, one) && argument_given(arguments, other)) {
        fail("%s does not go with %s", one, other);
    }
}

static void start_junit(const char *path) {
    staging_check_kind(path, "<", "XML");
    check_write_unfinished_junit(staging_open(path));
    staging_commit();
}

static void check_usage(const Arguments *arguments) {
    static const char *const of_a_baseline[] = {"--update", "--as", "--tolerance"};
    static const char *const of_a_verdict[] = {"--junit", "--fail-on", "--skip", "--tolerance"};
    const char *const baseline = argument_text(arguments, "--baseline");
    for (size_t i = 0; i < COUNT_OF(of_a_baseline); i++) {
        if (baseline == NULL && argument_given(arguments, of_a_baseline[i])) {
            fail("%s needs --baseline FILE", of_a_baseline[i]);
        }
    }
    const int standards = argument_given(arguments, "--max-ulp") +
                          argument_given(arguments, "--max-rel") + (baseline != NULL);
    if (standards != 1) {
        fail("give exactly one of --max-ulp U, --max-rel E or --baseline FILE");
    }
    for (size_t i = 0; i < COUNT_OF(of_a_verdict); i++) {
        refuse_together(arguments, of_a_verdict[i], "--update");
    }
    refuse_together(arguments, "--as", "--built-in");
    const char *const alias = argument_text(arguments, "--as");
    if (alias != NULL && (arguments->operand_count != 1 || alias[0] == '\0')) {
        fail("--as needs a name, and exactly one implementation to give it to");
    }
}

/* A baseline is data: nothing but a built-in method is ever run because a file names it. */
static void include_entries(ImplementationList *list, const Baseline *baseline, const char *path) {
    for (size_t i = 0; i < baseline->entry_count; i++) {
        const char *const name = baseline->entries[i].name;
        MethodSpec spec;
        Problem problem;
        if (!method_spec_parse(name, &spec, &problem)) {
            fail("'%s' has an entry '%.200s', which is not a built-in method; name the "
                 "implementations to check on the command line",
                 path, name);
        }
        implementation_list_include(list, name);
    }
}

/* `baseline` is the one to check against, or NULL. */
static ImplementationList choose_implementations(const Arguments *arguments,
                                                 const Baseline *baseline) {
    ImplementationList list = {0};
    if (arguments->operand_count > 0) {
        list = implementations_from_arguments(arguments);
    } else if (baseline != NULL) {
        include_entries(&list, baseline, argument_text(arguments, "--baseline"));
    }
    if (list.count == 0 || argument_given(arguments, "--built-in")) {
        implementation_list_include_built_in(&list);
    }
    return list;
}

static PointSet choose_points(const Arguments *arguments, const ImplementationList *list) {
    PointSet points;
    if (points_from_file_in(list, arguments, &points)) {
        return points;
    }
    return points_are_given(arguments) ? points_from_arguments(arguments, NULL)
                                       : default_check_points();
}

static Sweep sweep_of(const Arguments *arguments, const ImplementationList *list,
                      const PointSet *points) {
    return (Sweep){.points = points,
                   .implementations = list->members,
                   .count = list->count,
                   .screened = screen_is_wanted(arguments),
                   .activity = "checking"};
}

static PropertySet properties_from(const Arguments *arguments, const char *option) {
    const char *const text = argument_text(arguments, option);
    PropertySet set = {0};
    Problem problem;
    if (text != NULL && !property_set_parse(text, &set, &problem)) {
        fail("%s: %s", option, problem.text);
    }
    return set;
}

/* The options that decide the verdict, as words for a shell. Each of them has a value. */
static char *deciding_options(const Arguments *arguments) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (size_t i = 0; i < arguments->given_count; i++) {
        const GivenOption *const given = &arguments->given[i];
        if (given->option->value != NULL && strcmp(given->option->name, "--junit") != 0) {
            char *const word = text_shell_word(given->value);
            fprintf(out, " %s%c%s", given->option->name, word[0] == '-' ? '=' : ' ', word);
            free(word);
        }
    }
    return text_close(&buffer);
}

static int deliver(const Arguments *arguments, const Gate *gate) {
    const char *const junit = argument_text(arguments, "--junit");
    CheckResult *const verdicts = gate_run(gate);
    if (junit != NULL) {
        check_write_junit(staging_open(junit), gate, verdicts);
        staging_commit();
    }
    if (argument_given(arguments, "--json")) {
        json_write(stdout, check_json(gate, verdicts));
    } else {
        check_write_text(stdout, gate, verdicts);
    }
    gate_warn_of_caveats(&gate->sweep);
    const size_t failures = gate_failures(gate, verdicts);
    gate_free_results(gate, verdicts);
    return failures == 0 ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}

/* With no baseline, against the limit. */
static int check(const Arguments *arguments, const Sweep *sweep, const Baseline *baseline) {
    const bool in_ulp = argument_given(arguments, "--max-ulp");
    const BaselineEntry **const entries =
        baseline != NULL ? check_match_entries(arguments, sweep, baseline) : NULL;
    char *const program = text_shell_word(origin_program_name());
    char *const options = deciding_options(arguments);
    const Gate gate = {
        .sweep = *sweep,
        .entries = entries,
        .tolerance = argument_real(arguments, "--tolerance", TOLERANCE_PRESET, TOLERANCE_LEAST),
        .limit_kind = in_ulp ? FAILURE_MAX_ULP : FAILURE_MAX_REL,
        .limit = argument_real(arguments, in_ulp ? "--max-ulp" : "--max-rel", 0, 0),
        .gating = properties_from(arguments, "--fail-on"),
        .skipped = properties_from(arguments, "--skip"),
        .program = program,
        .options = options};
    const int status = deliver(arguments, &gate);
    free(options);
    free(program);
    free(entries);
    return status;
}

static int run(const Arguments *arguments) {
    check_usage(arguments);
    if (argument_given(arguments, "--junit")) {
        start_junit(argument_text(arguments, "--junit"));
    }
    const char *const path = argument_text(arguments, "--baseline");
    const bool updating = argument_given(arguments, "--update");
    Baseline stored = {0};
    const Baseline *baseline = NULL;
    if (path != NULL && !updating) {
        Problem problem;
        require(baseline_load(&stored, path, &problem), &problem);
        baseline = &stored;
    }
    ImplementationList list = choose_implementations(arguments, baseline);
    PointSet points = choose_points(arguments, &list);
    const Sweep sweep = sweep_of(arguments, &list, &points);
    const int status =
        updating ? check_update_baseline(arguments, &sweep) : check(arguments, &sweep, baseline);
    point_set_free(&points);
    implementation_list_close(&list);
    baseline_free(&stored);
    return status;
}

static const Option options[] = {
    {"--max-ulp", "U", "fail if an error exceeds U ulp"},
    {"--max-rel", "E", "fail if a relative error exceeds E"},
    {"--baseline", "FILE", "fail if any region of the plane is worse than FILE says"},
    {"--update", NULL, "record the present errors in the baseline instead"},
    {"--as", "NAME", "the baseline's entry for the one IMPL, if not its own name"},
    {"--tolerance", "F", "factor by which errors may grow, rounding apart (default 1.05)"},
    {"--built-in", NULL, "also take every setting of every built-in method"},
    {"--fail-on", "LIST", "properties that fail the check, with commas, or all (default none)"},
    {"--skip", "LIST", "properties not to test"},
    {"--junit", "FILE", "also write the verdicts as JUnit XML"},
    {0}};

const Command check_command = {
    .name = "check",
    .summary = "fail if errors exceed a limit or a baseline",
    .usage = "[IMPL...] [POINTS] (--max-ulp U | --max-rel E | --baseline FILE [--update])",
    .details =
        "A limit applies to re and im for y >= 0 and to scaled below; a NaN or infinity in error\n"
        "fails it. With no IMPL it takes the methods in the baseline, or else every built-in one.\n"
        "The default points cover the whole plane. The properties special, symmetry, negative,\n"
        "errno and batch are reported too. Exit status: 0 passed, 1 failed, 2 could not check.\n",
    .example = "fadbench check alg916 --max-rel 1e-13 --fail-on all",
    .options = {options, point_options, reference_options, thread_options, json_options},
    .run = run,
};
