#include "harness/points/reader/header.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NAME = 32 };

/* Each name is in lower case, without its punctuation, and between spaces. */
static const char *const names_of[ROLE_COUNT] = {
    [ROLE_X] = " x rez realz zre zreal zr ",
    [ROLE_Y] = " y imz imagz zim zimag zi ",
    [ROLE_RE] = " re real realpart rew realw wre wreal wr rewz realwz v vxy voigt ",
    [ROLE_IM] = " im imag imaginary imagpart imw imagw wim wimag wi imwz imagwz l lxy ",
    [ROLE_Z] = " z ",
    [ROLE_W] = " w wz wofz faddeeva faddeyeva ",
    /* Spectroscopists write V as K or H. But k may also be an index, so these names count only if
     * no other column is V. */
    [ROLE_K] = " k kxy h ",
};

static ColumnRole role_of_name(const char *text, size_t length) {
    char key[MAX_NAME + 3] = " ";
    size_t used = 1;
    for (size_t i = 0; i < length && used <= MAX_NAME; i++) {
        const bool joins = text[i] == '-' && i > 0;
        if (!joins && strchr(" \t_.,()[]{}$\\", text[i]) == NULL) {
            key[used++] = (char)tolower((unsigned char)text[i]);
        }
    }
    key[used] = ' ';
    ColumnRole role = ROLE_X;
    while (role < ROLE_COUNT && strstr(names_of[role], key) == NULL) {
        role++;
    }
    return role;
}

/* A unit may follow the name, as in "x (cm-1)" or "x[1]". */
static ColumnRole role_of_field(const Field *field) {
    const size_t length = (size_t)field->length;
    const ColumnRole role = role_of_name(field->text, length);
    for (size_t i = 1; role == ROLE_COUNT && i < length; i++) {
        if (field->text[i] == '[' || (field->text[i] == '(' && field->text[i - 1] == ' ')) {
            return role_of_name(field->text, i);
        }
    }
    return role;
}

/* Where spaces separate the names, "Re w" and "x [cm]" are still one name each. */
static bool continues_name(const Field *name, const Field *next) {
    if (name->quoted || next->quoted) {
        return false;
    }
    const ColumnRole first = role_of_field(name);
    const ColumnRole second = role_of_field(next);
    const bool is_operator = (first == ROLE_RE || first == ROLE_IM) && name->length > 1 &&
                             name->length <= 4 &&
                             isalpha((unsigned char)name->text[name->length - 1]);
    return next->text[0] == '[' || next->text[0] == '(' ||
           (is_operator && (second == ROLE_Z || second == ROLE_W));
}

static Header header_of_row(const Row *row) {
    Header header = {.delimiter = row->delimiter};
    for (size_t i = 0; i < row->count; i++) {
        Field name = row->fields[i];
        if (row->delimiter == ' ' && i + 1 < row->count &&
            continues_name(&name, &row->fields[i + 1])) {
            i++;
            name.length = (int)(row->fields[i].text - name.text) + row->fields[i].length;
        }
        const ColumnRole role = name.kind == FIELD_TEXT ? role_of_field(&name) : ROLE_COUNT;
        if (role != ROLE_COUNT) {
            header.known++;
            header.uses[role]++;
            header.column[role] = header.width;
        }
        header.width++;
        if (name.kind != FIELD_EMPTY) {
            header.names++;
            header.filled_width = header.width;
        }
    }
    if (header.uses[ROLE_RE] == 0) {
        header.uses[ROLE_RE] = header.uses[ROLE_K];
        header.column[ROLE_RE] = header.column[ROLE_K];
    }
    return header;
}

