#include "harness/points/reader/column_layout.h"

#include <inttypes.h>

const char *const role_names[] = {"x", "y", "re", "im", "z", "w"};

/* Pair 0 is x and y, or z; pair 1 is re and im, or w. */
static size_t pair_count(const Reader *reader) {
    return reader_wants(reader, ENTRY_RE) ? 2 : 1;
}

/* Whether the pair may be one complex field. */
static bool may_be_complex(const Reader *reader, size_t pair) {
    return reader_wants(reader, 2 * pair + 1) ||
           (pair == 1 && (reader->columns & COLUMN_UNUSED_IM) != 0);
}

static size_t used_columns(const ColumnLayout *layout, const Reader *reader) {
    size_t count = 0;
    for (size_t entry = 0; entry < ENTRY_COUNT; entry++) {
        count += reader_wants(reader, entry) && !(entry % 2 == 1 && layout->is_complex[entry / 2]);
    }
    return count;
}

/* A real result may have any name, as in "x,erf(x)", if it is the only column beside the inputs and
 * comes last. */
static bool ends_with_result(const Header *header, const Reader *reader) {
    const size_t last = header->filled_width - 1;
    return !reader_wants(reader, ENTRY_IM) && header->names == reader_entry_count(reader) &&
           header->uses[ROLE_IM] == 0 && header->uses[ROLE_X] == 1 &&
           header->column[ROLE_X] < last &&
           (!reader_wants(reader, ENTRY_Y) || header->column[ROLE_Y] < last);
}

static bool place_named_pair(ColumnLayout *layout, size_t pair, const Header *header, size_t shift,
                             const Reader *reader) {
    ColumnRole roles[2] = {pair == 0 ? ROLE_X : ROLE_RE, pair == 0 ? ROLE_Y : ROLE_IM};
    const ColumnRole whole = pair == 0 ? ROLE_Z : ROLE_W;
    const size_t *const uses = header->uses;
    if (uses[roles[0]] == 0 && uses[roles[1]] == 0) {
        if (uses[whole] > 0 && may_be_complex(reader, pair)) {
            roles[0] = roles[1] = whole;
        } else if (reader->columns == COLUMNS_POINTS && header->names == 2 && uses[ROLE_IM] > 0) {
            roles[0] = ROLE_RE; /* with only two columns, re and im are those of z */
            roles[1] = ROLE_IM;
        } else if (pair == 1 && ends_with_result(header, reader)) {
            layout->column[ENTRY_RE] = header->filled_width - 1 + shift;
            return true;
        }
    }
    for (size_t i = 0; i < 2 && reader_wants(reader, 2 * pair + i); i++) {
        if (uses[roles[i]] != 1) {
            return reader_refuse(reader, header->line,
                                 "the header has %s column for %s; name the columns %s",
                                 uses[roles[i]] == 0 ? "no" : "more than one", role_names[roles[i]],
                                 reader_entry_names(reader, false));
        }
        layout->column[2 * pair + i] = header->column[roles[i]] + shift;
    }
    layout->is_complex[pair] = roles[0] == roles[1];
    return pair == 0 || reader_wants(reader, ENTRY_Y) || uses[ROLE_Y] == 0 ||
           reader_refuse(reader, header->line,
                         "the header has a column for y, but the function takes x alone; is "
                         "--function right?");
}

bool column_layout_from_header(ColumnLayout *layout, const Header *header, const Row *row,
                               const Reader *reader, uint64_t line) {
    *layout = (ColumnLayout){.delimiter = row->delimiter, .width = row->count, .has_header = true};
    /* R's write.table quotes its row names; R and pandas print theirs under an indent. */
    const bool one_more = row_filled_width(row) == header->width + 1;
    const bool has_row_names =
        one_more && row->fields[0].quoted && !row->fields[header->width].quoted;
    layout->has_row_numbers = one_more && !has_row_names && row->delimiter == ' ' &&
                              header->indented && row->fields[0].kind == FIELD_REAL &&
                              row->fields[0].part[0].mark == 0;
    const size_t shift = has_row_names || layout->has_row_numbers;
    for (size_t pair = 0; pair < pair_count(reader); pair++) {
        if (!place_named_pair(layout, pair, header, shift, reader)) {
            return false;
        }
    }
    const bool has_unnamed_end = row->count == header->width + shift;
    layout->end = (has_unnamed_end ? header->width : header->filled_width) + shift;
    layout->has_ignored_columns = layout->end > used_columns(layout, reader);
    if (row->count < layout->end || row_filled_width(row) > layout->end) {
        return reader_refuse(reader, line, "%zu fields, but the header on line %" PRIu64 " has %zu",
                             row_filled_width(row), header->line, header->filled_width);
    }
    return column_layout_check(layout, row, reader, line);
}

