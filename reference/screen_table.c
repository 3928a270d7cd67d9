#include "reference/screen_table.h"

#include "reference/faddeyeva_mpc.h"
#include "reference/screen_bits.h"

#include <math.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>

/* The recurrence magnifies an error in w by at most exp(2 |z| |step|) < 8 in the Taylor sum. */
enum { BITS = 120 };

typedef enum { EMPTY, FILLING, READY } FillState;

/* True for the one caller that must fill the entry and then set READY. The others wait for it. */
static bool must_fill(_Atomic(FillState) *state) {
    FillState seen = atomic_load(state);
    if (seen == EMPTY && atomic_compare_exchange_strong(state, &seen, FILLING)) {
        return true;
    }
    while (seen != READY) {
        sched_yield();
        seen = atomic_load(state);
    }
    return false;
}

static ScreenConstant split(mpfr_srcptr value) {
    MPFR_DECL_INIT(rest, BITS);
    const double hi = mpfr_get_d(value, MPFR_RNDN);
    mpfr_sub_d(rest, value, hi, MPFR_RNDN);
    return (ScreenConstant){hi, mpfr_get_d(rest, MPFR_RNDN)};
}

static void set_inverse_root_pi(mpfr_ptr value) {
    mpfr_const_pi(value, MPFR_RNDN);
    mpfr_rec_sqrt(value, value, MPFR_RNDN);
}

static void store(ScreenNode *node, int k, mpc_srcptr coefficient) {
    const mpfr_srcptr parts[] = {mpc_realref(coefficient), mpc_imagref(coefficient)};
    for (int part = 0; part < 2; part++) {
        if (k < SCREEN_TAYLOR_PAIRS) {
            const ScreenConstant pair = split(parts[part]);
            node->hi[k][part] = pair.hi;
            node->lo[k][part] = pair.lo;
        } else {
            node->hi[k][part] = mpfr_get_d(parts[part], MPFR_RNDN);
        }
    }
}

/* w' = 2i/sqrt(pi) - 2zw gives c[k+1] = -2 (z c[k] + c[k-1]) / (k + 1), with c[-1] = -i/sqrt(pi).
 * On an axis the real and imaginary parts never mix, so each keeps its own accuracy. */
static void fill_node(ScreenNode *node, double x, double y) {
    mpc_t z;
    mpc_t before;
    mpc_t coefficient;
    mpc_t product;
    mpc_init2(z, 53);
    mpc_init2(before, BITS);
    mpc_init2(coefficient, BITS);
    mpc_init2(product, BITS);
    mpc_set_d_d(z, x, y, MPC_RNDNN);
    faddeyeva_mpc_w(coefficient, z, MPC_RNDNN);
    mpfr_set_zero(mpc_realref(before), 1);
    set_inverse_root_pi(mpc_imagref(before));
    mpc_conj(before, before, MPC_RNDNN);
    for (int k = 0; k < SCREEN_TAYLOR_TERMS; k++) {
        store(node, k, coefficient);
        mpc_mul(product, z, coefficient, MPC_RNDNN);
        mpc_add(before, before, product, MPC_RNDNN);
        mpc_mul_si(before, before, -2, MPC_RNDNN);
        mpc_div_ui(before, before, (unsigned long)k + 1, MPC_RNDNN);
        mpc_swap(before, coefficient);
    }
    mpc_clear(z);
    mpc_clear(before);
    mpc_clear(coefficient);
    mpc_clear(product);
}

const ScreenNode *screen_node(int column, int row) {
    static ScreenNode nodes[SCREEN_NODES][SCREEN_NODES];
    static _Atomic(FillState) states[SCREEN_NODES][SCREEN_NODES];
    if (must_fill(&states[row][column])) {
        fill_node(&nodes[row][column], (double)column / SCREEN_NODES_PER_UNIT,
                  (double)row / SCREEN_NODES_PER_UNIT);
        atomic_store(&states[row][column], READY);
    }
    return &nodes[row][column];
}

