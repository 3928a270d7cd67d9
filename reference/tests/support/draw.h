/* Seeded inputs for property tests, from GSL's Mersenne Twister. */
#ifndef TESTS_DRAW_H
#define TESTS_DRAW_H

/* Criterion runs each test in its own process, so every test starts from the same seed. */
double draw_uniform(double lo, double hi);
double draw_log_uniform(double lo, double hi);

/* A finite double >= 0, uniform over the bit patterns. */
double draw_magnitude(void);

/* -1 or 1. */
double draw_sign(void);

#endif
