/* Where x, y, re and im stand in a row, and what else a row must look like. */
#ifndef READER_LAYOUT_H
#define READER_LAYOUT_H

#include "harness/points/reader/header.h"
#include "harness/points/reader/reading.h"

typedef struct {
    char delimiter;
    size_t width;      /* cells in the first row */
    size_t first, end; /* the cells outside these must be empty */
    size_t column[PART_COUNT];
    bool is_complex[2]; /* whether z, and w, is one cell */
    bool has_header;
    bool has_row_numbers; /* in a first column that the header leaves out */
    bool has_ignored_columns;
} Layout;

/* Each sets the fault, at `line`, if the first row does not fit. */
bool layout_from_header(Layout *layout, const Header *header, const Row *row,
                        const Reading *reading, uint64_t line);
bool layout_from_position(Layout *layout, const Row *row, const Reading *reading, uint64_t line);

/* Whether the row has the right fields, with numbers where they are needed. */
bool layout_check(const Layout *layout, const Row *row, const Reading *reading, uint64_t line);

/* Refuses a comment line that cannot safely be skipped: a header in another order, or a row whose
 * label starts like a comment. `row` is scratch. */
bool layout_check_comment(const Layout *layout, Row *row, const char *text, const Reading *reading,
                          uint64_t line);

/* Of a row that has been checked. */
const Numeral *layout_numeral(const Layout *layout, const Row *row, Part part);

const char *part_name(Part part);

#endif
