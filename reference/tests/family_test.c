/* The functions built on w: stored values, their definitions, MPFR, and MPC's conventions. */
#include "reference/family.h"
#include "reference/tests/oracle.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>

TestSuite(family, .init = widen_exponent_range, .timeout = 120);

typedef int MpcFunction(mpc_ptr, mpc_srcptr, mpc_rnd_t);

enum { ERF, ERFC, ERFCX, ERFI, DAWSON, W_PRIME, PLASMA_Z, PLASMA_Z_PRIME, MEMBERS };

static const struct {
    const char *name, *reported_name;
    const FamilyMember *member;
    MpcFunction *exported;
} members[MEMBERS] = {
    {"erf", "erf", &family_erf, faddeyeva_mpc_erf},
    {"erfc", "erfc", &family_erfc, faddeyeva_mpc_erfc},
    {"erfcx", "erfcx", &family_erfcx, faddeyeva_mpc_erfcx},
    {"erfi", "erfi", &family_erfi, faddeyeva_mpc_erfi},
    {"dawson", "dawson", &family_dawson, faddeyeva_mpc_dawson},
    {"w-prime", "wprime", &family_w_prime, NULL},
    {"plasma-z", "Z", &family_plasma_z, NULL},
    {"plasma-z-prime", "Zprime", &family_plasma_z_prime, NULL},
};

static int member_named(const char *name) {
    int f = 0;
    while (strcmp(name, members[f].name) != 0 && strcmp(name, members[f].reported_name) != 0) {
        cr_assert_lt(++f, MEMBERS, "no function %s", name);
    }
    return f;
}

/* In place, which tests aliasing too. The value must have at least 53 bits. */
static int value_at(int f, mpc_ptr value, TestPoint z, mpc_rnd_t rnd) {
    mpc_set_d_d(value, z.x, z.y, MPC_RNDNN);
    return members[f].exported != NULL ? members[f].exported(value, value, rnd)
                                       : family_value(members[f].member, value, value, rnd);
}

static void check_complex_row(const Rows *rows, int re_column) {
    mpc_t value;
    mpc_init2(value, 128);
    value_at(member_named(rows->text[0]), value, (TestPoint){rows->number[1], rows->number[2]},
             MPC_RNDNN);
    cr_expect(matches_text(mpc_realref(value), rows->text[re_column], 25) &&
                  matches_text(mpc_imagref(value), rows->text[re_column + 1], 25),
              "%s at %s, %s", rows->text[0], rows->text[1], rows->text[2]);
    mpc_clear(value);
}

static VoigtWidths widths_in(const char *name) {
    if (strstr(name, "sigma") != NULL) {
        return VOIGT_SIGMA;
    }
    return strstr(name, "hwhm") != NULL ? VOIGT_HWHM : VOIGT_FWHM;
}

Test(family, matches_mpmath) {
    MPFR_DECL_INIT(value, 128);
    mpc_t on_axis;
    mpc_init2(on_axis, 128);
    Rows rows;
    for (rows_open(&rows, "reference/tests/data/family.csv"); rows_next(&rows);) {
        const char *const name = rows.text[0];
        if (strstr(name, "voigt") == name) {
            family_voigt_profile(value, rows.number[1], strtod(strchr(name, '=') + 1, NULL),
                                 rows.number[2], widths_in(name), MPFR_RNDN);
        } else if (strstr(name, "real-") == name) {
            value_at(member_named(name + 5), on_axis, (TestPoint){rows.number[1], 0}, MPC_RNDNN);
            mpfr_set(value, mpc_realref(on_axis), MPFR_RNDN);
        } else {
            check_complex_row(&rows, 3);
            continue;
        }
        cr_expect(matches_text(value, rows.text[3], 25), "%s at %s", name, rows.text[1]);
    }
    mpc_clear(on_axis);
}

Test(family, matches_arb_where_other_libraries_failed) {
    MPFR_DECL_INIT(value, 128);
    Rows rows;
    for (rows_open(&rows, "reference/tests/data/reported-family.csv"); rows_next(&rows);) {
        if (strcmp(rows.text[0], "voigt_profile") != 0) {
            check_complex_row(&rows, 4);
            continue;
        }
        family_voigt_profile(value, rows.number[1], rows.number[2], rows.number[3], VOIGT_SIGMA,
                             MPFR_RNDN);
        cr_expect(isnan(rows.number[4]) ? mpfr_nan_p(value) : matches_text(value, rows.text[4], 25),
                  "row %d", rows.count);
    }
}

/* Enough for the plain identities to survive their cancellation at every point drawn below. */
enum { MANY_BITS = 4500 };

