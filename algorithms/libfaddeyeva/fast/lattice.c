#include "lattice.h"

_Alignas(sizeof(LatticeRow)) const LatticeRow faddeyeva_fast_lattice[LATTICE_ROWS] = {
#include "lattice.inc"
};
