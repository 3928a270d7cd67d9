#include "harness/points/reader/layout.h"

#include <inttypes.h>

static const char *const role_names[] = {"x", "y", "re", "im", "z", "w"};

const char *part_name(Part part) {
    return role_names[part];
}

static void place_pair(Layout *layout, size_t pair, size_t real, size_t imaginary) {
    layout->column[2 * pair] = real;
    layout->column[2 * pair + 1] = imaginary;
    layout->is_complex[pair] = real == imaginary;
}

static size_t used_columns(const Layout *layout, const Reading *reading) {
    return reading->parts - layout->is_complex[0] - layout->is_complex[1];
}

/* Pair 0 is x and y, or z; pair 1 is re and im, or w. */
static bool place_named_pair(Layout *layout, size_t pair, const Header *header, size_t shift,
                             const Reading *reading) {
    Role roles[2] = {pair == 0 ? ROLE_X : ROLE_RE, pair == 0 ? ROLE_Y : ROLE_IM};
    const Role whole = pair == 0 ? ROLE_Z : ROLE_W;
    const size_t *const uses = header->uses;
    if (uses[roles[0]] == 0 && uses[roles[1]] == 0) {
        if (uses[whole] > 0) {
            roles[0] = roles[1] = whole;
        } else if (reading->parts == 2 && header->names == 2 && uses[ROLE_IM] > 0) {
            roles[0] = ROLE_RE; /* of z, there being nothing else */
            roles[1] = ROLE_IM;
        }
    }
    for (size_t i = 0; i < 2; i++) {
        if (uses[roles[i]] != 1) {
            return reading_refuse(
                reading, header->line, "the header has %s column for %s; name the columns %s",
                uses[roles[i]] == 0 ? "no" : "more than one", role_names[roles[i]],
                reading->parts == 2 ? "x, y" : "x, y, re, im");
        }
    }
    place_pair(layout, pair, header->column[roles[0]] + shift, header->column[roles[1]] + shift);
    return true;
}

bool layout_from_header(Layout *layout, const Header *header, const Row *row,
                        const Reading *reading, uint64_t line) {
    *layout = (Layout){.delimiter = row->delimiter, .width = row->count, .has_header = true};
    /* R's write.table quotes its row names; R and pandas print theirs under an indent. */
    const bool one_more = row_filled_width(row) == header->width + 1;
    const bool has_row_names =
        one_more && row->cells[0].quoted && !row->cells[header->width].quoted;
    layout->has_row_numbers = one_more && !has_row_names && row->delimiter == ' ' &&
                              header->indented && row->cells[0].kind == CELL_REAL &&
                              row->cells[0].part[0].mark == 0;
    const size_t shift = has_row_names || layout->has_row_numbers;
    for (size_t pair = 0; pair < reading->parts / 2; pair++) {
        if (!place_named_pair(layout, pair, header, shift, reading)) {
            return false;
        }
    }
    const bool has_unnamed_end = row->count == header->width + shift;
    layout->end = (has_unnamed_end ? header->width : header->filled_width) + shift;
    layout->has_ignored_columns = layout->end > used_columns(layout, reading);
    if (row->count < layout->end || row_filled_width(row) > layout->end) {
        return reading_refuse(reading, line,
                              "%zu fields, but the header on line %" PRIu64 " has %zu",
                              row_filled_width(row), header->line, header->filled_width);
    }
    return layout_check(layout, row, reading, line);
}

