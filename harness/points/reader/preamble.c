#include "harness/points/reader/preamble.h"

#include "harness/support/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef enum { LINE_ABOVE_ROWS, LINE_FIRST_ROW, LINE_INVALID } LineKind;

enum { DELIMITER_COUNT = sizeof ROW_DELIMITERS - 1 };

typedef struct {
    const Reader *reader;
    Row *row;
    ColumnLayout *layout;
    Header header;
    /* The last line that may be names and then a remark. The first row's width decides. */
    struct {
        char text[2 * MAX_NAMES_LENGTH];
        uint64_t line; /* 0 if there is none */
        bool commented;
    } with_remark;
    int titles;
    /* A line such as "1.5 2.x" may be a title or a damaged first row. Its error message is kept
     * here, and is reported unless a header follows, which shows that the line was a title. */
    ShortText pending_message; /* empty if there is none */
    /* The last title's line, and its count of fields when split by each delimiter (0 if it could
     * not be a header or a row). A title with as many fields as the first row is refused, since it
     * may be a header with unknown names. */
    uint64_t title_line;
    size_t title_width[DELIMITER_COUNT];
} Preamble;

static bool check_nothing_pending(const Preamble *preamble) {
    return preamble->pending_message.text[0] == '\0' ||
           problem_set(preamble->reader->problem, "%s", preamble->pending_message.text);
}

/* `header` is the whole of `text`, read as names. */
static void consider_header(Preamble *preamble, const Header *header, const char *text) {
    Header names;
    if (header_parse_before_remark(&names, text, header->commented, 0, preamble->row)) {
        snprintf(preamble->with_remark.text, sizeof preamble->with_remark.text, "%s", text);
        preamble->with_remark.line = header->line;
        preamble->with_remark.commented = header->commented;
    }
    const Header *const old = &preamble->header;
    const bool replaces = header_is_certain(header)
                              ? !header->commented || old->commented || !header_is_certain(old)
                              : !header_is_certain(old) && header->known >= old->known;
    if (replaces && header->known > 0) {
        preamble->header = *header;
    }
}

static bool word_is_like_number(const char *word, size_t length) {
    Numeral numeral;
    size_t numeric = 0;
    for (size_t i = 0; i < length; i++) {
        numeric += is_digit(word[i]) || word[i] == '*' || word[i] == '.';
    }
    return 2 * numeric >= length || word[0] == '#' ||
           numeral_scan(word, true, &numeral) == word + length;
}

/* Whether the line starts with something like a number, or at least half of its words are so. */
static bool is_like_row(const char *line) {
    static const char gaps[] = " \t,;\"'(){}[]";
    size_t words = 0;
    size_t numbers = 0;
    for (line += strspn(line, gaps); *line != '\0'; line += strspn(line, gaps)) {
        const size_t length = strcspn(line, gaps);
        const bool is_number = word_is_like_number(line, length);
        if (is_number && words == 0) {
            return true;
        }
        numbers += is_number;
        words++;
        line += length;
    }
    return 2 * numbers >= words;
}

static bool is_horizontal_rule(const char *line) {
    return line[strspn(line, "-=_+| \t")] == '\0' && strpbrk(line, "-=_") != NULL;
}

/* Splits with the delimiter that gives the most numbers, or else the most fields. */
static bool split_best(Row *row, const char *line, const Reader *reader, uint64_t number) {
    char best = ' ';
    size_t best_score = 0;
    for (const char *delimiter = ROW_DELIMITERS; *delimiter != '\0'; delimiter++) {
        if (!row_split(row, line, *delimiter, 0)) {
            return reader_refuse(reader, number, "more than the limit of %d columns", MAX_COLUMNS);
        }
        const size_t numbers = row_count_numbers(row);
        const size_t score = numbers > 0 ? numbers + 1 : row->count > 1;
        if (score > best_score) {
            best = *delimiter;
            best_score = score;
        }
    }
    return row_split(row, line, best, 0);
}

/* Splits the first row and finds its layout, trying the header's delimiter first. If no delimiter
 * works, the error is the one found with the delimiter that gives the most numbers. */
static bool fit_first_row(Preamble *preamble, const Header *header, const char *line,
                          uint64_t number) {
    Row *const row = preamble->row;
    const Reader *const reader = preamble->reader;
    if (header == NULL) {
        for (const char *delimiter = ROW_DELIMITERS; *delimiter != '\0'; delimiter++) {
            if (row_split(row, line, *delimiter, 0) &&
                column_layout_from_position(preamble->layout, row, reader, number)) {
                return true;
            }
        }
        return split_best(row, line, reader, number) &&
               column_layout_from_position(preamble->layout, row, reader, number);
    }
    if (row_split(row, line, header->delimiter, header->filled_width - 1) &&
        column_layout_from_header(preamble->layout, header, row, reader, number)) {
        return true;
    }
    /* The row has the header's width, so the delimiter is right. Trying another could hide an empty
     * field, as when two tabs in a row are read as one blank. */
    if (header->delimiter != ' ' && row->count == header->width && row->count > 1) {
        return false;
    }
    return split_best(row, line, reader, number) &&
           column_layout_from_header(preamble->layout, header, row, reader, number);
}

