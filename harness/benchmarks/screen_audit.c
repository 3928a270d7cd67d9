#include "harness/benchmarks/screen_audit.h"

#include "harness/functions/truth.h"
#include "reference/faddeyeva_mpc.h"
#include "reference/screen.h"

#include <math.h>

enum { BLOCK = 256, AUDIT_BITS = 100 };

static double error_of(const ScreenPart *part, mpfr_srcptr truth) {
    if (!mpfr_regular_p(truth)) {
        const bool same = mpfr_zero_p(truth) && part->hi == 0 && part->lo == 0 &&
                          (signbit(part->hi) != 0) == (mpfr_signbit(truth) != 0);
        return same ? 0 : HUGE_VAL;
    }
    MPFR_DECL_INIT(error, AUDIT_BITS);
    mpfr_mul_2si(error, truth, -part->exponent, MPFR_RNDN);
    mpfr_sub_d(error, error, part->hi, MPFR_RNDN);
    mpfr_sub_d(error, error, part->lo, MPFR_RNDN);
    mpfr_mul_2si(error, error, part->exponent, MPFR_RNDN);
    mpfr_div(error, error, truth, MPFR_RNDN);
    return mpfr_nan_p(error) ? HUGE_VAL : fabs(mpfr_get_d(error, MPFR_RNDN));
}

static ScreenAudit audit_block(size_t n, const double complex *z) {
    TrueValue truth[BLOCK];
    ScreenValue screened[BLOCK];
    ScreenAudit audit = {.declined = truth_screen(&default_function, n, z, truth)};
    screen_w(screen_kernels(0), n, z, screened);
    mpc_t w;
    mpc_init2(w, AUDIT_BITS);
    for (size_t i = 0; i < n; i++) {
        if (screened[i].declined) {
            continue;
        }
        mpc_set_d_d(w, creal(z[i]), cimag(z[i]), MPC_RNDNN);
        faddeyeva_mpc_w(w, w, MPC_RNDNN);
        const double error = fmax(error_of(&screened[i].re, mpc_realref(w)),
                                  error_of(&screened[i].im, mpc_imagref(w)));
        if (error > audit.error) {
            audit.error = error;
            audit.z = z[i];
        }
    }
    mpc_clear(w);
    return audit;
}

ScreenAudit screen_audit(const PointSet *points) {
    ScreenAudit whole = {0};
#pragma omp parallel for ordered schedule(dynamic)
    for (uint64_t first = 0; first < points->count; first += BLOCK) {
        double complex z[BLOCK];
        const size_t n = point_set_stretch(points, first, BLOCK);
        point_set_fill(points, first, n, z);
        const ScreenAudit audit = audit_block(n, z);
#pragma omp ordered
        {
            whole.declined += audit.declined;
            if (audit.error > whole.error) {
                whole.error = audit.error;
                whole.z = audit.z;
            }
        }
    }
    return whole;
}
