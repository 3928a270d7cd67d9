#include "harness/points/reader/row.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *line;
    char delimiter;
    bool comments;
} Splitter;

/* In any language: #DIV/0!, #NAME?, #ZAHL!, #N/A, #NV, or #### in a narrow column. */
static bool is_spreadsheet_error(const char *text) {
    const size_t length = strcspn(text, " \t,;");
    const size_t marks = strspn(text, "#");
    if (marks == length) {
        const char *const next = text + length + 1;
        return marks > 2 && text[length] != '\0' && text[length] != ' ' &&
               (is_digit(next[is_sign(*next)]) || strncmp(next, "###", 3) == 0);
    }
    for (size_t i = 1; i < length; i++) {
        if (islower((unsigned char)text[i])) {
            return false;
        }
    }
    const bool exclaims = marks == 1 && length > 3 && strchr("!?", text[length - 1]) != NULL;
    return exclaims || strncmp(text, "#N/", 3) == 0 ||
           (length == 3 && strncmp(text, "#NV", 3) == 0);
}

/* A line that starts with a spreadsheet's error value, such as #DIV/0!, is a damaged row. It must
 * be reported, not skipped as a comment. */
static bool starts_comment(const char *text) {
    if (*text == '#') {
        return !is_spreadsheet_error(text);
    }
    return *text == '%' || *text == '!' || (text[0] == '/' && text[1] == '/');
}

const char *line_comment_text(const char *line) {
    line += strspn(line, " \t");
    return starts_comment(line) ? line + strspn(line, "#%!/") : NULL;
}

bool line_is_empty(const char *line) {
    const bool is_fence = strncmp(line, "```", 3) == 0 && strpbrk(line, "0123456789") == NULL;
    return is_fence || line[strspn(line, " \t,;\"")] == '\0';
}

const char *line_without_brackets(char *line) {
    char *const open = line + strspn(line, " \t");
    char *const close = *open == '{' || *open == '[' ? strpbrk(open, "}]") : NULL;
    if (close == NULL || !line_is_empty(close + 1)) {
        return line;
    }
    *close = '\0';
    return open + 1;
}

static const char *skip_padding(const Splitter *splitter, const char *text) {
    while (*text == ' ' || (*text == '\t' && splitter->delimiter != '\t')) {
        text++;
    }
    return text;
}

static bool ends_line(const Splitter *splitter, const char *text) {
    return *text == '\0' || (splitter->comments && text > splitter->line && is_blank(text[-1]) &&
                             starts_comment(text));
}

static bool ends_field(const Splitter *splitter, const char *text) {
    if (splitter->delimiter == ' ') {
        return *text == '\0' || is_blank(*text);
    }
    text = skip_padding(splitter, text);
    return *text == splitter->delimiter || ends_line(splitter, text);
}

/* In Fortran's fixed-width output a minus sign can take the only blank between two numbers:
 * 1.0E+00-2.0E+00. Both must be in the same kind of format, so that 5.5-30 and 1.5-2.25 are not
 * taken for two numbers. */
static bool touches_next(const Splitter *splitter, const Field *field, const char *end) {
    if (splitter->delimiter != ' ' || !is_sign(*end) || field->kind != FIELD_REAL) {
        return false;
    }
    const Numeral *const left = &field->part[0];
    Numeral right;
    if (numeral_scan(end, false, &right) == NULL) {
        return false;
    }
    if (left->kind != NUMERAL_DECIMAL || right.kind != NUMERAL_DECIMAL) {
        return left->kind != NUMERAL_HEX && right.kind != NUMERAL_HEX;
    }
    return left->mark == '.' && right.mark == '.' &&
           (left->has_exponent || right.has_exponent || left->decimals == right.decimals);
}

static const char *closing_quote(const char *text) {
    const char *end = strchr(text + 1, *text);
    while (end != NULL && end[1] == *text) {
        end = strchr(end + 2, *text);
    }
    return end;
}

static void set_text(Field *field, const char *start, const char *end) {
    while (end > start && is_blank(end[-1])) {
        end--;
    }
    field->text = start;
    field->length = (int)(end - start);
}

static const char *scan_quoted(const Splitter *splitter, const char *text, Field *field) {
    const char *const close = *text == '"' || *text == '\'' ? closing_quote(text) : NULL;
    if (close == NULL || !ends_field(splitter, close + 1)) {
        return NULL;
    }
    set_text(field, text + 1 + strspn(text + 1, " \t"), close);
    field->quoted = true;
    if (field_scan_number(field->text, true, field) != field->text + field->length) {
        field->kind = field->length == 0 ? FIELD_EMPTY : FIELD_TEXT;
    }
    return close + 1;
}

/* A delimiter within nearby parentheses is part of a name, as in V(x, y). */
static const char *skip_character(const char *text) {
    enum { REACH = 16 };
    const char *const close = *text == '(' ? memchr(text, ')', strnlen(text, REACH)) : NULL;
    return (close != NULL ? close : text) + 1;
}

static const char *scan_field(const Splitter *splitter, const char *text, Field *field) {
    field->quoted = false;
    const char *end = scan_quoted(splitter, text, field);
    if (end != NULL) {
        return end;
    }
    end = field_scan_number(text, splitter->delimiter != ',', field);
    if (end == NULL || !(ends_field(splitter, end) || touches_next(splitter, field, end))) {
        end = text;
        while (!ends_line(splitter, end) && *end != splitter->delimiter &&
               !(splitter->delimiter == ' ' && *end == '\t')) {
            end = skip_character(end);
        }
        field->kind = end == text ? FIELD_EMPTY : FIELD_TEXT;
    }
    set_text(field, text, end);
    return end;
}

bool row_split(Row *row, const char *line, char delimiter, size_t inner_fields) {
    Splitter splitter = {line, delimiter, true};
    row->delimiter = delimiter;
    row->count = 0;
    const char *text = skip_padding(&splitter, line);
    while (row->count < row->capacity) {
        splitter.comments = delimiter == ' ' || row->count >= inner_fields;
        text = skip_padding(&splitter, scan_field(&splitter, text, &row->fields[row->count++]));
        if (ends_line(&splitter, text)) {
            return true;
        }
        if (delimiter != ' ') {
            text = skip_padding(&splitter, text + 1);
        }
    }
    return false;
}

size_t row_filled_width(const Row *row) {
    size_t width = row->count;
    while (width > 0 && row->fields[width - 1].kind == FIELD_EMPTY) {
        width--;
    }
    return width;
}

bool row_has_open_quote(const Row *row) {
    for (size_t i = 0; i < row->count; i++) {
        const Field *const field = &row->fields[i];
        if (!field->quoted && field->text[0] == '"' && closing_quote(field->text) == NULL) {
            return true;
        }
    }
    return false;
}

size_t row_count_numbers(const Row *row) {
    size_t numbers = 0;
    for (size_t i = 0; i < row->count; i++) {
        numbers += row->fields[i].kind == FIELD_REAL || row->fields[i].kind == FIELD_COMPLEX;
    }
    return numbers;
}
