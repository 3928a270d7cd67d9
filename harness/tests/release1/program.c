/* A user's program of release 1. It calls every function of both libraries, and relies on the
 * layouts and constants of that release. True values are from mpmath 1.3.0 at 60 digits. */
#include <faddeyeva.h>
#include <faddeyeva_mpc.h>

#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define EXPECT(condition) expect(condition, __LINE__, #condition)
#define PI 3.14159265358979323846

enum { GUARD_BYTES = 256, GUARD_VALUE = 0xA5 };

static int failures;

static void expect(bool holds, int line, const char *condition) {
    if (!holds) {
        fprintf(stderr, "FAIL release 1: %s:%d: %s\n", __FILE__, line, condition);
        failures++;
    }
}

static double complex point(double x, double y) {
    return x + (double complex)I * y;
}

static bool within(double got, double truth, double tolerance) {
    return fabs(got - truth) <= tolerance * fabs(truth);
}

static bool near(double complex got, double re, double im) {
    return cabs(got - point(re, im)) <= 1e-14 * hypot(re, im);
}

static bool untouched(const unsigned char guard[GUARD_BYTES]) {
    for (int k = 0; k < GUARD_BYTES; k++) {
        if (guard[k] != GUARD_VALUE) {
            return false;
        }
    }
    return true;
}

/* w = V + iL and its derivative at z = X + iY. */
static const double X = 1.5, Y = 0.75;
static const double V = 0.20953425722633127, L = 0.28022122414716112;
static const double DV_DX = -0.20827093545825213, DL_DX = -0.026585891185467693;

static void call_w(void) {
    const double complex z[2] = {point(X, Y), point(-X, Y)};
    double complex w[2] = {0};
    EXPECT(near(faddeyeva_w(z[0]), V, L));
    faddeyeva_w_array(2, z, w);
    EXPECT(near(w[0], V, L) && near(w[1], V, -L));
    w[1] = 0;
    faddeyeva_w_array_tol(2, z, w, 1e-6);
    EXPECT(within(creal(w[1]), V, 1e-6) && within(cimag(w[1]), -L, 1e-6));
}

static void call_relatives(void) {
    const double complex z = point(X, Y);
    EXPECT(near(faddeyeva_w_prime(z), DV_DX, DL_DX));
    EXPECT(near(faddeyeva_erf(z), 1.0486730028174112, 0.027906540765740641));
    EXPECT(near(faddeyeva_erfc(z), -0.048673002817411193, -0.027906540765740641));
    EXPECT(near(faddeyeva_erfcx(z), 0.28266857058327139, -0.10996244002908331));
    EXPECT(near(faddeyeva_erfi(z), -0.070248101512946743, 2.8902252730794932));
    EXPECT(near(faddeyeva_dawson(z), 0.37589341039467971, -0.28867485579415548));
    EXPECT(near(faddeyeva_plasma_z(z), -0.4966791878450935, 0.37138980111743781));
    EXPECT(near(faddeyeva_plasma_z_prime(z), 0.047122265211437227, -0.36915062158467318));

    const double profile = 0.12303648051559693;
    double x[2] = {X, -X};
    EXPECT(within(faddeyeva_voigt(X, 2, Y), profile, 1e-14));
    faddeyeva_voigt_array(2, x, 2, Y, x);
    EXPECT(within(x[0], profile, 1e-14) && within(x[1], profile, 1e-14));
}

/* The numbers are written out because this file is also compiled with today's headers. */
static void check_layouts(void) {
    EXPECT(sizeof(FaddeyevaAlg916Plan) == 160);
    EXPECT(offsetof(FaddeyevaAlg916Plan, gaussian) == 24);
    EXPECT(sizeof(FaddeyevaAlg916Partials) == 32);
    EXPECT(FADDEYEVA_ALG916_MAX_STEPS == 16);
    EXPECT(within(FADDEYEVA_ALG916_TINY_MIN, 1.43e-17, 0));
    EXPECT(within(FADDEYEVA_ALG916_TINY_MAX, 1e-4, 0));
}

