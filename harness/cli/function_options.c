/* The options that say what is graded. They are declared in shared_options.h. */
#include "harness/cli/shared_options.h"

#include <strings.h>

const Option function_options[] = {
    {"--function", "NAME", "what the code computes (default w); `fadbench list` shows them"},
    {"--precision", "KIND", "double (default) or single"},
    {0}};

const Option domain_options[] = {
    {"--domain", "RANGES", "x=LO:HI,y=LO:HI or one of them; no other point reaches the code"}, {0}};

const Option part_options[] = {
    {"--part", "PART", "grade only this: re, im, modulus or scaled; for w also V or L"}, {0}};

Measure measure_from_text(const Function *function, const char *text, const char *more_choices) {
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        const char *const symbol =
            m <= MEASURE_IM ? default_function.function->part_symbols[m] : "";
        if (strcasecmp(text, measure_names[m]) != 0 &&
            (symbol[0] == '\0' || strcasecmp(text, symbol) != 0)) {
            continue;
        }
        if (m != MEASURE_RE && !function->is_complex) {
            fail("--part %.20s does not fit %s, whose result is real; its one part is re", text,
                 function->name);
        }
        return m;
    }
    fail("--part cannot be '%.200s'; choose from re, im, modulus, scaled, V, L%s", text,
         more_choices);
}

FunctionSpec function_from_arguments(const Arguments *arguments) {
    FunctionSpec spec = default_function;
    Problem problem;
    if (argument_given(arguments, "--function")) {
        require(function_spec_parse(argument_text(arguments, "--function"), &spec, &problem),
                &problem);
    }
    const char *const precisions[] = {double_precision.name, single_precision.name, NULL};
    if (argument_choice(arguments, "--precision", precisions) == 1) {
        require(function_spec_set_precision(&spec, &single_precision, &problem), &problem);
    }
    if (argument_given(arguments, "--domain")) {
        require(domain_parse(argument_text(arguments, "--domain"), &spec.domain, &problem),
                &problem);
    }
    if (!spec.function->takes_y && (spec.domain.y.is_given || argument_given(arguments, "--y"))) {
        fail("%s does not fit %s, which is a function of x alone",
             spec.domain.y.is_given ? "y= in --domain" : "--y", spec.function->name);
    }
    for (size_t i = 0; i < arguments->given_count; i++) {
        if (arguments->given[i].option == part_options) {
            spec.part =
                (MeasureSet)(1U << measure_from_text(spec.function, arguments->given[i].value, ""));
        }
    }
    return spec;
}
