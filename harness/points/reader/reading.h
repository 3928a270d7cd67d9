/* What the readers of text and of .npy files share. */
#ifndef READER_READING_H
#define READER_READING_H

#include "harness/points/reader/value_file.h"

#include <stddef.h>

/* The four numbers of a row, in their usual order. */
typedef enum { PART_X, PART_Y, PART_RE, PART_IM, PART_COUNT } Part;

typedef struct {
    const char *name;
    size_t parts; /* 2 or 4 */
    void (*take)(void *context, const ValueRow *row);
    void *context;
    ValueFileFacts *facts;
    Problem *problem;
} Reading;

void reading_deliver(const Reading *reading, const double parts[PART_COUNT]);

/* Sets the fault and returns false. Line 0 stands for the whole file. */
bool reading_refuse(const Reading *reading, uint64_t line, const char *format, ...) PRINTF_LIKE(3);

#endif
