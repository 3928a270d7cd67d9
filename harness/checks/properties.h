/* What should hold of any implementation, whatever its accuracy. */
#ifndef CHECKS_PROPERTIES_H
#define CHECKS_PROPERTIES_H

#include "harness/checks/errors_by_region.h"

typedef enum {
    PROPERTY_SPECIAL,
    PROPERTY_SYMMETRY,
    PROPERTY_NEGATIVE,
    PROPERTY_ERRNO,
    PROPERTY_BATCH,
    PROPERTY_COUNT
} Property;

/* "special", "symmetry", "negative", "errno", "batch" */
extern const char *const property_names[PROPERTY_COUNT];

typedef struct {
    bool has[PROPERTY_COUNT];
} PropertySet;

/* Names with commas between them, or "none", or "all" for those that the function has. */
bool property_set_parse(const char *text, const FunctionSpec *spec, PropertySet *set,
                        Problem *problem);

/* A property was skipped if `tested` is 0; `detail` then says why. */
typedef struct {
    uint64_t tested, broken; /* points */
    uint64_t zero_signs;     /* the broken points at which only the sign of a zero is wrong */
    double complex z;        /* the first at which it is broken */
    char detail[1024];       /* the rule, input, result and expected value there */
    double seconds;          /* that the test took */
} PropertyResult;

/* "holds", "broken" or "skipped" */
const char *property_status(const PropertyResult *result);

/* Call it from the main thread. `by_region` holds the errors of the same implementation and points.
 */
void properties_test(const Implementation *implementation, const PointSet *points,
                     const ErrorsByRegion *by_region, const PropertySet *skipped,
                     PropertyResult results[PROPERTY_COUNT]);

#endif
