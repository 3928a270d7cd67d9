#include "harness/points/reader/numeral.h"

#include "harness/support/memory.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Far past the range of doubles, even for the longest mantissa. */
enum { EXPONENT_CAP = 100000 };

static const char *skip_digits(const char *text) {
    while (is_digit(*text)) {
        text++;
    }
    return text;
}

/* C allows nan(ind), nan(0x8000) and the like. */
static const char *skip_nan_payload(const char *text) {
    if (*text != '(') {
        return text;
    }
    const char *end = text + 1;
    while (isalnum((unsigned char)*end)) {
        end++;
    }
    return *end == ')' ? end + 1 : text;
}

static const char *scan_special(const char *text, Numeral *numeral) {
    /* The first match is taken, so "infinity" must come before "inf". The forms with "1.#" are
     * Microsoft C's; NA is how R saves a NaN. */
    static const struct {
        const char *word;
        NumeralKind kind;
    } specials[] = {
        {"infinity", NUMERAL_INFINITY}, {"inf", NUMERAL_INFINITY},
        {"1.#inf", NUMERAL_INFINITY},   {"\xe2\x88\x9e", NUMERAL_INFINITY},
        {"nanq", NUMERAL_NAN},          {"nans", NUMERAL_NAN},
        {"nan", NUMERAL_NAN},           {"na", NUMERAL_NAN},
        {"qnan", NUMERAL_NAN},          {"snan", NUMERAL_NAN},
        {"1.#qnan", NUMERAL_NAN},       {"1.#snan", NUMERAL_NAN},
        {"1.#ind", NUMERAL_NAN},        {"indeterminate", NUMERAL_NAN},
        {"#num!", NUMERAL_NAN},
    };
    for (size_t i = 0; i < COUNT_OF(specials); i++) {
        const size_t length = strlen(specials[i].word);
        if (strncasecmp(text, specials[i].word, length) != 0) {
            continue;
        }
        numeral->kind = specials[i].kind;
        const char *end = text + length;
        if (text[0] == '1') {
            end += strspn(end, "0");
            return strncasecmp(end, "e+0", 3) == 0 ? end + 2 + strspn(end + 2, "0") : end;
        }
        return numeral->kind == NUMERAL_NAN ? skip_nan_payload(end) : end;
    }
    return NULL;
}

static const char *scan_hex(const char *text, Numeral *numeral) {
    const char *end = text + 2;
    bool any_digit = false;
    for (; isxdigit((unsigned char)*end) || (*end == '.' && numeral->mark == 0); end++) {
        if (*end == '.') {
            numeral->mark = '.';
        } else {
            any_digit = true;
            numeral->digits += numeral->digits > 0 || *end != '0';
        }
    }
    /* Without its exponent, 0x3ff0000000000000 is more likely the bits of a double. */
    if (!any_digit || (*end != 'p' && *end != 'P') || !is_digit(end[1 + is_sign(end[1])])) {
        return NULL;
    }
    end = skip_digits(end + 2);
    numeral->kind = NUMERAL_HEX;
    numeral->length = (int)(end - text);
    return end - text <= MAX_NUMERAL_LENGTH ? end : NULL;
}

static void count_digits(const char *start, const char *end, Numeral *numeral) {
    while (start < end && (*start == '0' || !is_digit(*start))) {
        start++;
    }
    const bool holds_mark = numeral->mark != 0 && end - start > numeral->decimals;
    numeral->digits = (int)(end - start) - holds_mark;
    for (; start < end && (end[-1] == '0' || !is_digit(end[-1])); end--) {
        numeral->trailing_zeros += end[-1] == '0';
    }
}

static const char *scan_mantissa(const char *text, bool decimal_comma, Numeral *numeral) {
    const char *end = skip_digits(text);
    const char *const mark = end;
    if (*mark == '.' || (decimal_comma && *mark == ',' && mark > text && is_digit(mark[1]))) {
        numeral->mark = *mark;
        end = skip_digits(mark + 1);
        numeral->decimals = (int)(end - mark - 1);
    }
    if ((mark == text && numeral->decimals == 0) || end - text > MAX_NUMERAL_LENGTH) {
        return NULL;
    }
    numeral->length = (int)(end - text);
    count_digits(text, end, numeral);
    return end;
}

