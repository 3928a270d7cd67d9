#include "harness/choice/choice_output.h"

#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/printing.h"
#include "harness/tables/results.h"

#include <math.h>

static const char *const reasons[] = {[REJECTION_OUTSIDE] = "outside its domain",
                                      [REJECTION_NONFINITE] = "NaN or infinity",
                                      [REJECTION_NOT_SEARCHED] = "not searched for large errors"};
static const char *const reason_keys[] = {[REJECTION_ERROR] = "error",
                                          [REJECTION_OUTSIDE] = "outside",
                                          [REJECTION_NONFINITE] = "nonfinite",
                                          [REJECTION_NO_L] = "no_l",
                                          [REJECTION_NOT_SEARCHED] = "not_searched"};

static json_t *json_of_rating(const Rating *rating, const Requirement *requirement) {
    const Rejection rejection = rating->rejection;
    const bool has_error = rejection <= REJECTION_ERROR;
    return json_pack("{s:o, s:b, s:s?, s:o?, s:s?, s:o?, s:o?}", "impl",
                     json_of_text(rating->implementation->name), "qualifies",
                     rejection == REJECTION_NONE, "reason", reason_keys[rejection],
                     requirement->is_absolute ? "max_abs" : "max_rel",
                     has_error ? json_real(rating->error) : NULL, "measure",
                     has_error ? measure_names[rating->measure] : NULL, "worst",
                     rejection != REJECTION_NO_L ? json_of_point(rating->z) : NULL, "ns_per_point",
                     rating->timing.median > 0 ? json_real(rating->timing.median) : NULL);
}

json_t *choice_json(const Sweep *sweep, const Rating *ratings, const Requirement *requirement) {
    json_t *const results = json_array();
    for (size_t i = 0; i < sweep->count; i++) {
        json_array_append_new(results, json_of_rating(&ratings[i], requirement));
    }
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "limit",
                        isfinite(requirement->limit) ? json_real(requirement->limit) : json_null());
    json_object_set_new(document, "results", results);
    return document;
}

static void add_qualified(Table *table, const Rating *rating) {
    table_implementation(table, rating->implementation);
    table_number(table, rating->timing.median, 3);
    table_number(table, 100 * timing_spread(&rating->timing), 2);
    table_number(table, rating->error, 3);
}

ShortText choice_reason_text(const Rating *rating, bool is_absolute) {
    const Function *const function = implementation_function(rating->implementation)->function;
    if (rating->rejection == REJECTION_NO_L) {
        return short_text("gives no %s", function->part_symbols[MEASURE_IM]);
    }
    if (rating->rejection > REJECTION_ERROR) {
        return short_text("%s", reasons[rating->rejection]);
    }
    const Measure measure = rating->measure;
    return short_text("%s in %s%s", number_rounded(rating->error, 3).text,
                      measure <= MEASURE_IM ? function->part_symbols[measure] : function->symbol,
                      measure == MEASURE_SCALED && !is_absolute ? ", scaled" : "");
}

static void add_ruled_out(Table *table, const Function *function, const Rating *rating,
                          bool is_absolute) {
    table_implementation(table, rating->implementation);
    table_text(table, choice_reason_text(rating, is_absolute).text);
    table_text(table, rating->rejection == REJECTION_NO_L
                          ? ""
                          : function_input_text(function, rating->z).text);
}

void choice_write_text(FILE *out, const Sweep *sweep, const Rating *ratings,
                       const Requirement *requirement) {
    const FunctionSpec *const spec = sweep_function(sweep);
    const bool is_absolute = requirement->is_absolute;
    Table qualified = {0};
    table_columns(&qualified, "impl", "qualifies", "ns_per_point", "ns/point", "spread_percent",
                  "spread %", is_absolute ? "max_abs" : "max_rel",
                  is_absolute ? "max abs" : "max rel", NULL);
    Table ruled_out = {0};
    table_columns(&ruled_out, "impl", "ruled out", "reason", "by", "worst",
                  spec->function->takes_y ? "at (x, y)" : "at x", NULL);
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            add_qualified(&qualified, &ratings[i]);
        } else {
            add_ruled_out(&ruled_out, spec->function, &ratings[i], is_absolute);
        }
    }
    const bool any = table_rows(&qualified) > 0;
    const NumberText count = number_grouped(sweep->points->count);
    const ShortText where = domain_is_given(&spec->domain)
                                ? short_text("on those of these %s points that lie in %s",
                                             count.text, domain_text(&spec->domain).text)
                                : short_text("on these %s points", count.text);
    const ShortText verdict =
        isfinite(requirement->limit)
            ? short_text("%s %s%s", any ? "Within" : "No method is within",
                         number_exact(requirement->limit).text, is_absolute ? " (absolute)" : "")
            : short_text("%s", any ? "Graded" : "No method could be graded");
    fprintf(out, "%s %s%s\n", verdict.text,
            sweep->points->count == 1 ? "at this point" : where.text,
            any ? ", fastest first:\n" : ".");
    if (any) {
        printing_table(out, &qualified);
    }
    if (table_rows(&ruled_out) > 0) {
        fputc('\n', out);
        printing_table(out, &ruled_out);
    }
    table_free(&qualified);
    table_free(&ruled_out);
}

void choice_warn_of_unsteady_times(const Rating *ratings, size_t count) {
    for (size_t i = 1; i < count && ratings[i].rejection == REJECTION_NONE; i++) {
        const char *const reason = timing_why_unranked(&ratings[0].timing, &ratings[i].timing);
        if (reason != NULL) {
            warn("note: cannot rank %.300s and %.300s: %s", ratings[0].implementation->name,
                 ratings[i].implementation->name, reason);
        }
    }
}
