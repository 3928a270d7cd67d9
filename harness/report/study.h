/* The measurements over the paper's grid that the report's tables share. */
#ifndef REPORT_STUDY_H
#define REPORT_STUDY_H

#include "harness/errors/summary.h"
#include "harness/implementations/roster.h"
#include "harness/report/draft.h"
#include "harness/timing/bench.h"

typedef struct {
    Roster roster;
    size_t guests;   /* the first members, which the user named */
    size_t featured; /* those and the built-in settings; the rest serve only the paper's tables */
    bool quick;      /* fewer points and rounds, for a trial */
    PointSet grid;
    Summary *summaries;
    Bench bench;
} Study;

/* Grades and times the whole roster, and stores the results. */
void study_run(Study *study, Draft *draft);

void study_free(Study *study);

const Implementation *study_member(const Study *study, const char *name);
const Summary *study_summary(const Study *study, const char *name);
const Timing *study_timing(const Study *study, const char *name);

/* Adds the largest relative error, or a blank if no point was graded. */
void add_max_rel(Table *table, const Summary *summary, Measure measure);

#endif
