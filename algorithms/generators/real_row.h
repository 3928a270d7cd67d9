#ifndef GENERATORS_REAL_ROW_H
#define GENERATORS_REAL_ROW_H

#include "algorithms/libfaddeyeva/real/tables.h"
#include "reference/family.h"

double real_row_centre(unsigned bits, int row);

/* One row of a table of real/tables.h, computed from the reference and rounded to nearest. */
void real_row(const FamilyMember *function, unsigned bits, int row,
              double coefficients[ROW_LENGTH]);

#endif
