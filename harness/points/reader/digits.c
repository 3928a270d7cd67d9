#include "harness/points/reader/digits.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    /* %g drops trailing zeros, but only one number in a thousand loses this many by chance. */
    CLEARLY_FEWER_DIGITS = 3,
    /* Among this many numbers, at least one shows every digit that the format prints. */
    ENOUGH_NUMBERS = 64,
    /* Where this many numbers are expected to need 17 digits in shortest form, the chance that none
     * does is e^-12. If none has 17, the format was therefore %.16g. */
    ENOUGH_17_DIGIT_NUMBERS = 12,
    /* A coordinate chosen by hand, such as 0.25, has fewer digits than the 6 that %g prints. */
    CHOSEN_DIGITS = 6,
};

typedef struct {
    int digits;
    int decimals;
} PrintedPrecision;

static int longest(const ColumnDigits pair[2]) {
    return MAX(pair[0].most_digits, pair[1].most_digits);
}

/* A number such as 9.5367431640625e-07 = 2^-20 has many digits, but is exact: a rounded decimal is
 * very unlikely to be a double whose last 24 bits are zero. */
static bool is_short_binary_fraction(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return (bits & 0xffffffU) == 0 && value != floor(value);
}

/* The chance that a double of this size needs 17 digits to be read back. It is 0 unless decimals of
 * 16 digits are spaced more widely than the doubles there. */
static double chance_of_17_digits(double value, int first_place) {
    if (!isnormal(value)) {
        return 0;
    }
    const double log_ratio = (ilogb(value) - 52) * log10(2.0) - (first_place - 15);
    return fmax(0, 1 - pow(10, log_ratio));
}

static void add_nonzero(ColumnDigits *column, const Numeral *numeral, double value) {
    const int last_place = numeral->exponent - numeral->decimals;
    const int first_place = last_place + numeral->digits - 1;
    if (column->nonzero++ == 0) {
        column->lowest_first_place = first_place;
        column->lowest_last_place = last_place;
    }
    column->lowest_first_place = MIN(column->lowest_first_place, first_place);
    column->lowest_last_place = MIN(column->lowest_last_place, last_place);
    if (numeral->digits > column->most_digits) {
        column->most_digits = numeral->digits;
        column->last_place_of_longest = last_place;
    }
    if (column->most_digits < FULL_DIGITS && column->expected_17_digit < ENOUGH_17_DIGIT_NUMBERS) {
        column->expected_17_digit += chance_of_17_digits(value, first_place);
    }
    if (!is_short_binary_fraction(value)) {
        column->most_needed_digits =
            MAX(column->most_needed_digits, numeral->digits - numeral->trailing_zeros);
        column->uses_last_decimal |= numeral->trailing_zeros == 0;
    }
}

static bool is_python_or_julia(const Field *field) {
    const char *const end = field->text + field->length;
    return field->kind == FIELD_COMPLEX && (end[-1] == 'm' || end[-1] == 'j' || end[-2] == 'j');
}

void digits_add(DigitCounts *digits, RowEntry entry, const Field *field, const Numeral *numeral,
                const double entries[ENTRY_COUNT]) {
    const double value = entries[entry];
    digits->from_python_or_julia |= entry == ENTRY_RE && is_python_or_julia(field);
    /* L = 0 on the imaginary axis is exact, and no sign of lost digits. */
    if (entry == ENTRY_IM && entries[ENTRY_X] == 0 && value == 0) {
        return;
    }
    ColumnDigits *const column = &digits->columns[entry];
    if (numeral->kind == NUMERAL_HEX) {
        column->most_digits = FULL_DIGITS;
        column->has_exponent = true;
    }
    /* The 1 and 0 of w(0) = 1 are exact however few their digits. */
    if (numeral->kind != NUMERAL_DECIMAL || numeral->length == 0 ||
        (entry == ENTRY_RE && value == 1 && numeral->digits <= 2)) {
        return;
    }
    if (column->written++ == 0) {
        column->decimals = numeral->decimals;
    }
    column->decimals_vary |= numeral->decimals != column->decimals;
    column->has_exponent |= numeral->has_exponent;
    column->has_zero |= numeral->digits == 0;
    digits->has_padding |=
        entry >= ENTRY_RE && numeral->trailing_zeros > 0 && numeral->decimals > 1;
    if (numeral->digits > 0) {
        add_nonzero(column, numeral, value);
    }
}

/* As %f writes: no exponents, and the same number of decimals all down each column. */
static bool is_padded_fixed(const ColumnDigits pair[2]) {
    for (size_t i = 0; i < 2; i++) {
        if (pair[i].has_exponent || pair[i].decimals_vary ||
            (pair[i].written > 0 && pair[i].decimals < 2)) {
            return false;
        }
    }
    /* One number in each column shows a pattern only if the two agree. */
    const uint64_t written = pair[0].written + pair[1].written;
    return written > 2 || (written == 2 && pair[0].decimals == pair[1].decimals);
}

