#include "lattice.h"

_Alignas(FLOAT_COLUMNS * sizeof(float)) const
    float faddeyeva_single_lattice[FLOAT_ROWS * FLOAT_COLUMNS] = {
#include "lattice.inc"
};
