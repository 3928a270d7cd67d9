/* The measurements that the parts of the report share. */
#ifndef SHARED_MEASUREMENTS_H
#define SHARED_MEASUREMENTS_H

#include "harness/errors/summary.h"
#include "harness/hunt/hunt.h"
#include "harness/implementations/implementation_list.h"
#include "harness/report/shared/output.h"
#include "harness/report/shared/worst_error.h"
#include "harness/timing/bench.h"

enum { MEASUREMENTS_MAX_SETS = 16 };

/* The errors of each compared implementation on one named set of points. */
typedef struct {
    const char *name, *description;
    bool is_above_axis; /* every point is finite, with y >= 0 */
    Summary *summaries;
    /* For every compared implementation; with the paper, only for those that open the report. */
    WorstError *worst;
} SetErrors;

#define PAPER_REPORT_SETS "core,axis,small-x,wide,lower,hard"

typedef struct {
    const FunctionSpec *function; /* NULL for default_function */
    const char *const *names;     /* the implementations that the user named */
    size_t count;
    const char *sets; /* to grade besides the timed one, as in "core,axis"; NULL for the default */
    bool quick, beside;
} ReportRequest;

typedef struct {
    const FunctionSpec *function;
    /* The paper's tables, figures and claims are about w in double, and need points that a domain
     * could forbid. So only a report on default_function has them. */
    bool has_paper;
    /* In order: those that the user named, the built-in methods at each of their listed settings,
     * and further settings that only the paper's Tables 4 and 5 need. */
    ImplementationList implementations;
    size_t requested_count; /* the size of the first group */
    size_t compared_count;  /* of the first two groups, which the report compares with each other */
    /* The user's file: operands, which have values only at their own points. */
    ImplementationList value_files;
    bool quick;  /* --quick: fewer points and rounds */
    bool beside; /* --beside: the report does not open with the user's code */

    /* The points that are timed: the paper's grid, with fewer columns under --quick. Without the
     * paper they are `core`, or with --domain random points in it, near those of `core`. */
    PointSet grid;
    SetErrors grid_errors; /* of every implementation */
    Summary *summaries;    /* those of grid_errors */
    PointSet timed_sample; /* of the paper's whole grid; without that it has no points */
    /* The times on the grid, or on that sample of it: of every implementation, and after them of
     * `scalar_forms`. */
    Bench bench;
    ImplementationList scalar_forms; /* with isa=scalar, of each implementation that uses vectors */
    Implementation *timed;           /* the members of both lists, for `bench` */
    SetErrors sets[MEASUREMENTS_MAX_SETS];
    size_t set_count;
    /* One for each compared implementation, from its hunt. It counts no
     * points if measurements_may_hunt forbade the hunt. */
    Tally *hunt_tallies;
    WorstError *hunt_worst;
} Measurements;

/* Opens the implementations that the user named, and the built-in ones that offer the function. */
Measurements measurements_open(const ReportRequest *request);

/* Grades and times the implementations, and stores the results as JSON. */
void measurements_run(Measurements *measurements, ReportOutput *output);

/* Opens `scalar_forms`, and sets up `bench` to be run. measurements_run calls it. */
void measurements_prepare_bench(Measurements *measurements);

void measurements_free(Measurements *measurements);

static inline bool measurements_open_with_user(const Measurements *measurements) {
    return !measurements->beside &&
           measurements->requested_count + measurements->value_files.count > 0;
}

/* The timed set for k = 0, and the others up to k = set_count. */
static inline const SetErrors *measurements_set(const Measurements *measurements, size_t k) {
    return k == 0 ? &measurements->grid_errors : &measurements->sets[k - 1];
}

/* One of the others, or NULL if it was not graded. */
const SetErrors *measurements_find_set(const Measurements *measurements, const char *name);

/* Over all those sets. */
WorstError measurements_worst(const Measurements *measurements, size_t index);
Tally measurements_tally(const Measurements *measurements, size_t index);

/* The resolution of the figures. */
static inline unsigned measurements_dpi(const Measurements *measurements) {
    return measurements->quick ? 72 : 180;
}

/* A sweep of the compared implementations over these points. */
Sweep measurements_sweep(const Measurements *measurements, const PointSet *points,
                         const char *activity);

/* A hunt tries arguments as large and as small as doubles go, as the set `wide` does. So without
 * `wide` in --sets, the report does not hunt in the implementations that the user named. */
bool measurements_may_hunt(const Measurements *measurements, size_t index);

/* How many points a hunt may try: in most implementations, and in one that is slow. */
typedef struct {
    uint64_t usual, slow;
} HuntBudget;

/* The settings for a hunt in the implementation at `index`, over the function's default window. */
Hunt measurements_hunt(const Measurements *measurements, size_t index, HuntBudget budget);

/* By the name of an implementation. The summary is that on the grid. */
const Implementation *measurements_implementation(const Measurements *measurements,
                                                  const char *name);
const Summary *measurements_summary(const Measurements *measurements, const char *name);

typedef enum { TIME_ON_ARRAYS, TIME_POINT_AT_A_TIME } TimeKind;

/* A time on the grid, by place or by name. User code, and a method that uses no vectors, has only
 * one time, which is returned for both kinds. */
const Timing *measurements_time(const Measurements *measurements, size_t index, TimeKind kind);
const Timing *measurements_time_of(const Measurements *measurements, const char *name,
                                   TimeKind kind);

/* The larger of the errors in V and L; infinite unless both parts were graded at every point. */
double worse_part(const Tally *tally);

static inline bool keeps_twelve_digits(const Tally *tally) {
    return worse_part(tally) <= 1e-12;
}

/* Adds the largest relative error, or a blank if no point was graded. */
void add_max_rel(Table *table, const Summary *summary, Measure measure);

#endif