/* Sets erfc(z) = exp(-z^2) w(iz), w' and the rest from w, by the textbook formulas. */
static void by_definitions(mpc_t *value, TestPoint point) {
    mpc_t z;
    mpc_t gaussian;
    mpc_t w;
    mpc_init2(z, MANY_BITS);
    mpc_init2(gaussian, MANY_BITS);
    mpc_init2(w, MANY_BITS);
    MPFR_DECL_INIT(root_pi, MANY_BITS);
    mpfr_const_pi(root_pi, MPFR_RNDN);
    mpfr_sqrt(root_pi, root_pi, MPFR_RNDN);
    mpc_set_d_d(z, point.x, point.y, MPC_RNDNN);
    mpc_sqr(gaussian, z, MPC_RNDNN);
    mpc_neg(gaussian, gaussian, MPC_RNDNN);
    mpc_exp(gaussian, gaussian, MPC_RNDNN);
    reference_at(w, point, MANY_BITS, MPC_RNDNN);
    reference_at(value[ERFCX], (TestPoint){-point.y, point.x}, MANY_BITS, MPC_RNDNN);
    mpc_mul(value[ERFC], gaussian, value[ERFCX], MPC_RNDNN);
    mpc_ui_sub(value[ERF], 1, value[ERFC], MPC_RNDNN);
    mpc_mul_fr(value[PLASMA_Z], w, root_pi, MPC_RNDNN);
    mpc_mul_i(value[PLASMA_Z], value[PLASMA_Z], 1, MPC_RNDNN);
    mpc_mul(value[PLASMA_Z_PRIME], z, value[PLASMA_Z], MPC_RNDNN);
    mpc_add_ui(value[PLASMA_Z_PRIME], value[PLASMA_Z_PRIME], 1, MPC_RNDNN);
    mpc_mul_si(value[PLASMA_Z_PRIME], value[PLASMA_Z_PRIME], -2, MPC_RNDNN);
    mpc_div_fr(value[W_PRIME], value[PLASMA_Z_PRIME], root_pi, MPC_RNDNN);
    mpc_mul_i(value[W_PRIME], value[W_PRIME], -1, MPC_RNDNN);
    mpc_sub(w, w, gaussian, MPC_RNDNN);
    mpc_mul_i(w, w, -1, MPC_RNDNN);
    mpc_div(value[ERFI], w, gaussian, MPC_RNDNN);
    mpc_mul_fr(value[DAWSON], w, root_pi, MPC_RNDNN);
    mpc_div_2ui(value[DAWSON], value[DAWSON], 1, MPC_RNDNN);
    mpc_clear(z);
    mpc_clear(gaussian);
    mpc_clear(w);
}

static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD};

Test(family, rounds_its_definition_in_every_pair_of_modes) {
    mpc_t truth[MEMBERS];
    mpc_t value;
    mpc_t expected;
    for (int f = 0; f < MEMBERS; f++) {
        mpc_init2(truth[f], MANY_BITS);
    }
    mpc_init3(value, 53, 70);
    mpc_init3(expected, 53, 70);
    for (int i = 0; i < 160; i++) {
        const TestPoint z = draw_point(i % 3 == 0 ? 1e-300 : 1e-5, i % 5 == 0 ? 2 : 25);
        const mpc_rnd_t rnd = MPC_RND(modes[i % 4], modes[i / 4 % 4]);
        by_definitions(truth, z);
        for (int f = 0; f < MEMBERS; f++) {
            const int ternary = value_at(f, value, z, rnd);
            cr_expect(mpc_set(expected, truth[f], rnd) == ternary && mpc_cmp(value, expected) == 0,
                      "%s at %a, %a", members[f].name, z.x, z.y);
        }
    }
    for (int f = 0; f < MEMBERS; f++) {
        mpc_clear(truth[f]);
    }
    mpc_clear(value);
    mpc_clear(expected);
}

static int sign_of(int ternary) {
    return (ternary > 0) - (ternary < 0);
}

