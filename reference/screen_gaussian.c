/* exp(-z^2) = exp(growth) exp(-i phase), with growth = y^2 - x^2 and phase = 2xy. */
#include "reference/screen_gaussian.h"

#include "reference/screen_queue.h"

#include <stdlib.h>

/* The reduced argument of exp is at most 0.86 in size. */
static const ScreenLength EXP_LENGTH = {SCREEN_EXP_TERMS, 14};

/* The kernel's error in each part, and what reducing the growth adds for each power of two, or the
 * phase for each quarter turn, that it takes out. */
static const double KERNEL_ERROR = 0x1p-84;
static const double REDUCTION_ERROR = 0x1p-100;

/* From 2^this on, the growth is cut off, and the phase is reduced before the kernel sees it. */
enum { GROWTH_EXPONENT = 20, PHASE_EXPONENT = 12 };

enum { DIGIT_BITS = 32, WINDOW_DIGITS = 8 };

/* Multiplies by the 53 bits of `factor`, modulo 2^256. The lowest digit comes first. */
static void multiply_digits(uint32_t digits[WINDOW_DIGITS], double factor) {
    const uint64_t whole = (uint64_t)scaled_by(factor, 52 - exponent_of(factor));
    uint64_t carry = 0;
    for (int k = 0; k < WINDOW_DIGITS; k++) {
        const uint64_t low = digits[k] * (whole & UINT32_MAX) + (carry & UINT32_MAX);
        carry = digits[k] * (whole >> 32U) + (low >> 32U) + (carry >> 32U);
        digits[k] = (uint32_t)low;
    }
}

/* 2xy modulo 2 pi, after Payne and Hanek (1983). 2xy is a whole number under 2^106 times a power
 * of two, so only 256 bits of 1/(2 pi) matter: higher ones give whole turns. */
static Bounded reduced_phase(double x, double y) {
    const ScreenConstants *const constants = screen_constants();
    const int power = exponent_of(x) + exponent_of(y) - 2 * 52 + 1;
    const unsigned lowest = (unsigned)(SCREEN_TURN_BITS - power - DIGIT_BITS * WINDOW_DIGITS);
    const uint32_t *const window = &constants->turns_per_radian[lowest / DIGIT_BITS];
    uint32_t digits[WINDOW_DIGITS];
    for (int k = 0; k < WINDOW_DIGITS; k++) {
        digits[k] = (uint32_t)(((uint64_t)window[k + 1] << 32U | window[k]) >> lowest % DIGIT_BITS);
    }
    multiply_digits(digits, x);
    multiply_digits(digits, y);
    const ScreenConstant top = pair_sum(digits[7] * 0x1p-30, digits[6] * 0x1p-62);
    const ScreenConstant quarters =
        pair_sum(top.hi, top.lo + (digits[5] * 0x1p-94 + digits[4] * 0x1p-126));
    return bounded_times(bounded_constant(quarters), bounded_constant(constants->half_pi));
}

static Bounded growth_at(double x, double y) {
    const Bounded growth =
        bounded_times(bounded_minus(bounded(y), bounded(x)), bounded_plus(bounded(y), bounded(x)));
    if (growth.hi == 0 || bounded_magnitude(growth) < SCREEN_TINY) {
        return bounded(0);
    }
    return bounded_magnitude(growth) < GROWTH_EXPONENT
               ? with_exponent(growth, 0)
               : bounded(copysign(scaled_by(1, GROWTH_EXPONENT), growth.hi));
}

/* The kernel is given hi + lo. The exponent is 0, unless the phase is so small that its sine is in
 * proportion to it. The error is not 0 if whole turns were taken out. */
static Bounded phase_at(double x, double y) {
    Bounded phase = bounded_scaled(bounded_times(bounded(x), bounded(y)), 1);
    if (phase.hi == 0) {
        return bounded(0);
    }
    const int magnitude = bounded_magnitude(phase);
    if (magnitude >= PHASE_EXPONENT) {
        phase = reduced_phase(x, y);
        phase.error = 4 * REDUCTION_ERROR;
        return phase;
    }
    phase.error = 0;
    return with_exponent(phase, magnitude < SCREEN_TINY ? magnitude - SCREEN_TINY : 0);
}

/* Puts back the powers of 2 and of i that the kernel divided out. */
static ComplexBounded restored(const ScreenSums *sums, size_t i, Bounded phase) {
    const double relative = KERNEL_ERROR + REDUCTION_ERROR * fabs(sums->doublings[i]);
    const double absolute = 2 * (phase.error + REDUCTION_ERROR * sums->quarter_turns[i]);
    /* Most sums have terms with the exponent 0, and are then quicker. */
    const int exponent = (int)sums->doublings[i];
    const int kept = abs(exponent) < 200 ? 0 : exponent;
    const Bounded re = with_exponent(
        (Bounded){sums->re_hi[i], sums->re_lo[i], relative * sums->re_hi[i] + absolute, exponent},
        kept);
    const Bounded im = in_range(with_exponent((Bounded){sums->im_hi[i], sums->im_lo[i],
                                                        relative * fabs(sums->im_hi[i]) + absolute,
                                                        exponent + phase.exponent},
                                              kept + phase.exponent));
    const int turns = (int)sums->quarter_turns[i] % 4;
    return (ComplexBounded){negated_if(turns == 1 || turns == 2, turns % 2 == 0 ? re : im),
                            negated_if(turns >= 2, turns % 2 == 0 ? im : re)};
}

void screen_gaussian(const ScreenKernels *kernels, size_t n, const double complex *z,
                     ComplexBounded *gaussian) {
    ScreenExponents exponents;
    Bounded phases[SCREEN_BATCH];
    for (size_t i = 0; i < n || i % SCREEN_MOST_LANES != 0; i++) {
        const double x = i < n ? fabs(creal(z[i])) : 0;
        const double y = i < n ? fabs(cimag(z[i])) : 0;
        const Bounded growth = growth_at(x, y);
        phases[i] = phase_at(x, y);
        exponents.re_hi[i] = growth.hi;
        exponents.re_lo[i] = growth.lo;
        exponents.im_hi[i] = phases[i].hi;
        exponents.im_lo[i] = phases[i].lo;
    }
    exponents.count = n;
    ScreenSums sums;
    kernels->exponential(&exponents, EXP_LENGTH, &sums);
    for (size_t i = 0; i < n; i++) {
        gaussian[i] = restored(&sums, i, phases[i]);
        gaussian[i].im = negated_if((creal(z[i]) < 0) == (cimag(z[i]) < 0), gaussian[i].im);
    }
}
