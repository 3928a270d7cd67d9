/* The denominator of region II of Humlíček's w4 times its conjugate, which Wells and Kuntz share.
 * It is q^4 plus a cubic in q = x^2, whose coefficients are these polynomials in y^2. */
#ifndef METHODS_HUMLICEK_Y_POLYNOMIALS_H
#define METHODS_HUMLICEK_Y_POLYNOMIALS_H

#include "algorithms/methods/shared/real_polynomial.h"

static const RealPolynomial humlicek_denominator_2[] = {
    {5, {0.5625, 4.5, 10.5, 6, 1}},
    {4, {-4.5, 9, 6, 4}},
    {3, {10.5, -6, 6}},
    {2, {-6, 4}},
};

#endif
