/* Which implementations are accurate enough on some points, and which of those is the fastest. */
#ifndef CHOICE_CHOICE_H
#define CHOICE_CHOICE_H

#include "harness/errors/sweep.h"
#include "harness/timing/timing.h"

/* What the user needs of w above the axis. Below it, all of them mean `scaled`. */
typedef enum { NEED_BOTH, NEED_RE, NEED_IM, NEED_MODULUS } Need;

/* "both", "re", "im", "modulus", NULL */
extern const char *const need_names[];

/* The last that applies is the one given. */
typedef enum { FLAW_NONE, FLAW_ERROR, FLAW_OUTSIDE, FLAW_NONFINITE, FLAW_NO_L } Flaw;

typedef struct {
    const Implementation *implementation;
    double error; /* the largest, unless it has a graver flaw */
    Flaw flaw;
    Measure measure;  /* of the error */
    double complex z; /* where it occurs, or the first input with a graver flaw */
    Timing timing;    /* only if it has no flaw */
} Rating;

/* One candidate for each of the sweep's implementations, in the same order. The caller frees them.
 */
Rating *choice_measure(const Sweep *sweep, Need need, double limit, unsigned rounds);

/* Those that qualify, fastest first; then the rest, those nearest to qualifying first. */
void choice_sort(Rating *ratings, size_t count);

/* The fastest that has no flaw and an error within the limit, or NULL. */
const Rating *choice_fastest_within(const Rating *ratings, size_t count, double limit);

/* Whether it has no flaw, and no other is both faster and at least as accurate. */
bool choice_is_on_frontier(const Rating *ratings, size_t count, const Rating *rating);

#endif
