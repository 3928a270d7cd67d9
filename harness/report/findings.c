/* The sentences that open the report, each made from its results. */
#include "harness/figures/map_labels.h"
#include "harness/report/claims/probe.h"
#include "harness/report/claims/verdict.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/report/printed.h"
#include "harness/report/sections.h"
#include "harness/support/number.h"
#include "harness/tables/markdown.h"

#include <math.h>

typedef bool Condition(const Tally *tally);

static double error_in(const Tally *tally, Measure measure) {
    return tally->measures[measure].rel.error;
}

/* Infinite for one that fails to give both parts at every point. */
static double worse_part(const Tally *tally) {
    return tally->measures[MEASURE_IM].points < tally->points
               ? HUGE_VAL
               : fmax(error_in(tally, MEASURE_RE), error_in(tally, MEASURE_IM));
}

static bool keeps_twelve_digits(const Tally *tally) {
    return worse_part(tally) <= 1e-12;
}

static bool loses_v_unseen(const Tally *tally) {
    return error_in(tally, MEASURE_RE) >= 0.5 && tally->measures[MEASURE_MODULUS].points > 0 &&
           error_in(tally, MEASURE_MODULUS) < 1e-3;
}

static bool goes_negative(const Tally *tally) {
    return tally->negative.count > 0;
}

static void write_finding(FILE *out, const Study *study, const char *finding, Condition *applies) {
    fprintf(out, "- %s: ", finding);
    size_t count = 0;
    for (size_t i = 0; i < study->featured; i++) {
        if (applies(&study->summaries[i].tally)) {
            fputs(count++ == 0 ? "" : ", ", out);
            markdown_write_code(out, study->list.members[i].name);
        }
    }
    fputs(count == 0 ? "none.\n" : ".\n", out);
}

static void write_record(FILE *out, const Study *study, size_t place) {
    const Tally *const tally = &study->summaries[place].tally;
    markdown_write_code(out, study->list.members[place].name);
    fprintf(out, " has V within %s and L within %s, and takes %s ns a point",
            numeral_of_bound(error_in(tally, MEASURE_RE)).text,
            numeral_of_bound(error_in(tally, MEASURE_IM)).text,
            number_rounded(study->bench.timings[place].median, 2).text);
    if (tally->nonfinite.count > 0) {
        fprintf(out, "; but at %s points it gave a NaN or an infinity",
                number_grouped(tally->nonfinite.count).text);
    }
    fputs(".\n", out);
}

static void write_miss(FILE *out, StatedAccuracy claim, const Tally *tally) {
    Measure measure = MEASURE_MODULUS;
    if (claim.kind == STATES_EACH_PART) {
        measure =
            error_in(tally, MEASURE_IM) > error_in(tally, MEASURE_RE) ? MEASURE_IM : MEASURE_RE;
    }
    static const char *const names[MEASURE_COUNT] = {"δV", "δL", "δw"};
    const double complex z = tally->measures[measure].rel.z;
    fprintf(out, " has %s = %s at (%s, %s), against %s", names[measure],
            number_rounded(error_in(tally, measure), 2).text, number_trimmed(creal(z), 4).text,
            number_trimmed(cimag(z), 3).text, number_shortest(claim.max_rel).text);
}

static void write_misses(FILE *out, const Study *study) {
    fputs("- **Exceed the error that their authors state:** ", out);
    size_t count = 0;
    for (size_t i = 0; i < study->featured; i++) {
        const StatedAccuracy claim = stated_accuracy_of(&study->list.members[i]);
        if (claim.kind != STATES_NOTHING &&
            !meets_stated_accuracy(claim, &study->summaries[i].tally)) {
            fputs(count++ == 0 ? "" : "; ", out);
            markdown_write_code(out, study->list.members[i].name);
            write_miss(out, claim, &study->summaries[i].tally);
        }
    }
    fputs(count == 0 ? "none.\n" : ".\n", out);
}

static void write_reach(FILE *out) {
    const Reach reach = probe_reach(PUBLISHED_PROGRAM);
    fprintf(out,
            "- **The published program at large arguments:** its error reaches %s%% for x between "
            "1e14 and 1e15, and at (1, 1e155) %s%s.\n",
            number_rounded(100 * reach.x_error, 2).text,
            isnan(reach.y_error) ? "it returns NaN" : "δV is ",
            isnan(reach.y_error) ? "" : number_rounded(reach.y_error, 2).text);
}

static void write_hunts(FILE *out, const Study *study) {
    fputs(
        "- **[A search of the upper half plane](#the-worst-inputs)**, to the ends of the doubles, "
        "found V and L ",
        out);
    size_t sound = 0;
    size_t failed = 0;
    for (size_t i = 0; i < study->featured; i++) {
        const Tally *const tally = &study->hunted[i];
        const double error = fmax(error_in(tally, MEASURE_RE), error_in(tally, MEASURE_IM));
        if (is_failure(error) || tally->nonfinite.count > 0) {
            failed++;
        } else if (tally->points > 0 && isfinite(worse_part(tally))) {
            fprintf(out, "%swithin %s in ", sound++ == 0 ? "" : ", ", numeral_of_bound(error).text);
            markdown_write_code(out, study->list.members[i].name);
        }
    }
    fprintf(out,
            "%s. In %zu others it found an error above 10%%, a NaN or an infinity, in some only at "
            "extreme arguments.\n",
            sound == 0 ? "right throughout in no method" : "", failed);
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
    fputs("- **The published program:** ", out);
    write_record(out, study, implementation_list_find(&study->list, PUBLISHED_PROGRAM));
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
    write_misses(out, study);
    draft_define_from(draft, "findings", &buffer);

    FILE *const beyond = text_open(&buffer);
    write_reach(beyond);
    write_hunts(beyond, study);
    draft_define_from(draft, "findings_beyond", &buffer);
}