/* Callers allocate a plan and may read it, so it can neither grow nor change its order. */
static void call_plan(void) {
    struct {
        FaddeyevaAlg916Plan plan;
        unsigned char guard[GUARD_BYTES];
    } memory;
    memset(&memory, GUARD_VALUE, sizeof memory);
    FaddeyevaAlg916Plan *const plan = &memory.plan;

    EXPECT(faddeyeva_alg916_plan(plan, 1) == FADDEYEVA_ALG916_TINY_LOWERED);
    EXPECT(plan->tiny == FADDEYEVA_ALG916_TINY_MAX);
    EXPECT(faddeyeva_alg916_plan(plan, 0) == FADDEYEVA_ALG916_TINY_RAISED);
    EXPECT(plan->tiny == FADDEYEVA_ALG916_TINY_MIN && plan->tolerance == DBL_EPSILON);
    EXPECT(faddeyeva_alg916_plan(plan, 1e-8) == FADDEYEVA_ALG916_OK);
    EXPECT(within(2 * exp(-PI * PI / (plan->a * plan->a)), 1e-8, 1e-3)); /* equation (8) */
    for (int n = 0; n <= FADDEYEVA_ALG916_MAX_STEPS; n++) {
        EXPECT(within(plan->gaussian[n], exp(-plan->a * plan->a * n * n), 1e-13));
    }
    EXPECT(untouched(memory.guard));
}

/* The Cauchy-Riemann equations give the derivatives in y. */
static bool partials_are(FaddeyevaAlg916Partials got, double dV_dx, double dL_dx) {
    return within(got.dV_dx, dV_dx, 1e-12) && within(got.dV_dy, -dL_dx, 1e-12) &&
           within(got.dL_dx, dL_dx, 1e-12) && within(got.dL_dy, dV_dx, 1e-12);
}

static void call_alg916(void) {
    FaddeyevaAlg916Plan plan;
    EXPECT(faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN) == FADDEYEVA_ALG916_OK);
    const double complex z[2] = {point(X, Y), point(-X, Y)};
    double complex w[2] = {0};
    EXPECT(faddeyeva_alg916(&plan, z[1], w) == FADDEYEVA_ALG916_OK && near(w[0], V, -L));
    EXPECT(faddeyeva_alg916_array(&plan, 2, z, w) == FADDEYEVA_ALG916_OK);
    EXPECT(near(w[0], V, L) && near(w[1], V, -L));

    struct {
        FaddeyevaAlg916Partials partials[2];
        unsigned char guard[GUARD_BYTES];
    } memory;
    memset(&memory, GUARD_VALUE, sizeof memory);
    FaddeyevaAlg916Partials *const partials = memory.partials;
    EXPECT(faddeyeva_alg916_partials(&plan, z[0], &w[1], &partials[1]) == FADDEYEVA_ALG916_OK);
    EXPECT(near(w[1], V, L) && partials_are(partials[1], DV_DX, DL_DX));
    EXPECT(faddeyeva_alg916_partials_array(&plan, 2, z, w, partials) == FADDEYEVA_ALG916_OK);
    EXPECT(near(w[1], V, -L) && partials_are(partials[1], -DV_DX, DL_DX));
    EXPECT(partials_are(partials[0], DV_DX, DL_DX));
    EXPECT(untouched(memory.guard));

    EXPECT(faddeyeva_alg916(&plan, point(0, -30), w) == FADDEYEVA_ALG916_OVERFLOW);
    EXPECT(faddeyeva_alg916(&plan, point(1e200, -1e200), w) & FADDEYEVA_ALG916_PHASE_LOST);
}

static void call_mpc(void) {
    mpc_t z;
    mpc_init2(z, 200);
    mpc_set_d_d(z, X, Y, MPC_RNDNN);
    EXPECT(faddeyeva_mpc_w(z, z, MPC_RNDNN) != 0); /* inexact */
    char text[100];
    mpfr_snprintf(text, sizeof text, "%.40Rf %.40Rf", mpc_realref(z), mpc_imagref(z));
    EXPECT(strcmp(text, "0.2095342572263312710750924307663412052789 "
                        "0.2802212241471611200065019095240584935258") == 0);
    mpc_clear(z);
}

int main(void) {
    call_w();
    call_relatives();
    check_layouts();
    call_plan();
    call_alg916();
    call_mpc();
    return failures != 0;
}
