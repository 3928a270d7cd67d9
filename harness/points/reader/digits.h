/* Infers from the text of a file's numbers how many digits were printed, and so how much rounding
 * they carry: a column of numbers like 3.04744e-01 has 6 digits. The "shortest form" of a double is
 * the shortest decimal that reads back as that double, as Python prints it. It loses nothing,
 * although it may have 16 digits or fewer. */
#ifndef READER_DIGITS_H
#define READER_DIGITS_H

#include "harness/points/reader/field.h"
#include "harness/points/reader/reader.h"

/* What has been seen in one column. A digit's place is the power of ten that it counts: in 0.0250
 * the first significant digit has place -2, and the last has place -4. */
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
    ColumnDigits columns[ENTRY_COUNT];
    bool has_padding;          /* some value has trailing zeros that a shortest form would drop */
    bool from_python_or_julia; /* the values end in Python's j or Julia's im */
} DigitCounts;

/* `entries` has the row's numbers, up to this one, which was written as `numeral` in `field`. */
void digits_add(DigitCounts *digits, RowEntry entry, const Field *field, const Numeral *numeral,
                const double entries[ENTRY_COUNT]);

/* Fills in `facts`, apart from the count of rows. */
void digits_conclude(const DigitCounts *digits, ValueFileFacts *facts);

#endif
