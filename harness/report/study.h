/* The measurements that the parts of the report share. */
#ifndef REPORT_STUDY_H
#define REPORT_STUDY_H

#include "harness/errors/summary.h"
#include "harness/hunt/hunt.h"
#include "harness/implementations/implementation_list.h"
#include "harness/report/draft.h"
#include "harness/timing/bench.h"

enum { STUDY_MAX_SETS = 16 };

/* The featured implementations, graded on one named set. */
typedef struct {
    const char *name, *description;
    bool is_above_axis; /* every point is finite, with y >= 0 */
    Summary *summaries;
} SetGrades;

typedef struct {
    ImplementationList list;
    size_t guests;   /* the first members, which the user named */
    size_t featured; /* those and the built-in settings; the rest serve only the paper's tables */
    ImplementationList files; /* guests that have values only for their own points */
    bool quick;               /* fewer points and rounds, for a trial */

    PointSet grid;
    Summary *summaries; /* of the whole roster on the grid */
    Bench bench;
    SetGrades sets[STUDY_MAX_SETS];
    size_t set_count;
    Tally *hunted; /* of the featured in the upper half plane; with no points if one was spared */
} Study;

/* Opens the guests and the built-in settings. `sets` is a list of names with commas. */
Study study_open(const char *const *guests, size_t count, const char *sets, bool quick);

/* Grades and times the whole roster, and stores the results. */
void study_run(Study *study, Draft *draft);

void study_free(Study *study);

/* The resolution of the figures. */
static inline unsigned study_dpi(const Study *study) {
    return study->quick ? 72 : 180;
}

/* The featured implementations over these points. */
Sweep study_sweep(const Study *study, const PointSet *points, const char *activity);

/* A guest that is spared points of every size is spared the hunts too. */
bool study_may_hunt(const Study *study, size_t place);

/* The budgets of a hunt, in points. */
typedef struct {
    uint64_t usual, slow;
} Effort;

/* A hunt of one featured implementation in the whole upper half plane. */
Hunt study_hunt(const Study *study, size_t place, Effort effort);

const Implementation *study_member(const Study *study, const char *name);
const Summary *study_summary(const Study *study, const char *name);
const Timing *study_timing(const Study *study, const char *name);

/* Adds the largest relative error, or a blank if no point was graded. */
void add_max_rel(Table *table, const Summary *summary, Measure measure);

#endif
