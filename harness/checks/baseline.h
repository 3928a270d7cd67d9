/* A baseline: the errors of an earlier run, by implementation and region of the plane, with which
 * later runs are compared. docs/ci.md describes the file. */
#ifndef CHECKS_BASELINE_H
#define CHECKS_BASELINE_H

#include "harness/checks/errors_by_region.h"

/* The version of the file. A change to the meaning of a field, to the regions, to the digest or to
 * the definition of the typical error needs a new one. Format 1 is for default_function alone. Its
 * readers pass over the fields that name any other, so those files have format 2. */
enum { BASELINE_FORMAT_OF_DEFAULT = 1, BASELINE_FORMAT = 2 };

/* An entry takes under 32 KiB, so a file with the most entries is within the limit on size. */
enum { BASELINE_MAX_ENTRIES = 500, BASELINE_MAX_MIB = 16 };

typedef struct {
    bool graded;
    double max, typical;
} StoredErrors;

typedef struct {
    uint64_t points, outside, nonfinite, negative;
    StoredErrors errors[MEASURE_COUNT];
} StoredRegion;

typedef struct {
    char *name;
    StoredRegion regions[REGION_MAX_COUNT];
} BaselineEntry;

/* A hash of the bits of all the points, in order, as 16 hexadecimal digits. */
typedef struct {
    char text[17];
} Digest;

typedef struct {
    FunctionSpec spec;
    char *point_set; /* in words, for messages; only the count and the digest are compared */
    uint64_t point_count;
    Digest digest;
    BaselineEntry *entries;
    size_t entry_count;
} Baseline;

/* A baseline for these points and their function, with no entry yet. */
Baseline baseline_for(const PointSet *points);

bool baseline_has_same_points(const Baseline *a, const Baseline *b);

/* The name under which an implementation is stored: as typed, but without the folder of a library
 * or file, which differs between machines. The caller frees it. */
char *baseline_entry_name(const char *implementation);

/* NULL if there is none. */
const BaselineEntry *baseline_find(const Baseline *baseline, const char *name);

/* Adds an empty entry of that name, or empties the one that exists. */
BaselineEntry *baseline_open_entry(Baseline *baseline, const char *name);

void baseline_fill_entry(BaselineEntry *entry, const ErrorsByRegion *by_region);
void baseline_record(Baseline *baseline, const char *name, const ErrorsByRegion *by_region);

void baseline_write(FILE *out, const Baseline *baseline);

/* `name` is what messages call the stream. After a failure there is nothing to free. */
bool baseline_read(Baseline *baseline, FILE *in, const char *name, Problem *problem);
bool baseline_load(Baseline *baseline, const char *path, Problem *problem);

void baseline_free(Baseline *baseline);

#endif
