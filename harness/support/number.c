#include "harness/support/number.h"

#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <glib.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool number_parse(const char *text, double *value) {
    char *end = NULL;
    errno = 0;
    *value = strtod(text, &end);
    const bool out_of_range = errno == ERANGE && (*value == 0 || isinf(*value));
    return end != text && *end == '\0' && !isspace((unsigned char)text[0]) && !out_of_range;
}

bool number_parse_count(const char *text, uint64_t *count) {
    if (text[0] != '\0' && text[strspn(text, "0123456789")] == '\0') {
        errno = 0;
        *count = strtoull(text, NULL, 10);
        return errno == 0;
    }
    double value = 0;
    if (!number_parse(text, &value) || !(value >= 0 && value <= 0x1p53) || value != floor(value)) {
        return false;
    }
    *count = (uint64_t)value;
    return true;
}

static bool part_equals(double a, double b) {
    return a == b || (isnan(a) && isnan(b));
}

bool number_equals(double complex a, double complex b) {
    return part_equals(creal(a), creal(b)) && part_equals(cimag(a), cimag(b));
}

NumberText number_exact(double value) {
    NumberText number = {"nan"};
    /* %.15g drops trailing zeros, so it also finds every shorter form of a normal double. */
    for (int digits = fabs(value) < DBL_MIN ? 1 : 15; digits <= 17 && !isnan(value); digits++) {
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
        if (strtod(number.text, NULL) == value) {
            break;
        }
    }
    return number;
}

NumberText number_rounded(double value, int digits) {
    if (value == 0 || !isfinite(value)) {
        return number_exact(value);
    }
    NumberText number;
    snprintf(number.text, sizeof number.text, "%.*e", digits - 1, value);
    char *const mark = strchr(number.text, 'e');
    const int exponent = (int)strtol(mark + 1, NULL, 10);
    if (exponent >= -2 && exponent < 4) {
        const int decimals = digits - 1 > exponent ? digits - 1 - exponent : 0;
        snprintf(number.text, sizeof number.text, "%.*f", decimals, strtod(number.text, NULL));
    } else {
        snprintf(mark, sizeof number.text - (size_t)(mark - number.text), "e%d", exponent);
    }
    return number;
}

PointText number_point(double complex z) {
    PointText point;
    snprintf(point.text, sizeof point.text, "(%s, %s)", number_exact(creal(z)).text,
             number_exact(cimag(z)).text);
    return point;
}

NumberText number_grouped(uint64_t count) {
    char digits[24];
    const int length = snprintf(digits, sizeof digits, "%" PRIu64, count);
    NumberText number = {{0}};
    char *next = number.text;
    for (int i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) {
            *next++ = ',';
        }
        *next++ = digits[i];
    }
    return number;
}

/* Removes the last character and the spaces before it, if it is one of these. */
static bool drop_last(char *text, const char *characters) {
    const size_t length = strlen(text);
    if (length == 0 || strchr(characters, text[length - 1]) == NULL) {
        return false;
    }
    text[length - 1] = '\0';
    g_strchomp(text);
    return true;
}

/* Spaces may follow the sign. `if_absent` stands for the digits, if there are none. */
static bool parse_term(const char *text, const char *if_absent, double *value) {
    const int sign = *text == '+' || *text == '-';
    const char *const digits = text + sign + strspn(text + sign, " ");
    g_autofree char *joined =
        g_strdup_printf("%.*s%s", sign, text, *digits != '\0' ? digits : if_absent);
    return number_parse(g_strchomp(joined), value);
}

/* The imaginary part starts at the first place where what follows is a number, and what goes
 * before is empty or another. Spaces, * and parentheses are allowed only where they change nothing,
 * so that 2*3i is not taken for 23i, nor -(1+2i) for -1+2i. */
bool number_parse_complex(const char *text, double complex *value) {
    g_autofree char *copy = g_strdup(text);
    char *body = g_strstrip(copy);
    if (*body == '(' && drop_last(body, ")")) {
        body = g_strchug(body + 1);
    }
    if (!drop_last(body, "iIjJ")) {
        return false;
    }
    const char *const if_absent = drop_last(body, "*") ? "" : "1";
    double parts[2] = {0, 0};
    bool found = parse_term(body, if_absent, &parts[1]);
    for (char *sign = strpbrk(body, "+-"); !found && sign != NULL; sign = strpbrk(sign + 1, "+-")) {
        g_autofree char *first = g_strndup(body, (size_t)(sign - body));
        found = parse_term(first, "", &parts[0]) && parse_term(sign, if_absent, &parts[1]);
    }
    if (found) {
        memcpy(value, parts, sizeof parts);
    }
    return found;
}