/* Mathematica's 0.3` and 0.3`20. */
static const char *skip_precision_mark(const char *text) {
    return *text == '`' ? text + strspn(text, "`0123456789.") : text;
}

/* Fortran drops the E from an exponent of three digits, and writes 5.5E-300 as 5.5-300. The next
 * character distinguishes that from the complex number 5.5-300i, and from 5.5-300.25, which is two
 * numbers with no space between them. */
static bool is_bare_exponent(const char *text, const Numeral *numeral) {
    if (numeral->mark == 0 || !is_sign(text[0]) || text[1] == '0' ||
        skip_digits(text + 1) != text + 4) {
        return false;
    }
    const bool goes_on =
        text[4] == numeral->mark || text[4] == '*' || isalpha((unsigned char)text[4]);
    return !goes_on;
}

static const char *scan_exponent(const char *text, Numeral *numeral) {
    const char *sign = text;
    if (text[0] == '*' && text[1] == '^') {
        sign += 2;
    } else if (text[0] != '\0' && strchr("eEdDqQf", text[0]) != NULL) {
        sign += 1;
    } else if (!is_bare_exponent(text, numeral)) {
        return text;
    }
    const char *end = sign + is_sign(*sign);
    if (!is_digit(*end)) {
        return text;
    }
    int size = 0;
    for (; is_digit(*end); end++) {
        size = size < EXPONENT_CAP / 10 ? 10 * size + (*end - '0') : EXPONENT_CAP;
    }
    numeral->exponent = *sign == '-' ? -size : size;
    numeral->has_exponent = true;
    return end;
}

const char *numeral_scan(const char *text, bool decimal_comma, Numeral *numeral) {
    *numeral = (Numeral){.negative = *text == '-', .text = text + is_sign(*text)};
    text = numeral->text;
    if ((!is_digit(text[0]) && text[0] != '.') ||
        (text[0] == '1' && text[1] == '.' && text[2] == '#')) {
        return scan_special(text, numeral);
    }
    if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
        return scan_hex(text, numeral);
    }
    const char *const end = scan_mantissa(text, decimal_comma, numeral);
    return end == NULL ? NULL : scan_exponent(skip_precision_mark(end), numeral);
}

/* Rewrites the number in the form that strtod reads, such as 1,5D-7 as 1.5e-000007. It does so by
 * hand, since snprintf would take longer than strtod itself. */
static double magnitude(const Numeral *numeral) {
    char text[MAX_NUMERAL_LENGTH + 16];
    memcpy(text, numeral->text, (size_t)numeral->length);
    char *end = text + numeral->length;
    if (numeral->mark == ',') {
        end[-1 - numeral->decimals] = '.';
    }
    if (numeral->has_exponent) {
        *end++ = 'e';
        *end++ = numeral->exponent < 0 ? '-' : '+';
        for (int place = EXPONENT_CAP; place > 0; place /= 10) {
            *end++ = (char)('0' + abs(numeral->exponent) / place % 10);
        }
    }
    *end = '\0';
    return strtod(text, NULL);
}

double numeral_value(const Numeral *numeral) {
    double size = 0;
    if (numeral->kind == NUMERAL_INFINITY) {
        size = HUGE_VAL;
    } else if (numeral->kind == NUMERAL_NAN) {
        size = nan("");
    } else if (numeral->digits > 0) {
        size = magnitude(numeral);
    }
    return numeral->negative ? -size : size;
}

bool numeral_overflowed(const Numeral *numeral, double value) {
    return isinf(value) && numeral->kind != NUMERAL_INFINITY;
}

bool numeral_may_be_grouped(const Numeral *numeral) {
    return numeral->mark == ',' && numeral->decimals == 3 && numeral->length <= 7 &&
           numeral->text[0] != '0' && !numeral->has_exponent;
}
