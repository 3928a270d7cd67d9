/* erfcx and Dawson's integral on [0, REAL_TABLE_END], as polynomials of degree 7 on short
 * intervals.
 *
 * A row holds the coefficients, from degree 0 up, in powers of x - centre. The centres are the x at
 * which 1 + x has only a few bits after its leading one. So they spread out as the functions
 * flatten, and the row's number can be read from the bits of 1 + x. With 5 bits they are 1/32 apart
 * up to x = 1, then 1/16 apart up to 3, and so on. */
#ifndef FADDEYEVA_REAL_TABLES_H
#define FADDEYEVA_REAL_TABLES_H

#include "../vector/isa.h"

enum { REAL_TABLE_END = 27, REAL_ERFCX_ROWS = 153, REAL_DAWSON_ROWS = 305 };
enum { REAL_ERFCX_BITS = 5, REAL_DAWSON_BITS = 6 };

extern const double faddeyeva_real_erfcx_table[REAL_ERFCX_ROWS][ROW_LENGTH];
extern const double faddeyeva_real_dawson_table[REAL_DAWSON_ROWS][ROW_LENGTH];

#endif
