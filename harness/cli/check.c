#include "harness/checks/baseline_file.h"
#include "harness/checks/check_output.h"
#include "harness/checks/default_points.h"
#include "harness/checks/later_methods.h"
#include "harness/cli/shared_options.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

static void refuse_together(const Arguments *arguments, const char *one, const char *other) {
    if (argument_given(arguments, one) && argument_given(arguments, other)) {
        fail("%s does not go with %s", one, other);
    }
}

static const struct {
    const char *option;
    FailureKind kind;
} limits[] = {
    {"--max-ulp", FAILURE_MAX_ULP}, {"--max-rel", FAILURE_MAX_REL}, {"--max-abs", FAILURE_MAX_ABS}};

static void check_usage(const Arguments *arguments) {
    static const char *const need_baseline[] = {"--update", "--as", "--tolerance"};
    static const char *const not_with_update[] = {"--junit", "--fail-on", "--skip", "--tolerance"};
    const char *const baseline = argument_text(arguments, "--baseline");
    for (size_t i = 0; i < COUNT_OF(need_baseline); i++) {
        if (baseline == NULL && argument_given(arguments, need_baseline[i])) {
            fail("%s needs --baseline FILE", need_baseline[i]);
        }
    }
    int criteria = baseline != NULL;
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        criteria += argument_given(arguments, limits[i].option);
    }
    if (criteria != 1) {
        fail("give exactly one of --max-ulp U, --max-rel E, --max-abs E or --baseline FILE");
    }
    for (size_t i = 0; i < COUNT_OF(not_with_update); i++) {
        refuse_together(arguments, not_with_update[i], "--update");
    }
    refuse_together(arguments, "--as", "--built-in");
    check_as_option(arguments, arguments->operand_count, "implementation");
}

/* `baseline` is the one to check against, or NULL. */
static ImplementationList choose_implementations(const Arguments *arguments,
                                                 const Baseline *baseline) {
    ImplementationList implementations = {.function = arguments->function};
    if (arguments->operand_count > 0) {
        implementations = implementations_from_arguments(arguments);
    } else if (baseline != NULL) {
        baseline_include_methods(baseline, argument_text(arguments, "--baseline"),
                                 &implementations);
    }
    return implementations;
}

static PropertySet properties_from(const Arguments *arguments, const char *option) {
    const char *const text = argument_text(arguments, option);
    PropertySet set = {0};
    Problem problem;
    if (text != NULL && !property_set_parse(text, arguments->function, &set, &problem)) {
        fail("%s: %s", option, problem.text);
    }
    return set;
}

/* With an IMPL, a baseline never chooses: a file must not decide how the user's code is called. */
static bool baseline_chooses_function(const Arguments *arguments) {
    static const char *const choosing[] = {"--function", "--precision", "--domain", "--part"};
    bool is_open = arguments->operand_count == 0;
    for (size_t i = 0; i < COUNT_OF(choosing); i++) {
        is_open &= !argument_given(arguments, choosing[i]);
    }
    return is_open;
}

/* The options that another run needs to reach the same result, quoted for a shell. Switches such
 * as --json do not change it, and neither does --junit. */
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
    if (baseline_chooses_function(arguments)) {
        fputs(function_spec_options(arguments->function, true).text, out);
    }
    return text_close(&buffer);
}

/* With no baseline, against the limit. */
static int check_and_print(const Arguments *arguments, const Sweep *sweep,
                           const Baseline *baseline) {
    const BaselineEntry **const entries =
        baseline != NULL ? baseline_match_entries(baseline, argument_text(arguments, "--baseline"),
                                                  argument_text(arguments, "--as"), sweep)
                         : NULL;
    char *const options = deciding_options(arguments);
    Check check = {.sweep = *sweep,
                   .entries = entries,
                   .tolerance =
                       argument_real(arguments, "--tolerance", TOLERANCE_DEFAULT, TOLERANCE_LEAST),
                   .fail_on = properties_from(arguments, "--fail-on"),
                   .skipped = properties_from(arguments, "--skip"),
                   .options = options};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        if (argument_given(arguments, limits[i].option)) {
            check.limit_kind = limits[i].kind;
            check.limit = argument_real(arguments, limits[i].option, 0, 0);
        }
    }
    CheckResult *const results = check_run(&check);
    if (argument_given(arguments, "--junit")) {
        check_save_junit(argument_text(arguments, "--junit"), &check, results);
    }
    if (json_is_wanted(arguments)) {
        json_write(stdout, check_json(&check, results));
    } else {
        check_write_text(printing_remarks(), &check, results);
    }
    check_warn_of_caveats(sweep);
    const bool passed = check_failed_count(&check, results) == 0;
    check_free_results(&check, results);
    free(options);
    free(entries);
    return passed ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}

