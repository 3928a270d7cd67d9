/* Reads the rows of a text file. Some ambiguities are checked only at its end: the comma in 1,234
 * is a decimal mark if any other row has a number like 0,5. */
#include "harness/points/reader/formats.h"

#include "harness/points/reader/digits.h"
#include "harness/points/reader/preamble.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    const Reader *reader;
    Row *row;
    ColumnLayout layout;
    Header header;
    DigitCounts digits;
    uint64_t first_line;
    char decimal_mark;
    uint64_t mark_line; /* where the mark was first seen */
    bool mark_is_certain;
    bool counts_rows; /* the first column has run 0, 1, 2, ... or 1, 2, 3, ... */
    double first_count;
    size_t first_numbers; /* real fields in the first row */
} TextFile;

static bool check_mark(TextFile *file, const Numeral *numeral, uint64_t line) {
    if (numeral->mark == 0) {
        return true;
    }
    if (file->decimal_mark == 0) {
        file->decimal_mark = numeral->mark;
        file->mark_line = line;
    }
    file->mark_is_certain |= !numeral_may_be_grouped(numeral);
    if (numeral->mark != file->decimal_mark && line == file->mark_line) {
        return reader_refuse(file->reader, line,
                             "its numbers have both '.' and ',' as the decimal mark");
    }
    return numeral->mark == file->decimal_mark ||
           reader_refuse(file->reader, line,
                         "the decimal mark is '%c' here, but '%c' on line %" PRIu64, numeral->mark,
                         file->decimal_mark, file->mark_line);
}

static void follow_row_count(TextFile *file) {
    const Field *const field = &file->row->fields[file->layout.first];
    if (!file->counts_rows || field->kind != FIELD_REAL || field->part[0].mark != 0) {
        file->counts_rows = false;
        return;
    }
    const uint64_t rows = file->reader->facts->rows;
    const double count = numeral_value(&field->part[0]);
    if (rows == 0) {
        file->first_count = count == 1 ? 1 : 0;
    }
    file->counts_rows = count == file->first_count + (double)rows;
}

static bool take_row(TextFile *file, uint64_t line) {
    const Reader *const reader = file->reader;
    follow_row_count(file);
    if (file->layout.has_row_numbers && !file->counts_rows) {
        return reader_refuse(reader, line, "one field more than the header on line %" PRIu64,
                             file->header.line);
    }
    double entries[ENTRY_COUNT] = {0};
    for (RowEntry entry = ENTRY_X; entry < ENTRY_COUNT; entry++) {
        if (!reader_wants(reader, entry)) {
            continue;
        }
        const Numeral *const numeral = column_layout_numeral(&file->layout, file->row, entry);
        const Field *const field = &file->row->fields[file->layout.column[entry]];
        entries[entry] = numeral_value(numeral);
        /* A value of w such as 1e-400 rightly becomes 0. A coordinate may not, since the row would
         * then describe a different point. */
        if (numeral_overflowed(numeral, entries[entry]) ||
            (entry < ENTRY_RE && entries[entry] == 0 && numeral->digits > 0)) {
            return reader_refuse(reader, line, "%s in '%.*s' is beyond the range of a double",
                                 role_names[entry], field_shown_length(field), field->text);
        }
        if (!check_mark(file, numeral, line)) {
            return false;
        }
        digits_add(&file->digits, entry, field, numeral, entries);
    }
    reader_deliver(reader, entries);
    return true;
}

static bool have_same_columns(const Header *a, const Header *b) {
    return a->width == b->width && a->known == b->known && a->names == b->names &&
           memcmp(a->uses, b->uses, sizeof a->uses) == 0 &&
           memcmp(a->column, b->column, sizeof a->column) == 0;
}

/* Files joined end to end repeat their header. */
static bool repeats_header(const TextFile *file, const char *line) {
    Header header = header_parse(line, false, file->row);
    return file->layout.has_header &&
           (have_same_columns(&header, &file->header) ||
            (header_parse_before_remark(&header, line, false, file->header.width, file->row) &&
             have_same_columns(&header, &file->header)));
}

/* Typed files align numbers with any mixture of tabs and spaces. */
static bool fits_with_blanks(const TextFile *file, const char *line, uint64_t number) {
    return file->layout.delimiter == '\t' && row_split(file->row, line, ' ', 0) &&
           row_count_numbers(file->row) == file->layout.width &&
           column_layout_check(&file->layout, file->row, file->reader, number);
}

static bool take_line(TextFile *file, const char *line, uint64_t number) {
    const ColumnLayout *const layout = &file->layout;
    if (line_is_empty(line)) {
        return true;
    }
    if (line_comment_text(line) != NULL) {
        return column_layout_check_comment(layout, file->row, line, file->reader, number);
    }
    const size_t inner_fields = layout->has_ignored_columns ? layout->end - 1 : 0;
    if (!row_split(file->row, line, layout->delimiter, inner_fields)) {
        return reader_refuse(file->reader, number, "more than the limit of %d columns",
                             MAX_COLUMNS);
    }
    if (column_layout_check(layout, file->row, file->reader, number) ||
        fits_with_blanks(file, line, number)) {
        return take_row(file, number);
    }
    return repeats_header(file, line);
}

/* Whether the rows would still be whole without their first number. */
static bool has_number_to_spare(const TextFile *file) {
    const ValueColumns columns = file->reader->columns;
    const bool is_in_pairs = columns == COLUMNS_POINTS || columns == COLUMNS_POINTS_AND_VALUES;
    return is_in_pairs ? file->first_numbers % 2 == 1
                       : file->first_numbers > reader_entry_count(file->reader);
}

static bool check_whole_file(const TextFile *file) {
    const Reader *const reader = file->reader;
    const uint64_t rows = reader->facts->rows;
    if (file->decimal_mark == ',' && !file->mark_is_certain) {
        return reader_refuse(reader, file->mark_line,
                             "the comma in a number such as 1,234 may mark decimals or "
                             "thousands; write a decimal point, or no comma");
    }
    if (file->layout.has_header) {
        return true;
    }
    if (file->counts_rows && rows >= 3 && has_number_to_spare(file)) {
        return reader_refuse(reader, file->first_line,
                             "the first column may be x or a row number; add a header");
    }
    if (rows == 1 && file->first_numbers > ENTRY_COUNT && reader->columns == COLUMN_X) {
        return reader_refuse(reader, file->first_line,
                             "one long row may be all x; write one point a row, or add a header");
    }
    if (rows == 2 && file->first_numbers > 8) {
        return reader_refuse(reader, file->first_line,
                             "two long rows may be all x and all y; write one point a row, "
                             "or add a header");
    }
    return true;
}

bool text_file_read(InputStream *stream, Row *row, const Reader *reader) {
    TextFile file = {.reader = reader, .row = row, .counts_rows = true};
    if (!input_stream_begin_text(stream, reader) ||
        !preamble_read(stream, reader, row, &file.layout, &file.header)) {
        return false;
    }
    file.first_line = stream->line_number;
    for (size_t i = 0; i < row->count; i++) {
        file.first_numbers += row->fields[i].kind == FIELD_REAL;
    }
    bool good = take_row(&file, file.first_line);
    LineStatus status = LINE_READ;
    while (good && (status = input_stream_next_line(stream, reader)) == LINE_READ) {
        good = take_line(&file, line_without_brackets(stream->line), stream->line_number);
    }
    digits_conclude(&file.digits, reader->facts);
    return good && status == LINE_NONE_LEFT && check_whole_file(&file);
}
