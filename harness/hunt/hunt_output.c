#include "harness/hunt/hunt_output.h"

#include "harness/implementations/reference_method.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"
#include "harness/tables/printing.h"
#include "harness/tables/results.h"

#include <stdlib.h>

enum { TRUE_DIGITS = 20 };

static const char *finding_kind_name(FindingKind kind) {
    if (finding_is_error(kind)) {
        return measure_names[finding_measure(kind)];
    }
    return kind == FINDING_NONFINITE ? "nonfinite" : "negative";
}

static const FunctionSpec *spec_of(const Hunt *hunt) {
    return implementation_function(hunt->implementation);
}

static ShortText describe_side(const char *name, const Axis *axis, const char *bound) {
    return axis != NULL ? short_text("--%s %s", name, axis_text(axis).text)
                        : short_text("any %s%s", name, bound);
}

static ShortText describe_window(const Hunt *hunt) {
    const Function *const function = spec_of(hunt)->function;
    const Domain *const domain = &spec_of(hunt)->domain;
    const bool is_above = function->is_hunted_above_axis && !domain->y.is_given;
    ShortText window = describe_side("x", hunt->x, "");
    if (hunt->x == NULL && hunt->y == NULL) {
        const char *const plane = is_above ? "the upper half plane" : "the plane";
        window = short_text("%s", function->takes_y ? plane : "the real line");
    } else if (function->takes_y) {
        window = short_text("%s, %s", window.text,
                            describe_side("y", hunt->y, is_above ? " >= 0" : "").text);
    }
    return short_text("%s%s%s", window.text, domain_is_given(domain) ? " within " : "",
                      domain_text(domain).text);
}

static char *command_for(const Hunt *hunt, double complex z) {
    char *const program = text_shell_word(origin_program_name());
    char *const name = text_shell_word(hunt->implementation->typed);
    const bool takes_y = spec_of(hunt)->function->takes_y;
    char *const command =
        text_format("%s accuracy %s%s --x %s%s%s", program, name,
                    function_spec_options(spec_of(hunt), true).text, number_exact(creal(z)).text,
                    takes_y ? " --y " : "", takes_y ? number_exact(cimag(z)).text : "");
    free(program);
    free(name);
    return command;
}

static void write_headline(FILE *out, const Hunt *hunt, const HuntFinding *finding) {
    const Function *const function = spec_of(hunt)->function;
    if (finding->kind == FINDING_NONFINITE) {
        fputs("NaN or infinity", out);
        return;
    }
    if (finding->kind == FINDING_NEGATIVE) {
        fprintf(out, "negative %s", function->part_symbols[MEASURE_RE]);
        return;
    }
    const Measure measure = finding_measure(finding->kind);
    const PointError *const error = &finding->error;
    const char *const subject =
        measure <= MEASURE_IM ? function->part_symbols[measure] : function->symbol;
    if (hunt->unit == HUNT_ABS) {
        fprintf(out, "%s off by %s (absolute)", subject,
                number_rounded(error->abs[measure], 3).text);
    } else {
        fprintf(out, "%s%s off by %s (%s ulp)", measure == MEASURE_SCALED ? "scaled " : "", subject,
                number_rounded(error->rel[measure], 3).text,
                number_rounded(error->ulp[measure], 3).text);
    }
}

static void write_result(FILE *out, const Function *function, const char *label, const char *re,
                         const char *im) {
    fprintf(out, "\n    %-6s %s = %s", label, function->part_symbols[MEASURE_RE], re);
    if (function->is_complex) {
        fprintf(out, ", %s = %s", function->part_symbols[MEASURE_IM], im);
    }
}

static void write_finding(FILE *out, const Hunt *hunt, const HuntFinding *finding) {
    const FunctionSpec *const spec = spec_of(hunt);
    write_headline(out, hunt, finding);
    const double x = creal(finding->z);
    const double y = cimag(finding->z);
    fprintf(out, "\n    input  x = %s (%a)", number_exact(x).text, x);
    if (spec->function->takes_y) {
        fprintf(out, ", y = %s (%a)", number_exact(y).text, y);
    }
    const int decimals = spec->precision->digits - 1;
    write_result(out, spec->function, "got", short_text("%.*e", decimals, creal(finding->w)).text,
                 short_text("%.*e", decimals, cimag(finding->w)).text);
    Decimals truth = reference_decimals(spec, finding->z, TRUE_DIGITS);
    write_result(out, spec->function, "true", truth.re, truth.im);
    char *const command = command_for(hunt, finding->z);
    fputs("\n    ", out);
    text_write_visible(out, command);
    fputs("\n\n", out);
    free(command);
    decimals_free(&truth);
}

