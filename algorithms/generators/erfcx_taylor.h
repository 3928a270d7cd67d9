#ifndef GENERATORS_ERFCX_TAYLOR_H
#define GENERATORS_ERFCX_TAYLOR_H

#include "algorithms/libfaddeyeva/erfcx.h"

/* One row of the erfcx table, computed with MPFR and rounded to nearest. */
void erfcx_taylor_row(int row, double coefficients[ERFCX_TERMS]);

#endif
