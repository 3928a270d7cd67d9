/* One reading of a text or .npy file: what is wanted, and where rows and errors go. */
#ifndef READER_READER_H
#define READER_READER_H

#include "harness/points/reader/value_file.h"

#include <stddef.h>

/* The four numbers of a row, in their usual order, which is that of the bits of ValueColumns. */
typedef enum { ENTRY_X, ENTRY_Y, ENTRY_RE, ENTRY_IM, ENTRY_COUNT } RowEntry;

typedef struct {
    const char *name;
    ValueColumns columns;
    void (*take)(void *context, const ValueRow *row);
    void *context;
    ValueFileFacts *facts;
    Problem *problem;
} Reader;

static inline bool reader_wants(const Reader *reader, size_t entry) {
    return (reader->columns >> entry & 1U) != 0;
}

/* How many numbers of a row it wants, and their names, as in "x, y, re" or "x, y and re". */
size_t reader_entry_count(const Reader *reader);
const char *reader_entry_names(const Reader *reader, bool with_and);

/* How many numbers a row of values may have, if it has no header. */
size_t reader_most_entries(const Reader *reader);

void reader_deliver(const Reader *reader, const double entries[ENTRY_COUNT]);

/* Sets the problem to "NAME, line N: cause" and returns false. Line 0 means the whole file. */
bool reader_refuse(const Reader *reader, uint64_t line, const char *format, ...) PRINTF_LIKE(3);

#endif