static ShortText extreme_heading(const Hunt *hunt) {
    return short_text("At extreme arguments (%s above %s, or below %s and not 0):",
                      spec_of(hunt)->function->takes_y ? "|x| or |y|" : "|x|",
                      number_rounded(ORDINARY_GREATEST, 1).text,
                      number_rounded(ORDINARY_LEAST, 1).text);
}

static void write_maxima(FILE *out, const Hunt *hunt, const Tally *tally) {
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        const MeasureTally *const worst = &tally->measures[measure];
        if (worst->points == 0) {
            continue;
        }
        fprintf(out, "  %-8s ", measure_names[measure]);
        if (hunt->unit == HUNT_ABS) {
            fprintf(out, "%s absolute; relative ", number_rounded(worst->abs.error, 3).text);
        }
        fprintf(out, "%s, or %s ulp\n", number_rounded(worst->rel.error, 3).text,
                number_rounded(worst->ulp.error, 3).text);
    }
    fprintf(out, "  nonfinite: %s; negative: %s; outside the domain: %s\n",
            number_grouped(tally->nonfinite.count).text, number_grouped(tally->negative.count).text,
            number_grouped(tally->outside).text);
}

/* A point that breaks the limit, at an ordinary input if one does. */
static HuntFinding cause_of_excess(const Hunt *hunt, const HuntResult *result) {
    if (result->largest[INPUTS_ORDINARY].size > hunt->max_abs) {
        return result->largest[INPUTS_ORDINARY];
    }
    const HuntFinding *const nonfinite = hunt_result_worst(result, FINDING_NONFINITE);
    if (nonfinite != NULL) {
        return *nonfinite;
    }
    return result->largest[INPUTS_EXTREME].size > hunt->max_abs
               ? result->largest[INPUTS_EXTREME]
               : (HuntFinding){.kind = FINDING_NONFINITE, .z = result->tally.nonfinite.z};
}

static void write_limit(FILE *out, const Hunt *hunt, const HuntResult *result) {
    fprintf(out, "--max-abs %s was ", number_exact(hunt->max_abs).text);
    if (!hunt_exceeded_limit(hunt, result)) {
        fputs("not exceeded at any point tried.\n", out);
        return;
    }
    const HuntFinding cause = cause_of_excess(hunt, result);
    fputs("exceeded: ", out);
    write_headline(out, hunt, &cause);
    fprintf(out, " at %s.\n", function_input_text(spec_of(hunt)->function, cause.z).text);
}

static void print_findings_table(FILE *out, const Hunt *hunt, const HuntResult *result) {
    const bool takes_y = spec_of(hunt)->function->takes_y;
    Table table = {0};
    table_columns(&table, "kind", "in", "rel", "relative error", "ulp", "ulp", "abs",
                  "absolute error", "arguments", "arguments", "x", "x", NULL);
    if (takes_y) {
        table_column(&table, "y", "y");
    }
    for (const HuntFinding *each = result->findings;
         each < result->findings + result->finding_count; each++) {
        table_text(&table, finding_kind_name(each->kind));
        const double *const errors[] = {each->error.rel, each->error.ulp, each->error.abs};
        for (size_t unit = 0; unit < COUNT_OF(errors); unit++) {
            if (finding_is_error(each->kind)) {
                table_number(&table, errors[unit][finding_measure(each->kind)], 3);
            } else {
                table_blank(&table);
            }
        }
        table_text(&table, input_is_extreme(each->z) ? "extreme" : "ordinary");
        table_exact(&table, creal(each->z));
        if (takes_y) {
            table_exact(&table, cimag(each->z));
        }
    }
    printing_table(out, &table);
    table_free(&table);
}

void hunt_result_write_text(FILE *out, const Hunt *hunt, const HuntResult *result) {
    if (printing_format() != TABLE_AS_TEXT) {
        print_findings_table(out, hunt, result);
    }
    for (size_t i = 0; i < result->finding_count && printing_format() == TABLE_AS_TEXT; i++) {
        if (i == result->ordinary_count) {
            fprintf(out, "%s\n\n", extreme_heading(hunt).text);
        }
        fprintf(out, "%zu. ", i + 1);
        write_finding(out, hunt, &result->findings[i]);
    }
    fprintf(out, "%s largest errors of ", result->was_interrupted ? "Interrupted. The" : "The");
    text_write_visible(out, hunt->implementation->name);
    fprintf(out, " in %s points of %s:\n", number_grouped(result->tally.points).text,
            describe_window(hunt).text);
    write_maxima(out, hunt, &result->tally);
    fputs("Each is a lower bound: a search can miss a worse point.\n", out);
    if (hunt->unit == HUNT_ABS) {
        write_limit(out, hunt, result);
    }
}

