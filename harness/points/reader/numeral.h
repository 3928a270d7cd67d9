/* The text of one real number, taken apart. Converting it to a double is a separate step, so that
 * ignored columns cost little, and so that the digits can be counted. */
#ifndef READER_NUMERAL_H
#define READER_NUMERAL_H

#include <stdbool.h>

/* The exact decimal form of a double has at most 1,077 characters. */
enum { MAX_NUMERAL_LENGTH = 1200 };

typedef enum { NUMERAL_DECIMAL, NUMERAL_HEX, NUMERAL_INFINITY, NUMERAL_NAN } NumeralKind;

/* Zeroed, it is the number 0. */
typedef struct {
    NumeralKind kind;
    const char *text; /* without the sign; for a decimal, without the exponent too */
    int length;
    int exponent;
    int digits;         /* from the first that is not 0 to the last written */
    int trailing_zeros; /* among those */
    int decimals;       /* digits after the decimal mark */
    char mark;          /* the decimal mark: '.', ',' or 0 for none */
    bool negative;
    bool has_exponent;
} Numeral;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_sign(char c) {
    return c == '+' || c == '-';
}

/* Returns the end of the number that starts at `text`, or NULL if none does. */
const char *numeral_scan(const char *text, bool decimal_comma, Numeral *numeral);

/* Correctly rounded; a number beyond the range of doubles becomes an infinity or a zero. */
double numeral_value(const Numeral *numeral);

bool numeral_overflowed(const Numeral *numeral, double value);

/* Whether it is like 1,234, whose comma may separate thousands. */
bool numeral_may_be_grouped(const Numeral *numeral);

#endif
