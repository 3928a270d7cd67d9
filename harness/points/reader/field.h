/* One field of a row, and the spellings of a complex number. */
#ifndef READER_FIELD_H
#define READER_FIELD_H

#include "harness/points/reader/numeral.h"

typedef enum { FIELD_EMPTY, FIELD_TEXT, FIELD_REAL, FIELD_COMPLEX } FieldKind;

typedef struct {
    FieldKind kind;
    const char *text; /* within the line, without quotes or surrounding blanks */
    int length;
    bool quoted;
    Numeral part[2]; /* real and imaginary */
} Field;

/* How many bytes of the field an error message quotes. */
static inline int field_shown_length(const Field *field) {
    return field->length < 60 ? field->length : 60;
}

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

/* Reads the longest real or complex number that starts at `text` into the field's kind and parts.
 * Returns the number's end, or NULL if there is none. */
const char *field_scan_number(const char *text, bool decimal_comma, Field *field);

#endif