/* The precision of a column with a fixed number of decimals, or FULL_DIGITS for any other column.
 * Such a column is either padded with zeros, as by %f, or is as round(v, 6) leaves it: 0.304744 and
 * 0.000012 end at the same place, and the smaller keeps only 2 digits. */
static PrintedPrecision fixed_format(const ColumnDigits *column, bool padded) {
    const int kept = column->lowest_first_place - column->lowest_last_place + 1;
    if (padded && column->written > 0) {
        return (PrintedPrecision){column->has_zero ? 0 : kept, column->decimals};
    }
    if (column->nonzero > 0 && column->lowest_last_place < 0 &&
        column->last_place_of_longest == column->lowest_last_place &&
        kept + CLEARLY_FEWER_DIGITS <= column->most_digits) {
        return (PrintedPrecision){column->has_zero ? 0 : kept, -column->lowest_last_place};
    }
    return (PrintedPrecision){FULL_DIGITS, 0};
}

/* The significant digits of a pair of columns, such as re and im: those of the longest number,
 * unless one column was clearly printed with fewer digits than the other. */
static int significant_digits(const ColumnDigits pair[2]) {
    const ColumnDigits *const shorter = &pair[pair[1].most_digits < pair[0].most_digits];
    const int most = MIN(longest(pair), FULL_DIGITS);
    if (most == 0) {
        return FULL_DIGITS;
    }
    const bool enough_evidence = shorter->most_digits == FULL_DIGITS - 1
                                     ? shorter->expected_17_digit >= ENOUGH_17_DIGIT_NUMBERS
                                     : shorter->nonzero >= ENOUGH_NUMBERS;
    const bool clearly_shorter = shorter->most_digits + CLEARLY_FEWER_DIGITS <= most ||
                                 (enough_evidence && shorter->most_digits < most);
    return shorter->most_digits > 0 && clearly_shorter ? shorter->most_digits : most;
}

static PrintedPrecision value_format(const DigitCounts *digits) {
    const ColumnDigits *const pair = &digits->columns[ENTRY_RE];
    PrintedPrecision format = {significant_digits(pair), 0};
    /* A small file of shortest forms may by chance have no number of 17 digits. It then looks like
     * the output of %.16g, but has lost nothing. */
    const double expected_17_digit = pair[0].expected_17_digit + pair[1].expected_17_digit;
    const bool is_shortest =
        digits->from_python_or_julia && !digits->has_padding && format.digits >= FULL_DIGITS - 1;
    if (format.digits == FULL_DIGITS - 1 &&
        (expected_17_digit == 0 || (is_shortest && expected_17_digit < ENOUGH_17_DIGIT_NUMBERS))) {
        format.digits = FULL_DIGITS;
    }
    const bool padded = is_padded_fixed(pair) && !is_shortest;
    const int most = MIN(longest(pair), FULL_DIGITS);
    for (size_t i = 0; i < 2; i++) {
        const PrintedPrecision fixed = fixed_format(&pair[i], padded);
        if (fixed.decimals > 0 && fixed.digits < MAX(most, 1) && fixed.digits <= format.digits) {
            format.digits = fixed.digits;
            format.decimals =
                format.decimals > 0 ? MIN(format.decimals, fixed.decimals) : fixed.decimals;
        }
    }
    return format;
}

/* Points count as rounded if they use all the digits of a short format, as 0.333333 does and
 * 0.250000 does not. Where the values have full precision, points of 16 digits are taken to be
 * shortest forms, and so exact. */
static PrintedPrecision point_format(const DigitCounts *digits, PrintedPrecision values) {
    const ColumnDigits *const pair = &digits->columns[ENTRY_X];
    const int value_width = significant_digits(&digits->columns[ENTRY_RE]);
    const bool padded = is_padded_fixed(pair);
    const int most = longest(pair);
    const int needed = MAX(pair[0].most_needed_digits, pair[1].most_needed_digits);
    const bool fills_format = needed >= MIN(CHOSEN_DIGITS, value_width);
    const int full = values.digits == FULL_DIGITS && !padded ? FULL_DIGITS - 1 : FULL_DIGITS;
    PrintedPrecision format = {fills_format && most < full ? most : FULL_DIGITS, 0};
    for (size_t i = 0; padded && i < 2; i++) {
        const int least = values.decimals > 0 ? MIN(CHOSEN_DIGITS, values.decimals) : CHOSEN_DIGITS;
        const int kept = pair[i].lowest_first_place - pair[i].lowest_last_place + 1;
        if (pair[i].uses_last_decimal && pair[i].decimals >= least && kept < FULL_DIGITS &&
            kept <= format.digits) {
            format = (PrintedPrecision){kept, pair[i].decimals};
        }
    }
    return format;
}

void digits_conclude(const DigitCounts *digits, ValueFileFacts *facts) {
    const PrintedPrecision values = value_format(digits);
    const PrintedPrecision points = point_format(digits, values);
    facts->value_digits = values.digits;
    facts->value_decimals = values.decimals;
    facts->point_digits = points.digits;
    facts->point_decimals = points.decimals;
    facts->points_rounded = points.digits < FULL_DIGITS;
}
