/* One field of a row, and the spellings of a complex number. */
#ifndef READER_CELL_H
#define READER_CELL_H

#include "harness/points/reader/numeral.h"

typedef enum { CELL_EMPTY, CELL_TEXT, CELL_REAL, CELL_COMPLEX } CellKind;

typedef struct {
    CellKind kind;
    const char *text; /* within the line, without quotes or surrounding blanks */
    int length;
    bool quoted;
    Numeral part[2]; /* real and imaginary */
} Cell;

static inline bool cell_is_number(const Cell *cell) {
    return cell->kind == CELL_REAL || cell->kind == CELL_COMPLEX;
}

/* How much of it a message shows. */
static inline int cell_shown_length(const Cell *cell) {
    return cell->length < 60 ? cell->length : 60;
}

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

/* Sets the kind and parts from the longest real or complex number at `text` and returns its end,
 * or returns NULL. */
const char *cell_scan_number(const char *text, bool decimal_comma, Cell *cell);

#endif
