/* The sentences that say how many times as fast our kernel is as the others that keep 12 digits. A
 * ratio on arrays holds only for the instruction sets that it names, so the ratio a point at a
 * time, which needs none, stands beside it. */
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"
#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/tables/markdown.h"

static void write_name(FILE *out, const Measurements *measurements, size_t index, TimeKind kind) {
    const Implementation *const implementation = &measurements->implementations.members[index];
    write_marked_name(out, implementation);
    if (kind == TIME_ON_ARRAYS && implementation_isa(implementation) != NULL) {
        fprintf(out, " with %s",
                uses_vectors(implementation) ? implementation_isa(implementation) : "no vectors");
    }
}

static void write_ratio(FILE *out, const Measurements *measurements, size_t other, TimeKind kind) {
    const size_t fast = implementation_list_find(&measurements->implementations, "fast");
    const Timing *const ours = measurements_time(measurements, fast, kind);
    const Timing *const theirs = measurements_time(measurements, other, kind);
    write_name(out, measurements, fast, kind);
    if (timing_can_rank(ours, theirs)) {
        fprintf(out, " is %s times as fast as ",
                number_rounded(theirs->median / ours->median, 2).text);
    } else {
        fputs(" cannot be ranked in this run against ", out);
    }
    write_name(out, measurements, other, kind);
}

static void write_ratios(FILE *out, const Measurements *measurements, size_t on_arrays,
                         size_t point_at_a_time) {
    fputs("  - On arrays, ", out);
    write_ratio(out, measurements, on_arrays, TIME_ON_ARRAYS);
    fputs(". A point at a time, in portable C, ", out);
    write_ratio(out, measurements, point_at_a_time, TIME_POINT_AT_A_TIME);
    fputs(".\n", out);
}

static size_t fastest_published(const Measurements *measurements, TimeKind kind) {
    const size_t none = measurements->compared_count;
    size_t best = none;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if (is_published(&measurements->implementations.members[i]) &&
            keeps_twelve_digits(&measurements->summaries[i].tally) &&
            (best == none || measurements_time(measurements, i, kind)->median <
                                 measurements_time(measurements, best, kind)->median)) {
            best = i;
        }
    }
    if (best == none) {
        fail("internal error: not even the published program keeps 12 digits");
    }
    return best;
}

void add_speed_headlines(ReportOutput *output, const Measurements *measurements) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    fputs("- **Speed at 12 digits**, on this grid and this processor (", out);
    markdown_write_text(out, origin_of_this_run().cpu);
    fputs("), against the fastest published method, and any code not built in, that keeps them:\n",
          out);
    write_ratios(out, measurements, fastest_published(measurements, TIME_ON_ARRAYS),
                 fastest_published(measurements, TIME_POINT_AT_A_TIME));
    for (size_t i = 0; i < measurements->requested_count; i++) {
        if (measurements->implementations.members[i].method == NULL &&
            keeps_twelve_digits(&measurements->summaries[i].tally)) {
            write_ratios(out, measurements, i, i);
        }
    }
    report_output_fill_from(output, "speed_headlines", &buffer);
}
