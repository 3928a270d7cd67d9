#ifndef FADDEYEVA_ERFCX_H
#define FADDEYEVA_ERFCX_H

/* erfcx(y) = exp(y^2) erfc(y) for y >= 0, to 2 ulp. */
double faddeyeva_alg916_erfcx(double y);

/* Row k holds the Taylor coefficients about y = k/ERFCX_ROWS_PER_UNIT, from degree 0 up. */
enum {
    ERFCX_TABLE_END = 8,
    ERFCX_ROWS_PER_UNIT = 8,
    ERFCX_ROWS = ERFCX_TABLE_END * ERFCX_ROWS_PER_UNIT + 1,
    ERFCX_TERMS = 12
};
extern const double faddeyeva_alg916_erfcx_table[ERFCX_ROWS][ERFCX_TERMS];

#endif
