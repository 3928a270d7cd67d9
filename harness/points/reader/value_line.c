#include "harness/points/reader/value_line.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/reader/row.h"
#include "harness/support/memory.h"

#include <string.h>

static bool value_of_row(const Row *row, double x, double complex *value, DigitCounts *digits) {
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
    const double entries[ENTRY_COUNT] = {x, 0, parts[0], parts[1]};
    digits_add(digits, ENTRY_RE, fields, numerals[0], entries);
    digits_add(digits, ENTRY_IM, fields, numerals[1], entries);
    *value = complex_of(parts[0], parts[1]);
    return true;
}

bool value_line_parse(const char *line, double x, double complex *value, DigitCounts *digits) {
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
        if (row_split(&row, inside, *delimiter, 0) && value_of_row(&row, x, value, digits)) {
            return true;
        }
    }
    return false;
}
