#include "harness/hunt/hunt_output.h"

#include "harness/implementations/reference_method.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <stdlib.h>

enum { TRUE_DIGITS = 20 };

static const char *const finding_kind_names[FINDING_KIND_COUNT] = {"nonfinite", "re", "im",
                                                                   "scaled", "negative"};

static ShortText describe_window(const Hunt *hunt) {
    if (hunt->x == NULL && hunt->y == NULL) {
        return short_text("the upper half plane");
    }
    return short_text("%s%s, %s%s", hunt->x != NULL ? "--x " : "any x",
                      hunt->x != NULL ? axis_text(hunt->x).text : "",
                      hunt->y != NULL ? "--y " : "any y >= 0",
                      hunt->y != NULL ? axis_text(hunt->y).text : "");
}

static char *command_for(const Hunt *hunt, double complex z) {
    char *const program = text_shell_word(origin_program_name());
    char *const name = text_shell_word(hunt->implementation->typed);
    char *const command = text_format("%s accuracy %s --x %s --y %s", program, name,
                                      number_exact(creal(z)).text, number_exact(cimag(z)).text);
    free(program);
    free(name);
    return command;
}

static void write_headline(FILE *out, const HuntFinding *finding) {
    static const char *const subjects[] = {"NaN or infinity", "V", "L", "scaled w", "negative V"};
    const Measure measure = finding_measure(finding->kind);
    fputs(subjects[finding->kind], out);
    if (finding_is_error(finding->kind)) {
        fprintf(out, " off by %s (%s ulp)", number_rounded(finding->error.rel[measure], 3).text,
                number_rounded(finding->error.ulp[measure], 3).text);
    }
}

static void write_finding(FILE *out, const Hunt *hunt, const HuntFinding *finding) {
    write_headline(out, finding);
    const double x = creal(finding->z);
    const double y = cimag(finding->z);
    fprintf(out, "\n    input  x = %s (%a), y = %s (%a)\n", number_exact(x).text, x,
            number_exact(y).text, y);
    fprintf(out, "    got    V = %.16e, L = %.16e\n", creal(finding->w), cimag(finding->w));
    Decimals truth = reference_decimals(&default_function, finding->z, TRUE_DIGITS);
    char *const command = command_for(hunt, finding->z);
    fprintf(out, "    true   V = %s, L = %s\n    ", truth.re, truth.im);
    text_write_visible(out, command);
    fputs("\n\n", out);
    free(command);
    decimals_free(&truth);
}

static void write_maxima(FILE *out, const Tally *tally) {
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        const MeasureTally *const worst = &tally->measures[measure];
        if (worst->points > 0) {
            fprintf(out, "  %-8s %s, or %s ulp\n", measure_names[measure],
                    number_rounded(worst->rel.error, 3).text,
                    number_rounded(worst->ulp.error, 3).text);
        }
    }
    fprintf(out, "  nonfinite: %s; negative: %s; outside the domain: %s\n",
            number_grouped(tally->nonfinite.count).text, number_grouped(tally->negative.count).text,
            number_grouped(tally->outside).text);
}

void hunt_result_write_text(FILE *out, const Hunt *hunt, const HuntResult *result) {
    for (size_t i = 0; i < result->finding_count; i++) {
        fprintf(out, "%zu. ", i + 1);
        write_finding(out, hunt, &result->findings[i]);
    }
    fprintf(out, "%s largest errors of ", result->was_interrupted ? "Interrupted. The" : "The");
    text_write_visible(out, hunt->implementation->name);
    fprintf(out, " in %s points of %s:\n", number_grouped(result->tally.points).text,
            describe_window(hunt).text);
    write_maxima(out, &result->tally);
    fputs("Each is a lower bound: a search can miss a worse point.\n", out);
}

static const char points_opening[] = "# Found by fadbench hunt in ";

void hunt_result_require_replaceable(const char *path) {
    staging_check_kind(path, points_opening, "an earlier hunt's file");
}

void hunt_result_write_points(FILE *out, const Hunt *hunt, const HuntResult *result) {
    fputs(points_opening, out);
    text_write_visible(out, hunt->implementation->name);
    fputc('\n', out);
    if (result->finding_count == 0) { /* a file with no rows would be refused */
        const MeasureTally *const re = &result->tally.measures[MEASURE_RE];
        const double complex z =
            re->points > 0 ? re->rel.z : result->tally.measures[MEASURE_SCALED].rel.z;
        fprintf(out, "%s %s  # no error\n", number_exact(creal(z)).text,
                number_exact(cimag(z)).text);
    }
    for (size_t i = 0; i < result->finding_count; i++) {
        const HuntFinding *const finding = &result->findings[i];
        fprintf(out, "%s %s  # ", number_exact(creal(finding->z)).text,
                number_exact(cimag(finding->z)).text);
        write_headline(out, finding);
        fputc('\n', out);
    }
}

static json_t *json_of_finding(const Hunt *hunt, const HuntFinding *finding) {
    const bool has_size = finding_is_error(finding->kind);
    const Measure measure = finding_measure(finding->kind);
    Decimals truth = reference_decimals(&default_function, finding->z, TRUE_DIGITS);
    char *const command = command_for(hunt, finding->z);
    json_t *const object =
        json_pack("{s:s, s:o?, s:o?, s:o, s:[o, o], s:o, s:[s, s], s:o}", "kind",
                  finding_kind_names[finding->kind], "rel",
                  has_size ? json_real(finding->error.rel[measure]) : NULL, "ulp",
                  has_size ? json_real(finding->error.ulp[measure]) : NULL, "input",
                  json_of_point(finding->z), "input_hex", json_sprintf("%a", creal(finding->z)),
                  json_sprintf("%a", cimag(finding->z)), "got", json_of_point(finding->w), "true",
                  truth.re, truth.im, "command", json_of_text(command));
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
    json_object_set_new(entry, "findings", findings);
    return entry;
}

json_t *hunt_result_document(const Hunt *hunt, json_t *results) {
    json_t *const document = results_document(NULL);
    json_t *const origin = json_object_get(document, "origin");
    json_object_set_new(origin, "point_set",
                        json_sprintf("a hunt in %s", describe_window(hunt).text));
    json_object_set_new(origin, "seed", json_integer((json_int_t)hunt->seed));
    json_object_set_new(document, "results", results);
    return document;
}
