#include "harness/choice/choice_output.h"

#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

static const char *const reasons[] = {[REJECTION_ERROR] = "error",
                                      [REJECTION_OUTSIDE] = "outside its domain",
                                      [REJECTION_NONFINITE] = "NaN or infinity",
                                      [REJECTION_NO_L] = "gives no L"};
static const char *const reason_keys[] = {[REJECTION_ERROR] = "error",
                                          [REJECTION_OUTSIDE] = "outside",
                                          [REJECTION_NONFINITE] = "nonfinite",
                                          [REJECTION_NO_L] = "no_l"};

static json_t *json_of_rating(const Rating *rating) {
    const Rejection rejection = rating->rejection;
    const bool has_error = rejection <= REJECTION_ERROR;
    return json_pack("{s:o, s:b, s:s?, s:o?, s:s?, s:o?, s:o?}", "impl",
                     json_of_text(rating->implementation->name), "qualifies",
                     rejection == REJECTION_NONE, "reason", reason_keys[rejection], "max_rel",
                     has_error ? json_real(rating->error) : NULL, "measure",
                     has_error ? measure_names[rating->measure] : NULL, "worst",
                     rejection != REJECTION_NO_L ? json_of_point(rating->z) : NULL, "ns_per_point",
                     rejection == REJECTION_NONE ? json_real(rating->timing.median) : NULL);
}

json_t *choice_json(const Sweep *sweep, const Rating *ratings, double limit) {
    json_t *const results = json_array();
    for (size_t i = 0; i < sweep->count; i++) {
        json_array_append_new(results, json_of_rating(&ratings[i]));
    }
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "limit", json_real(limit));
    json_object_set_new(document, "results", results);
    return document;
}

static void add_qualified(Table *table, const Rating *rating) {
    table_code(table, rating->implementation->name);
    table_number(table, rating->timing.median, 3);
    table_number(table, 100 * timing_spread(&rating->timing), 2);
    table_number(table, rating->error, 3);
}

static void add_ruled_out(Table *table, const Rating *rating) {
    static const char *const parts[MEASURE_COUNT] = {[MEASURE_RE] = "V",
                                                     [MEASURE_IM] = "L",
                                                     [MEASURE_MODULUS] = "w",
                                                     [MEASURE_SCALED] = "w, scaled"};
    table_code(table, rating->implementation->name);
    const ShortText error =
        short_text("%s in %s", number_rounded(rating->error, 3).text, parts[rating->measure]);
    table_text(table,
               rating->rejection == REJECTION_ERROR ? error.text : reasons[rating->rejection]);
    table_text(table, rating->rejection == REJECTION_NO_L ? "" : number_point(rating->z).text);
}

void choice_write_text(FILE *out, const Sweep *sweep, const Rating *ratings, double limit) {
    Table qualified = {0};
    table_columns(&qualified, "impl", "qualifies", "ns_per_point", "ns/point", "spread_percent",
                  "spread %", "max_rel", "max rel", NULL);
    Table ruled_out = {0};
    table_columns(&ruled_out, "impl", "ruled out", "reason", "by", "worst", "at (x, y)", NULL);
    for (size_t i = 0; i < sweep->count; i++) {
        if (ratings[i].rejection == REJECTION_NONE) {
            add_qualified(&qualified, &ratings[i]);
        } else {
            add_ruled_out(&ruled_out, &ratings[i]);
        }
    }
    const bool any = table_rows(&qualified) > 0;
    const ShortText where =
        short_text("on these %s points", number_grouped(sweep->points->count).text);
    fprintf(out, "%s %s %s%s\n", any ? "Within" : "No method is within", number_exact(limit).text,
            sweep->points->count == 1 ? "at this point" : where.text,
            any ? ", fastest first:\n" : ".");
    if (any) {
        table_write_text(out, &qualified);
    }
    if (table_rows(&ruled_out) > 0) {
        fputc('\n', out);
        table_write_text(out, &ruled_out);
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
