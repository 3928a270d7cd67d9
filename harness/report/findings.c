/* The sentences that open the report, each made from the results on the paper's grid. */
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <math.h>

typedef bool Condition(const Implementation *implementation, const Tally *tally);

static double error_in(const Tally *tally, Measure measure) {
    return tally->measures[measure].rel.error;
}

/* Infinite for one that fails to give both parts at every point. */
static double worse_part(const Tally *tally) {
    return tally->measures[MEASURE_IM].points < tally->points
               ? HUGE_VAL
               : fmax(error_in(tally, MEASURE_RE), error_in(tally, MEASURE_IM));
}

static bool keeps_twelve_digits(const Implementation *implementation, const Tally *tally) {
    (void)implementation;
    return worse_part(tally) <= 1e-12;
}

static bool loses_v_unseen(const Implementation *implementation, const Tally *tally) {
    (void)implementation;
    return error_in(tally, MEASURE_RE) >= 0.5 && tally->measures[MEASURE_MODULUS].points > 0 &&
           error_in(tally, MEASURE_MODULUS) < 1e-3;
}

static bool goes_negative(const Implementation *implementation, const Tally *tally) {
    (void)implementation;
    return tally->negative.count > 0;
}

static bool misses_claim(const Implementation *implementation, const Tally *tally) {
    const Claim claim = claim_of(implementation);
    return claim.kind != CLAIMS_NOTHING && !claim_is_met(claim, tally);
}

static void write_finding(FILE *out, const Study *study, const char *finding, Condition *applies) {
    fprintf(out, "- %s: ", finding);
    size_t count = 0;
    for (size_t i = 0; i < study->featured; i++) {
        if (applies(&study->roster.members[i], &study->summaries[i].tally)) {
            fputs(count++ == 0 ? "" : ", ", out);
            markdown_write_code(out, study->roster.members[i].name);
        }
    }
    fputs(count == 0 ? "none.\n" : ".\n", out);
}

static void write_record(FILE *out, const Study *study, size_t place) {
    const Tally *const tally = &study->summaries[place].tally;
    markdown_write_code(out, study->roster.members[place].name);
    fprintf(out, " has V within %s and L within %s, and takes %s ns a point",
            number_rounded(error_in(tally, MEASURE_RE), 2).text,
            number_rounded(error_in(tally, MEASURE_IM), 2).text,
            number_rounded(study->bench.timings[place].median, 2).text);
    if (tally->nonfinite.count > 0) {
        fprintf(out, "; but at %s points it gave a NaN or an infinity",
                number_grouped(tally->nonfinite.count).text);
    }
    fputs(".\n", out);
}

void add_findings(Draft *draft, const Study *study) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    size_t best = 0;
    for (size_t i = 1; i < study->featured; i++) {
        if (worse_part(&study->summaries[i].tally) < worse_part(&study->summaries[best].tally)) {
            best = i;
        }
    }
    fputs("- **The most accurate:** ", out);
    write_record(out, study, best);
    for (size_t i = 0; i < study->guests; i++) {
        if (i != best && study->summaries[i].tally.measures[MEASURE_IM].points > 0) {
            fputs("- **Not built in:** ", out);
            write_record(out, study, i);
        }
    }
    write_finding(out, study, "**Keep 12 digits** of V and L at every point", keeps_twelve_digits);
    write_finding(out, study,
                  "**Lose every digit of V** somewhere, though w as a whole stays within 0.1%",
                  loses_v_unseen);
    write_finding(out, study, "**Return a negative V**, which is never right for y ≥ 0",
                  goes_negative);
    write_finding(out, study,
                  "**Miss their authors' stated accuracy** on this grid, which comes nearer to the "
                  "real axis than many were designed for",
                  misses_claim);
    draft_define_from(draft, "findings", &buffer);
}
