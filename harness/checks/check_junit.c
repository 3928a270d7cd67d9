/* A test suite for each implementation, with a case for each region and each property. What was
 * not tested, or is broken without failing the check, is marked as skipped and never as passed. */
#include "harness/checks/check_output.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <limits.h>
#include <stdlib.h>

/* Safe in an attribute and between tags. Bytes that XML forbids come out as \xNN. */
static void write_escaped(FILE *out, const char *text) {
    static const char *const entities[UCHAR_MAX + 1] = {
        ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;"};
    char *const visible = text_visible(text);
    for (const char *c = visible; *c != '\0'; c++) {
        if (entities[(unsigned char)*c] != NULL) {
            fputs(entities[(unsigned char)*c], out);
        } else {
            fputc(*c, out);
        }
    }
    free(visible);
}

static void write_attribute(FILE *out, const char *name, const char *value) {
    fprintf(out, " %s=\"", name);
    write_escaped(out, value);
    fputc('"', out);
}

typedef struct {
    const Check *check;
    const CheckResult *result;
    FILE *out;
    size_t tests, failures, skipped;
    double seconds;
} JunitSuite;

static void open_case(JunitSuite *suite, const char *name, double seconds) {
    suite->tests++;
    suite->seconds += seconds;
    fputs("    <testcase", suite->out);
    write_attribute(suite->out, "classname", suite->result->implementation->name);
    write_attribute(suite->out, "name", name);
    fprintf(suite->out, " time=\"%.3f\">", seconds);
}

static void write_skipped(JunitSuite *suite, const char *reason) {
    suite->skipped++;
    fputs("<skipped", suite->out);
    write_attribute(suite->out, "message", reason);
    fputs("/>", suite->out);
}

/* JUnit allows one <failure> in a case, so the first explanation opens it and the others join it.
 */
static void add_to_failure(JunitSuite *suite, bool is_first, Explanation explanation) {
    if (is_first) {
        suite->failures++;
        fputs("<failure", suite->out);
        write_attribute(suite->out, "message", explanation.message.text);
        fputc('>', suite->out);
    }
    write_escaped(suite->out, explanation.message.text);
    fputc('\n', suite->out);
    write_escaped(suite->out, explanation.command);
    fputc('\n', suite->out);
    free(explanation.command);
}

static void write_region(JunitSuite *suite, size_t region, double seconds) {
    const CheckResult *const result = suite->result;
    open_case(suite, region_name(result->by_region.spec->function, region).text, seconds);
    bool failed = false;
    for (size_t i = 0; i < result->failures.count; i++) {
        const CheckFailure *const failure = &result->failures.items[i];
        if (failure->region == region) {
            add_to_failure(suite, !failed, explain_failure(suite->check, result, failure));
            failed = true;
        }
    }
    if (failed) {
        fputs("</failure>", suite->out);
    } else if (!region_is_graded(&result->by_region.regions[region])) {
        write_skipped(suite, "no point here could be graded");
    }
    fputs("</testcase>\n", suite->out);
}

static void write_property(JunitSuite *suite, Property property) {
    const PropertyResult *const tested_property = &suite->result->properties[property];
    open_case(suite, property_names[property], tested_property->seconds);
    if (check_fails_on(suite->check, suite->result, property)) {
        add_to_failure(suite, true, explain_property(suite->check, suite->result, property));
        fputs("</failure>", suite->out);
    } else if (tested_property->broken > 0) {
        Explanation explanation = explain_property(suite->check, suite->result, property);
        write_skipped(suite, explanation.message.text);
        free(explanation.command);
    } else if (tested_property->tested == 0) {
        write_skipped(suite, tested_property->detail);
    }
    fputs("</testcase>\n", suite->out);
}

static void write_suite(FILE *out, const Check *check, const CheckResult *result) {
    TextBuffer buffer;
    JunitSuite suite = {.check = check, .result = result, .out = text_open(&buffer)};
    /* The regions are graded together, so each gets a share of the time by its points. */
    const double seconds_per_point =
        result->grading_seconds / (double)errors_by_region_total(&result->by_region).points;
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        const uint64_t points = result->by_region.regions[region].tally.points;
        if (points > 0) {
            write_region(&suite, region, (double)points * seconds_per_point);
        }
    }
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        write_property(&suite, p);
    }
    if (implementation_lacks_im(result->implementation)) {
        open_case(&suite, "im", 0);
        write_skipped(&suite, check_lacking_im_note(result->implementation).text);
        fputs("</testcase>\n", suite.out);
    }
    char *const cases = text_close(&buffer);
    fputs("  <testsuite", out);
    write_attribute(out, "name", result->implementation->name);
    fprintf(out,
            " tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\" time=\"%.3f\">\n%s  "
            "</testsuite>\n",
            suite.tests, suite.failures, suite.skipped, suite.seconds, cases);
    free(cases);
}

static const char opening[] =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"fadbench check\">\n";

void check_save_unfinished_junit(const char *path) {
    staging_check_kind(path, "<", "XML");
    fprintf(staging_open(path),
            "%s  <testsuite name=\"fadbench\" tests=\"1\" failures=\"0\" errors=\"1\" time=\"0\">\n"
            "    <testcase classname=\"fadbench\" name=\"check\" time=\"0\">\n"
            "      <error message=\"The check ended without a verdict; its messages say why.\"/>\n"
            "    </testcase>\n  </testsuite>\n</testsuites>\n",
            opening);
    staging_commit();
}

void check_save_junit(const char *path, const Check *check, const CheckResult *results) {
    FILE *const out = staging_open(path);
    fputs(opening, out);
    for (size_t k = 0; k < check->sweep.count; k++) {
        write_suite(out, check, &results[k]);
    }
    fputs("</testsuites>\n", out);
    staging_commit();
}
