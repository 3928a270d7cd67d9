/* Jansson would spread a region over many lines or put the whole file on one, and would print 17
 * digits, so the layout is made here. */
#include "harness/checks/baseline.h"
#include "harness/checks/rounding.h"
#include "harness/support/number.h"
#include "harness/tables/results.h"

#include <inttypes.h>
#include <math.h>

/* The largest number of three digits that still reads back as finite. */
#define LARGEST_STORED 1.79e308

static void write_text(FILE *out, const char *text) {
    json_t *const string = json_of_text(text);
    json_dumpf(string, out, JSON_ENCODE_ANY);
    json_decref(string);
}

static void write_count(FILE *out, const char *key, uint64_t count) {
    if (count > 0) {
        fprintf(out, ", \"%s\": %" PRIu64, key, count);
    }
}

static void write_region(FILE *out, const char *name, const StoredRegion *stored) {
    fprintf(out, "      \"%s\": {\"points\": %" PRIu64, name, stored->points);
    write_count(out, "outside", stored->outside);
    write_count(out, "nonfinite", stored->nonfinite);
    write_count(out, "negative", stored->negative);
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        const StoredErrors *const errors = &stored->errors[m];
        if (errors->graded) {
            fprintf(out, ", \"%s\": [%s, %s]", measure_names[m],
                    number_rounded(fmin(errors->max, LARGEST_STORED), 3).text,
                    number_rounded(errors->typical, 3).text);
        }
    }
    fputc('}', out);
}

static void write_entry(FILE *out, const Function *function, const BaselineEntry *entry) {
    fputs("    ", out);
    write_text(out, entry->name);
    const char *separator = ": {\n";
    for (size_t region = 0; region < region_count(function); region++) {
        if (entry->regions[region].points > 0) {
            fputs(separator, out);
            write_region(out, region_name(function, region).text, &entry->regions[region]);
            separator = ",\n";
        }
    }
    fputs("\n    }", out);
}

static void write_field(FILE *out, const char *key, const char *text) {
    fprintf(out, "  \"%s\": ", key);
    if (text[0] == '\0') {
        fputs("null", out);
    } else {
        write_text(out, text);
    }
    fputs(",\n", out);
}

static const char *part_name(const FunctionSpec *spec) {
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (measures_have(spec->part, m)) {
            return measure_names[m];
        }
    }
    return "";
}

void baseline_write(FILE *out, const Baseline *baseline) {
    const FunctionSpec *const spec = &baseline->spec;
    const bool is_default = function_spec_options(spec, true).text[0] == '\0';
    fprintf(out, "{\n  \"format\": %d,\n",
            is_default ? BASELINE_FORMAT_OF_DEFAULT : BASELINE_FORMAT);
    if (!is_default) {
        write_field(out, "function", function_spec_name(spec).text);
        write_field(out, "precision", spec->precision->name);
        write_field(out, "domain", domain_text(&spec->domain).text);
        write_field(out, "part", part_name(spec));
    }
    fputs("  \"origin\": ", out);
    json_t *const document = results_document(NULL);
    json_dumpf(json_object_get(document, "origin"), out, 0);
    json_decref(document);
    fputs(",\n  \"points\": {\"set\": ", out);
    write_text(out, baseline->point_set);
    fprintf(out, ", \"count\": %" PRIu64 ", \"digest\": \"%s\"},\n", baseline->point_count,
            baseline->digest.text);
    fprintf(out,
            "  \"legend\": \"relative errors as [largest, typical]; typical is the geometric "
            "mean, with each error taken as at least %s and at most 1\",\n"
            "  \"implementations\": {",
            number_rounded(rounding_floor(spec->precision), 3).text);
    for (size_t i = 0; i < baseline->entry_count; i++) {
        fputs(i == 0 ? "\n" : ",\n", out);
        write_entry(out, spec->function, &baseline->entries[i]);
    }
    fputs("\n  }\n}\n", out);
}
