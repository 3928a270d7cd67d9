/* With t = a + ib, a real polynomial in t is R + ib J, where R and J depend on a and b^2 alone.
 * They are summed in fixed point, which is therefore as good for b = 1e-300 as for b = 1.
 * The scheme is rectangular splitting (Paterson and Stockmeyer; Smith): about 2 sqrt(n) full
 * products, and otherwise products by single words. docs/reference.md proves the error bound. */
#include "reference/odd_series.h"

#include <assert.h>
#include <math.h>

enum { MAX_STRIDE = 64 };

/* R + ib J, in units of 2^-fraction_bits. */
typedef struct {
    mpz_t r, j;
} FixedComplex;

typedef struct {
    mp_bitcnt_t fraction_bits;
    unsigned long stride;
    FixedComplex power[MAX_STRIDE + 1]; /* t^0 to t^stride */
    mpz_t b_squared;
    mpz_t stride_b_squared_j; /* b^2 J of t^stride */
    FixedComplex sum, scratch;
    mpz_t product;
} Summation;

static void fixed_complex_init(FixedComplex *number, mp_bitcnt_t bits) {
    mpz_init2(number->r, bits);
    mpz_init2(number->j, bits);
}

static void fixed_complex_clear(FixedComplex *number) {
    mpz_clear(number->r);
    mpz_clear(number->j);
}

static void summation_init(Summation *s, unsigned long terms, long fraction_bits) {
    s->fraction_bits = (mp_bitcnt_t)fraction_bits;
    s->stride = (unsigned long)fmin(ceil(sqrt((double)terms)), MAX_STRIDE);
    const mp_bitcnt_t room = 2 * s->fraction_bits + 6 * (mp_bitcnt_t)GMP_NUMB_BITS;
    for (unsigned long i = 0; i <= s->stride; i++) {
        fixed_complex_init(&s->power[i], room);
    }
    fixed_complex_init(&s->sum, room);
    fixed_complex_init(&s->scratch, room);
    mpz_init2(s->b_squared, room);
    mpz_init2(s->stride_b_squared_j, room);
    mpz_init2(s->product, room);
}

static void summation_clear(Summation *s) {
    for (unsigned long i = 0; i <= s->stride; i++) {
        fixed_complex_clear(&s->power[i]);
    }
    fixed_complex_clear(&s->sum);
    fixed_complex_clear(&s->scratch);
    mpz_clears(s->b_squared, s->stride_b_squared_j, s->product, NULL);
}

static void to_fixed(mpz_ptr fixed, Ball a, mp_bitcnt_t fraction_bits) {
    const long shift = mpfr_get_z_2exp(fixed, a.mid) + (long)fraction_bits;
    if (shift >= 0) {
        mpz_mul_2exp(fixed, fixed, (mp_bitcnt_t)shift);
    } else {
        mpz_tdiv_q_2exp(fixed, fixed, (mp_bitcnt_t)-shift);
    }
}

/* next = f t, where t = (a, 1). */
static void times_t(Summation *s, FixedComplex *next, const FixedComplex *f) {
    mpz_srcptr const a = s->power[1].r;
    mpz_mul(next->r, f->r, a);
    mpz_mul(s->product, f->j, s->b_squared);
    mpz_sub(next->r, next->r, s->product);
    mpz_tdiv_q_2exp(next->r, next->r, s->fraction_bits);
    mpz_mul(next->j, f->j, a);
    mpz_tdiv_q_2exp(next->j, next->j, s->fraction_bits);
    mpz_add(next->j, next->j, f->r);
}

static void tabulate_powers(Summation *s, Ball a, Ball b_squared) {
    mpz_setbit(s->power[0].r, s->fraction_bits);
    to_fixed(s->power[1].r, a, s->fraction_bits);
    mpz_setbit(s->power[1].j, s->fraction_bits);
    to_fixed(s->b_squared, b_squared, s->fraction_bits);
    for (unsigned long i = 2; i <= s->stride; i++) {
        times_t(s, &s->power[i], &s->power[i - 1]);
    }
    mpz_mul(s->product, s->b_squared, s->power[s->stride].j);
    mpz_tdiv_q_2exp(s->stride_b_squared_j, s->product, s->fraction_bits);
}

static void multiply_sum_by_stride_power(Summation *s) {
    const FixedComplex *const g = &s->power[s->stride];
    mpz_mul(s->scratch.r, s->sum.r, g->r);
    mpz_mul(s->product, s->sum.j, s->stride_b_squared_j);
    mpz_sub(s->scratch.r, s->scratch.r, s->product);
    mpz_mul(s->scratch.j, s->sum.r, g->j);
    mpz_mul(s->product, s->sum.j, g->r);
    mpz_add(s->scratch.j, s->scratch.j, s->product);
    mpz_tdiv_q_2exp(s->sum.r, s->scratch.r, s->fraction_bits);
    mpz_tdiv_q_2exp(s->sum.j, s->scratch.j, s->fraction_bits);
}