bool column_layout_from_position(ColumnLayout *layout, const Row *row, const Reader *reader,
                                 uint64_t line) {
    *layout = (ColumnLayout){.delimiter = row->delimiter, .width = row->count, .end = row->count};
    while (layout->first < row->count && row->fields[layout->first].kind == FIELD_EMPTY) {
        layout->first++;
    }
    size_t next = layout->first;
    for (size_t pair = 0; pair < pair_count(reader); pair++) {
        layout->is_complex[pair] = may_be_complex(reader, pair) && next < row->count &&
                                   row->fields[next].kind == FIELD_COMPLEX;
        const size_t fields =
            reader_wants(reader, 2 * pair + 1) && !layout->is_complex[pair] ? 2 : 1;
        layout->column[2 * pair] = next;
        layout->column[2 * pair + 1] = next + fields - 1;
        next += fields;
    }
    if (next > row->count) {
        return reader_refuse(reader, line, "too few fields (%zu) for %s",
                             row->count - layout->first, reader_entry_names(reader, true));
    }
    layout->has_ignored_columns = layout->first > 0 || row_filled_width(row) > next;
    if (!column_layout_check(layout, row, reader, line)) {
        return false;
    }
    const size_t unused = reader_most_entries(reader) - reader_entry_count(reader);
    if (reader_wants(reader, ENTRY_RE) && row_count_numbers(row) > next - layout->first + unused) {
        return reader_refuse(reader, line, "more numbers than %s; add a header to name the columns",
                             reader_entry_names(reader, true));
    }
    return true;
}

static bool check_width(const ColumnLayout *layout, const Row *row, const Reader *reader,
                        uint64_t line) {
    const size_t filled = row_filled_width(row);
    /* "1,2" and "1,2,," may be mixed, but only if every filled field is used. With ignored columns,
     * a different count could mean that a field is missing and the rest have moved left. */
    const bool only_padding_differs =
        !layout->has_ignored_columns && filled == used_columns(layout, reader);
    if (row->count != layout->width && !only_padding_differs) {
        return reader_refuse(reader, line, "%zu field%s, but the first row has %zu", row->count,
                             row->count == 1 ? "" : "s", layout->width);
    }
    const size_t end = layout->has_ignored_columns ? layout->end : used_columns(layout, reader);
    size_t surplus = filled > end ? filled : 0;
    for (size_t i = 0; i < layout->first; i++) {
        surplus = row->fields[i].kind != FIELD_EMPTY ? i + 1 : surplus;
    }
    return surplus == 0 ||
           reader_refuse(reader, line, "field %zu is filled here, but empty in the first row",
                         surplus);
}

bool column_layout_check(const ColumnLayout *layout, const Row *row, const Reader *reader,
                         uint64_t line) {
    if (row_has_open_quote(row)) {
        return reader_refuse(reader, line, "a quote is not closed on this line");
    }
    if (!check_width(layout, row, reader, line)) {
        return false;
    }
    for (size_t entry = 0; entry < ENTRY_COUNT; entry++) {
        if (!reader_wants(reader, entry)) {
            continue;
        }
        const Field *const field = &row->fields[layout->column[entry]];
        const bool is_complex = layout->is_complex[entry / 2];
        const char *const name = role_names[is_complex ? ROLE_Z + entry / 2 : entry];
        if (field->kind == FIELD_EMPTY) {
            return reader_refuse(reader, line, "%s is missing", name);
        }
        if (field->kind == FIELD_TEXT || (field->kind == FIELD_COMPLEX && !is_complex)) {
            return reader_refuse(reader, line, "%s is '%.*s', which is not a %s number", name,
                                 field_shown_length(field), field->text,
                                 is_complex ? "complex" : "real");
        }
    }
    return true;
}

bool column_layout_check_comment(const ColumnLayout *layout, Row *row, const char *text,
                                 const Reader *reader, uint64_t line) {
    const char *const comment = line_comment_text(text);
    Header header = header_parse(comment, true, row);
    const bool is_header = header_parse_before_remark(&header, comment, true, layout->width, row) ||
                           header_is_certain(&header);
    bool moves_columns = false;
    bool has_labels = layout->delimiter != ' ';
    for (size_t entry = 0; entry < ENTRY_COUNT; entry++) {
        if (!reader_wants(reader, entry)) {
            continue;
        }
        const size_t role = layout->is_complex[entry / 2] ? ROLE_Z + entry / 2 : entry;
        moves_columns |= header.uses[role] == 1 && header.column[role] != layout->column[entry];
        has_labels &= layout->column[entry] > 0;
    }
    if (moves_columns && is_header && header.width == layout->width) {
        return reader_refuse(reader, line, "this header changes the order of the columns");
    }
    const bool may_be_row = has_labels && !is_blank(*comment) &&
                            row_split(row, text, layout->delimiter, layout->end - 1) &&
                            column_layout_check(layout, row, reader, line);
    return !may_be_row || reader_refuse(reader, line,
                                        "this may be a row or a comment; quote its first field, "
                                        "or put a space after the comment mark");
}

const Numeral *column_layout_numeral(const ColumnLayout *layout, const Row *row, RowEntry entry) {
    return &row->fields[layout->column[entry]].part[layout->is_complex[entry / 2] ? entry % 2 : 0];
}