static int update_and_print(const Arguments *arguments, const Sweep *sweep) {
    Baseline recorded = baseline_update(argument_text(arguments, "--baseline"),
                                        argument_text(arguments, "--as"), sweep);
    check_warn_of_caveats(sweep);
    if (json_is_wanted(arguments)) {
        json_write(stdout, check_update_json(sweep->points, &recorded));
    } else {
        check_write_update_text(printing_remarks(), &recorded);
    }
    baseline_free(&recorded);
    return EXIT_SUCCESS;
}

/* `baseline` is the one to check against, or NULL. */
static int run_with(const Arguments *arguments, const Baseline *baseline) {
    ImplementationList implementations = choose_implementations(arguments, baseline);
    PointSet points =
        points_are_given(arguments) || implementation_list_file(&implementations) != NULL
            ? points_from_arguments(arguments, &implementations, NULL)
            : default_check_points(arguments->function);
    const size_t named = implementations.count;
    if (named == 0 || argument_given(arguments, "--built-in")) {
        implementation_list_include_built_in(&implementations);
        later_methods_drop_uncheckable(&implementations, named, &points, baseline);
    }
    const Sweep sweep = sweep_from_arguments(arguments, &implementations, &points, "checking");
    const int status = argument_given(arguments, "--update")
                           ? update_and_print(arguments, &sweep)
                           : check_and_print(arguments, &sweep, baseline);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return status;
}

static int run(const Arguments *arguments) {
    check_usage(arguments);
    if (argument_given(arguments, "--junit")) {
        check_save_unfinished_junit(argument_text(arguments, "--junit"));
    }
    const char *const path = argument_text(arguments, "--baseline");
    const bool updating = argument_given(arguments, "--update");
    Baseline stored = {0};
    if (path == NULL || (updating && !baseline_load_for_update(&stored, path))) {
        return run_with(arguments, NULL);
    }
    if (!updating) {
        Problem problem;
        require(baseline_load(&stored, path, &problem), &problem);
    }
    Arguments completed = *arguments;
    if (baseline_chooses_function(arguments)) {
        completed.function = &stored.spec;
    }
    baseline_require_function(&stored, path, completed.function);
    const int status = run_with(&completed, updating ? NULL : &stored);
    baseline_free(&stored);
    return status;
}

static const Option options[] = {
    {"--max-ulp", "U", "fail if an error exceeds U ulp"},
    {"--max-rel", "E", "fail if a relative error exceeds E"},
    {"--max-abs", "E", "fail if an absolute error exceeds E"},
    {"--baseline", "FILE", "fail if any region is worse than FILE says"},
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
    .usage =
        "[IMPL...] [POINTS] (--max-ulp U | --max-rel E | --max-abs E | --baseline FILE [--update])",
    .details =
        "Without --part, a limit applies to re and im of w for y >= 0, to scaled for any other\n"
        "complex result, and to re for a real one; a NaN or infinity in error fails it. With no "
        "IMPL\n"
        "it takes the baseline's function and methods, or else every built-in method. The default\n"
        "points cover the whole domain. The properties special, symmetry, negative, errno and "
        "batch\n"
        "are reported too. Exit status: 0 passed, 1 failed, 2 could not check.\n",
    .example = "fadbench check alg916 --max-rel 1e-13 --fail-on all",
    .options = {options, function_options, domain_options, part_options, point_options,
                reference_options, thread_options, json_options, format_options, label_options},
    .run = run,
};
