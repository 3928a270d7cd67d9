#ifndef GENERATORS_LATTICE_ROW_H
#define GENERATORS_LATTICE_ROW_H

#include "algorithms/libfaddeyeva/fast/lattice.h"
#include "algorithms/libfaddeyeva/single/lattice.h"

/* Computes a row of the fast kernel's table, as lattice.h describes it, from the MPFR reference. */
void lattice_row(int number, LatticeRow row);

/* The same for the table in float. */
void float_lattice_row(int number, float row[FLOAT_COLUMNS]);

#endif
