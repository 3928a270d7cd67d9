#include "harness/cli/shared_options.h"
#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static void print_notes(const ImplementationList *implementations) {
    for (size_t i = 0; i < implementations->count; i++) {
        const char *const note = implementation_timing_note(&implementations->members[i]);
        if (note != NULL) {
            text_write_visible(printing_remarks(), implementations->members[i].name);
            fprintf(printing_remarks(), ": %s.\n", note);
        }
    }
}

static void print_unranked(const Bench *bench) {
    for (size_t i = 0; i < bench->count; i++) {
        for (size_t k = i + 1; k < bench->count; k++) {
            const char *const reason = timing_why_unranked(&bench->timings[i], &bench->timings[k]);
            if (reason != NULL) {
                fputs("Cannot rank ", printing_remarks());
                text_write_visible(printing_remarks(), bench->implementations[i].name);
                fputs(" and ", printing_remarks());
                text_write_visible(printing_remarks(), bench->implementations[k].name);
                fprintf(printing_remarks(), ": %s.\n", reason);
            }
        }
    }
}

static void warn_of_points_outside(const Implementation *timed, const PointSet *points) {
    enum { BATCH = 1024 };
    for (uint64_t first = 0; timed->method != NULL && first < points->count; first += BATCH) {
        double complex z[BATCH];
        const size_t n = point_set_stretch(points, first, BATCH);
        point_set_fill(points, first, n, z);
        for (size_t i = 0; i < n; i++) {
            if (domain_contains(&timed->function->domain, z[i]) &&
                !implementation_covers(timed, z[i])) {
                warn("note: %s is timed on points outside its domain, such as %s", timed->name,
                     number_point(z[i]).text);
                return;
            }
        }
    }
}

static int run(const Arguments *arguments) {
    ImplementationList implementations = implementations_from_arguments(arguments);
    const unsigned rounds = (unsigned)argument_count(arguments, "--rounds", TIMING_DEFAULT_ROUNDS,
                                                     1, TIMING_MAX_ROUNDS);
    PointSet points = points_from_arguments(arguments, &implementations, FIRST_SET);
    Bench bench = {.points = &points,
                   .implementations = implementations.members,
                   .count = implementations.count,
                   .rounds = rounds};
    bench_run(&bench);
    for (size_t i = 0; i < implementations.count; i++) {
        warn_of_points_outside(&implementations.members[i], &points);
    }
    if (json_is_wanted(arguments)) {
        json_write(stdout, results_bench_json(&bench));
    } else {
        Table table = results_bench_table(&bench);
        printing_table(printing_remarks(), &table);
        fprintf(printing_remarks(),
                "\nOne thread; points: %s; rounds: %u. The spread is the interquartile range.\n"
                "The first pass follows other work; the other times are after a warm-up.\n",
                number_grouped(bench.timings[0].points).text, rounds);
        table_free(&table);
        print_unranked(&bench);
        print_notes(&implementations);
    }
    free(bench.timings);
    point_set_free(&points);
    implementation_list_close(&implementations);
    return EXIT_SUCCESS;
}

static const Option options[] = {{"--rounds", "N", "timed passes over the points (default 11)"},
                                 {0}};

const Command bench_command = {
    .name = "bench",
    .summary = "time implementations side by side",
    .usage = "IMPL... [POINTS]",
    .details =
        "Gives the median time a point over interleaved rounds, after a warm-up, beside a plain\n"
        "copy of the array. Also gives the first pass after other work, and names the pairs that\n"
        "it cannot rank. The timing itself always runs on one thread. The default points are\n"
        "the function's first set, which for w is --set paper.\n",
    .example = "fadbench bench alg916 alg680 weideman:n=64 --set core",
    .options = {options, function_options, domain_options, point_options, thread_options,
                json_options, format_options, label_options},
    .run = run,
};
