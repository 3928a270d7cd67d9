/* The rows of a text file, and the doubts that only the whole file can settle. */
#include "harness/points/reader/text_file.h"

#include "harness/points/reader/digits.h"
#include "harness/points/reader/preamble.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    const Reading *reading;
    Row *row;
    Layout layout;
    Header header;
    Digits digits;
    uint64_t first_line;
    char decimal_mark;
    uint64_t mark_line; /* where the mark was first seen */
    bool mark_is_certain;
    bool counts_rows; /* the first column has run 0, 1, 2, ... or 1, 2, 3, ... */
    double first_count;
    size_t first_numbers; /* real cells in the first row */
} Table;

static bool check_mark(Table *table, const Numeral *numeral, uint64_t line) {
    if (numeral->mark == 0) {
        return true;
    }
    if (table->decimal_mark == 0) {
        table->decimal_mark = numeral->mark;
        table->mark_line = line;
    }
    table->mark_is_certain |= !numeral_may_be_grouped(numeral);
    if (numeral->mark != table->decimal_mark && line == table->mark_line) {
        return reading_refuse(table->reading, line,
                              "its numbers have both '.' and ',' as the decimal mark");
    }
    return numeral->mark == table->decimal_mark ||
           reading_refuse(table->reading, line,
                          "the decimal mark is '%c' here, but '%c' on line %" PRIu64, numeral->mark,
                          table->decimal_mark, table->mark_line);
}

static void follow_row_count(Table *table) {
    const Cell *const cell = &table->row->cells[table->layout.first];
    if (!table->counts_rows || cell->kind != CELL_REAL || cell->part[0].mark != 0) {
        table->counts_rows = false;
        return;
    }
    const uint64_t rows = table->reading->facts->rows;
    const double count = numeral_value(&cell->part[0]);
    if (rows == 0) {
        table->first_count = count == 1 ? 1 : 0;
    }
    table->counts_rows = count == table->first_count + (double)rows;
}

static bool is_python_or_julia(const Cell *cell) {
    const char *const end = cell->text + cell->length;
    return cell->kind == CELL_COMPLEX && (end[-1] == 'm' || end[-1] == 'j' || end[-2] == 'j');
}

static bool take_row(Table *table, uint64_t line) {
    const Reading *const reading = table->reading;
    follow_row_count(table);
    if (table->layout.has_row_numbers && !table->counts_rows) {
        return reading_refuse(reading, line, "one field more than the header on line %" PRIu64,
                              table->header.line);
    }
    double parts[PART_COUNT] = {0};
    for (Part part = PART_X; part < reading->parts; part++) {
        const Numeral *const numeral = layout_numeral(&table->layout, table->row, part);
        const Cell *const cell = &table->row->cells[table->layout.column[part]];
        parts[part] = numeral_value(numeral);
        /* A value that underflows is rightly 0, but a point would become another point. */
        if (numeral_overflowed(numeral, parts[part]) ||
            (part < PART_RE && numeral_underflowed(numeral, parts[part]))) {
            return reading_refuse(reading, line, "%s in '%.*s' is beyond the range of a double",
                                  part_name(part), cell_shown_length(cell), cell->text);
        }
        if (!check_mark(table, numeral, line)) {
            return false;
        }
        /* L = 0 on the imaginary axis is exact, and no sign of lost digits. */
        if (part != PART_IM || parts[PART_X] != 0 || parts[PART_IM] != 0) {
            digits_add(&table->digits, part, numeral, parts[part]);
        }
        table->digits.from_shortest_tool |= part == PART_RE && is_python_or_julia(cell);
    }
    reading_deliver(reading, parts);
    return true;
}

/* Files joined end to end repeat their header. */
static bool repeats_header(const Table *table, const char *line) {
    const Header header = header_parse(line, false, table->row);
    return table->layout.has_header && header.width == table->header.width &&
           header.known == table->header.known && header.names == table->header.names &&
           memcmp(header.uses, table->header.uses, sizeof header.uses) == 0 &&
           memcmp(header.column, table->header.column, sizeof header.column) == 0;
}

/* Typed files align numbers with any mixture of tabs and spaces. */
static bool fits_with_blanks(const Table *table, const char *line, uint64_t number) {
    return table->layout.delimiter == '\t' && row_split(table->row, line, ' ', 0) &&
           row_count_numbers(table->row) == table->layout.width &&
           layout_check(&table->layout, table->row, table->reading, number);
}

static bool take_line(Table *table, const char *line, uint64_t number) {
    const Layout *const layout = &table->layout;
    if (line_is_empty(line)) {
        return true;
    }
    if (line_comment_text(line) != NULL) {
        return layout_check_comment(layout, table->row, line, table->reading, number);
    }
    const size_t inner_cells = layout->has_ignored_columns ? layout->end - 1 : 0;
    if (!row_split(table->row, line, layout->delimiter, inner_cells)) {
        return reading_refuse(table->reading, number, "more than the limit of %d columns",
                              MAX_COLUMNS);
    }
    if (layout_check(layout, table->row, table->reading, number) ||
        fits_with_blanks(table, line, number)) {
        return take_row(table, number);
    }
    return repeats_header(table, line);
}

static bool check_whole_file(const Table *table) {
    const Reading *const reading = table->reading;
    const uint64_t rows = reading->facts->rows;
    if (table->decimal_mark == ',' && !table->mark_is_certain) {
        return reading_refuse(reading, table->mark_line,
                              "the comma in a number such as 1,234 may mark decimals or "
                              "thousands; write a decimal point, or no comma");
    }
    if (table->layout.has_header) {
        return true;
    }
    if (table->counts_rows && rows >= 3 && table->first_numbers % 2 == 1) {
        return reading_refuse(reading, table->first_line,
                              "the first column may be x or a row number; add a header");
    }
    if (rows == 2 && table->first_numbers > 8) {
        return reading_refuse(reading, table->first_line,
                              "two long rows may be all x and all y; write one point a row, "
                              "or add a header");
    }
    return true;
}

bool text_file_read(Source *source, Row *row, const Reading *reading) {
    Table table = {.reading = reading, .row = row, .counts_rows = true};
    if (!source_begin_text(source, reading) ||
        !preamble_read(source, reading, row, &table.layout, &table.header)) {
        return false;
    }
    table.first_line = source->line_number;
    for (size_t i = 0; i < row->count; i++) {
        table.first_numbers += row->cells[i].kind == CELL_REAL;
    }
    bool good = take_row(&table, table.first_line);
    LineStatus status = LINE_READ;
    while (good && (status = source_next_line(source, reading)) == LINE_READ) {
        good = take_line(&table, line_without_brackets(source->line), source->line_number);
    }
    digits_conclude(&table.digits, reading->facts);
    return good && status == LINE_NONE_LEFT && check_whole_file(&table);
}
