#include "harness/points/reader/field.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char *skip_spaces(const char *text) {
    return text + strspn(text, " ");
}

/* Skips the imaginary unit in 2i, 2j, 2im, 2*I or Mathematica's 2 I. NULL if there is none. */
static const char *scan_imaginary_unit(const char *text) {
    if (text[0] == '*' || (text[0] == ' ' && text[1] == 'I')) {
        text++;
    }
    if (*text != 'i' && *text != 'j' && *text != 'I' && *text != 'J') {
        return NULL;
    }
    text += strncasecmp(text, "im", 2) == 0 ? 2 : 1;
    return isalnum((unsigned char)*text) ? NULL : text;
}

/* A lone i is a number only after a real part, as in Excel's 1+i. */
static const char *scan_imaginary_part(const char *text, bool decimal_comma, Numeral *part) {
    const char *const sign = skip_spaces(text);
    if (!is_sign(*sign)) {
        return NULL;
    }
    const char *const start = skip_spaces(sign + 1);
    const char *end = numeral_scan(start, decimal_comma, part);
    if (end == NULL) {
        numeral_scan("1", false, part);
        end = *start == '*' ? NULL : start;
    }
    /* printf("%g+%gi") writes 1+-2i. */
    part->negative = part->negative != (*sign == '-');
    return end == NULL ? NULL : scan_imaginary_unit(end);
}

/* a, bi or a + bi */
static const char *scan_sum(const char *text, bool decimal_comma, Field *field) {
    const char *const first_end = numeral_scan(text, decimal_comma, &field->part[0]);
    if (first_end == NULL) {
        return NULL;
    }
    field->kind = FIELD_COMPLEX;
    const char *end = scan_imaginary_unit(first_end);
    if (end != NULL) {
        field->part[1] = field->part[0];
        field->part[0] = (Numeral){0};
        return end;
    }
    end = scan_imaginary_part(first_end, decimal_comma, &field->part[1]);
    if (end != NULL) {
        return end;
    }
    field->kind = FIELD_REAL;
    field->part[1] = (Numeral){0};
    return first_end;
}

/* Fortran's and C++'s a,b; with decimal commas, a;b */
static const char *scan_pair(const char *text, char separator, Field *field) {
    const char *const end = numeral_scan(text, separator == ';', &field->part[0]);
    if (end == NULL || *skip_spaces(end) != separator) {
        return NULL;
    }
    return numeral_scan(skip_spaces(skip_spaces(end) + 1), separator == ';', &field->part[1]);
}

static const char *past_parenthesis(const char *end) {
    return end != NULL && *skip_spaces(end) == ')' ? skip_spaces(end) + 1 : NULL;
}

const char *field_scan_number(const char *text, bool decimal_comma, Field *field) {
    if (*text != '(') {
        return scan_sum(text, decimal_comma, field);
    }
    const char *const inside = skip_spaces(text + 1);
    field->kind = FIELD_COMPLEX;
    const char *end = past_parenthesis(scan_pair(inside, ',', field));
    if (end == NULL) {
        end = past_parenthesis(scan_pair(inside, ';', field));
    }
    if (end == NULL) {
        end = past_parenthesis(scan_sum(inside, decimal_comma, field));
    }
    /* A real number in parentheses is refused, since a spreadsheet may write -5 as (5). */
    return field->kind == FIELD_COMPLEX ? end : NULL;
}