static const char points_opening[] = "# Found by fadbench hunt in ";

void hunt_result_require_replaceable(const char *path) {
    staging_check_kind(path, points_opening, "an earlier hunt's file");
}

static void start_row(FILE *out, const Hunt *hunt, double complex z) {
    fputs(number_exact(creal(z)).text, out);
    if (spec_of(hunt)->function->takes_y) {
        fprintf(out, " %s", number_exact(cimag(z)).text);
    }
    fputs("  # ", out);
}

void hunt_result_write_points(FILE *out, const Hunt *hunt, const HuntResult *result) {
    fputs(points_opening, out);
    text_write_visible(out, hunt->implementation->name);
    fprintf(out, "%s\n", function_spec_options(spec_of(hunt), true).text);
    if (result->finding_count == 0) { /* a file with no rows would be refused */
        Measure graded = 0;
        while (graded + 1 < MEASURE_COUNT && result->tally.measures[graded].points == 0) {
            graded++;
        }
        start_row(out, hunt, result->tally.measures[graded].rel.z);
        fputs("no error\n", out);
    }
    for (size_t i = 0; i < result->finding_count; i++) {
        if (i == result->ordinary_count) {
            fprintf(out, "# %s\n", extreme_heading(hunt).text);
        }
        start_row(out, hunt, result->findings[i].z);
        write_headline(out, hunt, &result->findings[i]);
        fputc('\n', out);
    }
}

/* Returns the pair, less its second member if the function has none. */
static json_t *one_or_two(bool has_two, json_t *pair) {
    if (!has_two) {
        json_array_remove(pair, 1);
    }
    return pair;
}

static json_t *json_of_finding(const Hunt *hunt, const HuntFinding *finding) {
    const Function *const function = spec_of(hunt)->function;
    const bool has_size = finding_is_error(finding->kind);
    const Measure measure = finding_measure(finding->kind);
    Decimals truth = reference_decimals(spec_of(hunt), finding->z, TRUE_DIGITS);
    char *const command = command_for(hunt, finding->z);
    json_t *const hex = json_pack("[o, o]", json_sprintf("%a", creal(finding->z)),
                                  json_sprintf("%a", cimag(finding->z)));
    json_t *const object =
        json_pack("{s:s, s:b, s:o?, s:o?, s:o?, s:o, s:o, s:o, s:o, s:o}", "kind",
                  finding_kind_name(finding->kind), "extreme", input_is_extreme(finding->z), "rel",
                  has_size ? json_real(finding->error.rel[measure]) : NULL, "ulp",
                  has_size ? json_real(finding->error.ulp[measure]) : NULL, "abs",
                  has_size ? json_real(finding->error.abs[measure]) : NULL, "input",
                  one_or_two(function->takes_y, json_of_point(finding->z)), "input_hex",
                  one_or_two(function->takes_y, hex), "got",
                  one_or_two(function->is_complex, json_of_point(finding->w)), "true",
                  one_or_two(function->is_complex, json_pack("[s, s]", truth.re, truth.im)),
                  "command", json_of_text(command));
    free(command);
    decimals_free(&truth);
    return object;
}

json_t *hunt_result_json(const Hunt *hunt, const HuntResult *result) {
    json_t *const findings = json_array();
    for (size_t i = 0; i < result->finding_count; i++) {
        json_array_append_new(findings, json_of_finding(hunt, &result->findings[i]));
    }
    json_t *const entry = results_tally_json(hunt->implementation, &result->tally);
    json_object_set_new(entry, "lower_bound", json_true());
    json_object_set_new(entry, "interrupted", json_boolean(result->was_interrupted));
    if (hunt->unit == HUNT_ABS) {
        json_object_set_new(entry, "limit", json_real(hunt->max_abs));
        json_object_set_new(entry, "max_abs", json_real(hunt_result_largest(result)));
        json_object_set_new(entry, "exceeded", json_boolean(hunt_exceeded_limit(hunt, result)));
    }
    json_object_set_new(entry, "findings", findings);
    return entry;
}

json_t *hunt_result_document(const Hunt *hunt, json_t *results) {
    ShortText description = short_text("a hunt in %s", describe_window(hunt).text);
    json_t *const document = results_document(
        &(PointSet){.options = description.text, .layout = POINTS_LIST, .function = spec_of(hunt)});
    json_object_set_new(json_object_get(document, "origin"), "seed",
                        json_integer((json_int_t)hunt->seed));
    json_object_set_new(document, "results", results);
    return document;
}
