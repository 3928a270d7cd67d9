#include "harness/report/study.h"

#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 5, QUICK_ROUNDS = 1, QUICK_COLUMNS = 201, QUICK_SAMPLES = 1000 };

static void include_set(Study *study, const char *name, size_t length) {
    NameList choices = {0};
    for (const NamedSet *set = named_sets; set->name != NULL; set++) {
        if (strlen(set->name) == length && strncmp(set->name, name, length) == 0) {
            for (size_t i = 0; i < study->set_count; i++) {
                if (study->sets[i].name == set->name) {
                    fail("--sets has %s twice", set->name);
                }
            }
            study->sets[study->set_count++] =
                (SetGrades){.name = set->name, .description = set->description};
            return;
        }
        name_list_add(&choices, set->name);
    }
    fail("--sets cannot have '%.*s'; choose from %s", (int)length, name, choices.text);
}

Study study_open(const char *const *guests, size_t count, const char *sets, bool quick) {
    Study study = {.quick = quick};
    for (bool more = true; more;) {
        const size_t length = strcspn(sets, ",");
        include_set(&study, sets, length);
        more = sets[length] == ',';
        sets += length + more;
    }
    for (size_t i = 0; i < count; i++) {
        const bool is_file = user_code_kind_of(guests[i]) == &file_kind;
        implementation_list_include(is_file ? &study.files : &study.list, guests[i]);
    }
    study.guests = study.list.count;
    implementation_list_include_built_in(&study.list);
    study.featured = study.list.count;
    return study;
}

Sweep study_sweep(const Study *study, const PointSet *points, const char *activity) {
    return (Sweep){.points = points,
                   .implementations = study->list.members,
                   .count = study->featured,
                   .activity = activity};
}

static bool is_above_axis(const PointSet *points) {
    for (uint64_t i = 0; i < points->count; i++) {
        double complex z = 0;
        point_set_fill(points, i, 1, &z);
        if (!(isfinite(creal(z)) && isfinite(cimag(z)) && cimag(z) >= 0)) {
            return false;
        }
    }
    return true;
}

static void grade_on_set(const Study *study, SetGrades *set, const Draft *draft) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, set->name, &problem), &problem);
    if (study->quick && points.layout == POINTS_RANDOM) {
        points.count = QUICK_SAMPLES;
    }
    const Sweep sweep = study_sweep(study, &points, set->name);
    set->summaries = summary_of_sweep(&sweep);
    set->is_above_axis = is_above_axis(&points);
    char *const name = text_format("accuracy-%s", set->name);
    draft_add_json(draft, name, results_accuracy_json(&sweep, set->summaries));
    free(name);
    point_set_free(&points);
}

static PointSet make_grid(bool quick) {
    PointSet grid;
    Problem problem;
    require(point_set_named(&grid, "paper", &problem), &problem);
    if (quick) {
        Axis x = grid.x;
        const Axis y = grid.y;
        x.nodes = QUICK_COLUMNS;
        point_set_free(&grid);
        require(point_set_grid(&grid, &x, &y, &problem), &problem);
    }
    return grid;
}

static void describe(const Study *study, Draft *draft) {
    draft_define(draft, "grid", "%s, %s points with x = `%s` and y = `%s`",
                 study->quick ? "**a thinned copy** of the paper's grid" : "the paper's grid",
                 number_grouped(study->grid.count).text, axis_text(&study->grid.x).text,
                 axis_text(&study->grid.y).text);
    draft_define(draft, "points", "%s", number_grouped(study->grid.count).text);
    draft_define(draft, "thin_points", "%s", number_grouped(BENCH_THIN_POINTS).text);
    draft_define(draft, "rounds", "%u", study->bench.rounds);
    draft_define(draft, "copy_ns", "%s",
                 number_rounded(study->bench.timings[study->list.count].median, 2).text);
    const Origin origin = origin_of_this_run();
    draft_define(draft, "origin", "Faddeyeva Bench %s; %s; `%s`; %s; %s; %s", origin.version,
                 origin.compiler, origin.flags, origin.cpu, origin.libm, origin.reference);
}

void study_run(Study *study, Draft *draft) {
    for (size_t i = 0; i < study->set_count; i++) {
        grade_on_set(study, &study->sets[i], draft);
    }
    study->grid = make_grid(study->quick);
    const Sweep sweep = {.points = &study->grid,
                         .implementations = study->list.members,
                         .count = study->list.count,
                         .activity = "grading"};
    study->summaries = summary_of_sweep(&sweep);
    draft_add_json(draft, "accuracy", results_accuracy_json(&sweep, study->summaries));

    study->bench = (Bench){.points = &study->grid,
                           .implementations = study->list.members,
                           .count = study->list.count,
                           .rounds = study->quick ? QUICK_ROUNDS : ROUNDS,
                           .thin_for_slow = true};
    bench_run(&study->bench);
    draft_add_json(draft, "timing", results_bench_json(&study->bench));
    describe(study, draft);
}

void study_free(Study *study) {
    implementation_list_close(&study->list);
    implementation_list_close(&study->files);
    for (size_t i = 0; i < study->set_count; i++) {
        free(study->sets[i].summaries);
    }
    point_set_free(&study->grid);
    free(study->summaries);
    free(study->hunted);
    free(study->bench.timings);
}

bool study_may_hunt(const Study *study, size_t place) {
    for (size_t i = 0; i < study->set_count; i++) {
        if (strcmp(study->sets[i].name, "wide") == 0) {
            return true;
        }
    }
    return place >= study->guests;
}

Hunt study_hunt(const Study *study, size_t place, Effort effort) {
    enum { FINDINGS = 10 };
    const Implementation *const member = &study->list.members[place];
    return (Hunt){.implementation = member,
                  .seed = POINT_SET_DEFAULT_SEED,
                  .budget = implementation_is_slow(member) ? effort.slow : effort.usual,
                  .screened = true,
                  .most_findings = FINDINGS};
}

const Implementation *study_member(const Study *study, const char *name) {
    return &study->list.members[implementation_list_find(&study->list, name)];
}

const Summary *study_summary(const Study *study, const char *name) {
    return &study->summaries[implementation_list_find(&study->list, name)];
}

const Timing *study_timing(const Study *study, const char *name) {
    return &study->bench.timings[implementation_list_find(&study->list, name)];
}

void add_max_rel(Table *table, const Summary *summary, Measure measure) {
    const MeasureTally *const tally = &summary->tally.measures[measure];
    if (tally->points == 0) {
        table_blank(table);
    } else {
        table_number(table, tally->rel.error, 3);
    }
}
