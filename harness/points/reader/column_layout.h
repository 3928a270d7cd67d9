/* Where x, y, re and im stand in a row, and what else a row must look like. */
#ifndef READER_COLUMN_LAYOUT_H
#define READER_COLUMN_LAYOUT_H

#include "harness/points/reader/header.h"
#include "harness/points/reader/reader.h"

typedef struct {
    char delimiter;
    size_t width;      /* fields in the first row */
    size_t first, end; /* only fields first to end - 1 may be filled */
    size_t column[ENTRY_COUNT];
    bool is_complex[2]; /* whether z, and w, is one field */
    bool has_header;
    bool has_row_numbers; /* in a first column that the header leaves out */
    bool has_ignored_columns;
} ColumnLayout;

/* These two find the layout: from the header's names, or without a header from the order x, y, re,
 * im. Each refuses `row`, the first row of numbers, if it does not fit. */
bool column_layout_from_header(ColumnLayout *layout, const Header *header, const Row *row,
                               const Reader *reader, uint64_t line);
bool column_layout_from_position(ColumnLayout *layout, const Row *row, const Reader *reader,
                                 uint64_t line);

/* Whether the row has the right fields, with numbers where they are needed. */
bool column_layout_check(const ColumnLayout *layout, const Row *row, const Reader *reader,
                         uint64_t line);

/* Refuses a comment line that cannot safely be skipped: a header that puts the columns in another
 * order, or what may be a row with a label, such as "#1,2,3". `row` is overwritten. */
bool column_layout_check_comment(const ColumnLayout *layout, Row *row, const char *text,
                                 const Reader *reader, uint64_t line);

/* The text of x, y, re or im in a row that has passed column_layout_check. */
const Numeral *column_layout_numeral(const ColumnLayout *layout, const Row *row, RowEntry entry);

/* For messages, in the order of ColumnRole. */
extern const char *const role_names[];

#endif
