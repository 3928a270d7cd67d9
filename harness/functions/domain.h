/* The inputs that the code under test promises to handle: --domain x=LO:HI,y=LO:HI. */
#ifndef FUNCTIONS_DOMAIN_H
#define FUNCTIONS_DOMAIN_H

#include "harness/support/text.h"

#include <complex.h>

/* With both ends. One that is not given holds every number, and NaN too. */
typedef struct {
    bool is_given;
    double lo, hi;
} Interval;

/* All zero is no restriction. */
typedef struct {
    Interval x, y;
} Domain;

static inline bool interval_contains(const Interval *interval, double value) {
    return !interval->is_given || (value >= interval->lo && value <= interval->hi);
}

static inline bool domain_contains(const Domain *domain, double complex z) {
    return interval_contains(&domain->x, creal(z)) && interval_contains(&domain->y, cimag(z));
}

static inline bool domain_is_given(const Domain *domain) {
    return domain->x.is_given || domain->y.is_given;
}

bool domain_parse(const char *text, Domain *domain, Problem *problem);

/* Text that domain_parse reads back, and the same for equal domains; empty for no restriction. */
ShortText domain_text(const Domain *domain);

#endif
