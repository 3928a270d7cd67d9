/* The scaled complementary error function of a real argument, which C lacks. The product
 * exp(y^2) erfc(y) would lose y^2 ulp, and fail beyond y = 26.5. */
#include "erfcx.h"

#include "constants.h"

/* The Taylor series about the nearest centre. The first term left out is below 1e-17. */
static double from_table(double y) {
    const int half_rows = (int)(y * (2 * ERFCX_ROWS_PER_UNIT));
    const int row = (half_rows + 1) / 2;
    const double offset = y - (double)row / ERFCX_ROWS_PER_UNIT;
    const double *coefficients = faddeyeva_alg916_erfcx_table[row];
    double sum = coefficients[ERFCX_TERMS - 1];
    for (int degree = ERFCX_TERMS - 2; degree >= 0; degree--) {
        sum = sum * offset + coefficients[degree];
    }
    return sum;
}

/* (1 - (1/2)/y^2 (1 - (3/2)/y^2 (1 - ...)))/(sqrt(pi) y). The error is less than the first term
 * left out, which is 1e-17 at y = 8. */
static double from_asymptotic_series(double y) {
    const double leading = ONE_OVER_SQRT_PI / y;
    const double inverse = 1 / y;
    const double inverse_square = inverse * inverse;
    double tail = 1;
    for (int k = 16; k >= 2; k--) {
        tail = 1 - (k - 0.5) * inverse_square * tail;
    }
    return leading - leading * (0.5 * inverse_square * tail);
}

double faddeyeva_alg916_erfcx(double y) {
    return y < ERFCX_TABLE_END ? from_table(y) : from_asymptotic_series(y);
}
