/* Infers, from how numbers are written, how many digits their format kept. */
#ifndef READER_DIGITS_H
#define READER_DIGITS_H

#include "harness/points/reader/numeral.h"
#include "harness/points/reader/reader.h"

/* A digit's place is the power of ten that it counts. */
typedef struct {
    uint64_t written; /* finite decimal numbers, zeros included */
    uint64_t nonzero;
    int most_digits;
    double expected_17_digit; /* how many of the numbers would need 17 digits in shortest form */
    int most_needed_digits;   /* without trailing zeros, among numbers not exact in binary */
    int decimals;             /* of the first number */
    bool decimals_vary;
    bool has_exponent;
    bool has_zero;
    bool uses_last_decimal;
    int lowest_first_place;
    int lowest_last_place;
    int last_place_of_longest;
} ColumnDigits;

/* Starts zeroed. */
typedef struct {
    ColumnDigits columns[QUANTITY_COUNT];
    bool has_padding;          /* some value has trailing zeros that a shortest form would drop */
    bool from_python_or_julia; /* the values end in Python's j or Julia's im */
} DigitCounts;

void digits_add(DigitCounts *digits, Quantity quantity, const Numeral *numeral, double value);

/* Sets all the facts but the count of rows. */
void digits_conclude(const DigitCounts *digits, ValueFileFacts *facts);

#endif
