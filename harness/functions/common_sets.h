/* The point sets that the error functions and the plasma dispersion function share. */
#ifndef FUNCTIONS_COMMON_SETS_H
#define FUNCTIONS_COMMON_SETS_H

#include "harness/functions/named_set.h"

/* For functions of z. */
extern const NamedSet plane_core_set, axes_set, diagonals_set, far_set;

/* For functions of x alone. */
extern const NamedSet line_core_set, small_set, tail_set, line_far_set;

/* For either. */
extern const NamedSet overflow_set;

#endif
