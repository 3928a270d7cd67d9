#include "harness/report/study.h"

#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/tables/results.h"

#include <stdlib.h>

enum { ROUNDS = 5, QUICK_ROUNDS = 1, QUICK_COLUMNS = 201 };

static PointSet make_grid(bool quick) {
    PointSet grid;
    Fault fault;
    require(point_set_named(&grid, "paper", &fault), &fault);
    if (quick) {
        Axis x = grid.x;
        const Axis y = grid.y;
        x.nodes = QUICK_COLUMNS;
        point_set_free(&grid);
        require(point_set_grid(&grid, &x, &y, &fault), &fault);
    }
    return grid;
}

static void describe(const Study *study, Draft *draft) {
    draft_define(draft, "grid", "%s, %s points with x = `%s` and y = `%s`",
                 study->quick ? "**a thinned copy** of the paper's grid" : "the paper's grid",
                 number_grouped(study->grid.count).text, axis_text(&study->grid.x).text,
                 axis_text(&study->grid.y).text);
    draft_define(draft, "points", "%s", number_grouped(study->grid.count).text);
    draft_define(draft, "rounds", "%u", study->bench.rounds);
    draft_define(draft, "copy_ns", "%s",
                 number_rounded(study->bench.timings[study->roster.count].median, 2).text);
    const Origin origin = origin_of_this_run();
    draft_define(draft, "origin", "Faddeyeva Bench %s; %s; `%s`; %s; %s; %s", origin.version,
                 origin.compiler, origin.flags, origin.cpu, origin.libm, origin.reference);
}

void study_run(Study *study, Draft *draft) {
    study->grid = make_grid(study->quick);
    const Sweep sweep = {.points = &study->grid,
                         .implementations = study->roster.members,
                         .count = study->roster.count,
                         .activity = "grading"};
    study->summaries = summary_of_sweep(&sweep);
    draft_add_json(draft, "accuracy", results_accuracy_json(&sweep, study->summaries));

    study->bench = (Bench){.points = &study->grid,
                           .implementations = study->roster.members,
                           .count = study->roster.count,
                           .rounds = study->quick ? QUICK_ROUNDS : ROUNDS};
    bench_run(&study->bench);
    draft_add_json(draft, "timing", results_bench_json(&study->bench));
    describe(study, draft);
}

void study_free(Study *study) {
    roster_close(&study->roster);
    point_set_free(&study->grid);
    free(study->summaries);
    free(study->bench.timings);
}

const Implementation *study_member(const Study *study, const char *name) {
    return &study->roster.members[roster_find(&study->roster, name)];
}

const Summary *study_summary(const Study *study, const char *name) {
    return &study->summaries[roster_find(&study->roster, name)];
}

const Timing *study_timing(const Study *study, const char *name) {
    return &study->bench.timings[roster_find(&study->roster, name)];
}

void add_max_rel(Table *table, const Summary *summary, Measure measure) {
    const MeasureTally *const tally = &summary->tally.measures[measure];
    if (tally->points == 0) {
        table_blank(table);
    } else {
        table_number(table, tally->rel.error, 3);
    }
}