Header header_parse(const char *text, bool commented, Row *row) {
    const char *const label_end = commented ? strchr(text, ':') : NULL; /* "# columns: x y" */
    if (label_end != NULL && strcspn(text, ",;") > (size_t)(label_end - text)) {
        text = label_end + 1;
    }
    if (commented) {
        text += strspn(text, " \t");
    }
    Header best = {0};
    for (const char *delimiter = ROW_DELIMITERS; *delimiter != '\0'; delimiter++) {
        const Header header = row_split(row, text, *delimiter, 0) ? header_of_row(row) : best;
        if (header.known > best.known) {
            best = header;
        }
    }
    best.commented = commented;
    best.indented = text[0] == ' ';
    return best;
}

/* Whether a bracket, a dash, a colon or a semicolon opens a remark here. */
static bool starts_marked_remark(const char *text) {
    static const char *const marks[] = {" (", " [", " - ", " --", " \u2013", " \u2014", ":", ";"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (strncmp(text, marks[i], strlen(marks[i])) == 0) {
            return true;
        }
    }
    return false;
}

/* Two or more words, as in " to 50 digits". A single word is more likely to name a column. */
static bool starts_plain_remark(const char *text) {
    if (text[0] != ' ' || !isalnum((unsigned char)text[1])) {
        return false;
    }
    const size_t length = strcspn(text + 1, ":" ROW_DELIMITERS);
    const char *const next = text + 1 + length;
    return role_of_name(text + 1, length) == ROLE_COUNT && next[0] == ' ' && next[1] != '\0';
}

/* Whether it names the point, names nothing twice, and is not mostly prose. */
static bool is_list_of_names(const Header *header) {
    const size_t *const uses = header->uses;
    for (size_t role = 0; role < ROLE_K; role++) {
        if (uses[role] > 1) {
            return false;
        }
    }
    return ((uses[ROLE_X] == 1 &&
             (uses[ROLE_Y] == 1 || (uses[ROLE_RE] == 1 && header->names == 2))) ||
            uses[ROLE_Z] == 1) &&
           (header->delimiter != ' ' || 2 * header->known > header->names);
}

bool header_parse_before_remark(Header *header, const char *text, bool commented, size_t width,
                                Row *row) {
    /* A remark with no mark needs a comment in which every name so far is known. */
    bool may_be_plain = commented;
    char names[MAX_NAMES_LENGTH];
    for (size_t end = 1; end < sizeof names && text[end - 1] != '\0'; end++) {
        const bool marked = starts_marked_remark(text + end);
        if (!marked && !(may_be_plain && starts_plain_remark(text + end))) {
            continue;
        }
        memcpy(names, text, end);
        names[end] = '\0';
        const Header before = header_parse(names, commented, row);
        may_be_plain =
            commented && (text[end] == ':' || (before.known > 0 && before.known == before.width));
        const bool ends_names = marked ? text[end] != ';' || before.delimiter != ';' : may_be_plain;
        if (ends_names && is_list_of_names(&before) && (width == 0 || before.width == width)) {
            *header = before;
            return true;
        }
    }
    return false;
}

bool header_is_certain(const Header *header) {
    if (header->is_lone_input) {
        return true;
    }
    /* "Voigt" and "Faddeeva w(z)" are titles. */
    if (header->known == header->uses[ROLE_W] ||
        (header->known == 1 && header->uses[ROLE_Z] == 0)) {
        return false;
    }
    if (header->known == header->names) {
        return header->known >= (header->commented ? 2 : 1);
    }
    return !header->commented && header->known >= 2 &&
           (header->delimiter != ' ' || 2 * header->known > header->names);
}

bool row_is_numbered_names(const Row *row) {
    for (size_t i = 0; i < row->count; i++) {
        const Field *const field = &row->fields[i];
        char number[24];
        const int length = snprintf(number, sizeof number, "%zu", i + 1);
        const int stem = field->length - length;
        if (stem < 1 || field->length != row->fields[0].length - 1 + length ||
            !isalpha((unsigned char)field->text[0]) ||
            memcmp(field->text, row->fields[0].text, (size_t)stem) != 0 ||
            memcmp(field->text + stem, number, (size_t)length) != 0) {
            return false;
        }
    }
    return row->count >= 2;
}
