/* One reading of a text or .npy file: what is wanted, and where rows and errors go. */
#ifndef READER_READER_H
#define READER_READER_H

#include "harness/points/reader/value_file.h"

#include <stddef.h>

/* The four numbers of a row, in their usual order. */
typedef enum { ENTRY_X, ENTRY_Y, ENTRY_RE, ENTRY_IM, ENTRY_COUNT } RowEntry;

typedef struct {
    const char *name;
    size_t entry_count; /* 2 for x and y; 4 with re and im */
    void (*take)(void *context, const ValueRow *row);
    void *context;
    ValueFileFacts *facts;
    Problem *problem;
} Reader;

void reader_deliver(const Reader *reader, const double entries[ENTRY_COUNT]);

/* Sets the problem to "NAME, line N: cause" and returns false. Line 0 means the whole file. */
bool reader_refuse(const Reader *reader, uint64_t line, const char *format, ...) PRINTF_LIKE(3);

#endif
