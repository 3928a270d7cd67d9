/* The one reader of users' files of points and values, however their tools saved them. */
#ifndef READER_VALUE_FILE_H
#define READER_VALUE_FILE_H

#include "harness/support/fault.h"

#include <complex.h>
#include <stdint.h>
#include <stdio.h>

typedef enum { COLUMNS_POINTS, COLUMNS_POINTS_AND_VALUES } ValueColumns;

typedef struct {
    double complex z;
    double complex w; /* 0 with COLUMNS_POINTS */
} ValueRow;

typedef struct {
    uint64_t rows;
} ValueFileFacts;

/* Calls `take` for each row, in order. A file with no rows is a fault. The fault names the file
 * (as `name`), the line and the cause. */
bool value_file_read(FILE *in, const char *name, ValueColumns columns,
                     void (*take)(void *context, const ValueRow *row), void *context,
                     ValueFileFacts *facts, Fault *fault);

#endif