bool layout_from_position(Layout *layout, const Row *row, const Reading *reading, uint64_t line) {
    *layout = (Layout){.delimiter = row->delimiter, .width = row->count, .end = row->count};
    while (layout->first < row->count && row->cells[layout->first].kind == CELL_EMPTY) {
        layout->first++;
    }
    size_t next = layout->first;
    for (size_t pair = 0; pair < reading->parts / 2; pair++) {
        const size_t cells = next < row->count && row->cells[next].kind == CELL_COMPLEX ? 1 : 2;
        place_pair(layout, pair, next, next + cells - 1);
        next += cells;
    }
    if (next > row->count) {
        return reading_refuse(reading, line, "too few fields (%zu) for %s",
                              row->count - layout->first,
                              reading->parts == 2 ? "x and y" : "x, y, re and im");
    }
    layout->has_ignored_columns = layout->first > 0 || row_filled_width(row) > next;
    if (!layout_check(layout, row, reading, line)) {
        return false;
    }
    if (reading->parts == PART_COUNT && row_count_numbers(row) > next - layout->first) {
        return reading_refuse(
            reading, line, "more numbers than x, y, re and im; add a header to name the columns");
    }
    return true;
}

static bool check_width(const Layout *layout, const Row *row, const Reading *reading,
                        uint64_t line) {
    const size_t filled = row_filled_width(row);
    /* Delimiters at the end of a row may come and go only where no field can have slipped. */
    const bool only_padding_differs =
        !layout->has_ignored_columns && filled == used_columns(layout, reading);
    if (row->count != layout->width && !only_padding_differs) {
        return reading_refuse(reading, line, "%zu field%s, but the first row has %zu", row->count,
                              row->count == 1 ? "" : "s", layout->width);
    }
    const size_t end = layout->has_ignored_columns ? layout->end : used_columns(layout, reading);
    size_t surplus = filled > end ? filled : 0;
    for (size_t i = 0; i < layout->first; i++) {
        surplus = row->cells[i].kind != CELL_EMPTY ? i + 1 : surplus;
    }
    return surplus == 0 ||
           reading_refuse(reading, line, "field %zu is filled here, but empty in the first row",
                          surplus);
}

bool layout_check(const Layout *layout, const Row *row, const Reading *reading, uint64_t line) {
    if (row_has_open_quote(row)) {
        return reading_refuse(reading, line, "a quote is not closed on this line");
    }
    if (!check_width(layout, row, reading, line)) {
        return false;
    }
    for (size_t part = 0; part < reading->parts; part++) {
        const Cell *const cell = &row->cells[layout->column[part]];
        const bool is_complex = layout->is_complex[part / 2];
        const char *const name = role_names[is_complex ? ROLE_Z + part / 2 : part];
        if (cell->kind == CELL_EMPTY) {
            return reading_refuse(reading, line, "%s is missing", name);
        }
        if (cell->kind == CELL_TEXT || (cell->kind == CELL_COMPLEX && !is_complex)) {
            return reading_refuse(reading, line, "%s is '%.*s', which is not a %s number", name,
                                  cell_shown_length(cell), cell->text,
                                  is_complex ? "complex" : "real");
        }
    }
    return true;
}

bool layout_check_comment(const Layout *layout, Row *row, const char *text, const Reading *reading,
                          uint64_t line) {
    const char *const comment = line_comment_text(text);
    const Header header = header_parse(comment, true, row);
    bool moves_columns = false;
    bool has_labels = layout->delimiter != ' ';
    for (size_t part = 0; part < reading->parts; part++) {
        const size_t role = layout->is_complex[part / 2] ? ROLE_Z + part / 2 : part;
        moves_columns |= header.uses[role] == 1 && header.column[role] != layout->column[part];
        has_labels &= layout->column[part] > 0;
    }
    if (moves_columns && header_is_certain(&header) && header.width == layout->width) {
        return reading_refuse(reading, line, "this header changes the order of the columns");
    }
    const bool may_be_row = has_labels && !is_blank(*comment) &&
                            row_split(row, text, layout->delimiter, layout->end - 1) &&
                            layout_check(layout, row, reading, line);
    return !may_be_row || reading_refuse(reading, line,
                                         "this may be a row or a comment; quote its first field, "
                                         "or put a space after the comment mark");
}

const Numeral *layout_numeral(const Layout *layout, const Row *row, Part part) {
    return &row->cells[layout->column[part]].part[layout->is_complex[part / 2] ? part % 2 : 0];
}
