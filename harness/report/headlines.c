/* The sentences that open the report, each made from its results. */
#include "harness/figures/map_labels.h"
#include "harness/report/claims/verdict.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/report/shared/times.h"
#include "harness/support/number.h"

#include <math.h>

typedef bool TallyCondition(const Tally *tally);

static double error_in(const Tally *tally, Measure measure) {
    return tally->measures[measure].rel.error;
}

static bool loses_v_but_not_w(const Tally *tally) {
    return error_in(tally, MEASURE_RE) >= 0.5 && tally->measures[MEASURE_MODULUS].points > 0 &&
           error_in(tally, MEASURE_MODULUS) < 1e-3;
}

static bool goes_negative(const Tally *tally) {
    return tally->negative.count > 0;
}

/* One item of the list, naming the implementations whose errors on the grid meet the condition. */
static void write_those_that(FILE *out, const Measurements *measurements, const char *headline,
                             TallyCondition *applies) {
    fprintf(out, "- %s: ", headline);
    size_t count = 0;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if (applies(&measurements->summaries[i].tally)) {
            fputs(count++ == 0 ? "" : "; ", out);
            write_marked_name(out, &measurements->implementations.members[i]);
        }
    }
    fputs(count == 0 ? "none.\n" : ".\n", out);
}

static void write_errors_and_time(FILE *out, const Measurements *measurements, size_t index) {
    const Tally *const tally = &measurements->summaries[index].tally;
    const Implementation *const implementation = &measurements->implementations.members[index];
    write_marked_name(out, implementation);
    fprintf(out, " has V within %s and L within %s, and takes %s ns a point",
            numeral_of_bound(error_in(tally, MEASURE_RE)).text,
            numeral_of_bound(error_in(tally, MEASURE_IM)).text,
            number_rounded(measurements->bench.timings[index].median, 2).text);
    if (uses_vectors(implementation)) {
        fprintf(
            out, " on arrays with %s, or %s ns a point at a time",
            implementation_isa(implementation),
            number_rounded(measurements_time(measurements, index, TIME_POINT_AT_A_TIME)->median, 2)
                .text);
    } else if (implementation_isa(implementation) != NULL) {
        fputs(", without vectors", out);
    }
    if (tally->nonfinite.count > 0) {
        fprintf(out, "; but at %s points it gave a NaN or an infinity",
                number_grouped(tally->nonfinite.count).text);
    }
    fputs(".\n", out);
}

static void write_excess(FILE *out, StatedAccuracy stated, const Tally *tally) {
    const Measure measure = measure_of_stated_accuracy(stated, tally);
    static const char *const names[MEASURE_COUNT] = {"δV", "δL", "δw"};
    const double complex z = tally->measures[measure].rel.z;
    fprintf(out, " has %s = %s at (%s, %s), against %s", names[measure],
            number_rounded(error_in(tally, measure), 2).text, number_trimmed(creal(z), 4).text,
            number_trimmed(cimag(z), 3).text, number_shortest(stated.max_rel).text);
}

static void write_stated_accuracy_exceeded(FILE *out, const Measurements *measurements) {
    fputs("- **Exceed the error that their authors state:** ", out);
    size_t count = 0;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const StatedAccuracy stated = stated_accuracy_of(&measurements->implementations.members[i]);
        if (stated.kind != STATES_NOTHING &&
            !meets_stated_accuracy(stated, &measurements->summaries[i].tally)) {
            fputs(count++ == 0 ? "" : "; ", out);
            write_marked_name(out, &measurements->implementations.members[i]);
            write_excess(out, stated, &measurements->summaries[i].tally);
        }
    }
    fputs(count == 0 ? "none.\n" : ".\n", out);
}

static void write_large_argument_errors(FILE *out) {
    const LargeArgumentErrors errors = large_argument_errors(PUBLISHED_PROGRAM);
    fprintf(out,
            "- **The published program at large arguments:** its error reaches %s%% for x between "
            "1e14 and 1e15, and at (1, 1e155) %s%s. These are our own findings, far beyond any "
            "argument that the paper tries.\n",
            number_rounded(100 * errors.x_error, 2).text,
            isnan(errors.y_error) ? "it returns NaN" : "δV is ",
            isnan(errors.y_error) ? "" : number_rounded(errors.y_error, 2).text);
}

static void write_hunts(FILE *out, const Measurements *measurements) {
    fputs(
        "- **[A search of the upper half plane](#the-worst-inputs)**, to the ends of the doubles, "
        "found V and L ",
        out);
    size_t accurate = 0;
    size_t failed = 0;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const Tally *const tally = &measurements->hunt_tallies[i];
        const double error = fmax(error_in(tally, MEASURE_RE), error_in(tally, MEASURE_IM));
        if (is_failure(error) || tally->nonfinite.count > 0) {
            failed++;
        } else if (tally->points > 0 && isfinite(worse_part(tally))) {
            fprintf(out, "%swithin %s in ", accurate++ == 0 ? "" : "; ",
                    numeral_of_bound(error).text);
            write_marked_name(out, &measurements->implementations.members[i]);
        }
    }
    fprintf(out,
            "%s. In %zu others it found an error above 10%%, a NaN or an infinity, in some only at "
            "extreme arguments.\n",
            accurate == 0 ? "right throughout in no method" : "", failed);
}

/* The place of the implementation with the least error in V and L on the grid. */
static size_t most_accurate(const Measurements *measurements, bool published_only) {
    size_t best = implementation_list_find(&measurements->implementations, PUBLISHED_PROGRAM);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if ((!published_only || is_published(&measurements->implementations.members[i])) &&
            worse_part(&measurements->summaries[i].tally) <
                worse_part(&measurements->summaries[best].tally)) {
            best = i;
        }
    }
    return best;
}

void add_headlines(ReportOutput *output, const Measurements *measurements) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    const size_t best = most_accurate(measurements, false);
    const size_t best_published = most_accurate(measurements, true);
    fputs("- **The most accurate:** ", out);
    write_errors_and_time(out, measurements, best);
    if (best_published != best) {
        fputs("- **The most accurate published method:** ", out);
        write_errors_and_time(out, measurements, best_published);
    }
    fputs("- **The published program:** ", out);
    write_errors_and_time(
        out, measurements,
        implementation_list_find(&measurements->implementations, PUBLISHED_PROGRAM));
    for (size_t i = 0; i < measurements->requested_count; i++) {
        if (i != best && measurements->summaries[i].tally.measures[MEASURE_IM].points > 0) {
            fputs("- **Not built in:** ", out);
            write_errors_and_time(out, measurements, i);
        }
    }
    write_those_that(out, measurements, "**Keep 12 digits** of V and L at every point",
                     keeps_twelve_digits);
    write_those_that(out, measurements,
                     "**Lose every digit of V** somewhere, though w as a whole stays within 0.1%",
                     loses_v_but_not_w);
    write_those_that(out, measurements, "**Return a negative V**, which is never right for y ≥ 0",
                     goes_negative);
    write_stated_accuracy_exceeded(out, measurements);
    report_output_fill_from(output, "headlines", &buffer);

    FILE *const beyond = text_open(&buffer);
    write_large_argument_errors(beyond);
    write_hunts(beyond, measurements);
    report_output_fill_from(output, "headlines_beyond_grid", &buffer);
}
