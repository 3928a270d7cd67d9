/* Numbers to and from text. The program never sets a locale, so the decimal mark is a point. */
#ifndef SUPPORT_NUMBER_H
#define SUPPORT_NUMBER_H

#include <complex.h>
#include <stdbool.h>
#include <stdint.h>

/* The whole text, as decimal, hexadecimal, inf or nan. A finite number that would overflow, or
 * underflow to zero, is refused. */
bool number_parse(const char *text, double *value);

/* Such as 1+2i, 1 - 2.5j, 3i or -i. It must have the i or j. */
bool number_parse_complex(const char *text, double complex *value);

/* A whole number >= 0, also when written like 1e6. */
bool number_parse_count(const char *text, uint64_t *count);

/* Equality of each part, with a NaN equal to any other. */
bool number_equals(double complex a, double complex b);

typedef struct {
    char text[40];
} NumberText;

/* Short text that reads back as the same double. */
NumberText number_exact(double value);

/* `digits` significant digits, with an exponent as in 2.4e-15 where that is easier to read. */
NumberText number_rounded(double value, int digits);

typedef struct {
    char text[88];
} PointText;

/* "(x, y)", each as number_exact gives it. */
PointText number_point(double complex z);

/* With a comma between thousands. */
NumberText number_grouped(uint64_t count);

#endif
