#ifndef CHECKS_PAIR_TEXT_H
#define CHECKS_PAIR_TEXT_H

#include "harness/support/number.h"

#include <complex.h>
#include <stdio.h>

typedef struct {
    char text[2 * sizeof(NumberText) + 4];
} PairText;

/* "(x, y)", with digits that read back as the same doubles. */
static inline PairText pair_text(double complex z) {
    PairText pair;
    snprintf(pair.text, sizeof pair.text, "(%s, %s)", number_exact(creal(z)).text,
             number_exact(cimag(z)).text);
    return pair;
}

#endif
