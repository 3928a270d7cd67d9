/* One coordinate of a grid or window: lin:LO:HI[:N], log:LO:HI[:N] or one number. */
#ifndef SUPPORT_AXIS_H
#define SUPPORT_AXIS_H

#include "harness/support/problem.h"

#include <stdint.h>

enum { AXIS_MAX_LINEAR_NODES = 1000000000, AXIS_MAX_LOG_NODES = 1000000 };

typedef enum { AXIS_LINEAR, AXIS_LOG } AxisScale;

/* One number is a linear axis with lo == hi and one node. The ends of a logarithmic axis have the
 * same sign, which may be negative. lo may exceed hi. */
typedef struct {
    AxisScale scale;
    double lo, hi;
    uint64_t nodes; /* 0 if N was not given */
} Axis;

/* The y of a function that takes none. */
#define AXIS_OF_ZERO ((Axis){AXIS_LINEAR, 0, 0, 1})

/* False for LO:HI[:N], which stands for lin:LO:HI[:N]. */
bool axis_names_scale(const char *text);

bool axis_parse(const char *text, Axis *axis, Problem *problem);

typedef struct {
    char text[128];
} AxisText;

/* Text that axis_parse reads back. */
AxisText axis_text(const Axis *axis);

/* Node i of the axis, the same on every machine. It is slow for a logarithmic axis. */
double axis_node(const Axis *axis, uint64_t i);

#endif
