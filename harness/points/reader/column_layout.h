/* Where x, y, re and im stand in a row, and what else a row must look like. */
#ifndef READER_COLUMN_LAYOUT_H
#define READER_COLUMN_LAYOUT_H

#include "harness/points/reader/header.h"
#include "harness/points/reader/reader.h"

typedef struct {
    char delimiter;
    size_t width;      /* fields in the first row */
    size_t first, end; /* the fields outside these must be empty */
    size_t column[QUANTITY_COUNT];
    bool is_complex[2]; /* whether z, and w, is one field */
    bool has_header;
    bool has_row_numbers; /* in a first column that the header leaves out */
    bool has_ignored_columns;
} ColumnLayout;

/* Each sets the fault, at `line`, if the first row does not fit. */
bool column_layout_from_header(ColumnLayout *layout, const Header *header, const Row *row,
                               const Reader *reader, uint64_t line);
bool column_layout_from_position(ColumnLayout *layout, const Row *row, const Reader *reader,
                                 uint64_t line);

/* Whether the row has the right fields, with numbers where they are needed. */
bool column_layout_check(const ColumnLayout *layout, const Row *row, const Reader *reader,
                         uint64_t line);

/* Refuses a comment line that cannot safely be skipped: a header in another order, or a row whose
 * label starts like a comment. `row` is scratch. */
bool column_layout_check_comment(const ColumnLayout *layout, Row *row, const char *text,
                                 const Reader *reader, uint64_t line);

/* Of a row that has been checked. */
const Numeral *column_layout_numeral(const ColumnLayout *layout, const Row *row, Quantity quantity);

const char *quantity_name(Quantity quantity);

#endif
