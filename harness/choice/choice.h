/* Which implementations are accurate enough on some points, and which of those is the fastest. */
#ifndef CHOICE_CHOICE_H
#define CHOICE_CHOICE_H

#include "harness/errors/sweep.h"
#include "harness/timing/timing.h"

/* The part of w that must be within the limit for y >= 0. For y < 0 it is always `scaled`. */
typedef enum { REQUIRE_BOTH, REQUIRE_RE, REQUIRE_IM, REQUIRE_MODULUS } RequiredPart;

/* "both", "re", "im", "modulus", NULL */
extern const char *const required_part_names[];

/* Why an implementation is ruled out, from the least serious reason to the most. If several apply,
 * the most serious is given. */
typedef enum {
    REJECTION_NONE,
    REJECTION_ERROR,
    REJECTION_OUTSIDE,
    REJECTION_NONFINITE,
    REJECTION_NO_L
} Rejection;

typedef struct {
    const Implementation *implementation;
    double error; /* the largest; valid for REJECTION_NONE and REJECTION_ERROR */
    Rejection rejection;
    Measure measure;  /* of the error */
    double complex z; /* its input; or the first that is outside, or gives NaN or infinity */
    Timing timing;    /* only if it is not rejected */
} Rating;

/* Grades the sweep's implementations, and times those within the limit. Returns their ratings in
 * the same order, which the caller frees. */
Rating *choice_measure(const Sweep *sweep, RequiredPart part, double limit, unsigned rounds);

/* Those that qualify, fastest first; then the rest, those nearest to qualifying first. */
void choice_sort(Rating *ratings, size_t count);

/* The fastest that is not rejected and has an error within the limit, or NULL. */
const Rating *choice_fastest_within(const Rating *ratings, size_t count, double limit);

/* Whether it is not rejected, and no other is both faster and at least as accurate. */
bool choice_is_on_frontier(const Rating *ratings, size_t count, const Rating *rating);

#endif
