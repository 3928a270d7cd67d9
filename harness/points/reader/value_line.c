#include "harness/points/reader/value_line.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/points/reader/row.h"
#include "harness/support/memory.h"

#include <string.h>

static bool value_of_row(const Row *row, ValueColumns columns, double x, double complex *value,
                         DigitCounts *digits) {
    const Field *const fields = row->fields;
    const bool is_pair =
        row->count == 2 && fields[0].kind == FIELD_REAL && fields[1].kind == FIELD_REAL;
    const bool is_complex = is_pair || (row->count == 1 && fields[0].kind == FIELD_COMPLEX);
    const bool is_real = row->count == 1 && fields[0].kind == FIELD_REAL;
    const bool wants_im = (columns & COLUMN_IM) != 0;
    if (is_complex ? (columns & (COLUMN_IM | COLUMN_UNUSED_IM)) == 0 : !is_real || wants_im) {
        return false;
    }
    const Numeral *const numerals[2] = {&fields[0].part[0],
                                        is_pair ? &fields[1].part[0] : &fields[0].part[1]};
    const size_t count = wants_im ? 2 : 1;
    double entries[ENTRY_COUNT] = {x};
    for (size_t i = 0; i < count; i++) {
        entries[ENTRY_RE + i] = numeral_value(numerals[i]);
        if (numerals[i]->mark == ',' || numeral_overflowed(numerals[i], entries[ENTRY_RE + i])) {
            return false;
        }
    }
    for (size_t i = 0; i < count; i++) {
        digits_add(digits, i == 0 ? ENTRY_RE : ENTRY_IM, fields, numerals[i], entries);
    }
    *value = complex_of(entries[ENTRY_RE], entries[ENTRY_IM]);
    return true;
}

bool value_line_parse(const char *line, ValueColumns columns, double x, double complex *value,
                      DigitCounts *digits) {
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
    /* Where im is optional, "0,25" could be one number or two. */
    const bool may_have_decimal_comma = (columns & COLUMN_IM) == 0 && strchr(inside, '.') == NULL;
    for (const char *delimiter = may_have_decimal_comma ? " ;" : " ,;"; *delimiter != '\0';
         delimiter++) {
        if (row_split(&row, inside, *delimiter, 0) &&
            value_of_row(&row, columns, x, value, digits)) {
            return true;
        }
    }
    return false;
}
