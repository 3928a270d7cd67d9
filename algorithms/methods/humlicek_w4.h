/* The denominator of region IV of Humlíček's w4, which later methods borrow: a polynomial in z^2,
 * from degree 0 upwards. */
#ifndef METHODS_HUMLICEK_W4_H
#define METHODS_HUMLICEK_W4_H

extern const double humlicek_q4[8];

#endif
