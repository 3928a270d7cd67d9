/* The one reader of users' files of points and values, however their tools saved them.
 * docs/files.md says what it accepts. */
#ifndef READER_VALUE_FILE_H
#define READER_VALUE_FILE_H

#include "harness/support/problem.h"

#include <complex.h>
#include <stdint.h>
#include <stdio.h>

/* The columns to read, as a set of these bits. Every set has x. */
typedef unsigned ValueColumns;
enum {
    COLUMN_X = 1,
    COLUMN_Y = 2,
    COLUMN_RE = 4,
    COLUMN_IM = 8,
    COLUMN_UNUSED_IM = 16, /* an im may follow re, and is passed over */
    COLUMNS_POINTS = COLUMN_X | COLUMN_Y,
    COLUMNS_POINTS_AND_VALUES = COLUMNS_POINTS | COLUMN_RE | COLUMN_IM
};

typedef struct {
    double complex z, w; /* a part that is not read is 0 */
} ValueRow;

/* Enough significant digits to give back any double. */
enum { FULL_DIGITS = 17 };

/* The digits are inferred from how the numbers are written, since no file states them. */
typedef struct {
    uint64_t rows;

    /* The significant digits that every value can be trusted to carry: writing it changed it by at
     * most 5 * 10^-value_digits of itself. FULL_DIGITS means that nothing was lost: 17 digits or
     * more, hexadecimal, binary doubles, the shortest text that reads back exactly, or
     * COLUMNS_POINTS. Binary floats have 7. With fixed decimals it is what the smallest value kept:
     * 2 for 0.000012, and 0 for 0.000000. */
    int value_digits;

    /* The decimal places of a format such as %f, where they are what limits value_digits; else 0.
     * Writing then changed each part by at most 0.5 * 10^-value_decimals, whatever its size. */
    int value_decimals;

    /* Whether the points look cut short (0.333333) rather than chosen short (0.25, 6.3e-2). If so,
     * the values may have been computed at slightly different points, and their errors cannot be
     * measured reliably even if they have all their digits. */
    bool points_rounded;

    /* As for the values; FULL_DIGITS and 0 unless points_rounded. */
    int point_digits;
    int point_decimals;

    bool holds_floats; /* binary ones, which lose nothing in single precision */
} ValueFileFacts;

/* Calls `take` for each row, in order. A file with no rows is refused. The problem names the file
 * (as `name`), the line and the cause. Some problems show only at the end of the file, so the
 * caller must discard the rows unless this returns true. */
bool value_file_read(FILE *in, const char *name, ValueColumns columns,
                     void (*take)(void *context, const ValueRow *row), void *context,
                     ValueFileFacts *facts, Problem *problem);

#endif
