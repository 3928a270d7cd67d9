/* Hui, Armstrong and Wray's approximation for p = 6, w = A6(t)/B6(t), which other methods use in
 * part of the plane. Coefficients run from degree 0 upwards. */
#ifndef METHODS_HUI_H
#define METHODS_HUI_H

extern const double hui_a6[7];
extern const double hui_b6[8];

#endif
