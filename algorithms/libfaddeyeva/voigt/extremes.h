#ifndef FADDEYEVA_VOIGT_EXTREMES_H
#define FADDEYEVA_VOIGT_EXTREMES_H

#define SQRT_HALF 0.70710678118654752440
#define SQRT_HALF_LOW (-0x1.bdd3413b26456p-55) /* true value minus the double above */

#define SMALLEST_V 0x1p-900 /* a smaller V may have lost digits to underflow */

/* The profile for any arguments, in scalar code. */
double faddeyeva_voigt_at_extremes(double x, double sigma, double gamma);

#endif
