/* What the functions that are w in another guise share with it. */
#ifndef FUNCTIONS_W_H
#define FUNCTIONS_W_H

#include "harness/functions/function.h"

extern const Function w_function;
extern const RegionGrid w_regions[];
extern const NamedSet w_paper_set, w_table2_set, w_core_set, w_line_set, w_axis_set, w_small_x_set,
    w_lower_set, w_hard_set;

double w_condition(const double *parameters, double complex z);

MapWindow w_map_window(const double *parameters);

#endif
