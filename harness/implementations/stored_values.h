/* The state of a file: implementation. */
#ifndef IMPLEMENTATIONS_STORED_VALUES_H
#define IMPLEMENTATIONS_STORED_VALUES_H

#include "harness/points/point_set.h"
#include "harness/points/reader/value_file.h"

typedef struct {
    PointSet points;
    ValueFileFacts facts;
} StoredValues;

/* The file's points, as a set that may be freed, but must not outlive the file. */
PointSet stored_values_points(const StoredValues *stored);

void stored_values_require_points(const StoredValues *stored, const char *name,
                                  const PointSet *points);

#endif
