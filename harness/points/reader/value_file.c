#include "harness/points/reader/value_file.h"

#include "harness/points/reader/formats.h"
#include "harness/support/memory.h"

#include <stdlib.h>

bool value_file_read(FILE *in, const char *name, ValueColumns columns,
                     void (*take)(void *context, const ValueRow *row), void *context,
                     ValueFileFacts *facts, Problem *problem) {
    *facts = (ValueFileFacts){.value_digits = FULL_DIGITS, .point_digits = FULL_DIGITS};
    const Reader reader = {name, columns, take, context, facts, problem};
    InputStream *const stream = allocate(1, sizeof *stream);
    Row row = {.fields = allocate(MAX_COLUMNS, sizeof(Field)), .capacity = MAX_COLUMNS};
    input_stream_open(stream, in);
    const bool good = input_stream_starts_with(stream, "\x93NUMPY")
                          ? npy_file_read(stream, &reader)
                          : text_file_read(stream, &row, &reader);
    free(row.fields);
    free(stream);
    return good;
}