/* Decides whether a line that mixes known names with other words, such as "x y time note", is the
 * header of this row. It must have a word for each field. It must also name the inputs, or a
 * complex z, or else be no comment and have at least half of its words known. */
static bool uncertain_header_applies(Preamble *preamble, const char *line, uint64_t number) {
    const Header *const header = &preamble->header;
    if (header->known == 0 || !split_best(preamble->row, line, preamble->reader, number) ||
        row_count_numbers(preamble->row) == 0 || preamble->row->count != header->width) {
        return false;
    }
    if (header->uses[ROLE_X] == 1 && header->uses[ROLE_Y] == 1) {
        return true;
    }
    if (header->uses[ROLE_X] == 1 && !reader_wants(preamble->reader, ENTRY_Y) &&
        (header->delimiter != ' ' ||
         (header->names == 2 && reader_wants(preamble->reader, ENTRY_RE)))) {
        return true;
    }
    if (header->uses[ROLE_Z] == 1) {
        return preamble->row->fields[header->column[ROLE_Z]].kind == FIELD_COMPLEX;
    }
    return !header->commented && 2 * header->known >= header->names;
}

/* Takes the names before a remark as the header, if there is one for each field of this row and no
 * other line is surely the header. */
static bool take_header_before_remark(Preamble *preamble, const char *line, uint64_t number) {
    Header *const header = &preamble->header;
    Row *const row = preamble->row;
    const uint64_t remark_line = preamble->with_remark.line;
    if (remark_line == 0 || (header->line != remark_line && header_is_certain(header)) ||
        !is_like_row(line) || !split_best(row, line, preamble->reader, number) ||
        !header_parse_before_remark(header, preamble->with_remark.text,
                                    preamble->with_remark.commented, row_filled_width(row), row)) {
        return false;
    }
    header->line = remark_line;
    return true;
}

static bool check_header_is_not_prose(const Preamble *preamble) {
    const Header *const header = &preamble->header;
    const size_t x = header->column[ROLE_X];
    const size_t y = header->column[ROLE_Y];
    return header->delimiter != ' ' || header->uses[ROLE_X] == 0 ||
           !reader_wants(preamble->reader, ENTRY_Y) || x + 1 == y || y + 1 == x ||
           reader_refuse(preamble->reader, header->line,
                         "this may be a header or a remark; remove it, or put x next to y");
}

/* pandas names unnamed columns 0, 1, 2, ... */
static bool is_column_numbers(const Row *row) {
    const size_t first = row->fields[0].kind == FIELD_EMPTY;
    for (size_t i = first; i < row->count; i++) {
        const Field *const field = &row->fields[i];
        if (field->kind != FIELD_REAL || field->part[0].mark != 0 ||
            numeral_value(&field->part[0]) != (double)(i - first)) {
            return false;
        }
    }
    return row->count >= 3;
}

/* As in "1,5, 2,5", where only the commas before a space separate fields. */
static bool has_two_kinds_of_comma(const Row *row) {
    bool tight = false;
    bool spaced = false;
    for (size_t i = 1; row->delimiter == ',' && i < row->count; i++) {
        const Field *const left = &row->fields[i - 1];
        const Field *const right = &row->fields[i];
        if (left->kind != FIELD_REAL || right->kind != FIELD_REAL) {
            continue;
        }
        if (left->part[0].mark != 0 || right->part[0].mark != 0) {
            return false;
        }
        tight |= right->text[-1] == ',' && is_digit(right->text[0]);
        spaced |= right->text[-1] == ' ';
    }
    return tight && spaced;
}

static bool check_headerless_start(const Preamble *preamble, uint64_t number) {
    const Reader *const reader = preamble->reader;
    const Row *const row = preamble->row;
    for (size_t i = 0; i < DELIMITER_COUNT; i++) {
        if (ROW_DELIMITERS[i] == row->delimiter &&
            preamble->title_width[i] == row_filled_width(row)) {
            return reader_refuse(reader, preamble->title_line,
                                 "neither a row of numbers nor a header that names %s; "
                                 "if it is a title, start it with #",
                                 reader_wants(reader, ENTRY_Y) ? "x and y" : "x");
        }
    }
    if (has_two_kinds_of_comma(row)) {
        return reader_refuse(reader, number,
                             "commas may mark both decimals and fields; separate the fields with "
                             "semicolons, or add a header");
    }
    return !is_column_numbers(row) ||
           reader_refuse(reader, number, "these look like column numbers; name the columns");
}