static void divide_sum(Summation *s, unsigned long divisor) {
    mpz_tdiv_q_ui(s->sum.r, s->sum.r, divisor);
    mpz_tdiv_q_ui(s->sum.j, s->sum.j, divisor);
}

static unsigned long value_at(LinearInK line, unsigned long k) {
    return line.slope * k + line.offset;
}

/* Horner's rule, from the last term. Division is slow, so the divisors are multiplied up in
 * `denominator`, and divided out only when another would overflow it. */
static void sum_terms(Summation *s, const OddSeries *series) {
    const unsigned long most = ULONG_MAX / value_at(series->below, series->terms);
    unsigned long denominator = 1;
    unsigned long place = (series->terms - 1) % s->stride;
    mpz_set(s->sum.r, s->power[place].r);
    mpz_set(s->sum.j, s->power[place].j);
    for (unsigned long k = series->terms - 1; k-- > 0;) {
        if (place == 0) {
            multiply_sum_by_stride_power(s);
            place = s->stride;
        }
        place--;
        const unsigned long above = value_at(series->above, k);
        if (above != 1) {
            mpz_mul_ui(s->sum.r, s->sum.r, above);
            mpz_mul_ui(s->sum.j, s->sum.j, above);
        }
        denominator *= value_at(series->below, k);
        mpz_addmul_ui(s->sum.r, s->power[place].r, denominator);
        mpz_addmul_ui(s->sum.j, s->power[place].j, denominator);
        if (denominator > most || k == 0) {
            divide_sum(s, denominator);
            denominator = 1;
        }
    }
}

/* value < 2^bit_length */
static long bit_length(double value) {
    return ilogb(value) + 1L;
}

/* R and J are each within 15 n r M units, where M = 2^log2_majorant; 40 leaves a margin. */
static long bits_lost(const OddSeries *series) {
    return bit_length(40 * (double)series->terms * series->norm_bound) +
           (long)ceil(series->log2_majorant);
}

/* J is multiplied by up to 2|t|. */
static long wanted_fraction_bits(const OddSeries *series) {
    return series->bits + bits_lost(series) + bit_length(series->norm_bound);
}

mpfr_prec_t odd_series_precision(const OddSeries *series) {
    /* b^2 is as large as |t|^2, and the radii grow on the way to it. */
    const long size_of_t =
        series->norm_bound > 1 ? bit_length(series->norm_bound - 1) : -GMP_NUMB_BITS;
    const long for_t = larger_of(size_of_t, 2 * size_of_t) + 16;
    return wanted_fraction_bits(series) + larger_of(for_t, 0);
}

/* R and J, as the two parts of the result. */
static ComplexBall sum_polynomial(BallPool *pool, const OddSeries *series, Ball a, Ball b_squared) {
    const long known_bits = -larger_of(a.radius, b_squared.radius);
    const long fraction_bits = smaller_of(wanted_fraction_bits(series), known_bits);
    const long error = bits_lost(series) - fraction_bits;
    assert(error < 0);
    Summation s;
    summation_init(&s, series->terms, fraction_bits);
    tabulate_powers(&s, a, b_squared);
    sum_terms(&s, series);
    const ComplexBall result = {ball_widen(ball_from_fixed(pool, s.sum.r, fraction_bits), error),
                                ball_widen(ball_from_fixed(pool, s.sum.j, fraction_bits), error)};
    summation_clear(&s);
    return result;
}

ComplexBall odd_series_sum(BallPool *pool, const OddSeries *series, ComplexBall v) {
    ball_pool_set_precision(pool, odd_series_precision(series));
    /* With v = p + iq and t = s v^2: v (R + ib J) = p (R - 2s q^2 J) + iq (R + 2s p^2 J). */
    Ball pp = ball_scale(pool, ball_mul(pool, v.re, v.re), series->scale + 1);
    Ball qq = ball_scale(pool, ball_mul(pool, v.im, v.im), series->scale + 1);
    if (series->negative) {
        pp = ball_neg(pool, pp);
        qq = ball_neg(pool, qq);
    }
    const Ball a = ball_scale(pool, ball_sub(pool, pp, qq), -1);
    const ComplexBall sum = sum_polynomial(pool, series, a, ball_mul(pool, pp, qq));
    const Ball re_factor = ball_sub(pool, sum.re, ball_mul(pool, qq, sum.im));
    const Ball im_factor = ball_add(pool, sum.re, ball_mul(pool, pp, sum.im));
    return (ComplexBall){ball_mul(pool, v.re, ball_widen(re_factor, -series->bits)),
                         ball_mul(pool, v.im, ball_widen(im_factor, -series->bits))};
}