Test(family, real_axis_matches_mpfr_with_its_flags) {
    MPFR_DECL_INIT(expected, DBL_MANT_DIG);
    mpc_t value;
    mpc_init2(value, DBL_MANT_DIG);
    mpfr_set_emin(-1073);
    for (int i = 0; i < 1200; i++) {
        const double x = draw_sign() * (i % 3 == 0 ? draw_magnitude() : draw_uniform(0, 28));
        const int f = i / 4 % 2 == 0 ? ERF : ERFC;
        mpfr_set_d(expected, x, MPFR_RNDN);
        mpfr_clear_flags();
        const int wanted = (f == ERF ? mpfr_erf : mpfr_erfc)(expected, expected, modes[i % 4]);
        const mpfr_flags_t flags = mpfr_flags_save();
        mpfr_clear_flags();
        const int ternary = value_at(f, value, (TestPoint){x, 0}, MPC_RND(modes[i % 4], MPFR_RNDN));
        cr_expect_eq(mpfr_flags_save(), flags, "%s at %a", members[f].name, x);
        cr_expect(mpfr_equal_p(mpc_realref(value), expected) &&
                      MPC_INEX_RE(ternary) == sign_of(wanted) && MPC_INEX_IM(ternary) == 0,
                  "%s at %a", members[f].name, x);
    }
    mpc_clear(value);
}

static double off_axis(double part) {
    return part == 0 ? copysign(1e-300, part) : part;
}

Test(family, a_zero_on_an_axis_has_the_sign_of_the_part_beside_it) {
    static const double places[] = {0, 0.5, 0.924, 0.925, 3, 40};
    mpc_t on;
    mpc_t beside;
    mpc_init2(on, DBL_MANT_DIG);
    mpc_init2(beside, DBL_MANT_DIG);
    for (int f = 0; f < MEMBERS; f++) {
        for (int i = 0; i < 6 * 8; i++) {
            const double along = i % 2 == 0 ? places[i / 8] : -places[i / 8];
            const double zero = i / 2 % 2 == 0 ? 0.0 : -0.0;
            const TestPoint z =
                i / 4 % 2 == 0 ? (TestPoint){along, zero} : (TestPoint){zero, along};
            value_at(f, on, z, MPC_RNDNN);
            value_at(f, beside, (TestPoint){off_axis(z.x), off_axis(z.y)}, MPC_RNDNN);
            cr_expect((!mpfr_zero_p(mpc_realref(on)) ||
                       mpfr_signbit(mpc_realref(on)) == mpfr_signbit(mpc_realref(beside))) &&
                          (!mpfr_zero_p(mpc_imagref(on)) ||
                           mpfr_signbit(mpc_imagref(on)) == mpfr_signbit(mpc_imagref(beside))),
                      "%s at %g, %g", members[f].name, z.x, z.y);
        }
    }
    mpc_clear(on);
    mpc_clear(beside);
}

static bool is_double(mpfr_srcptr part, double expected) {
    const double value = mpfr_get_d(part, MPFR_RNDN);
    return isnan(expected) ? isnan(value)
                           : value == expected && !signbit(value) == !signbit(expected);
}

Test(family, special_values_are_exact) {
    static const struct {
        int f;
        double x, y, re, im;
    } cases[] = {
        {ERF, -HUGE_VAL, 3, -1, 0},
        {ERF, 0, -HUGE_VAL, 0, -HUGE_VAL},
        {ERF, (double)NAN, 0, (double)NAN, 0},
        {ERF, 1, HUGE_VAL, (double)NAN, (double)NAN},
        {ERFC, HUGE_VAL, 1, 0, -0.0},
        {ERFC, -HUGE_VAL, -1, 2, 0},
        {ERFC, 0, HUGE_VAL, 1, -HUGE_VAL},
        {ERFC, 0, 0, 1, -0.0},
        {ERFCX, -HUGE_VAL, 0, HUGE_VAL, -0.0},
        {ERFCX, -3, HUGE_VAL, 0, -0.0},
        {ERFI, 2, -HUGE_VAL, 0, -1},
        {ERFI, HUGE_VAL, 0, HUGE_VAL, 0},
        {DAWSON, -HUGE_VAL, 1, -0.0, -0.0},
        {DAWSON, 0, HUGE_VAL, 0, HUGE_VAL},
        {W_PRIME, 0, -HUGE_VAL, -0.0, HUGE_VAL},
        {PLASMA_Z, 0, -HUGE_VAL, -0.0, HUGE_VAL},
        {PLASMA_Z_PRIME, 0, -HUGE_VAL, -HUGE_VAL, -0.0},
        {PLASMA_Z_PRIME, 0, 0, -2, -0.0},
    };
    mpc_t value;
    mpc_init2(value, DBL_MANT_DIG);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const int ternary =
            value_at(cases[i].f, value, (TestPoint){cases[i].x, cases[i].y}, MPC_RNDDD);
        cr_expect(ternary == 0 && is_double(mpc_realref(value), cases[i].re) &&
                      is_double(mpc_imagref(value), cases[i].im),
                  "case %zu", i);
    }
    mpc_clear(value);
}

/* Any double, with more than their share of zeros and powers of two, whose values are the hardest
 * to round. */