static void fill_turns(uint32_t *digits) {
    MPFR_DECL_INIT(turns, SCREEN_TURN_BITS + BITS);
    mpfr_const_pi(turns, MPFR_RNDN);
    mpfr_ui_div(turns, 1, turns, MPFR_RNDN);
    mpfr_mul_2ui(turns, turns, SCREEN_TURN_BITS - 1, MPFR_RNDN);
    mpz_t whole;
    mpz_init(whole);
    mpfr_get_z(whole, turns, MPFR_RNDN);
    mpz_export(digits, NULL, -1, sizeof *digits, 0, 0, whole);
    mpz_clear(whole);
}

static void fill_constants(ScreenConstants *constants) {
    MPFR_DECL_INIT(value, BITS);
    set_inverse_root_pi(value);
    for (int k = 0; k < SCREEN_ASYMPTOTIC_TERMS; k++) {
        constants->asymptotic[k] = split(value);
        mpfr_mul_d(value, value, k + 0.5, MPFR_RNDN);
    }
    mpfr_set_ui(value, 1, MPFR_RNDN);
    for (int k = 0; k < SCREEN_EXP_TERMS; k++) {
        constants->exp[k] = split(value);
        mpfr_div_si(value, value, k + 1, MPFR_RNDN);
    }
    mpfr_const_log2(value, MPFR_RNDN);
    constants->ln2 = split(value);
    mpfr_sqrt(value, value, MPFR_RNDN);
    constants->root_ln2 = split(value);
    mpfr_sqrt_ui(value, 2, MPFR_RNDN);
    mpfr_div_ui(value, value, 2, MPFR_RNDN);
    constants->root_half = split(value);
    set_inverse_root_pi(value);
    mpfr_mul_ui(value, value, 2, MPFR_RNDN);
    constants->two_over_root_pi = split(value);
    mpfr_ui_div(value, 2, value, MPFR_RNDN);
    constants->root_pi = split(value);
    fill_turns(constants->turns_per_radian);
    mpfr_const_pi(value, MPFR_RNDN);
    mpfr_div_ui(value, value, 2, MPFR_RNDN);
    constants->half_pi = split(value);
}

const ScreenConstants *screen_constants(void) {
    static ScreenConstants constants;
    static _Atomic(FillState) state;
    if (must_fill(&state)) {
        fill_constants(&constants);
        atomic_store(&state, READY);
    }
    return &constants;
}

/* At a zero 2 exp(-z^2) = w(-z), which is close to
 * -i/(sqrt(pi) z); that gives a first guess, and Newton's method the nearest double. */
static void fill_zero(ScreenZero *zero, int n) {
    const double phase = 2 * M_PI * (n - 0.125);
    const double complex guess = csqrt(screen_point(log(2 * sqrt(M_PI * phase)), -phase));
    mpc_t z;
    mpc_t w;
    mpc_t slope;
    mpc_init2(z, 128);
    mpc_init2(w, 128);
    mpc_init2(slope, 128);
    mpc_set_d_d(z, creal(guess), cimag(guess), MPC_RNDNN);
    for (int step = 0; step < 8; step++) {
        faddeyeva_mpc_w(w, z, MPC_RNDNN);
        /* w' = 2i/sqrt(pi) - 2zw */
        mpc_mul(slope, z, w, MPC_RNDNN);
        mpc_mul_si(slope, slope, -2, MPC_RNDNN);
        mpfr_add_d(mpc_imagref(slope), mpc_imagref(slope), M_2_SQRTPI, MPFR_RNDN);
        mpc_div(w, w, slope, MPC_RNDNN);
        mpc_sub(z, z, w, MPC_RNDNN);
    }
    zero->x = mpfr_get_d(mpc_realref(z), MPFR_RNDN);
    zero->y = mpfr_get_d(mpc_imagref(z), MPFR_RNDN);
    mpc_set_d_d(z, zero->x, zero->y, MPC_RNDNN);
    faddeyeva_mpc_w(w, z, MPC_RNDNN);
    zero->v = split(mpc_realref(w));
    zero->l = split(mpc_imagref(w));
    mpc_clear(z);
    mpc_clear(w);
    mpc_clear(slope);
}

const ScreenZero *screen_zero(int number) {
    static ScreenZero zeros[SCREEN_ZEROS];
    static _Atomic(FillState) states[SCREEN_ZEROS];
    if (must_fill(&states[number - 1])) {
        fill_zero(&zeros[number - 1], number);
        atomic_store(&states[number - 1], READY);
    }
    return &zeros[number - 1];
}