static void note_title(Preamble *preamble, const char *line, uint64_t number) {
    Row *const row = preamble->row;
    bool is_numbered_names = false;
    preamble->title_line = number;
    for (size_t i = 0; i < DELIMITER_COUNT; i++) {
        const bool splits = row_split(row, line, ROW_DELIMITERS[i], 0) && row->count > 1;
        const bool names = splits && row_is_numbered_names(row);
        const bool could_be_row =
            splits && !names && (row->delimiter != ' ' || row_count_numbers(row) > 0);
        preamble->title_width[i] = could_be_row ? row_filled_width(row) : 0;
        is_numbered_names |= names;
    }
    if (preamble->pending_message.text[0] == '\0' && !is_numbered_names && is_like_row(line)) {
        const bool starts_with_word = isalpha((unsigned char)line[strspn(line, " \t\"")]);
        preamble->pending_message =
            short_text("%s%s", preamble->reader->problem->text,
                       starts_with_word ? "; if this line is a title, start it with #" : "");
    }
}

/* Below a header, a line such as "#1,2,3" may be a first row with the label #1, and so must not be
 * skipped as a comment. */
static bool check_comment(const Preamble *preamble, const char *line, uint64_t number) {
    const Header *const header = &preamble->header;
    ColumnLayout layout;
    const bool fits =
        header_is_certain(header) &&
        row_split(preamble->row, line, header->delimiter, header->filled_width - 1) &&
        column_layout_from_header(&layout, header, preamble->row, preamble->reader, number);
    return !fits ||
           column_layout_check_comment(&layout, preamble->row, line, preamble->reader, number);
}

static LineKind take_line(Preamble *preamble, const char *line, uint64_t number) {
    const char *const comment = line_comment_text(line);
    Header header = header_parse(comment != NULL ? comment : line, comment != NULL, preamble->row);
    header.line = number;
    header.is_lone_input = comment == NULL && header.names == 1 && header.uses[ROLE_X] == 1 &&
                           !reader_wants(preamble->reader, ENTRY_Y);
    if (comment != NULL) {
        consider_header(preamble, &header, comment);
        return check_comment(preamble, line, number) ? LINE_ABOVE_ROWS : LINE_INVALID;
    }
    preamble->titles++;
    if (header_is_certain(&header) && !is_like_row(line)) {
        consider_header(preamble, &header, line);
        preamble->pending_message.text[0] = '\0';
        return LINE_ABOVE_ROWS;
    }
    const Header *const above = &preamble->header;
    bool good = false;
    const bool is_named =
        take_header_before_remark(preamble, line, number) || header_is_certain(above);
    if (is_named || uncertain_header_applies(preamble, line, number)) {
        good = (is_named || check_header_is_not_prose(preamble)) &&
               fit_first_row(preamble, above, line, number) && check_nothing_pending(preamble);
    } else if (fit_first_row(preamble, NULL, line, number)) {
        good = check_nothing_pending(preamble) && check_headerless_start(preamble, number);
    } else {
        note_title(preamble, line, number);
        consider_header(preamble, &header, line);
        return LINE_ABOVE_ROWS;
    }
    return good ? LINE_FIRST_ROW : LINE_INVALID;
}

bool preamble_read(InputStream *stream, const Reader *reader, Row *row, ColumnLayout *layout,
                   Header *header) {
    Preamble preamble = {.reader = reader, .row = row, .layout = layout};
    LineStatus status = LINE_READ;
    while (preamble.titles <= MAX_TITLE_LINES &&
           (status = input_stream_next_line(stream, reader)) == LINE_READ) {
        const char *const line = line_without_brackets(stream->line);
        const LineKind kind = line_is_empty(line) || is_horizontal_rule(line)
                                  ? LINE_ABOVE_ROWS
                                  : take_line(&preamble, line, stream->line_number);
        if (kind != LINE_ABOVE_ROWS) {
            *header = preamble.header;
            return kind == LINE_FIRST_ROW;
        }
    }
    if (status == LINE_REFUSED || !check_nothing_pending(&preamble)) {
        return false;
    }
    if (status == LINE_READ) {
        return reader_refuse(reader, stream->line_number,
                             "no row of numbers within the limit of %d lines of text",
                             MAX_TITLE_LINES);
    }
    return reader_refuse(reader, 0, "no rows of numbers");
}
