/* The window of a hunt, cut into territories. w is symmetric in x, so they are laid over |x|.
 *
 * Coordinates are handled as keys: the doubles, numbered in order. Halving a range of keys halves
 * the exponents while it spans many, and the values once it lies within one. */
#ifndef HUNT_GROUND_H
#define HUNT_GROUND_H

#include "harness/points/random.h"

#include <complex.h>
#include <stddef.h>

typedef uint64_t Key;

Key key_of(double value);
double value_of_key(Key key);

enum { GROUND_MAX_EDGES = 128 };

typedef struct {
    Key edges[GROUND_MAX_EDGES]; /* rising; the first and last are the window's */
    size_t intervals;
} Side;

typedef struct {
    Side size_of_x, y;
    double least_x, greatest_x;
} Ground;

/* NULL is every finite x, or every finite y >= 0. */
Ground ground_of(const Axis *x, const Axis *y);

static inline size_t ground_territories(const Ground *ground) {
    return ground->size_of_x.intervals * ground->y.intervals;
}

bool ground_contains(const Ground *ground, double complex z);

/* They are numbered with |x| varying fastest. z lies in the window. */
size_t ground_territory_of(const Ground *ground, double complex z);

typedef struct {
    Key lo, hi;
} Span;

typedef struct {
    Span size_of_x, y;
} Patch;

/* A territory, and this many more on each side where the window has them. */
Patch ground_patch(const Ground *ground, size_t territory, size_t margin);

Patch ground_whole(const Ground *ground);

/* The point of the window with this |x|, which has the sign that is wished if it can. */
double complex ground_point(const Ground *ground, Key size_of_x, Key y, double wished_sign);

/* The part of `span` inside `bounds`, or the nearer end of `bounds` if there is none. */
Span span_within(Span span, Span bounds);

Key span_by_bits(Random *random, Span span);
Key span_by_value(Random *random, Span span);

#endif
