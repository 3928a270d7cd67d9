#include "harness/points/reader/value_file.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/reader/formats.h"
#include "harness/support/memory.h"

#include <stdlib.h>
#include <string.h>

bool value_file_read(FILE *in, const char *name, ValueColumns columns,
                     void (*take)(void *context, const ValueRow *row), void *context,
                     ValueFileFacts *facts, Problem *problem) {
    *facts = (ValueFileFacts){.value_digits = FULL_DIGITS, .point_digits = FULL_DIGITS};
    const Reader reader = {
        name, columns == COLUMNS_POINTS ? 2 : ENTRY_COUNT, take, context, facts, problem};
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

static bool value_of_row(const Row *row, double complex *value) {
    const Field *const fields = row->fields;
    const bool is_pair =
        row->count == 2 && fields[0].kind == FIELD_REAL && fields[1].kind == FIELD_REAL;
    if (!is_pair && (row->count != 1 || fields[0].kind != FIELD_COMPLEX)) {
        return false;
    }
    const Numeral *const numerals[2] = {&fields[0].part[0],
                                        is_pair ? &fields[1].part[0] : &fields[0].part[1]};
    double parts[2];
    for (size_t i = 0; i < 2; i++) {
        parts[i] = numeral_value(numerals[i]);
        if (numerals[i]->mark == ',' || numeral_overflowed(numerals[i], parts[i])) {
            return false;
        }
    }
    *value = complex_of(parts[0], parts[1]);
    return true;
}

bool value_line_parse(const char *line, double complex *value) {
    char text[3 * MAX_NUMERAL_LENGTH];
    const size_t length = strcspn(line, "\r\n");
    if (length >= sizeof text || line[length + strspn(line + length, "\r\n")] != '\0') {
        return false;
    }
    memcpy(text, line, length);
    text[length] = '\0';
    const char *const inside = line_without_brackets(text);
    Field fields[2];
    Row row = {.fields = fields, .capacity = COUNT_OF(fields)};
    for (const char *delimiter = " ,;"; *delimiter != '\0'; delimiter++) {
        if (row_split(&row, inside, *delimiter, 0) && value_of_row(&row, value)) {
            return true;
        }
    }
    return false;
}