static double draw_double(void) {
    const double kind = draw_uniform(0, 8);
    const double size = kind < 3 ? draw_uniform(0, 30) : draw_magnitude();
    return draw_sign() * (kind > 7 ? 0 : (kind > 5 ? exp2(logb(size)) : size));
}

Test(family, every_pair_of_doubles_has_a_finite_cut_off_value_that_more_bits_confirm) {
    mpc_t z;
    mpc_t value;
    mpc_t longer;
    mpc_init2(z, DBL_MANT_DIG);
    mpc_init2(value, 64);
    mpc_init2(longer, 200);
    for (int i = 0; i < 4000; i++) {
        const double x = draw_double();
        const double y = i % 7 == 0 ? draw_sign() * x : draw_double();
        const int f = i % MEMBERS;
        mpc_set_d_d(z, x, y, MPC_RNDNN);
        family_value_cut_off(members[f].member, value, z);
        family_value_cut_off(members[f].member, longer, z);
        cr_assert(mpfr_number_p(mpc_realref(value)) && mpfr_number_p(mpc_imagref(value)));
        mpfr_prec_round(mpc_realref(longer), 64, MPFR_RNDN);
        mpfr_prec_round(mpc_imagref(longer), 64, MPFR_RNDN);
        cr_expect_eq(mpc_cmp(value, longer), 0, "%s at %a, %a", members[f].name, x, y);
        mpc_set_prec(longer, 200);
    }
    mpc_clear(z);
    mpc_clear(value);
    mpc_clear(longer);
}

Test(family, cutting_off_divides_both_parts_by_one_power_of_two) {
    mpc_t whole;
    mpc_t cut;
    mpc_init2(whole, 64);
    mpc_init2(cut, 64);
    for (int f = 0; f < MEMBERS; f++) {
        const TestPoint z = f == ERFCX || f == ERFI ? (TestPoint){-5e4, 7} : (TestPoint){7, -5e4};
        value_at(f, whole, z, MPC_RNDNN);
        mpc_set_d_d(cut, z.x, z.y, MPC_RNDNN);
        family_value_cut_off(members[f].member, cut, cut);
        const long shift = mpfr_get_exp(mpc_realref(whole)) - mpfr_get_exp(mpc_realref(cut));
        mpc_mul_2si(cut, cut, shift, MPC_RNDNN);
        cr_expect(shift > 3000000000 && mpc_cmp(whole, cut) == 0, "%s", members[f].name);
    }
    mpc_clear(whole);
    mpc_clear(cut);
}

Test(family, inputs_past_the_limits_are_refused) {
    mpc_t z;
    mpc_init2(z, DBL_MANT_DIG);
    for (int f = ERF; f <= DAWSON; f++) {
        mpc_set_si_si(z, -1, 1, MPC_RNDNN);
        mpc_mul_2ui(z, z, 1UL << 24U, MPC_RNDNN);
        mpfr_clear_flags();
        members[f].exported(z, z, MPC_RNDNN);
        cr_expect(mpfr_nan_p(mpc_realref(z)) && mpfr_erangeflag_p(), "%s", members[f].name);
    }
    mpc_clear(z);
}

/* With full widths twice as large the profile is the same; a tiny width leaves the other shape. */
Test(family, voigt_profile_agrees_between_conventions_and_with_its_limits) {
    MPFR_DECL_INIT(one, 64);
    MPFR_DECL_INIT(other, 64);
    for (int i = 0; i < 600; i++) {
        const double x = draw_double();
        const double gauss = fabs(draw_double()) / 2;
        const double lorentz = fabs(draw_double()) / 2;
        family_voigt_profile(one, x, gauss, lorentz, VOIGT_HWHM, MPFR_RNDN);
        family_voigt_profile(other, x, 2 * gauss, 2 * lorentz, VOIGT_FWHM, MPFR_RNDN);
        cr_expect(mpfr_equal_p(one, other), "%a, %a, %a", x, gauss, lorentz);

        const double near = draw_uniform(-20, 20);
        family_voigt_profile(one, near, 0, 3, VOIGT_SIGMA, modes[i % 4]);
        family_voigt_profile(other, near, 1e-300, 3, VOIGT_SIGMA, modes[i % 4]);
        cr_expect(mpfr_equal_p(one, other), "Lorentzian at %a", near);
        family_voigt_profile(one, near, 3, 0, VOIGT_HWHM, modes[i % 4]);
        family_voigt_profile(other, near, 3, 1e-300, VOIGT_HWHM, modes[i % 4]);
        cr_expect(mpfr_equal_p(one, other), "Gaussian at %a", near);
    }
}
