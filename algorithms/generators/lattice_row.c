#include "algorithms/generators/lattice_row.h"

#include "reference/faddeyeva_mpc.h"

#include <stdbool.h>
#include <string.h>

/* Each of the two derivatives loses a factor of about 2|z|^2 to cancellation, which leaves well
 * over 100 of the 160 bits. The remainder (w minus its nearest double) is below half an ulp, so 9
 * bits of it are enough. */
enum { BITS = 160, REMAINDER_BITS = 9 };

static void store(double *entry, mpc_srcptr number) {
    entry[0] = mpfr_get_d(mpc_realref(number), MPFR_RNDN) + 0.0; /* -0 becomes 0 */
    entry[1] = mpfr_get_d(mpc_imagref(number), MPFR_RNDN) + 0.0;
}

static void fill_row(double x, double y, double step, LatticeRow row) {
    mpc_t z;
    mpc_t value;
    mpc_t derivative;
    mpc_t remainder;
    mpc_init2(z, BITS);
    mpc_init2(value, BITS);
    mpc_init2(derivative, BITS);
    mpc_init2(remainder, REMAINDER_BITS);
    mpc_set_d_d(z, x, y, MPC_RNDNN);
    faddeyeva_mpc_w(value, z, MPC_RNDNN);
    if (y == 0) {
        mpfr_set_zero(mpc_realref(value), 1); /* the table holds w - exp(-z^2) here */
    }
    store(&row[ROW_VALUE], value);
    mpc_set_d_d(derivative, row[ROW_VALUE], row[ROW_VALUE + 1], MPC_RNDNN);
    mpc_sub(remainder, value, derivative, MPC_RNDNN);

    /* f' = -2 (zf - i/sqrt(pi)) */
    MPFR_DECL_INIT(constant, BITS);
    mpfr_const_pi(constant, MPFR_RNDN);
    mpfr_rec_sqrt(constant, constant, MPFR_RNDN);
    mpc_mul(derivative, z, value, MPC_RNDNN);
    mpfr_sub(mpc_imagref(derivative), mpc_imagref(derivative), constant, MPFR_RNDN);
    mpc_mul_si(derivative, derivative, -2, MPC_RNDNN);
    store(&row[ROW_DERIVATIVE], derivative);

    /* Taking the loss of Im f' at the offset -step^2/(4x) leaves equal relative errors of L at both
     * ends of the cell. */
    MPFR_DECL_INIT(loss, BITS);
    mpfr_sub_d(loss, mpc_imagref(derivative), row[ROW_DERIVATIVE + 1], MPFR_RNDN);
    mpfr_mul_d(loss, loss, x == 0 ? REMAINDER_X : -step * step / (4 * x), MPFR_RNDN);
    mpfr_add(mpc_imagref(remainder), mpc_imagref(remainder), loss, MPFR_RNDN);
    mpfr_div_d(mpc_imagref(remainder), mpc_imagref(remainder), REMAINDER_X, MPFR_RNDN);
    store(&row[ROW_REMAINDER], remainder);

    /* -f''/4 = (zf' + f) / 2 */
    mpc_fma(derivative, z, derivative, value, MPC_RNDNN);
    mpc_div_2ui(derivative, derivative, 1, MPC_RNDNN);
    store(&row[ROW_SECOND_DERIVATIVE], derivative);
    mpc_clear(z);
    mpc_clear(value);
    mpc_clear(derivative);
    mpc_clear(remainder);
}

void lattice_row(int number, LatticeRow row) {
    const bool is_fine = number < FINE_ROWS;
    const int width = is_fine ? FINE_WIDTH : COARSE_WIDTH;
    const double steps = is_fine ? FINE_STEPS : COARSE_STEPS;
    const int place = is_fine ? number : number - FINE_ROWS;
    const int across = place % width;
    const int up = place / width;
    if (!is_fine && across / steps < FINE_X_LIMIT && up / steps < FINE_Y_LIMIT) {
        memset(row, 0, sizeof(LatticeRow));
    } else {
        fill_row(across / steps, up / steps, 1 / steps, row);
    }
}

void float_lattice_row(int number, float row[FLOAT_COLUMNS]) {
    const bool is_fine = number < FLOAT_FINE_ROWS;
    const int width = is_fine ? FLOAT_FINE_WIDTH : FLOAT_COARSE_WIDTH;
    const double steps = is_fine ? FLOAT_FINE_STEPS : FLOAT_COARSE_STEPS;
    const int place = is_fine ? number : number - FLOAT_FINE_ROWS;
    const int up = place / width;
    const double x = place % width / steps;
    const double y = up / steps + (is_fine ? 0 : FLOAT_FINE_LIMIT);
    LatticeRow wide;
    fill_row(x, y, 1 / steps, wide);
    if (y == 0) { /* this table holds all of w, so exp(-z^2) is put back */
        MPFR_DECL_INIT(gaussian, BITS);
        mpfr_set_d(gaussian, -x * x, MPFR_RNDN);
        mpfr_exp(gaussian, gaussian, MPFR_RNDN);
        wide[ROW_VALUE] = mpfr_get_d(gaussian, MPFR_RNDN);
        wide[ROW_DERIVATIVE] = -2 * x * wide[ROW_VALUE];
        wide[ROW_SECOND_DERIVATIVE] = (0.5 - x * x) * wide[ROW_VALUE];
    }
    for (int part = 0; part < 2; part++) {
        row[part] = (float)wide[ROW_VALUE + part];
        row[2 + part] = (float)(wide[ROW_VALUE + part] - (double)row[part]);
        row[4 + part] = (float)(wide[ROW_DERIVATIVE + part] + 0.0);
        row[6 + part] = (float)(0.0 - 2 * wide[ROW_SECOND_DERIVATIVE + part]);
    }
}
